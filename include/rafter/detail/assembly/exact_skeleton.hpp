#pragma once

#include <cmath>
#include <span>
#include <utility>

#include "rafter/detail/base/link_nodes.hpp"
#include "rafter/detail/predicates/node_definitions.hpp"
#include "rafter/detail/predicates/square_root_source.hpp"
#include "rafter/skeleton.hpp"

namespace rafter::detail {

/// The same skeleton with exact nodes, from one that has kept their definitions.
template <square_root_kernel Kernel>
[[nodiscard]] basic_skeleton<typename Kernel::coordinate> exact_skeleton(
    const skeleton& rounded, std::span<const basic_point<typename Kernel::coordinate>> points) {
  using number = typename Kernel::coordinate;
  const scratch::pause outlives_call;
  skeleton_tables<number> tables;
  static_cast<skeleton_links&>(tables) = skeleton_access::tables_of(rounded);
  const auto kept = std::move(tables.definitions.nodes);
  const square_root_source<Kernel> source(points);
  for (const index vertex : kept->vertices)
    tables.nodes.push_back({points[vertex].x, points[vertex].y, number(0.0)});
  for (const site& event : kept->events) {
    const auto [x, y, time] = source.place(kept->shapes, event.planes);
    tables.nodes.push_back({x, y, time});
  }
  for (const corner arms : kept->rays) {
    const auto [x, y] = source.velocity(kept->shapes, arms);
    tables.nodes.push_back({x, y, number(0.0)});
  }
  link_nodes(tables, count_of(tables.nodes), [&](const arc_row& arc) {
    const auto [b, a] = arc.node;
    const index first = tables.vertex_count;
    if (a < first || b < first) return a < b;
    const site& p = kept->events[a - first];
    const site& q = kept->events[b - first];
    if (std::abs(p.t - q.t) > p.error + q.error) return p.t < q.t;
    // Proving a zero can take exact numbers minutes.
    if (kept->is_level[static_cast<index>(&arc - tables.arcs.data())]) return false;
    return Kernel::sign(number(tables.nodes[a].time - tables.nodes[b].time)) < 0;
  });
  return basic_skeleton<number>(std::move(tables));
}

}  // namespace rafter::detail
