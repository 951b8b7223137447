#pragma once

#include <concepts>
#include <cstddef>
#include <ranges>
#include <type_traits>

#include "rafter/types/point_traits.hpp"
#include "rafter/types/shape.hpp"

namespace rafter {

template <class Input>
struct shape_traits;

/// Polygons or a graph in a form that `shape_traits` reads.
template <class Input>
concept shape_like = point_like<typename shape_traits<std::remove_cvref_t<Input>>::point_type>;

namespace detail {

template <shape_like Input>
using traits_of = shape_traits<std::remove_cvref_t<Input>>;

template <shape_like Input>
using input_coordinate = coordinate_of<typename traits_of<Input>::point_type>;

template <class Input>
struct default_shape_traits {};

/// A range of points that has not been declared to be something else, such as a line string.
template <class Range>
concept plain_ring =
    point_range<Range> && std::derived_from<shape_traits<Range>, default_shape_traits<Range>>;

template <class Input>
concept has_outer_and_holes =
    point_range<decltype(Input::outer)> && point_range<std::ranges::range_value_t<decltype(Input::holes)>>;

template <class Range>
concept range_of_shapes = std::ranges::input_range<Range> && shape_like<std::ranges::range_value_t<Range>>;

/// An outline.
template <point_range Ring>
struct default_shape_traits<Ring> {
  using point_type = std::ranges::range_value_t<Ring>;

  static void for_each_part(auto& ring, auto&& visit) { visit(part_kind::outer_ring, ring); }
};

/// The rings of one polygon, or else the members of a collection.
template <range_of_shapes Range>
struct default_shape_traits<Range> {
  using member = std::ranges::range_value_t<Range>;
  using point_type = typename shape_traits<member>::point_type;

  static void for_each_part(auto& members, auto&& visit) {
    [[maybe_unused]] bool first = true;
    for (auto&& each : members) {
      if constexpr (plain_ring<member>) {
        visit(first ? part_kind::outer_ring : part_kind::hole, each);
        first = false;
      } else {
        shape_traits<member>::for_each_part(each, visit);
      }
    }
  }
};

void visit_polygon(const point_range auto& outer, const std::ranges::input_range auto& holes, auto&& visit) {
  visit(part_kind::outer_ring, outer);
  for (const auto& hole : holes) visit(part_kind::hole, hole);
}

template <has_outer_and_holes Polygon>
struct default_shape_traits<Polygon> {
  using point_type = std::ranges::range_value_t<decltype(Polygon::outer)>;

  static void for_each_part(const Polygon& input, auto&& visit) {
    visit_polygon(input.outer, input.holes, visit);
  }
};

}  // namespace detail

/// Reads polygons or a graph. It has a `point_type`, and a static `for_each_part(input, visit)` that calls
/// `visit(part_kind, range of points)` for each ring or polyline. It knows a range of points, a range of
/// rings, a struct with `outer` and `holes`, and a range of anything else that it knows. Specialise it for
/// other types.
template <class Input>
struct shape_traits : detail::default_shape_traits<Input> {};

template <class Coordinate>
struct shape_traits<basic_shape<Coordinate>> {
  using point_type = basic_point<Coordinate>;

  static void for_each_part(const basic_shape<Coordinate>& input, auto&& visit) {
    for (std::size_t part = 0; part < input.part_count(); ++part) visit(input.kind(part), input.part(part));
  }
};

}  // namespace rafter
