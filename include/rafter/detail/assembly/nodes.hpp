#pragma once

#include <cmath>
#include <concepts>
#include <numeric>

#include "rafter/detail/assembly/face_rings.hpp"

namespace rafter::detail {

/// What defines each node, in the order of their numbers.
struct node_sources {
  table<index> vertices;
  table<index> events;  ///< As `face_ring_builder` names points.
  table<corner> rays;
};

/// Numbers the nodes. A node is a cycle of half-arcs, so events that coincide are one without a comparison.
[[nodiscard]] inline node_sources number_nodes(const geometry& shapes, skeleton_links& links) {
  const auto start_of = [&](index half) -> index& { return links.arcs[half / 2].node[half % 2]; };
  ensure(links.face_arcs.size() == 2 * links.arcs.size(), "an arc lies in only one face");
  node_sources sources;
  table<index> vertex_nodes(shapes.vertices.size(), none);
  for (const edge_ends& each : shapes.ends) vertex_nodes[each.from] = 0;
  sources.vertices.reserve(std::min(vertex_nodes.size(), shapes.ends.size()));
  for (index vertex = 0; vertex < count_of(vertex_nodes); ++vertex) {
    if (vertex_nodes[vertex] == none) continue;
    vertex_nodes[vertex] = count_of(sources.vertices);
    sources.vertices.push_back(vertex);
  }
  links.vertex_count = count_of(sources.vertices);

  // The next half-arc round the start of each one; `none` once that start has its number.
  table<index> around(links.face_arcs.size());
  for (index face = 0; face < count_of(links.faces); ++face) {
    const index first = links.face_starts[face];
    around[links.face_arcs[first]] = none;
    start_of(links.face_arcs[first]) = vertex_nodes[shapes.ends[face].last()];
    for (index k = first + 1; k < links.face_starts[face + 1]; ++k)
      around[links.face_arcs[k]] = links.face_arcs[k - 1] ^ 1U;
  }
  sources.events.reserve(links.faces.size());
  table<index> rays;
  for (index first = 0; first < count_of(around); ++first) {
    if (around[first] == none || start_of(first) == face_ring_builder::unknown) continue;
    if (start_of(first) == face_ring_builder::at_infinity) {
      rays.push_back(first);
      around[first] = none;
      continue;
    }
    sources.events.push_back(start_of(first));
    index half = first;
    do {
      ensure(half != none, "the arcs round a node do not close up");
      start_of(half) = links.vertex_count + count_of(sources.events) - 1;
      half = std::exchange(around[half], none);
    } while (half != first);
  }
  ensure(std::all_of(around.begin(), around.end(), [](index half) { return half == none; }),
         "a node has no place");
  links.finite_count = links.vertex_count + count_of(sources.events);
  for (const index half : rays) {
    start_of(half) = links.finite_count + count_of(sources.rays);
    sources.rays.push_back({links.arcs[half / 2].face[1 - half % 2], links.arcs[half / 2].face[half % 2]});
  }
  return sources;
}

}  // namespace rafter::detail
