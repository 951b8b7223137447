#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <span>
#include <utility>

#include "rafter/detail/base/sorting.hpp"
#include "rafter/detail/motorcycle/motorcycle_set.hpp"
#include "rafter/detail/predicates/chart.hpp"
#include "rafter/detail/spatial/segment_tree.hpp"

namespace rafter::detail {

/// A ray from a vertex, measured from `centre` and starting where it passes that. Its motion must
/// be fine.
[[nodiscard]] inline drawn_ray draw_past(point centre, const ray& own, const motion& moves) {
  const basic_point<double_double> gap{exact_sum(own.origin.x, -centre.x),
                                       exact_sum(own.origin.y, -centre.y)};
  const double distance = -nearest(gap.x * moves.direction.x + gap.y * moves.direction.y);
  const point start{nearest(gap.x + moves.direction.x * double_double{distance}),
                    nearest(gap.y + moves.direction.y * double_double{distance})};
  // The direction is within 64 roundoffs and the two steps add 2, of the distance; then comes the rounding.
  return {
      start, moves.rounded_direction(), distance,
      rays::fine_sine_error * std::abs(distance) + rays::stray(rays::size_of(start)) + underflow_allowance};
}

/// A tiny disk that many rays pass through, as at the centre of a gear. Rounded coordinates cannot tell their
/// tracks apart there, so this keeps those parts again, measured from the centre of the disk.
class focus {
 public:
  /// The radius must dwarf the errors of the vertices' rays. The reach of each member is still to be set.
  focus(const motorcycle_set& motorcycles, std::span<const index> candidates, point centre, double radius,
        function_ref<bool(index)> may_join)
      : motorcycles_(motorcycles), centre_(centre), radius_(radius) {
    for (const index m : candidates) {
      if (comes_near(m))
        (may_join(m) && !motorcycles.is_launched(m) && motorcycles.motion_of(m).is_fine ? members_
                                                                                        : outsiders_)
            .push_back(m);
    }
    sort_by_keys(
        members_,
        [&](index m) { return key_of(std::atan2(motorcycles[m].direction.y, motorcycles[m].direction.x)); },
        [](index a, index b) { return a < b; });
    table<segment> ways_in;
    for (const index m : members_) {
      const drawn_ray own = rays_.push_back(draw_past(centre, motorcycles[m], motorcycles.motion_of(m)));
      error_ = std::max(error_, own.error);
      ways_in.push_back({at(own, 0), at(own, own.start_distance)});
    }
    tracks_ = segment_tree(std::move(ways_in));
    tracks_.fit_wedges();
  }

  /// By slot.
  [[nodiscard]] std::span<const index> members() const { return members_; }

  /// Rays that come near but are no members are tried against all the others, so they must be few.
  [[nodiscard]] bool is_worthwhile(index least_members) const {
    return members_.size() >= least_members && outsiders_.size() < least_members;
  }

  void add_launched(index m) {
    if (comes_near(m)) outsiders_.push_back(m);
  }

  void set_reach(index slot, double distance) { tracks_.move_end(slot, at(rays_[slot], distance)); }

  /// The distances between which `search` finds all that a member may meet. Empty if it passes the disk by.
  [[nodiscard]] std::pair<double, double> stretch_of(index slot) const {
    if (rays::size_of(rays_[slot].start) > radius_) return {infinity, -infinity};
    return {rays_[slot].start_distance - radius_, rays_[slot].start_distance + radius_};
  }

  /// Calls `visit(other)` for each track that a member may meet in its stretch and between two distances.
  /// `visit` may lower `to`. Returns the cost.
  std::size_t search(index start, double from, const double& to, function_ref<void(index)> visit) const {
    for (const index other : outsiders_) visit(other);
    const drawn_ray& own = rays_[start];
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
    const point gap{centre_.x - motorcycles_[m].origin.x, centre_.y - motorcycles_[m].origin.y};
    const double room = 2 * radius_ + rays::gap_error(gap, motorcycles_[m].slack);
    return std::abs(rays::cross(motorcycles_[m].direction, gap)) <= room &&
           rays::dot(motorcycles_[m].direction, gap) >= -room;
  }

  [[nodiscard]] point at(const drawn_ray& own, double distance) const {
    return own.at(std::clamp(distance, own.start_distance - 2 * radius_, own.start_distance + 2 * radius_));
  }

  const motorcycle_set& motorcycles_;
  point centre_;
  double radius_;
  double error_ = 0;

  table<index> members_;  ///< By direction.
  table<index> outsiders_;
  table<drawn_ray> rays_;
  segment_tree tracks_;
};

}  // namespace rafter::detail
