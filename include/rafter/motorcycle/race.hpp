#pragma once

#include <algorithm>
#include <climits>
#include <cmath>
#include <map>
#include <utility>
#include <vector>

#include "rafter/motorcycle/collision_rule.hpp"
#include "rafter/motorcycle/scout.hpp"
#include "rafter/motorcycle/track_table.hpp"

namespace rafter::detail {

/// Computes the induced motorcycle graph in heats, each of which ends at four times the time of the last.
///
/// Before a heat, every track is laid up to its end, so its crashes follow from the threats alone. If they
/// launch motorcycles, or show that a track was laid too short, the heat is run again with that put right.
/// Each run settles at least the earliest such event.
class race {
 public:
  race(geometry& shapes, boundary& edges, predicates& tests, work& job)
      : shapes_(shapes),
        tests_(tests),
        job_(job),
        riders_(shapes, edges, tests),
        threats_(riders_, tests),
        scout_(riders_, edges, shapes, threats_) {}

  [[nodiscard]] track_table run() {
    for (index m = 0, count = riders_.size(); m < count; ++m) {
      job_.tick(0.6 * m / count);
      enter(m, count <= few ? last_heat : heat_at(local_size(m) * riders_[m].pace), INT_MIN);
    }
    while (!heats_.empty()) {
      auto next = heats_.extract(heats_.begin());
      run_heat(end_of(next.key()), next.mapped());
      for (const index m : next.mapped()) {
        if (!threats_.takes_part(m) || threats_.crash_of(m) != none || next.key() == last_heat) continue;
        job_.tick(0.6);
        enter(m, next.key() + (scout_.has_left_input(m) ? 3 : 1), next.key() + 1);
      }
    }
    return results();
  }

 private:
  static constexpr int last_heat = INT_MAX;
  /// So few motorcycles are best laid whole at once.
  static constexpr index few = 12;

  [[nodiscard]] static double end_of(int heat) {
    return heat == last_heat ? infinity : std::ldexp(1.0, 2 * heat);
  }
  [[nodiscard]] static int heat_at(double time) {
    return time < infinity ? (std::ilogb(std::max(time, underflow_allowance)) + 2) >> 1 : last_heat;
  }

  [[nodiscard]] double local_size(index m) const {
    const auto length = [&](index edge) {
      return segment{shapes_.vertices[shapes_.ends[edge].from], shapes_.vertices[shapes_.ends[edge].to]}
          .bounds()
          .half_perimeter();
    };
    return std::min(length(riders_.arms(m).left), length(riders_.arms(m).right));
  }

  /// Lays the track of `m` for a heat, and enters it for the first one that it may not outlast.
  void enter(index m, int heat, int earliest_heat) {
    const double time = end_of(heat);
    if (scout_.known_until(m) < time) scout_.extend(m, time);
    const double until = scout_.known_until(m);
    if (until != time || until == infinity)
      heat = heat_at(until < infinity ? until : scout_.reach(m) * riders_[m].pace);
    heats_[riders_.size() <= few ? last_heat : std::max(heat, earliest_heat)].push_back(m);
  }

  void run_heat(double time, std::vector<index>& entrants) {
    const index first_launched = riders_.size();
    const track_mark before{count_of(table_.collisions), count_of(table_.members)};
    double settled = time;
    for (;;) {
      settled = threats_.settle_ties(time);
      for (const index m : entrants) {
        job_.tick(0.6);
        if (threats_.takes_part(m)) threats_.ride(m, settled);
      }
      find_collisions(entrants);
      const bool launches_changed = update_launched(first_launched, before.collisions);
      if (!extend_stalled(time, entrants) && !launches_changed) break;
      threats_.reopen();
      table_.collisions.resize(before.collisions);
      table_.members.resize(before.members);
    }
    for (const index m : threats_.newly_crashed()) scout_.finish(m, threats_[threats_.crash_of(m)].place);
    threats_.commit(settled);
    launched_by_.clear();
  }

  void find_collisions(std::vector<index>& entrants) {
    // Judging a collision may crash further motorcycles, which this loop then reaches too.
    for (std::size_t k = 0; k < threats_.newly_crashed().size(); ++k) {
      const index m = threats_.newly_crashed()[k];
      if (!threats_[threats_.crash_of(m)].is_tie) continue;
      job_.tick(0.6);
      threats_.find_collision(m, others_);
      const offspring starts = offspring_of(riders_, tests_, m, others_);
      if (starts == offspring::nothing) continue;
      const index launched = starts == offspring::motorcycle ? launch(m, others_.back(), entrants) : none;
      table_.add_collision(m, others_, launched);
    }
  }

  index launch(index leftmost, index rightmost, std::vector<index>& entrants) {
    const auto [at, is_new] = launched_by_.try_emplace({leftmost, rightmost}, none);
    if (is_new) {
      at->second =
          riders_.add_launched(leftmost, rightmost, threats_[threats_.crash_of(leftmost)].place.cutter);
      entrants.push_back(at->second);
      threats_.admit_launched();
      threats_.set_taking_part(at->second, false);
    }
    return at->second;
  }

  /// Lets just those motorcycles of this heat take part that its collisions launch. True if that is a change.
  bool update_launched(index first_launched, index first_collision) {
    if (first_launched == riders_.size()) return false;
    scout_.admit_launched();
    std::vector<bool> is_launched(riders_.size() - first_launched);
    for (const collision& each : std::span(table_.collisions).subspan(first_collision)) {
      if (each.launched != none) is_launched[each.launched - first_launched] = true;
    }
    bool changed = false;
    for (index m = first_launched; m < riders_.size(); ++m) {
      changed = changed || threats_.takes_part(m) != is_launched[m - first_launched];
      threats_.set_taking_part(m, is_launched[m - first_launched]);
    }
    return changed;
  }

  bool extend_stalled(double time, const std::vector<index>& entrants) {
    bool any = false;
    for (const index m : entrants) {
      if (scout_.known_until(m) >= time || !threats_.takes_part(m)) continue;
      const index crash = threats_.crash_of(m);
      if (crash != none && threats_[crash].place.most() <= scout_.reach(m)) continue;
      job_.tick(0.6);
      scout_.extend(m, time);
      any = true;
    }
    return any;
  }

  [[nodiscard]] track_table results() {
    std::vector<index> numbers(riders_.size(), none);
    table_.tracks.reserve(riders_.size());
    for (index m = 0; m < riders_.size(); ++m) {
      if (!threats_.takes_part(m)) continue;
      numbers[m] = count_of(table_.tracks);
      track& added = table_.tracks.emplace_back(track{.corner = m});
      if (threats_.crash_of(m) == none) continue;
      added.stop = threats_[threats_.crash_of(m)].place.cutter;
      added.rival = threats_[threats_.crash_of(m)].rival;
    }
    for (track& each : table_.tracks) each.rival = each.rival == none ? none : numbers[each.rival];
    for (index& member : table_.members) member = numbers[member];
    for (collision& each : table_.collisions)
      each.launched = each.launched == none ? none : numbers[each.launched];
    table_.link_collisions();
    return std::move(table_);
  }

  struct track_mark {
    index collisions;
    index members;
  };

  const geometry& shapes_;
  predicates& tests_;
  work& job_;
  fleet riders_;
  threat_list threats_;
  scout scout_;
  std::map<int, std::vector<index>> heats_;
  std::map<std::pair<index, index>, index> launched_by_;  ///< In this heat, by leftmost and rightmost parent.
  std::vector<index> others_;
  track_table table_;
};

}  // namespace rafter::detail
