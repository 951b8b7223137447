#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>

#include "rafter/detail/subdivision/median_lines.hpp"
#include "rafter/detail/subdivision/short_cuts.hpp"

namespace rafter::detail {

/// What the skeleton does not depend on.
struct cut_plan {
  std::uint32_t seed = 1;
  /// The steps that short cuts may take, for each edge and each level of median lines that they save. A step
  /// is a slab tried or a box opened.
  double budget = 16;
};

/// Where no component is loose, each walk is a cell as it stands.
[[nodiscard]] inline subdivision walks_as_cells(const boundary& edges) {
  subdivision whole;
  whole.cells.slabs = first_numbers(edges.edge_count());
  for (const boundary::walk& walk : edges.walks) whole.cells.starts.push_back(walk.end);
  return whole;
}

/// Cuts until no cell holds a loose component.
[[nodiscard]] inline subdivision subdivide(geometry& shapes, const boundary& edges, track_table& graph,
                                           slab_set& all, predicates& tests, work& job, cut_plan plan) {
  track_segments segments = std::move(graph.segments);
  const table<index> loose = loose_walks(edges, tests);
  if (loose.size() <= (edges.covers_infinity ? 1U : 0U)) return walks_as_cells(edges);
  subdivision parts;
  cut_ledger ledger(shapes, edges, graph, all, tests, parts.cuts, loose);
  const double budget = plan.budget * edges.edge_count() * static_cast<double>(std::bit_width(loose.size()));
  if (budget > 0)
    short_cuts(ledger, loose, std::move(segments), plan.seed, static_cast<std::uint64_t>(budget)).join(job);
  cell_gluer gluer(ledger, parts);
  gluer.glue();
  table<index> still_loose;
  for (const index walk : loose) {
    if (ledger.set_of_walk(walk) == cut_ledger::anchored) continue;
    index& edge = still_loose.push_back(edges.walks[walk].extreme);
    while (!shapes.ends[edge].has_length()) edge = edges.next(edge);
  }
  if (!still_loose.empty()) {
    median_lines(ledger, gluer, parts, job, plan.seed)
        .join(std::move(still_loose), edges.covers_infinity ? edges.walks[loose.front()].first : none);
  }
  gluer.trace_cells();
  return parts;
}

}  // namespace rafter::detail
