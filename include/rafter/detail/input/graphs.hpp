#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <iterator>
#include <ranges>
#include <string>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

#include "rafter/types/errors.hpp"
#include "rafter/types/point_traits.hpp"
#include "rafter/types/shape.hpp"

namespace rafter::detail {

template <point_like Point>
[[nodiscard]] basic_point<coordinate_of<Point>> read_point(const Point& given) {
  return {point_traits<Point>::x(given), point_traits<Point>::y(given)};
}

template <two_tuple Segment>
[[nodiscard]] auto ends_of(const Segment& segment) {
  return std::pair{std::get<0>(segment), std::get<1>(segment)};
}

template <class Segment>
  requires requires(const Segment& segment) { segment.source(), segment.target(); }
[[nodiscard]] auto ends_of(const Segment& segment) {
  return std::pair{segment.source(), segment.target()};
}

template <class Segment>
using segment_end = decltype(ends_of(std::declval<const Segment&>()).first);

template <class Range>
concept segment_range =
    std::ranges::input_range<Range> && point_like<segment_end<std::ranges::range_value_t<Range>>>;

template <class Range>
concept polyline_range =
    std::ranges::input_range<Range> && point_range<std::ranges::range_reference_t<Range>>;

template <class Range>
concept index_pair_range =
    point_range<Range> && std::integral<coordinate_of<std::ranges::range_value_t<Range>>>;

template <std::copyable Coordinate>
void add_segment(basic_shape<Coordinate>& graph, basic_point<Coordinate> from, basic_point<Coordinate> to) {
  graph.start_part(part_kind::polyline);
  graph.add_point(std::move(from));
  graph.add_point(std::move(to));
}

/// A point on no edge is kept for the input check to judge. It comes after the edges, to keep their numbers.
template <std::copyable Coordinate>
void add_lone_point(basic_shape<Coordinate>& graph, basic_point<Coordinate> at) {
  graph.start_part(part_kind::polyline);
  graph.add_point(std::move(at));
}

}  // namespace rafter::detail
