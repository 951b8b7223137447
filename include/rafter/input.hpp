#pragma once

// What the library takes: the caller's own types through traits, and graphs in several forms.

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <ranges>
#include <string>
#include <utility>
#include <vector>

#include "rafter/detail/hide_macros.inc"

#include "rafter/detail/input/graphs.hpp"
#include "rafter/detail/input/to_shape.hpp"
#include "rafter/types/kernel_choice.hpp"
#include "rafter/types/shape.hpp"
#include "rafter/types/shape_traits.hpp"

namespace rafter {

/// Any input in the one form that the algorithm reads, with the coordinates of the kernel.
/// Throws `invalid_coordinate` rather than round.
template <class Kernel = deduced_kernel, skeleton_input<Kernel> Input>
[[nodiscard]] auto to_shape(Input&& input) {
  return detail::copy_shape<detail::chosen_kernel<Kernel, Input>>(input);
}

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

#include "rafter/detail/restore_macros.inc"
