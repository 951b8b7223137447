#pragma once

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>

#include <concepts>
#include <cstddef>
#include <limits>
#include <ranges>
#include <utility>

#include "rafter/detail/hide_macros.inc"

#include "rafter/skeleton.hpp"

namespace rafter {

/// An edge of a skeleton as a Boost graph. It is an arc that equals its reverse, as an undirected graph
/// needs.
template <std::copyable Number>
struct graph_edge {
  typename basic_skeleton<Number>::arc arc;

  friend bool operator==(const graph_edge& a, const graph_edge& b) { return a.arc.index() == b.arc.index(); }
  friend auto operator<=>(const graph_edge& a, const graph_edge& b) {
    return a.arc.index() <=> b.arc.index();
  }
};

namespace detail {

struct vertex_maker {
  std::size_t operator()(index at) const { return at; }
};

template <std::copyable Number, std::ranges::random_access_range Arcs, bool Reverse = false>
struct edge_maker {
  Arcs arcs;
  graph_edge<Number> operator()(index at) const { return {Reverse ? arcs[at].reversed() : arcs[at]}; }
};

template <std::copyable Number>
struct neighbour_maker {
  typename basic_skeleton<Number>::incident_arc_range arcs;
  std::size_t operator()(index at) const { return arcs[at].target().index(); }
};

template <handle_maker Maker>
using iterator_of = typename handle_range<Maker>::iterator;

template <handle_maker Maker>
[[nodiscard]] std::pair<iterator_of<Maker>, iterator_of<Maker>> iterator_pair(Maker maker,
                                                                              std::size_t count) {
  const handle_range<Maker> range(maker, 0, static_cast<index>(count));
  return {range.begin(), range.end()};
}

template <std::copyable Number>
using all_edges = edge_maker<Number, typename basic_skeleton<Number>::arc_range>;

template <std::copyable Number, bool Arriving>
using edges_at_node = edge_maker<Number, typename basic_skeleton<Number>::incident_arc_range, Arriving>;

}  // namespace detail
}  // namespace rafter

/// An undirected graph whose vertices are the indices of nodes, the far ends of rays among them.
template <std::copyable Number>
struct boost::graph_traits<rafter::basic_skeleton<Number>> {
  struct traversal_category : bidirectional_graph_tag,
                              adjacency_graph_tag,
                              vertex_list_graph_tag,
                              edge_list_graph_tag {};
  using directed_category = undirected_tag;
  using edge_parallel_category = disallow_parallel_edge_tag;

  using vertex_descriptor = std::size_t;
  using edge_descriptor = rafter::graph_edge<Number>;
  using vertices_size_type = std::size_t;
  using edges_size_type = std::size_t;
  using degree_size_type = std::size_t;

  using vertex_iterator = rafter::detail::iterator_of<rafter::detail::vertex_maker>;
  using edge_iterator = rafter::detail::iterator_of<rafter::detail::all_edges<Number>>;
  using out_edge_iterator = rafter::detail::iterator_of<rafter::detail::edges_at_node<Number, false>>;
  using in_edge_iterator = rafter::detail::iterator_of<rafter::detail::edges_at_node<Number, true>>;
  using adjacency_iterator = rafter::detail::iterator_of<rafter::detail::neighbour_maker<Number>>;

  static constexpr vertex_descriptor null_vertex() { return std::numeric_limits<std::size_t>::max(); }
};

template <std::copyable Number>
struct boost::graph_traits<const rafter::basic_skeleton<Number>>
    : graph_traits<rafter::basic_skeleton<Number>> {};

namespace rafter {

template <std::copyable Number>
[[nodiscard]] std::size_t num_vertices(const basic_skeleton<Number>& graph) {
  return graph.nodes().size();
}

template <std::copyable Number>
[[nodiscard]] std::size_t num_edges(const basic_skeleton<Number>& graph) {
  return graph.arcs().size();
}

template <std::copyable Number>
[[nodiscard]] auto vertices(const basic_skeleton<Number>& graph) {
  return detail::iterator_pair(detail::vertex_maker{}, num_vertices(graph));
}

template <std::copyable Number>
[[nodiscard]] auto edges(const basic_skeleton<Number>& graph) {
  return detail::iterator_pair(detail::all_edges<Number>{graph.arcs()}, num_edges(graph));
}

template <std::copyable Number>
[[nodiscard]] std::size_t source(graph_edge<Number> edge, const basic_skeleton<Number>& /*graph*/) {
  return edge.arc.source().index();
}

template <std::copyable Number>
[[nodiscard]] std::size_t target(graph_edge<Number> edge, const basic_skeleton<Number>& /*graph*/) {
  return edge.arc.target().index();
}

template <std::copyable Number>
[[nodiscard]] std::size_t degree(std::size_t vertex, const basic_skeleton<Number>& graph) {
  return graph.nodes()[vertex].degree();
}

template <std::copyable Number>
[[nodiscard]] std::size_t out_degree(std::size_t vertex, const basic_skeleton<Number>& graph) {
  return degree(vertex, graph);
}

template <std::copyable Number>
[[nodiscard]] std::size_t in_degree(std::size_t vertex, const basic_skeleton<Number>& graph) {
  return degree(vertex, graph);
}

template <std::copyable Number>
[[nodiscard]] auto out_edges(std::size_t vertex, const basic_skeleton<Number>& graph) {
  const auto arcs = graph.nodes()[vertex].arcs();
  return detail::iterator_pair(detail::edges_at_node<Number, false>{arcs}, arcs.size());
}

template <std::copyable Number>
[[nodiscard]] auto in_edges(std::size_t vertex, const basic_skeleton<Number>& graph) {
  const auto arcs = graph.nodes()[vertex].arcs();
  return detail::iterator_pair(detail::edges_at_node<Number, true>{arcs}, arcs.size());
}

template <std::copyable Number>
[[nodiscard]] auto adjacent_vertices(std::size_t vertex, const basic_skeleton<Number>& graph) {
  const auto arcs = graph.nodes()[vertex].arcs();
  return detail::iterator_pair(detail::neighbour_maker<Number>{arcs}, arcs.size());
}

}  // namespace rafter

// Many callers qualify these, as they can for Boost's own graphs.
namespace boost {
using rafter::adjacent_vertices;
using rafter::degree;
using rafter::edges;
using rafter::in_degree;
using rafter::in_edges;
using rafter::num_edges;
using rafter::num_vertices;
using rafter::out_degree;
using rafter::out_edges;
using rafter::source;
using rafter::target;
using rafter::vertices;
}  // namespace boost

#include "rafter/detail/restore_macros.inc"
