#pragma once

#include <concepts>
#include <ranges>
#include <tuple>
#include <type_traits>
#include <utility>

namespace rafter {

template <class Point>
struct point_traits;

namespace detail {

template <class Point>
concept has_point_traits = requires(const Point& value) {
  point_traits<Point>::x(value);
  point_traits<Point>::y(value);
};

template <class Value>
concept has_xy_members = requires(const Value& value) {
  requires std::is_object_v<decltype(value.x)>;
  requires std::is_object_v<decltype(value.y)>;
};

template <class Value>
concept has_xy_functions = requires(const Value& value) {
  value.x();
  value.y();
};

template <class Value>
concept two_tuple = requires { requires std::tuple_size<Value>::value == 2; };

/// What keeps a pair of points, or of rings, from being taken for a point.
template <class Value>
concept scalar_like = !std::ranges::range<Value> && !has_point_traits<std::remove_cv_t<Value>>;

template <class Point>
struct default_point_traits {};

template <has_xy_members Point>
struct default_point_traits<Point> {
  static auto x(const Point& value) { return value.x; }
  static auto y(const Point& value) { return value.y; }
};

template <has_xy_functions Point>
  requires(!has_xy_members<Point>)
struct default_point_traits<Point> {
  static auto x(const Point& value) { return value.x(); }
  static auto y(const Point& value) { return value.y(); }
};

template <two_tuple Point>
  requires(!has_xy_members<Point> && !has_xy_functions<Point> && scalar_like<std::tuple_element_t<0, Point>>)
struct default_point_traits<Point> {
  static auto x(const Point& value) { return std::get<0>(value); }
  static auto y(const Point& value) { return std::get<1>(value); }
};

template <scalar_like Coordinate>
struct default_point_traits<Coordinate[2]> {
  static Coordinate x(const Coordinate (&value)[2]) { return value[0]; }
  static Coordinate y(const Coordinate (&value)[2]) { return value[1]; }
};

}  // namespace detail

/// Reads a point, with static functions `x(point)` and `y(point)`. It knows members and member functions of
/// those names, and arrays, pairs and tuples of two. Specialise it for anything else.
template <class Point>
struct point_traits : detail::default_point_traits<Point> {};

namespace detail {

template <has_point_traits Point>
using coordinate_of = std::remove_cvref_t<decltype(point_traits<Point>::x(std::declval<const Point&>()))>;

}  // namespace detail

/// A type that `point_traits` reads, with both coordinates of one type.
template <class Point>
concept point_like = detail::has_point_traits<Point> && requires(const Point& value) {
  requires std::same_as<std::remove_cvref_t<decltype(point_traits<Point>::y(value))>,
                        detail::coordinate_of<Point>>;
};

template <class Range>
concept point_range = std::ranges::input_range<Range> && point_like<std::ranges::range_value_t<Range>>;

}  // namespace rafter
