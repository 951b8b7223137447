#pragma once

#include <algorithm>

#include "rafter/detail/motorcycle/far_heats.hpp"
#include "rafter/detail/motorcycle/heat_runner.hpp"
#include "rafter/detail/motorcycle/track_table.hpp"

namespace rafter::detail {

/// Computes the induced motorcycle graph by laying tracks until none is open. Each then ends on something
/// that was there no later, and passes nothing of the kind; by induction on time, only the induced graph does
/// so.
///
/// Most motorcycles crash close by, so they first run in small heats of neighbours, which fit a cache and can
/// run side by side. One heat of all then settles the rest, and `far_heats` those that ride far away.
class race {
 public:
  /// The result does not depend on `heat_size`, though which of several things a crash names may.
  race(geometry& shapes, boundary& edges, predicates& tests, work& job, index heat_size)
      : shapes_(shapes),
        edges_(edges),
        job_(job),
        heat_size_(heat_size),
        tables_(shapes, edges, tests, job),
        riders_(tables_, shapes, edges, tests) {}

  [[nodiscard]] track_table run() {
    const index count = riders_.size();
    if (count == 0) return {};
    track_table found;
    tracks_.reserve(with_room_to_launch(count));
    tracks_.resize_for_overwrite(count);
    items_.resize_for_overwrite(count);
    const bool has_small_heats = count > 2 * heat_size_;
    if (has_small_heats) {
      for_each_run(
          job_, riders_.tests(), count,
          [&](index begin, index end, predicates& tests) { run_small_heat(begin, end, tests); }, heat_size_);
    } else {
      std::fill(tracks_.begin(), tracks_.end(), laid_track{{}, 0});
    }
    {
      heat_runner runner =
          runner_of(riders_, {first_numbers(count), far_heats::first_limit * edges_.extent.half_perimeter()});
      if (has_small_heats) reopen_between_heats(runner);
      runner.run([&] { job_.tick(0.9); });
      if (edges_.walks.size() > 1) found.segments = runner.ahead().take_tracks();
    }
    if (edges_.covers_infinity) run_far_heats();
    list_tracks(found);
    return found;
  }

 private:
  [[nodiscard]] heat_runner runner_of(fleet& riders, heat entered) {
    if (heat_size_ < entered.crowd) entered.crowd = heat_size_;
    return {riders, edges_, tracks_, items_, std::move(entered)};
  }

  void run_small_heat(index begin, index end, predicates& tests) {
    heat few_neighbours;
    box starts;
    for (index m = begin; m < end; ++m) {
      tracks_[m] = {{}, 0};
      few_neighbours.members.push_back(m);
      starts.add(riders_[m].origin);
    }
    few_neighbours.is_small = true;
    few_neighbours.limit = starts.half_perimeter() / 32;
    fleet riders(tables_, shapes_, edges_, tests);
    runner_of(riders, std::move(few_neighbours)).run([] {});
  }

  /// Takes up each track that may meet one of an earlier small heat.
  void reopen_between_heats(heat_runner& runner) {
    obstacles& all = runner.ahead();
    all.tighten();
    table<bool> is_in_doubt(riders_.size());
    for_each_run(
        job_, riders_.tests(), riders_.size(),
        [&](index begin, index end, predicates& tests) {
          std::size_t cost = 0;
          for (index m = begin; m < end; ++m) {
            // This index cannot adapt, so past some cost it is quicker to lay the tracks again.
            is_in_doubt[m] = cost > 32 * (m - begin + std::size_t{256});
            if (is_in_doubt[m]) continue;
            segment_probe region = all.lanes().probe_along(m, 0, tracks_[m].reach);
            cost += all.tracks().search_before(region, begin, [&](index /*other*/) {
              is_in_doubt[m] = true;
              region.bounds = {};
            });
          }
          tests.counts().boxes += cost;
        },
        heat_size_);
    for (index m = 0; m < riders_.size(); ++m) {
      if (!is_in_doubt[m]) continue;
      runner.threats().reopen(m, 0);
      all.set_reach(m, 0);
    }
  }

  void run_far_heats() {
    far_heats(riders_, edges_)
        .run_all([&](index m) { return tracks_[m].reach; },
                 [&](heat next) {
                   heat_runner runner = runner_of(riders_, std::move(next));
                   runner.run([&] { job_.tick(1); });
                   table<index> members;
                   for (const index m : runner.ahead().lanes().members()) members.push_back(m);
                   return members;
                 });
  }

  void list_tracks(track_table& found) {
    table<index>& numbers = items_;
    found.tracks.reserve(riders_.size());
    for (index m = 0; m < riders_.size(); ++m) {
      if (tracks_[m].ends == laid_track::ending::withdrawn) continue;
      numbers[m] = count_of(found.tracks);
      found.tracks.push_back(tracks_[m].has_threat()
                                 ? track{m, none, none, tracks_[m].threat.cutter, tracks_[m].rival}
                                 : track{m});
    }
    const threat_book threats(tracks_, riders_);
    table<index> members;
    for (index m = 0; m < riders_.size(); ++m) {
      if (!tracks_[m].is_tie()) continue;
      const offspring starts = sort_collision(riders_, threats, m, members);
      const index launched = tracks_[members.front()].previous;
      for (index& each : members) {
        tracks_[each].ends = laid_track::ending::crash;
        each = numbers[each];
      }
      if (starts != offspring::nothing)
        found.add_collision(members.front(), std::span(members).subspan(1),
                            launched == none ? none : numbers[launched]);
    }
    if (found.tracks.size() < riders_.size()) {
      for (track& each : found.tracks) each.rival = each.rival == none ? none : numbers[each.rival];
    }
    found.link_collisions();
  }

  geometry& shapes_;
  boundary& edges_;
  work& job_;
  index heat_size_;
  fleet_tables tables_;
  fleet riders_;
  table<laid_track> tracks_;
  table<index> items_;
};

}  // namespace rafter::detail
