#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <span>
#include <utility>

#include "rafter/detail/motorcycle/fleet.hpp"
#include "rafter/detail/predicates/chart.hpp"

namespace rafter::detail {

/// Some motorcycles that are only to meet each other, and how far they may ride meanwhile.
struct heat {
  table<index> members;
  double limit = infinity;
  /// Far from the input, only the tracks from `threshold` on count, as they lie in a chart.
  std::optional<far_chart> chart = {};
  double threshold = 0;
  /// A small heat may run beside others, so it launches nothing and changes nothing that they share.
  bool is_small = false;
  /// So many rays near one point are worth a `focus`, and an eighth as many that end at one a knot.
  index crowd = 64;
};

/// How far the origin of a launched motorcycle lies before the input.
[[nodiscard]] inline double lead_of(const fleet& riders, const boundary& edges, index m) {
  return riders.is_launched(m) ? rays::distance_along(riders[m], edges.extent.centre()) : 0;
}

/// The lane of `m` in a chart, and how fast it may part from the ray.
[[nodiscard]] inline std::pair<lane, double> far_lane_of(const fleet& riders, const far_chart& chart,
                                                         index m) {
  const motion& moves = riders.motion_of(m);
  const auto [step, drift] = chart.aim_of(moves, riders.arms(m), riders.tests());
  return {
      chart.lane_of(riders[m], moves, step, {plane_kind::track, m}, riders.is_launched(m), riders.tests()),
      drift};
}

/// The rays of a heat as its spatial index sees them. A member's place in the heat is its item there.
class heat_lanes {
 public:
  /// `items` gets each member's item. Heats that share no member may share it.
  heat_lanes(const fleet& riders, const boundary& edges, heat entered, table<index>& items)
      : riders_(riders),
        edges_(edges),
        heat_(std::move(entered)),
        items_(items),
        size_(edges.extent.half_perimeter()) {
    for (index item = 0; item < count_of(heat_.members); ++item) admit(item);
  }

  [[nodiscard]] std::span<const index> members() const { return heat_.members; }
  [[nodiscard]] index member(index item) const { return heat_.members[item]; }
  [[nodiscard]] index item_of(index m) const { return items_[m]; }
  [[nodiscard]] index crowd() const { return heat_.crowd; }
  [[nodiscard]] bool is_far() const { return heat_.chart.has_value(); }
  [[nodiscard]] bool is_small() const { return heat_.is_small; }
  /// Then the index is of no use, and each member is tried against all.
  [[nodiscard]] bool is_endless() const { return heat_.limit == infinity; }

  /// How far any segment may lie from its track.
  [[nodiscard]] double error() const { return error_ + rays::stray(2 * heat_.limit); }

  void add_launched(index m) {
    items_.resize(riders_.size());
    heat_.members.push_back(m);
    admit(count_of(heat_.members) - 1);
  }

  /// The distance along its ray that `m` may ride in this heat. Every ray's line passes through the input.
  [[nodiscard]] double limit_of(index m) const { return heat_.limit + lead_of(riders_, edges_, m); }

  /// Whether there is no edge beyond this distance.
  [[nodiscard]] bool is_clear(index m, double distance) const {
    return distance > 2 * (size_ + riders_[m].slack) + lead_of(riders_, edges_, m);
  }

  [[nodiscard]] lane lane_of(index m) const {
    if (is_far()) return lanes_[items_[m]];
    const double error = riders_.is_launched(m)
                             ? 2 * riders_.launch_of(m).start.error + rounding_at(riders_.start_position(m))
                             : riders_[m].slack;
    return {riders_.start_position(m), riders_[m].direction, riders_.start_distance(m), error};
  }

  [[nodiscard]] segment segment_of(index m, double reach) const {
    const lane own = lane_of(m);
    const double first = first_distance(m);
    if (heat_.limit == infinity) return {};
    // Even a track of no length shows its direction.
    const double least = is_far() ? first : first + 0x1p12 * rounding_at(own.start);
    return {own.at(first), own.at(std::max(least, std::min(reach + 2 * riders_[m].slack,
                                                           2 * heat_.limit + lead_of(riders_, edges_, m))))};
  }

  /// Holds the stretch between two distances, and every track that it meets passes through it in the index.
  [[nodiscard]] segment_probe probe_along(index m, double from, double to) const {
    const lane own = lane_of(m);
    const double slack = riders_[m].slack;
    const double end = std::min(to + slack, 2 * heat_.limit + lead_of(riders_, edges_, m));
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
    const index m = heat_.members[item];
    items_[m] = item;
    if (is_far()) {
      const auto [own, drift] = far_lane_of(riders_, *heat_.chart, m);
      lanes_.push_back(own);
      drift_ = std::max(drift_, drift);
    }
    error_ = std::max(error_, lane_of(m).error);
  }

  [[nodiscard]] double first_distance(index m) const {
    if (!is_far()) return riders_.start_distance(m);
    return std::max(riders_.start_distance(m) - 2 * riders_[m].slack,
                    heat_.threshold + lead_of(riders_, edges_, m));
  }

  const fleet& riders_;
  const boundary& edges_;
  heat heat_;
  table<index>& items_;
  double size_;       ///< No two points of the input are further apart.
  double error_ = 0;  ///< The largest of any lane.
  double drift_ = 0;
  table<lane> lanes_;
};

}  // namespace rafter::detail
