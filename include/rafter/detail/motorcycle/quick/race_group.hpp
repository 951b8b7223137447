#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <span>
#include <utility>

#include "rafter/detail/motorcycle/motorcycle_set.hpp"
#include "rafter/detail/predicates/chart.hpp"

namespace rafter::detail {

/// Some motorcycles that race only each other, and only up to some distance. All margins are shares of that
/// limit:
///
/// - legs go to 1.5 times it, and the index draws tracks up to twice it, which leaves ample room for
/// rounding;
/// - the tracks that reach beyond half of it go on in the next group, which draws them from a quarter of it
/// on.
///
/// So only members change in a race. Far out, tracks that meet have come about equally far, so whatever rests
/// on a part beyond the last limit has gone on too, and in the same direction.
struct race_group {
  table<index> members;
  /// When their race is over, each track has an end or is laid at least this far. Without a limit nothing can
  /// be drawn.
  double limit = infinity;
  /// Far from the input, only the tracks from `threshold` on count, as they lie in a chart.
  std::optional<far_chart> chart = {};
  double threshold = 0;
  /// Whether other groups may race at the same time. Then it changes nothing that they share: it launches no
  /// motorcycle, and leaves the index of edges as it is.
  bool runs_beside_others = false;
};

/// It ends 256 sizes of the input away, where few rays still cross and coordinates have lost only 8 bits.
[[nodiscard]] inline race_group group_of_all(const motorcycle_set& motorcycles, const boundary& edges) {
  return {first_numbers(motorcycles.size()), 256 * edges.extent.half_perimeter()};
}

/// The distance at which a ray passes the input, from which a group's limit counts. The origin of a launched
/// motorcycle, where it would have been at time zero, can lie far from there.
[[nodiscard]] inline double lead_of(const motorcycle_set& motorcycles, const boundary& edges, index m) {
  return motorcycles.is_launched(m) ? rays::distance_along(motorcycles[m], edges.extent.centre()) : 0;
}

/// The ray of `m` in a chart, and how fast it may part from the true one.
[[nodiscard]] inline std::pair<drawn_ray, double> draw_far(const motorcycle_set& motorcycles,
                                                           const far_chart& chart, index m) {
  const auto [step, drift] = chart.aim_of(motorcycles.motion_of(m), motorcycles.arms(m), motorcycles.tests());
  return {chart.draw(motorcycles[m], step, motorcycles.tests().shapes()), drift};
}

/// The rays of a group as its spatial index sees them. A member's place in the group is its item there.
class drawn_group {
 public:
  /// `items` gets each member's item. Groups that share no member may share it.
  drawn_group(const motorcycle_set& motorcycles, const boundary& edges, race_group given, table<index>& items)
      : motorcycles_(motorcycles),
        edges_(edges),
        group_(std::move(given)),
        items_(items),
        size_(edges.extent.half_perimeter()) {
    for (index item = 0; item < count_of(group_.members); ++item) admit(item);
  }

  [[nodiscard]] std::span<const index> members() const { return group_.members; }
  [[nodiscard]] index member(index item) const { return group_.members[item]; }
  [[nodiscard]] index item_of(index m) const { return items_[m]; }
  [[nodiscard]] double limit() const { return group_.limit; }
  [[nodiscard]] bool is_far() const { return group_.chart.has_value(); }
  [[nodiscard]] bool runs_beside_others() const { return group_.runs_beside_others; }
  /// Then the index is of no use, and each member is tried against all.
  [[nodiscard]] bool is_endless() const { return group_.limit == infinity; }

  /// How far any segment may lie from its track.
  [[nodiscard]] double error() const { return error_ + rays::stray(2 * group_.limit); }

  void add_launched(index m) {
    items_.resize(motorcycles_.size());
    group_.members.push_back(m);
    admit(count_of(group_.members) - 1);
  }

  /// The distance along its ray that `m` may ride in this group. Every ray's line passes through the input.
  [[nodiscard]] double limit_of(index m) const { return group_.limit + lead_of(motorcycles_, edges_, m); }

  /// Whether there is no edge beyond this distance.
  [[nodiscard]] bool is_clear(index m, double distance) const {
    return distance > 2 * (size_ + motorcycles_[m].slack) + lead_of(motorcycles_, edges_, m);
  }

  [[nodiscard]] drawn_ray ray_of(index m) const {
    if (is_far()) return far_rays_[items_[m]];
    const double error = motorcycles_.is_launched(m) ? 2 * motorcycles_.launch_of(m).start.error +
                                                           rounding_at(motorcycles_.start_position(m))
                                                     : motorcycles_[m].slack;
    return {motorcycles_.start_position(m), motorcycles_[m].direction, motorcycles_.start_distance(m), error};
  }

  [[nodiscard]] segment segment_of(index m, double reach) const {
    const drawn_ray own = ray_of(m);
    const double first = first_distance(m);
    if (group_.limit == infinity) return {};
    // Even a track of no length shows its direction, to twelve bits, by which the index sorts it.
    const double least = is_far() ? first : first + 0x1p12 * rounding_at(own.start);
    return {own.at(first),
            own.at(std::max(least, std::min(reach + 2 * motorcycles_[m].slack,
                                            2 * group_.limit + lead_of(motorcycles_, edges_, m))))};
  }

  /// Holds the stretch between two distances, and every track that it meets passes through it in the index.
  [[nodiscard]] segment_probe probe_along(index m, double from, double to) const {
    const drawn_ray own = ray_of(m);
    const double slack = motorcycles_[m].slack;
    const double end = std::min(to + slack, 2 * group_.limit + lead_of(motorcycles_, edges_, m));
    const segment stretch{own.at(std::max(from - slack, first_distance(m))), own.at(end)};
    if (!is_far()) {
      // Each of two rays strays over its way to their crossing, and the other one comes from the input.
      const box& input = edges_.extent;
      const double others_way =
          std::max(input.high_x - stretch.bounds().low_x, stretch.bounds().high_x - input.low_x) +
          std::max(input.high_y - stretch.bounds().low_y, stretch.bounds().high_y - input.low_y);
      return {stretch, own.step, own.error + error_ + rays::stray(end - own.start_distance + others_way)};
    }
    const double length = std::hypot(own.step.x, own.step.y);
    return {
        stretch,
        {own.step.x / length, own.step.y / length},
        2 * (error_ + drift_ * (end - own.start_distance + size_) + rays::stray(rays::size_of(stretch.to)))};
  }

 private:
  void admit(index item) {
    const index m = group_.members[item];
    items_[m] = item;
    if (is_far()) {
      const auto [own, drift] = draw_far(motorcycles_, *group_.chart, m);
      far_rays_.push_back(own);
      drift_ = std::max(drift_, drift);
    }
    error_ = std::max(error_, ray_of(m).error);
  }

  [[nodiscard]] double first_distance(index m) const {
    if (!is_far()) return motorcycles_.start_distance(m);
    return std::max(motorcycles_.start_distance(m) - 2 * motorcycles_[m].slack,
                    group_.threshold + lead_of(motorcycles_, edges_, m));
  }

  const motorcycle_set& motorcycles_;
  const boundary& edges_;
  race_group group_;
  table<index>& items_;
  double size_;       ///< No two points of the input are further apart.
  double error_ = 0;  ///< The largest of any ray.
  double drift_ = 0;
  table<drawn_ray> far_rays_;
};

}  // namespace rafter::detail
