#pragma once

#include <utility>

#include "rafter/detail/motorcycle/quick/quick_race.hpp"
#include "rafter/detail/motorcycle/race.hpp"
#include "rafter/detail/motorcycle/race_plan.hpp"

namespace rafter::detail {

/// The motorcycle graph that the boundary induces. It adds the motorcycles' arms to `shapes`.
[[nodiscard]] inline track_table induced_graph(geometry& shapes, boundary& edges, predicates& tests,
                                               work& job, const race_plan& plan) {
  motorcycle_tables tables(shapes, edges, tests, job);
  motorcycle_set motorcycles(tables, shapes, edges, tests);
  if (motorcycles.size() == 0) return {};
  table<laid_track> tracks;
  track_segments near_input;
  if (std::size_t{motorcycles.size()} * edges.edge_count() > plan.most_plain_pairs) {
    near_input = quick_race(tables, shapes, edges, tests, job, tracks, plan).run();
  } else {
    run_plain_race(motorcycles, edges, tracks);
    if (edges.walks.size() > 1) {
      table<index> items(motorcycles.size());
      near_input = obstacle_index(motorcycles, edges, group_of_all(motorcycles, edges), items, [&](index m) {
                     return tracks[m].reach;
                   }).take_tracks();
    }
  }
  track_table found = list_tracks(motorcycles, tracks);
  found.segments = std::move(near_input);
  return found;
}

}  // namespace rafter::detail
