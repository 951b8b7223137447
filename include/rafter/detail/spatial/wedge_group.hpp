#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <limits>
#include <span>

#include "rafter/detail/base/hints.hpp"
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

  [[nodiscard]] double_pair across_from(std::size_t k, point at) const {
    return double_pair(normal_x + k) * at.x + double_pair(normal_y + k) * at.y;
  }
  /// How far a box that reaches `margin` each way does so across the strips.
  [[nodiscard]] double_pair room_from(std::size_t k, point margin) const {
    return abs(double_pair(normal_x + k)) * margin.x + abs(double_pair(normal_y + k)) * margin.y;
  }
};

/// Two strips that, with a box, hold a bundle of long thin segments tightly.
struct wedge_group {
  strip_group sides[2];

  /// Aims the wedge of one box along the two segments that turn furthest each way, and returns those.
  std::array<segment, 2> aim(std::size_t place, std::span<const segment> run) {
    double longest = 0;
    for (const segment& each : run) longest = std::max(longest, length_of(each));
    std::size_t ends[2] = {0, 0};
    // A short segment says little about the way that the bundle runs.
    const auto is_short = [&](std::size_t k) { return 3 * length_of(run[k]) < longest; };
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
      sides[k].normal_x[place] = -along.y;
      sides[k].normal_y[place] = along.x;
    }
    return {run[ends[0]], run[ends[1]]};
  }

  /// Makes the wedge of one box hold a box that reaches `margin` round each of some points. The margin must
  /// cover their rounding.
  RAFTER_ALWAYS_INLINE void widen(std::size_t place, std::span<const point> points, point margin) {
    const double_pair normal_x(sides[0].normal_x[place], sides[1].normal_x[place]);
    const double_pair normal_y(sides[0].normal_y[place], sides[1].normal_y[place]);
    double_pair low = strip_group::endless;
    double_pair high = -strip_group::endless;
    for (const point at : points) {
      const double_pair across = normal_x * at.x + normal_y * at.y;
      low = lesser(low, across);
      high = greater(high, across);
    }
    const double_pair room = abs(normal_x) * margin.x + abs(normal_y) * margin.y;
    low = lesser(low - room, {sides[0].low[place], sides[1].low[place]});
    high = greater(high + room, {sides[0].high[place], sides[1].high[place]});
    sides[0].low[place] = low.first();
    sides[1].low[place] = low.second();
    sides[0].high[place] = high.first();
    sides[1].high[place] = high.second();
  }

 private:
  [[nodiscard]] static double length_of(const segment& each) {
    return std::abs(each.to.x - each.from.x) + std::abs(each.to.y - each.from.y);
  }
};

}  // namespace rafter::detail
