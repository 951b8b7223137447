#pragma once

#include <algorithm>
#include <cmath>
#include <numbers>
#include <span>
#include <vector>

#include "rafter/detail/motorcycle/heat.hpp"

namespace rafter::detail {

/// Every ray's line passes through the input, so far from it only rays of nearly one direction can cross.
/// This sorts them by direction into ever narrower heats, ever further out, until those of a heat are
/// parallel. Rays lead outward there, so no heat changes what happened nearer in.
class far_heats {
 public:
  /// The first heat, of all motorcycles, ends so many sizes of the input away.
  static constexpr double first_limit = 0x1p8;

  far_heats(const fleet& riders, const boundary& edges)
      : riders_(riders), edges_(edges), size_(edges.extent.half_perimeter()) {}

  /// `reach_of(m)` is how far the track of `m` is laid. `run(heat)` lays tracks on up to the heat's limit,
  /// and returns its members, with those that it launched.
  void run_all(function_ref<double(index)> reach_of, function_ref<table<index>(heat)> run) {
    std::vector<heat> done;
    done.push_back({first_numbers(riders_.size()), first_limit * size_});
    while (!done.empty()) {
      heat last = std::move(done.back());
      done.pop_back();
      const std::size_t crashed = last.members.erase_if(
          [&](index m) { return !(reach_of(m) - lead_of(riders_, edges_, m) > last.limit / 2); });
      // Among many rays that cross, a long heat would leave its index far out of order.
      const double growth = crashed > 0 && last.members.size() >= 8192 ? 4 : 64;
      split(last, growth, [&](heat next) {
        const double limit = next.limit;
        table<index> members = run(std::move(next));
        if (limit < infinity) done.push_back({std::move(members), limit});
      });
    }
  }

 private:
  /// A ray in a chart, where a heat starts.
  struct sighting {
    double across;
    double slope;  ///< One for a ray that points away from the axis.
  };

  void split(const heat& last, double growth, function_ref<void(heat)> run) const {
    const std::span<const index> members = last.members;
    if (members.size() < 2 || are_well_apart(members, last.limit)) return;
    const far_chart chart = chart_along(members[0], 1, last.limit);
    table<double> angles;
    table<std::uint64_t> keys;
    double drift = 0;
    for (const index m : members) {
      const auto [step, own_drift] = chart.aim_of(riders_.motion_of(m), riders_.arms(m), riders_.tests());
      keys.push_back(key_of(angles.push_back(std::atan2(step.y, step.x))));
      drift = std::max(drift, own_drift + rays::stray(std::abs(angles.back())));
    }
    const table<index> order = order_of_keys(keys);
    const auto is_gap = [&](std::size_t before) {
      const double turn = before + 1 < order.size() ? 0 : 2 * std::numbers::pi;
      return angles[order[(before + 1) % order.size()]] + turn - angles[order[before]] >
             window(last.limit) + 2 * drift;
    };
    std::size_t start = order.size();
    while (start > 0 && !is_gap(start - 1)) --start;
    table<index> group;
    for (std::size_t k = 0; k < order.size(); ++k) {
      const std::size_t at = (start + k) % order.size();
      group.push_back(members[order[at]]);
      if (k + 1 < order.size() && !is_gap(at)) continue;
      if (!are_parallel(group)) run(heat_of(group, last.limit, growth));
      group.clear();
    }
  }

  /// Rays from within one size of each other that cross at half this limit or later differ by less in angle.
  [[nodiscard]] double window(double limit) const { return 8 * size_ / limit; }

  /// The usual case round a small shape, which needs no more than doubles.
  [[nodiscard]] bool are_well_apart(std::span<const index> members, double limit) const {
    bool apart = members.size() <= 16;
    for (std::size_t k = 0; apart && k < members.size(); ++k) {
      for (const index other : members.first(k)) {
        const point a = riders_[members[k]].direction;
        const point b = riders_[other].direction;
        apart =
            apart && (rays::dot(a, b) < 0 || std::abs(rays::cross(a, b)) > window(limit) + rays::sine_error);
      }
    }
    return apart;
  }

  [[nodiscard]] bool are_parallel(std::span<const index> group) const {
    return riders_.turn(group.front(), group.back()) == 0 &&
           std::all_of(group.begin() + 1, group.end(),
                       [&](index m) { return riders_.turn(group.front(), m) == 0; });
  }

  [[nodiscard]] far_chart chart_along(index m, double scale, double distance) const {
    return {riders_.motion_of(m), riders_.arms(m), scale, 0x1p-16 * size_ / distance};
  }

  /// About how far rays go on before many of them cross, or they spread wider than the input. One heat can
  /// span that, however far it is.
  [[nodiscard]] double quiet_way(std::span<const sighting> seen, std::span<const index> order) const {
    double spread = 0x1p-100;
    table<double> ways;
    for (std::size_t k = 0; k < order.size(); ++k) {
      const sighting own = seen[order[k]];
      const sighting next = seen[order[std::min(k + 1, order.size() - 1)]];
      spread = std::max(spread, std::abs(own.slope));
      ways.push_back(own.slope > next.slope ? (next.across - own.across) / (own.slope - next.slope)
                                            : infinity);
    }
    double* const early = ways.begin() + ways.size() / 16;
    std::nth_element(ways.begin(), early, ways.end());
    return std::min(*early, size_ / spread);
  }

  /// Its members are in order across the chart. Where their directions are too rough for that, each meets
  /// all.
  [[nodiscard]] heat heat_of(const table<index>& group, double from, double growth) const {
    const far_chart plain = chart_along(group[group.size() / 2], 1, from);
    table<sighting> seen;
    table<std::uint64_t> places;
    double width = 0x1p-20 * size_;
    bool is_too_rough = false;
    for (const index m : group) {
      const auto [own, drift] = far_lane_of(riders_, plain, m);
      is_too_rough = is_too_rough || drift * from > size_;
      const point at = own.at(from + lead_of(riders_, edges_, m));
      places.push_back(key_of(std::atan2(at.y, at.x)));
      seen.push_back({at.y, own.step.x > 0 ? own.step.y : 1});
      width = std::max(width, std::abs(at.y));
    }
    heat next{order_of_keys(places), infinity, {}, from / 4};
    const double middle = std::max(from, quiet_way(seen, next.members) / growth);
    if (!is_too_rough) next.limit = middle * growth;
    next.chart = chart_along(group[group.size() / 2], width / middle, middle);
    for (index& each : next.members) each = group[each];
    return next;
  }

  const fleet& riders_;
  const boundary& edges_;
  double size_;
};

}  // namespace rafter::detail
