#pragma once

#include <boost/graph/graph_traits.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <concepts>
#include <type_traits>
#include <unordered_set>

#include "rafter/detail/hide_macros.inc"

#include "rafter/input.hpp"

namespace rafter {
namespace detail {

template <class Graph>
concept listed_boost_graph = requires(const Graph& graph) {
  vertices(graph);
  source(*edges(graph).first, graph);
};

template <class Map>
using mapped_point = std::remove_cv_t<typename boost::property_traits<Map>::value_type>;

}  // namespace detail

/// A Boost graph, directed or not, whose vertices `points` places. A face's `edge_index()` is the place of
/// its edge in `edges(graph)`.
template <detail::listed_boost_graph Graph, class PointMap>
  requires point_like<detail::mapped_point<PointMap>>
[[nodiscard]] auto graph_of_boost_graph(const Graph& graph, PointMap points) {
  using vertex_type = typename boost::graph_traits<Graph>::vertex_descriptor;
  using point_type = detail::mapped_point<PointMap>;
  const auto place = [&](vertex_type vertex) {
    using boost::get;
    return detail::read_point<point_type>(get(points, vertex));
  };

  basic_shape<detail::coordinate_of<point_type>> result;
  std::unordered_set<vertex_type> used;
  for (const auto& edge : boost::make_iterator_range(edges(graph))) {
    used.insert({source(edge, graph), target(edge, graph)});
    detail::add_segment(result, place(source(edge, graph)), place(target(edge, graph)));
  }
  for (const vertex_type& vertex : boost::make_iterator_range(vertices(graph))) {
    if (!used.contains(vertex)) detail::add_lone_point(result, place(vertex));
  }
  return result;
}

}  // namespace rafter

#include "rafter/detail/restore_macros.inc"
