#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <span>
#include <utility>

#include "rafter/detail/base/sorting.hpp"
#include "rafter/detail/motorcycle/fleet.hpp"
#include "rafter/detail/predicates/chart.hpp"
#include "rafter/detail/spatial/segment_tree.hpp"

namespace rafter::detail {

/// A tiny disk that many rays pass through, as at the centre of a gear. Rounded coordinates cannot tell their
/// tracks apart there, so this keeps those parts again, measured from the centre of the disk.
class focus {
 public:
  /// The radius must dwarf the errors of the vertices' rays. The reach of each member is still to be set.
  focus(const fleet& riders, std::span<const index> members, point centre, double radius)
      : riders_(riders), centre_(centre), radius_(radius) {
    for (const index m : members) {
      if (comes_near(m))
        (riders.is_launched(m) || !riders.motion_of(m).is_fine ? rough_ : members_).push_back(m);
    }
    sort_by_keys(
        members_, [&](index m) { return key_of(std::atan2(riders[m].direction.y, riders[m].direction.x)); },
        [](index a, index b) { return a < b; });
    table<segment> ways_in;
    for (const index m : members_) {
      const lane own = lanes_.push_back(lane_past(centre, riders[m], riders.motion_of(m)));
      error_ = std::max(error_, own.error);
      ways_in.push_back({at(own, 0), at(own, own.start_distance)});
    }
    tracks_ = segment_tree(std::move(ways_in));
    tracks_.fit_wedges();
  }

  /// By slot.
  [[nodiscard]] std::span<const index> members() const { return members_; }

  /// Rays that are too rough to be measured so are tried against all the others, so they must be few.
  [[nodiscard]] bool is_worthwhile(index crowd) const {
    return members_.size() >= crowd && rough_.size() < crowd;
  }

  void add_launched(index m) {
    if (comes_near(m)) rough_.push_back(m);
  }

  void set_reach(index slot, double distance) { tracks_.move_end(slot, at(lanes_[slot], distance)); }

  /// The distances between which `search` finds all that a member may meet. Empty if it passes the disk by.
  [[nodiscard]] std::pair<double, double> stretch_of(index slot) const {
    if (rays::size_of(lanes_[slot].start) > radius_) return {infinity, -infinity};
    return {lanes_[slot].start_distance - radius_, lanes_[slot].start_distance + radius_};
  }

  /// Calls `visit(other)` for each track that a member may meet in its stretch and between two distances.
  /// `visit` may lower `to`. Returns the cost.
  std::size_t search(index start, double from, const double& to, function_ref<void(index)> visit) const {
    for (const index other : rough_) visit(other);
    const lane& own = lanes_[start];
    const auto probe = [&] {
      return segment_probe({at(own, from), at(own, to)}, own.step, 2 * (error_ + rays::stray(8 * radius_)));
    };
    double reach = to;
    segment_probe region = probe();
    return tracks_.search(region, start, [&](index slot) {
      visit(members_[slot]);
      if (std::exchange(reach, to) > to) region = probe();
    });
  }

 private:
  /// A stretch keeps within 1.5 radii of the centre, which leaves half a radius for all errors.
  [[nodiscard]] bool comes_near(index m) const {
    const point gap{centre_.x - riders_[m].origin.x, centre_.y - riders_[m].origin.y};
    const double room = 2 * radius_ + rays::gap_error(gap, riders_[m].slack);
    return std::abs(rays::cross(riders_[m].direction, gap)) <= room &&
           rays::dot(riders_[m].direction, gap) >= -room;
  }

  [[nodiscard]] point at(const lane& own, double distance) const {
    return own.at(std::clamp(distance, own.start_distance - 2 * radius_, own.start_distance + 2 * radius_));
  }

  const fleet& riders_;
  point centre_;
  double radius_;
  double error_ = 0;

  table<index> members_;  ///< By direction.
  table<index> rough_;
  table<lane> lanes_;
  segment_tree tracks_;
};

}  // namespace rafter::detail
