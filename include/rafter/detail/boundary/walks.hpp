#pragma once

#include <algorithm>

#include "rafter/detail/boundary/planar_graph.hpp"

namespace rafter::detail {

/// The closed walks of half-links round the faces of a planar graph, each with its face on the left.
struct walk_set {
  struct walk {
    index first = 0;  ///< A half.
    index extreme =
        0;  ///< A half that leaves the walk's last vertex by x, then y; if loose, at a reflex corner.
    /// Whether the walk goes round the outside of a component, and so is not the outer border of its face.
    bool loose = false;
  };

  table<index> next;
  table<index> walk_of;
  table<walk> walks;
  bool are_rings_apart = false;  ///< Whether each walk is one side of one ring.
};

/// Each half is followed by the first half that leaves its head clockwise from its twin.
[[nodiscard]] inline table<index> link_halves(const planar_graph& graph) {
  const vertex_predicates tests(graph.shapes);
  const index half_count = 2 * count_of(graph.links);
  table<index> first_out(graph.shapes.vertices.size(), none);
  // Until its vertex is done, next[twin of h] chains h to the other halves that leave the same vertex.
  table<index> next(half_count);
  for (index half = 0; half < half_count; ++half)
    next[half ^ 1U] = std::exchange(first_out[graph.tail(half)], half);
  table<index> fan;
  for (index vertex = 0; vertex < count_of(first_out); ++vertex) {
    const index first = first_out[vertex];
    if (first == none) continue;
    const index last = next[first ^ 1U] == none ? first : next[first ^ 1U];
    if (next[last ^ 1U] == none) {
      next[last ^ 1U] = first;
      continue;
    }
    fan.clear();
    for (index half = first; half != none; half = next[half ^ 1U]) fan.push_back(half);
    sort_numbers(
        fan, [&](index a, index b) { return tests.is_before_round(vertex, graph.head(a), graph.head(b)); });
    for (std::size_t k = 0; k < fan.size(); ++k) next[fan[k] ^ 1U] = fan[(k > 0 ? k : fan.size()) - 1];
  }
  return next;
}

/// The same as `trace_walks` gives, for rings that touch nowhere.
[[nodiscard]] inline walk_set walks_of_rings(const planar_graph& graph) {
  const vertex_predicates tests(graph.shapes);
  const index count = count_of(graph.links);
  walk_set found;
  found.are_rings_apart = true;
  found.next.resize_for_overwrite(2 * std::size_t{count});
  found.walk_of.resize_for_overwrite(found.next.size());
  for (index first = 0, end = 0; first < count; first = end) {
    index extreme = first;
    for (; end < count && graph.links[end].part == graph.links[first].part; ++end) {
      if (tests.order(graph.tail(2 * extreme), graph.tail(2 * end)) > 0) extreme = end;
      for (const index back : {0U, 1U}) found.walk_of[2 * end + back] = count_of(found.walks) + back;
      found.next[2 * end] = 2 * end + 2;
      found.next[2 * end + 1] = 2 * end - 1;
    }
    found.next[2 * end - 2] = 2 * first;
    found.next[2 * first + 1] = 2 * end - 1;
    const index back = found.next[2 * extreme + 1];
    const int turn = tests.orientation(graph.head(back), graph.tail(back), graph.head(2 * extreme));
    found.walks.push_back({2 * first, 2 * extreme, turn < 0});
    found.walks.push_back({2 * first + 1, back, turn > 0});
  }
  return found;
}

[[nodiscard]] inline walk_set trace_walks(const planar_graph& graph) {
  const vertex_predicates tests(graph.shapes);
  walk_set found{link_halves(graph), table<index>(2 * graph.links.size(), none), {}};
  for (index first = 0; first < count_of(found.next); ++first) {
    if (found.walk_of[first] != none) continue;
    walk_set::walk walk{first, none, false};
    for (index half = first; found.walk_of[half] == none; half = found.next[half]) {
      found.walk_of[half] = count_of(found.walks);
      const int beyond = walk.extreme == none ? 1 : tests.order(graph.tail(walk.extreme), graph.head(half));
      if (beyond < 0 || (beyond == 0 && walk.loose)) continue;
      walk.extreme = found.next[half];
      walk.loose = tests.orientation(graph.tail(half), graph.head(half), graph.head(walk.extreme)) <= 0;
    }
    found.walks.push_back(walk);
  }
  return found;
}

}  // namespace rafter::detail
