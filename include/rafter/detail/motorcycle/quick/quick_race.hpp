#pragma once

#include <algorithm>
#include <utility>

#include "rafter/detail/motorcycle/quick/far_groups.hpp"
#include "rafter/detail/motorcycle/quick/focused_index.hpp"
#include "rafter/detail/motorcycle/quick/group_schedule.hpp"
#include "rafter/detail/motorcycle/race.hpp"
#include "rafter/detail/motorcycle/race_plan.hpp"

namespace rafter::detail {

/// The race in three rounds, each of which goes on with the tracks that the last one left: neighbourhoods,
/// then all motorcycles near the input, then `far_groups`.
class quick_race {
 public:
  quick_race(motorcycle_tables& tables, geometry& shapes, boundary& edges, predicates& tests, work& job,
             table<laid_track>& tracks, const race_plan& plan)
      : tables_(tables),
        shapes_(shapes),
        edges_(edges),
        job_(job),
        motorcycles_(tables, shapes, edges, tests),
        tracks_(tracks),
        plan_(plan) {}

  /// Returns the tracks near the input, if there may be components to join.
  [[nodiscard]] track_segments run() {
    const index count = motorcycles_.size();
    tracks_.reserve(with_room_to_launch(count));
    items_.resize_for_overwrite(count);
    const bool has_neighbourhoods = count > 2 * plan_.neighbourhood_size;
    if (has_neighbourhoods) {
      tracks_.resize_for_overwrite(count);
      for_each_run(
          job_, motorcycles_.tests(), count,
          [&](index begin, index end, predicates& tests) { run_neighbourhood(begin, end, tests); },
          plan_.neighbourhood_size);
    } else {
      tracks_.resize(count, {0});
    }
    track_segments near_input;
    {
      focused_index all = index_of(motorcycles_, group_of_all(motorcycles_, edges_));
      if (has_neighbourhoods) reopen_between_neighbourhoods(all);
      run_group(motorcycles_, all, [&] { job_.tick(0.9); });
      if (edges_.walks.size() > 1) near_input = all.take_tracks();
    }
    if (edges_.covers_infinity) run_far_groups();
    return near_input;
  }

 private:
  /// A neighbourhood's limit, as a share of its size. Few tracks are longer, and few of those reach another
  /// one.
  static constexpr double neighbourhood_reach = 1.0 / 48;
  /// The check between neighbourhoods cannot rearrange its index. Once it has opened more boxes than this for
  /// each track, after a head start of some tracks, it is quicker to lay the others again.
  static constexpr std::size_t most_boxes = 32;
  static constexpr std::size_t head_start = 256;

  [[nodiscard]] focused_index index_of(const motorcycle_set& motorcycles, race_group group) {
    return {motorcycles, edges_, std::move(group), items_, tracks_, plan_.least_focus};
  }

  void run_group(motorcycle_set& motorcycles, obstacle_index& obstacles, function_ref<void()> after_turn) {
    group_schedule turns(motorcycles, edges_, tracks_, obstacles.group());
    run_race(motorcycles, tracks_, obstacles, turns, after_turn);
  }

  /// Most motorcycles crash close by, and those with close numbers start close together. A run of them fits a
  /// cache, and can race on any thread.
  void run_neighbourhood(index begin, index end, predicates& tests) {
    race_group neighbours;
    box starts;
    for (index m = begin; m < end; ++m) {
      tracks_[m] = {0};
      neighbours.members.push_back(m);
      starts.add(motorcycles_[m].origin);
    }
    neighbours.runs_beside_others = true;
    neighbours.limit = neighbourhood_reach * starts.half_perimeter();
    motorcycle_set own(tables_, shapes_, edges_, tests);
    focused_index obstacles = index_of(own, std::move(neighbours));
    run_group(own, obstacles, [] {});
  }

  /// Tracks of two neighbourhoods have not seen each other. This takes up each one that may meet a track of
  /// an earlier neighbourhood, so that no laid tracks cross.
  void reopen_between_neighbourhoods(obstacle_index& all) {
    all.tracks().tighten();
    table<bool> is_in_doubt(motorcycles_.size());
    const auto check_run = [&](index begin, index end, predicates& tests) {
      std::size_t cost = 0;
      for (index m = begin; m < end; ++m) {
        is_in_doubt[m] = cost > most_boxes * (m - begin + head_start);
        if (is_in_doubt[m]) continue;
        segment_probe region = all.group().probe_along(m, 0, tracks_[m].reach);
        cost += all.tracks().search_before(region, begin, [&](index /*other*/) {
          is_in_doubt[m] = true;
          region.bounds = {};
        });
      }
      tests.counts().boxes += cost;
    };
    for_each_run(job_, motorcycles_.tests(), motorcycles_.size(), check_run, plan_.neighbourhood_size);
    laid_tracks tracks(tracks_, motorcycles_);
    for (index m = 0; m < motorcycles_.size(); ++m) {
      if (!is_in_doubt[m]) continue;
      tracks.reopen(m, 0);
      all.set_reach(m, 0);
    }
  }

  void run_far_groups() {
    const auto run_one = [&](race_group next) {
      focused_index obstacles = index_of(motorcycles_, std::move(next));
      run_group(motorcycles_, obstacles, [&] { job_.tick(1); });
      table<index> members;
      for (const index m : obstacles.group().members()) members.push_back(m);
      return members;
    };
    far_groups(motorcycles_, edges_).run_all([&](index m) { return tracks_[m].reach; }, run_one);
  }

  motorcycle_tables& tables_;
  geometry& shapes_;
  boundary& edges_;
  work& job_;
  motorcycle_set motorcycles_;
  table<laid_track>& tracks_;
  race_plan plan_;
  table<index> items_;  ///< Each motorcycle's place in its present group.
};

}  // namespace rafter::detail
