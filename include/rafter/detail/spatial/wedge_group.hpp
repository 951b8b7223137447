#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <span>

#include "rafter/detail/numbers/double_pair.hpp"
#include "rafter/detail/spatial/box.hpp"

namespace rafter::detail {

/// For each of four boxes, the points whose product with a unit normal lies between two values.
struct strip_group {
  static constexpr double endless = std::numeric_limits<double>::infinity();

  double normal_x[4] = {1, 1, 1, 1};
  double normal_y[4] = {};
  double low[4] = {endless, endless, endless, endless};
  double high[4] = {-endless, -endless, -endless, -endless};

  void clear() {
    std::ranges::fill(low, endless);
    std::ranges::fill(high, -endless);
  }

  void add(std::size_t k, point at, double margin) {
    const double across = normal_x[k] * at.x + normal_y[k] * at.y;
    low[k] = std::min(low[k], across - (rounding_at(at) + margin));
    high[k] = std::max(high[k], across + (rounding_at(at) + margin));
  }

  [[nodiscard]] double_pair across_from(std::size_t k, point at) const {
    return double_pair(normal_x + k) * at.x + double_pair(normal_y + k) * at.y;
  }
};

/// Two strips that, with a box, hold a bundle of long thin segments tightly.
struct wedge_group {
  strip_group sides[2];

  /// Aims the wedge of one box, and makes it hold the segments.
  void fit(std::size_t place, std::span<const segment> run) {
    const auto length = [](const segment& each) {
      return std::abs(each.to.x - each.from.x) + std::abs(each.to.y - each.from.y);
    };
    double longest = 0;
    double largest = 0;
    for (const segment& each : run) {
      longest = std::max(longest, length(each));
      largest = std::max(largest, rounding_at(each.from));
    }
    std::size_t ends[2] = {0, 0};
    // A short segment says little about the way that the bundle runs.
    const auto is_short = [&](std::size_t k) { return 3 * length(run[k]) < longest; };
    while (is_short(ends[0])) ends[1] = ++ends[0];
    const point axis{run[ends[0]].to.x - run[ends[0]].from.x, run[ends[0]].to.y - run[ends[0]].from.y};
    double slopes[2] = {0, 0};
    for (std::size_t k = ends[0] + 1; k < run.size(); ++k) {
      if (is_short(k)) continue;
      const point step{run[k].to.x - run[k].from.x, run[k].to.y - run[k].from.y};
      const double slope = (axis.x * step.y - axis.y * step.x) / (axis.x * step.x + axis.y * step.y);
      const std::size_t side = slope < 0 ? 0 : 1;
      if (std::abs(slope) > std::abs(slopes[side])) {
        slopes[side] = slope;
        ends[side] = k;
      }
    }
    for (const std::size_t k : {0U, 1U}) {
      const point along = run[ends[k]].direction();
      double low = strip_group::endless;
      double high = -low;
      for (const segment& each : run) {
        const double from = along.x * each.from.y - along.y * each.from.x;
        const double to = along.x * each.to.y - along.y * each.to.x;
        low = std::min(low, std::min(from, to));
        high = std::max(high, std::max(from, to));
      }
      strip_group& side = sides[k];
      side.normal_x[place] = -along.y;
      side.normal_y[place] = along.x;
      side.low[place] = low - (largest + search_roundoff * longest);
      side.high[place] = high + (largest + search_roundoff * longest);
    }
  }
};

}  // namespace rafter::detail
