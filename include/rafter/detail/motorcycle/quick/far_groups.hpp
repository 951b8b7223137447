#pragma once

#include <algorithm>
#include <cmath>
#include <numbers>
#include <span>
#include <utility>
#include <vector>

#include "rafter/detail/motorcycle/quick/race_group.hpp"

namespace rafter::detail {

/// Every ray's line passes through the input, so far from it only rays of nearly one direction can cross.
/// This sorts them by direction into ever narrower groups, ever further out, until those of a group are
/// parallel. Rays lead outward there, so no group changes what happened nearer in.
class far_groups {
 public:
  far_groups(const motorcycle_set& motorcycles, const boundary& edges)
      : motorcycles_(motorcycles), edges_(edges), size_(edges.extent.half_perimeter()) {}

  /// Goes on from `group_of_all`. `reach_of(m)` is how far the track of `m` is laid. `run(group)` lays tracks
  /// on up to the group's limit, and returns its members, with those that it launched.
  void run_all(function_ref<double(index)> reach_of, function_ref<table<index>(race_group)> run) {
    std::vector<race_group> done;
    done.push_back(group_of_all(motorcycles_, edges_));
    while (!done.empty()) {
      race_group last = std::move(done.back());
      done.pop_back();
      last.members.erase_if(
          [&](index m) { return !(reach_of(m) - lead_of(motorcycles_, edges_, m) > last.limit / 2); });
      split(last, [&](race_group next) {
        const double limit = next.limit;
        table<index> members = run(std::move(next));
        if (limit < infinity) done.push_back({std::move(members), limit});
      });
    }
  }

 private:
  /// Each group goes so many times as far as the one before. A longer one would leave its index far out of
  /// order.
  static constexpr double growth = 64;
  /// Directions are worked out exactly where they might part from the true ones by this share of the input's
  /// size.
  static constexpr double most_drift = 0x1p-16;
  /// A chart is at least this share of the input's size wide, so that rays on one line do not flatten it.
  static constexpr double least_width = 0x1p-20;

  /// Runs each set of members that no wide gap in direction parts.
  void split(const race_group& last, function_ref<void(race_group)> run) const {
    const std::span<const index> members = last.members;
    if (members.size() < 2) return;
    const far_chart chart = chart_along(members[0], 1, last.limit);
    table<double> angles;
    table<std::uint64_t> keys;
    double drift = 0;
    for (const index m : members) {
      const auto [step, own_drift] =
          chart.aim_of(motorcycles_.motion_of(m), motorcycles_.arms(m), motorcycles_.tests());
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
    table<index> bundle;
    for (std::size_t k = 0; k < order.size(); ++k) {
      const std::size_t at = (start + k) % order.size();
      bundle.push_back(members[order[at]]);
      if (k + 1 < order.size() && !is_gap(at)) continue;
      if (!are_parallel(bundle)) run(group_of(bundle, last.limit));
      bundle.clear();
    }
  }

  /// Rays from within one size of each other that cross at half this limit or later differ by less in angle.
  [[nodiscard]] double window(double limit) const { return 8 * size_ / limit; }

  [[nodiscard]] bool are_parallel(std::span<const index> bundle) const {
    return std::all_of(bundle.rbegin(), bundle.rend() - 1,
                       [&](index m) { return motorcycles_.turn(bundle.front(), m) == 0; });
  }

  [[nodiscard]] far_chart chart_along(index m, double scale, double distance) const {
    return {motorcycles_.motion_of(m), motorcycles_.arms(m), scale, most_drift * size_ / distance};
  }

  /// Its members are in order across the chart. Where their directions are too rough for that, it has no
  /// limit, and each is tried against all.
  [[nodiscard]] race_group group_of(const table<index>& bundle, double from) const {
    const index middle = bundle[bundle.size() / 2];
    const far_chart plain = chart_along(middle, 1, from);
    table<std::uint64_t> places;
    double width = least_width * size_;
    bool is_too_rough = false;
    for (const index m : bundle) {
      const auto [own, drift] = draw_far(motorcycles_, plain, m);
      is_too_rough = is_too_rough || drift * from > size_;
      const point at = own.at(from + lead_of(motorcycles_, edges_, m));
      places.push_back(key_of(std::atan2(at.y, at.x)));
      width = std::max(width, std::abs(at.y));
    }
    // The threshold is well short of half the last limit, from which on members may still cross.
    race_group next{order_of_keys(places), is_too_rough ? infinity : from * growth,
                    chart_along(middle, width / from, from), from / 4};
    for (index& each : next.members) each = bundle[each];
    return next;
  }

  const motorcycle_set& motorcycles_;
  const boundary& edges_;
  double size_;
};

}  // namespace rafter::detail
