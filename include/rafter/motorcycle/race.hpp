#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <map>
#include <utility>

#include "rafter/motorcycle/collision_rule.hpp"
#include "rafter/motorcycle/scout.hpp"
#include "rafter/motorcycle/track_table.hpp"

namespace rafter::detail {

/// Computes the induced motorcycle graph in heats, in the order of the times at which they end. Tracks are
/// laid in rounds, each up to four times the time of the last; one that pauses enters a heat in between.
///
/// Before a heat, every track is laid up to its end, so its crashes follow from the threats alone. If they
/// launch motorcycles, or show that a track was laid too short, the heat is run again with that put right.
/// Each run settles at least the earliest such event.
class race {
 public:
  RAFTER_COLD race(geometry& shapes, boundary& edges, predicates& tests, work& job)
      : edges_(edges),
        tests_(tests),
        job_(job),
        riders_(shapes, edges, tests, job),
        threats_(riders_, tests),
        scout_(riders_, edges, shapes, threats_) {}

  [[nodiscard]] RAFTER_COLD track_table run() {
    for (index m = 0, count = riders_.size(); m < count; ++m) {
      job_.tick(0.6 * m / count);
      const double time =
          count <= few ? infinity : end_of(round_after(heat_at(first_leg(m) * riders_[m].pace)));
      scout_.extend(m, time, count <= few ? 0 : crowd_for(m));
      enter(m, 0);
    }
    while (!heats_.empty()) {
      const int heat = heats_.begin()->first;
      table<index> entrants = std::move(heats_.begin()->second);
      heats_.erase(heats_.begin());
      entrants.erase_if([&](index m) {
        const bool is_stale = heat_of_[m] != heat;
        if (!is_stale) heat_of_[m] = -1;
        return is_stale;
      });
      run_heat(heat, entrants);
      if (heat == last_heat) break;
      for (const index m : entrants) {
        if (!threats_.takes_part(m) || threats_.crash_of(m) != none) continue;
        job_.tick(0.6);
        if (scout_.known_until(m) <= end_of(heat)) extend(m, heat, least_patience);
        enter(m, heat + 1);
      }
      scout_.take_up_much_cut(end_of(heat), [&](index m) { enter(m, heat + 1); });
    }
    return results();
  }

 private:
  /// A heat is named by the leading bits of the time at which it ends.
  static constexpr int dropped_bits = 46;
  static constexpr int last_heat = 0x7ff << (52 - dropped_bits);
  static constexpr int heats_in_round = 2 << (52 - dropped_bits);
  /// So few motorcycles are best laid whole at once.
  static constexpr index few = 12;
  static constexpr std::size_t least_patience = 3;
  /// How many crossings a leg may have. Pausing scatters the work in memory, so only fast motorcycles do it
  /// early.
  [[nodiscard]] std::size_t crowd_for(index m, std::size_t patience = least_patience) const {
    return riders_[m].pace > 0.25 ? 2 * patience : patience;
  }

  [[nodiscard]] static double end_of(int heat) {
    return std::bit_cast<double>(std::int64_t{heat} << dropped_bits);
  }
  /// The first heat that ends no sooner.
  [[nodiscard]] static int heat_at(double time) {
    const auto bits = std::bit_cast<std::int64_t>(std::max(time, underflow_allowance));
    return static_cast<int>((bits - 1) >> dropped_bits) + 1;
  }
  /// The first later heat that ends a round.
  [[nodiscard]] static int round_after(int heat) {
    return std::min((heat / heats_in_round + 1) * heats_in_round, last_heat);
  }

  /// Most slow motorcycles crash within a few lengths of their arms. Fast ones ride in close company.
  [[nodiscard]] double first_leg(index m) const {
    const auto length = [&](index edge) {
      return edges_.walls[edges_.link_of[edge]].bounds().half_perimeter();
    };
    return std::clamp(4 * riders_[m].pace, 0.25, 2.0) *
           std::min(length(riders_.arms(m).left), length(riders_.arms(m).right));
  }

  void extend(index m, int heat, std::size_t patience) {
    const int haste = scout_.has_left_input(m) ? 2 * heats_in_round : 0;
    scout_.extend(m, end_of(round_after(heat + haste)), crowd_for(m, patience));
  }

  /// Enters `m` for the first heat that it may not outlast.
  RAFTER_NEVER_INLINE void enter(index m, int earliest_heat) {
    const double until = scout_.known_until(m);
    const int heat =
        until < infinity ? heat_at(until) : round_after(heat_at(scout_.reach(m) * riders_[m].pace));
    if (heat_of_.size() <= m) heat_of_.resize(riders_.size());
    heat_of_[m] = riders_.size() <= few ? last_heat : std::max(heat, earliest_heat);
    heats_[heat_of_[m]].push_back(m);
  }

  RAFTER_COLD void run_heat(int heat, table<index>& entrants) {
    const double time = end_of(heat);
    const index first_launched = riders_.size();
    const table_sizes before{count_of(table_.collisions), count_of(table_.members)};
    double settled = time;
    for (std::size_t patience = least_patience;; patience += std::min<std::size_t>(patience / 2, 1U << 20U)) {
      settled = threats_.settle_ties(time);
      for (const index m : entrants) {
        job_.tick(0.6);
        if (threats_.takes_part(m)) threats_.ride(m, settled);
      }
      find_collisions(entrants);
      const bool launches_changed = update_launched(first_launched, before.collisions);
      if (!extend_stalled(heat, entrants, patience) && !launches_changed) break;
      threats_.reopen();
      table_.collisions.resize(before.collisions);
      table_.members.resize(before.members);
    }
    for (const index m : threats_.newly_crashed()) scout_.finish(m, threats_[threats_.crash_of(m)].place);
    threats_.commit(settled);
    launched_by_.clear();
  }

  void find_collisions(table<index>& entrants) {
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

  RAFTER_COLD index launch(index leftmost, index rightmost, table<index>& entrants) {
    for (auto at = launched_by_.lower_bound(leftmost); at != launched_by_.end() && at->first == leftmost;
         ++at) {
      if (riders_.launch_of(at->second).parents[1] == rightmost) return at->second;
    }
    const index launched =
        riders_.add_launched(leftmost, rightmost, threats_[threats_.crash_of(leftmost)].place.cutter);
    launched_by_.insert({leftmost, launched});
    entrants.push_back(launched);
    threats_.admit_launched();
    threats_.set_taking_part(launched, false);
    return launched;
  }

  /// Lets just those motorcycles of this heat take part that its collisions launch. True if that is a change.
  bool update_launched(index first_launched, index first_collision) {
    if (first_launched == riders_.size()) return false;
    scout_.admit_launched();
    table<bool> is_launched(riders_.size() - first_launched);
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

  bool extend_stalled(int heat, const table<index>& entrants, std::size_t patience) {
    bool any = false;
    for (const index m : entrants) {
      if (scout_.known_until(m) >= end_of(heat) || !threats_.takes_part(m)) continue;
      const index crash = threats_.crash_of(m);
      if (crash != none && scout_.is_laid_to(m, threats_[crash].place)) continue;
      job_.tick(0.6);
      extend(m, heat, patience);
      any = true;
    }
    return any;
  }

  [[nodiscard]] RAFTER_COLD track_table results() {
    table<index> numbers(riders_.size(), none);
    table_.tracks.reserve(riders_.size());
    for (index m = 0; m < riders_.size(); ++m) {
      if (!threats_.takes_part(m)) continue;
      numbers[m] = count_of(table_.tracks);
      track& added = table_.tracks.push_back({.corner = m});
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

  struct table_sizes {
    index collisions;
    index members;
  };

  const boundary& edges_;
  predicates& tests_;
  work& job_;
  fleet riders_;
  threat_list threats_;
  scout scout_;
  std::map<int, table<index>> heats_;
  table<int> heat_of_;  ///< Which of its entries holds, for a motorcycle that was entered again.
  std::multimap<double, index> launched_by_;  ///< In this heat, by leftmost parent.
  table<index> others_;
  track_table table_;
};

}  // namespace rafter::detail
