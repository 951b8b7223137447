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

#include "rafter/base/errors.hpp"
#include "rafter/base/shape.hpp"
#include "rafter/input/point_traits.hpp"

namespace rafter {
namespace detail {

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

}  // namespace detail

/// A graph of segments: pairs or arrays of two points, or types with `source()` and `target()`.
/// A face's `edge_index()` is the place of its segment in the range.
template <detail::segment_range Segments>
[[nodiscard]] auto graph_of_segments(Segments&& segments) {
  basic_shape<detail::coordinate_of<detail::segment_end<std::ranges::range_value_t<Segments>>>> graph;
  for (const auto& segment : segments) {
    const auto [from, to] = detail::ends_of(segment);
    detail::add_segment(graph, detail::read_point(from), detail::read_point(to));
  }
  return graph;
}

/// A graph of polylines, each a range of points. One that ends where it starts is a cycle.
template <detail::polyline_range Polylines>
[[nodiscard]] auto graph_of_polylines(Polylines&& polylines) {
  basic_shape<detail::coordinate_of<std::ranges::range_value_t<std::ranges::range_reference_t<Polylines>>>>
      graph;
  for (auto&& polyline : polylines) {
    graph.start_part(part_kind::polyline);
    for (const auto& each : polyline) graph.add_point(detail::read_point(each));
  }
  return graph;
}

/// A graph of points, and of edges as pairs of indices into them. A face's `edge_index()` is the place of its
/// pair in the range. Throws `invalid_argument` for an index out of range.
template <point_range Points, detail::index_pair_range Edges>
[[nodiscard]] auto graph_of_edges(Points&& points, Edges&& edges) {
  using point_type = std::ranges::range_value_t<Points>;
  using coordinate = detail::coordinate_of<point_type>;
  std::vector<basic_point<coordinate>> vertices;
  std::ranges::transform(points, std::back_inserter(vertices), detail::read_point<point_type>);

  basic_shape<coordinate> graph;
  std::vector<bool> used(vertices.size());
  const auto use = [&](auto at) {
    if (std::cmp_less(at, 0) || std::cmp_greater_equal(at, vertices.size())) {
      throw invalid_argument("edge " + std::to_string(graph.part_count()) + " names point " +
                             std::to_string(at) + ", but the count of points is " +
                             std::to_string(vertices.size()));
    }
    used[static_cast<std::size_t>(at)] = true;
    return vertices[static_cast<std::size_t>(at)];
  };
  for (const auto& edge : edges) {
    const auto [from, to] = detail::read_point(edge);
    detail::add_segment(graph, use(from), use(to));
  }
  for (std::size_t at = 0; at < vertices.size(); ++at) {
    if (!used[at]) detail::add_lone_point(graph, vertices[at]);
  }
  return graph;
}

}  // namespace rafter
