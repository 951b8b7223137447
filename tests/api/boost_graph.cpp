#include "rafter/adapt/boost_graph.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/connected_components.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/graph_concepts.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numbers>
#include <vector>

#include "rafter/straight_skeleton.hpp"
#include "support/catch.hpp"
#include "support/shapes.hpp"

namespace rafter::test {
namespace {

BOOST_CONCEPT_ASSERT((boost::VertexAndEdgeListGraphConcept<skeleton>));
BOOST_CONCEPT_ASSERT((boost::BidirectionalGraphConcept<skeleton>));
BOOST_CONCEPT_ASSERT((boost::AdjacencyGraphConcept<skeleton>));
BOOST_CONCEPT_ASSERT((boost::ReadablePropertyGraphConcept<skeleton, std::size_t, boost::vertex_index_t>));
BOOST_CONCEPT_ASSERT((boost::ReadablePropertyGraphConcept<skeleton, std::size_t, vertex_position_t>));
BOOST_CONCEPT_ASSERT((boost::ReadablePropertyGraphConcept<skeleton, graph_edge<double>, edge_kind_t>));

std::size_t vertex_at(const skeleton& graph, point place) {
  return (*std::ranges::find(graph.nodes(), place, &skeleton::node::position)).index();
}

}  // namespace

TEST_CASE("Boost's graph functions can be called by their qualified names") {
  const skeleton graph = straight_skeleton(point_list{{0, 0}, {4, 0}, {0, 3}});
  const auto count = [](auto range) { return std::distance(range.first, range.second); };
  const std::size_t centre = 3;
  CHECK(boost::num_vertices(graph) == 4);
  CHECK(boost::num_edges(graph) == 3);
  CHECK(count(boost::vertices(graph)) == 4);
  CHECK(count(boost::edges(graph)) == 3);
  CHECK(boost::degree(centre, graph) + boost::in_degree(centre, graph) + boost::out_degree(centre, graph) ==
        9);
  CHECK(count(boost::adjacent_vertices(centre, graph)) == 3);
  CHECK(boost::source(*boost::out_edges(centre, graph).first, graph) == centre);
  CHECK(boost::target(*boost::in_edges(centre, graph).first, graph) == centre);
  CHECK(boost::get(vertex_time, graph, centre) == graph.nodes()[centre].time());
  CHECK(boost::get(boost::get(boost::vertex_index, graph), centre) == centre);
}

TEST_CASE("Dijkstra measures paths along a skeleton") {
  const skeleton graph = straight_skeleton(point_list{{0, 0}, {10, 0}, {10, 2}, {0, 2}});
  std::vector<double> distances(num_vertices(graph));
  boost::dijkstra_shortest_paths(graph, vertex_at(graph, {0, 0}), boost::distance_map(distances.data()));
  CHECK(distances[vertex_at(graph, {0, 2})] == Approx(2 * std::numbers::sqrt2));
  CHECK(distances[vertex_at(graph, {10, 2})] == Approx(8 + 2 * std::numbers::sqrt2));
}

TEST_CASE("each polygon's skeleton is a connected component") {
  const skeleton graph = straight_skeleton(
      std::vector<std::vector<point_list>>{{{{0, 0}, {4, 0}, {0, 3}}}, {{{10, 0}, {14, 0}, {10, 3}}}});
  std::vector<int> components(num_vertices(graph));
  CHECK(boost::connected_components(graph, components.data()) == 2);
  CHECK(components[vertex_at(graph, {0, 0})] == components[vertex_at(graph, {4, 0})]);
  CHECK(components[vertex_at(graph, {0, 0})] != components[vertex_at(graph, {10, 0})]);
}

TEST_CASE("property maps read positions, times, lengths and kinds") {
  const skeleton graph = straight_skeleton(point_list{{0, 0}, {2, 0}, {2, 2}, {0, 2}}, {.side = side::both});
  const std::size_t peak = graph.nodes()[graph.nodes().size() - 5].index();
  CHECK(get(vertex_position, graph)[peak] == point{1, 1});
  CHECK(get(vertex_time, graph, peak) == 1);
  REQUIRE(degree(peak, graph) == 4);

  const graph_edge<double> down = *out_edges(peak, graph).first;
  const graph_edge<double> up = *in_edges(peak, graph).first;
  CHECK(down == up);
  CHECK(source(down, graph) == peak);
  CHECK(target(up, graph) == peak);
  CHECK(*adjacent_vertices(peak, graph).first == target(down, graph));
  CHECK(get(boost::edge_index, graph, up) == down.arc.index());

  REQUIRE(num_edges(graph) == 8);
  for (const auto edge : boost::make_iterator_range(edges(graph))) {
    const bool ray = edge.arc.is_ray();
    CHECK(get(edge_kind, graph, edge) == (ray ? arc_kind::valley : arc_kind::ridge));
    CHECK(get(get(edge_length, graph), edge) == Approx(ray ? HUGE_VAL : std::numbers::sqrt2));
  }
}

TEMPLATE_TEST_CASE("a Boost graph with a point map is an input", "", boost::vecS, boost::listS) {
  boost::adjacency_list<boost::vecS, TestType, boost::undirectedS, point> graph;
  const auto a = add_vertex(point{0, 0}, graph);
  const auto b = add_vertex(point{4, 0}, graph);
  const auto c = add_vertex(point{4, 3}, graph);
  add_edge(a, b, graph);
  add_edge(c, b, graph);
  const auto points = get(boost::vertex_bundle, graph);
  CHECK(graph_of_boost_graph(graph, points) == graph_of({{{0, 0}, {4, 0}}, {{4, 3}, {4, 0}}}));

  add_vertex(point{9, 9}, graph);
  CHECK_THROWS_AS(straight_skeleton(graph_of_boost_graph(graph, points)), lone_point);
}

}  // namespace rafter::test
