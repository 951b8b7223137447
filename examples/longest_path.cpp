// The longest path through a skeleton, with Boost.Graph. The skeleton of a simple polygon is a tree, so the
// node farthest from any node is one end of that path, and the node farthest from this end is the other.

#include <algorithm>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <cstddef>
#include <iostream>
#include <rafter/adapt/boost_graph.hpp>
#include <rafter/rafter.hpp>
#include <vector>

int main() {
  const std::vector<rafter::point> river{{0, 0},  {9, 1}, {12, 6}, {20, 5}, {21, 8},
                                         {10, 9}, {7, 4}, {5, 7},  {4, 3},  {-1, 2}};
  const auto skeleton = rafter::straight_skeleton(river);

  std::vector<double> distance(num_vertices(skeleton));
  std::vector<std::size_t> previous(num_vertices(skeleton));
  const auto farthest_from = [&](std::size_t start) {
    boost::dijkstra_shortest_paths(skeleton, start,
                                   boost::distance_map(distance.data()).predecessor_map(previous.data()));
    return static_cast<std::size_t>(std::ranges::max_element(distance) - distance.begin());
  };
  const std::size_t one_end = farthest_from(0);
  const std::size_t other_end = farthest_from(one_end);

  std::cout << "length " << distance[other_end] << '\n';
  for (std::size_t at = other_end;; at = previous[at]) {
    const auto [x, y] = get(rafter::vertex_position, skeleton, at);
    std::cout << x << ' ' << y << ", half-width " << get(rafter::vertex_time, skeleton, at) << '\n';
    if (at == one_end) break;
  }
}
