#pragma once

#include <atomic>
#include <vector>

#include "rafter/detail/boundary/contacts.hpp"
#include "rafter/detail/boundary/link_sweep.hpp"

namespace rafter::detail {

[[nodiscard]] inline contacts contacts_by_sweep(const planar_graph& graph, work& job) {
  contacts found;
  const contact_finder finder(graph, found);
  table<index> part_of(graph.shapes.vertices.size());
  for (const link& each : graph.links) part_of[each.vertex[0]] = part_of[each.vertex[1]] = each.part;
  table<index> last_stop_of_part(graph.input.parts.size(), none);
  const auto visit = [&](const link_sweep::stop& here) {
    const index first = here.vertices[0];
    const auto touch = [&](index part) {
      if (std::exchange(last_stop_of_part[part], first) == first) found.self_touching_parts.push_back(part);
    };
    for (const index vertex : here.vertices) {
      if (vertex != first) found.twins.push_back({first, vertex});
      touch(part_of[vertex]);
    }
    for (const index number : here.passing) {
      found.splits.push_back({number, first});
      touch(graph.links[number].part);
    }
  };
  link_sweep(graph).run(job, visit, [&](index lower, index upper) {
    ++found.steps;
    found.links_overlap = finder.are_collinear(lower, upper) || found.links_overlap;
  });
  return found;
}

/// Whether the input is one ring that turns the same way at each vertex and goes round once. Then no links
/// touch.
[[nodiscard]] inline bool is_one_convex_ring(const planar_graph& graph) {
  if (graph.input.is_graph || graph.input.parts.size() != 1) return false;
  const vertex_predicates tests(graph.shapes);
  const link* before = &graph.links.back();
  int way = tests.order(before->vertex[0], before->vertex[1]);
  int reversals = 0;
  for (const link& each : graph.links) {
    if (tests.orientation(before->vertex[0], each.vertex[0], each.vertex[1]) != each.rise) return false;
    const int next_way = tests.order(each.vertex[0], each.vertex[1]);
    reversals += std::exchange(way, next_way) != next_way ? 1 : 0;
    before = &each;
  }
  return reversals == 2;
}

/// Boxes are quicker, while they take a few steps for each link. A sweep does what they cannot.
[[nodiscard]] inline contacts find_contacts(const planar_graph& graph, work& job) {
  // The leaves of one task: enough to repay handing it to a thread.
  constexpr index run_length = 1024;
  // A constant allowance keeps the search linear. Boxes that need more overlap too much to be of use.
  constexpr std::size_t steps_for_each_leaf = 128;
  // Each run counts as this much longer, so that one crowded spot does not send a small input to the sweep.
  constexpr index spare_leaves = 32;
  // One long link may pass all the others, so the first run gets this much for every leaf of the tree.
  constexpr std::size_t steps_for_long_links = 8;
  const index leaves = graph.walls.leaf_count();
  if (graph.walls.has_wedges()) return contacts_by_sweep(graph, job);
  std::vector<contacts> later_runs(leaves / run_length);
  contacts found;
  std::atomic<bool> is_too_costly = false;
  job.for_each_run(leaves, run_length, [&](index begin, index end) {
    if (is_too_costly) return;
    contacts& own = begin == 0 ? found : later_runs[begin / run_length - 1];
    contact_finder finder(graph, own);
    const std::size_t budget =
        steps_for_each_leaf * (end - begin + spare_leaves) + (begin == 0 ? steps_for_long_links * leaves : 0);
    own.steps =
        graph.walls.for_each_close_pair(begin, end, 4 * graph.shapes.slack, budget,
                                        [&](index first, index second) { finder.examine(first, second); });
    if (own.steps > budget) is_too_costly = true;
  });
  for (const contacts& each : later_runs) found.add(each);
  if (!is_too_costly) return found;
  contacts swept = contacts_by_sweep(graph, job);
  swept.steps += found.steps;
  return swept;
}

}  // namespace rafter::detail
