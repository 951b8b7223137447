#pragma once

#include <algorithm>
#include <array>

#include "rafter/detail/offset/calm_runs.hpp"
#include "rafter/detail/offset/early_crashes.hpp"

namespace rafter::detail::products {

/// The fronts that may be on the border, and which of them may cross. A front is *buried*, and left out, if
/// one edge is nearer to all of it than the distance of the offset.
class exposed_fronts {
 public:
  exposed_fronts(const strip_set& strips, const wing_tree& tree, step_budget& budget)
      : strips_(strips), tree_(tree), budget_(budget) {}

  /// Meets each wing with those around it, and lets `crashes` see the same pairs. Fails if the budget is
  /// spent.
  [[nodiscard]] bool find(early_crashes& crashes, double margin, work& job) {
    calm_runs calm(strips_, margin);
    ranges_.reserve(strips_.wings().size());
    for (const wing& each : strips_.wings()) {
      const index number = count_of(ranges_);
      ranges_.push_back({each.first, each.end});
      look_round(number, calm.around(number), crashes);
      if (budget_.is_hopeless_after(each.end)) return false;
      job.tick();
    }
    return true;
  }

  /// The exposed strips of each wing.
  [[nodiscard]] const table<index_range>& ranges() const { return ranges_; }
  /// The wings whose exposed fronts may cross, but for those that follow each other.
  [[nodiscard]] const table<std::array<index, 2>>& pairs() const { return pairs_; }

 private:
  /// Once its fronts are buried, a wing matters only until its motorcycles have stopped. So the search
  /// shrinks, and stays local at distances far beyond the length of edges.
  void look_round(index number, index_range skipped, early_crashes& crashes) {
    const wing& own = strips_.wings()[number];
    index_range& exposed = ranges_[number];
    const std::size_t earlier_pairs = pairs_.size();
    wing_tree::region wanted = tree_.whole_of(number);
    wanted.skipped = skipped;
    budget_.spend(tree_.search(wanted, number, [&](index other) {
      budget_.spend(3);
      crashes.foresee(own, other);
      bury(exposed, strips_.edge_of(strips_[strips_.wings()[other].first]));
      if (exposed.is_empty()) {
        wanted.share = own.speed == 0 ? 0 : last_stop(own) / strips_.time();
        wanted.bounds = own.speed == 0 ? box{} : tree_.box_of(number, wanted.share);
      } else if (other < number && other != own.before && other != own.after && !ranges_[other].is_empty()) {
        pairs_.push_back({other, number});
      }
    }));
    if (exposed.is_empty()) pairs_.resize(earlier_pairs);
  }

  /// It works inward from both ends, which leaves few buried fronts and takes constant time for the others.
  void bury(index_range& exposed, const line_piece& wall) const {
    const double reach = strips_.time() - 4 * strips_.rounding();
    const auto is_near = [&](point at) { return wall.squared_distance(at) < reach * reach; };
    const auto is_buried = [&](index edge) {
      return is_near(strips_.front_start(strips_[edge])) && is_near(strips_.front_end(strips_[edge]));
    };
    while (!exposed.is_empty() && is_buried(exposed.first)) ++exposed.first;
    while (exposed.first + 1 < exposed.end && is_buried(exposed.end - 1)) --exposed.end;
  }

  [[nodiscard]] double last_stop(const wing& own) const {
    double last = 0;
    for (index rider = own.first; rider < own.end; ++rider) last = std::max(last, strips_[rider].stop);
    return std::min(last, strips_.time());
  }

  const strip_set& strips_;
  const wing_tree& tree_;
  step_budget& budget_;
  table<index_range> ranges_;
  table<std::array<index, 2>> pairs_;
};

}  // namespace rafter::detail::products
