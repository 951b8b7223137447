#pragma once

#include <algorithm>
#include <array>
#include <cmath>

#include "rafter/detail/base/index.hpp"
#include "rafter/detail/spatial/probe.hpp"

namespace rafter::detail::weighted {

/// The convex hull of up to four boxes, each round a point that rounding has blurred.
struct hull {
  /// Searches square lengths. `reach_finder` takes a place beyond this to be anywhere, so that it meets
  /// everything.
  static constexpr double farthest = 1e150;
  static constexpr box anywhere{-2 * farthest, -2 * farthest, 2 * farthest, 2 * farthest};

  std::array<box, 4> corners;
  index count = 0;

  void add(const box& corner) { corners[count++] = corner; }

  [[nodiscard]] box bounds() const {
    box all;
    for (index k = 0; k < count; ++k) all.add(corners[k]);
    return all;
  }

  /// Between its two corners that lie furthest apart.
  [[nodiscard]] segment axis() const {
    segment best{corners[0].centre(), corners[0].centre()};
    for (index a = 1; a < count; ++a) {
      for (index b = 0; b < a; ++b) {
        const segment other{corners[b].centre(), corners[a].centre()};
        if (other.bounds().half_perimeter() > best.bounds().half_perimeter()) best = other;
      }
    }
    return best;
  }

  /// How far the boxes reach from their centres along each axis, with room for rounding.
  [[nodiscard]] point blur() const {
    point most;
    for (index k = 0; k < count; ++k) {
      const box& each = corners[k];
      const point rounding = rounding_within(each);
      most = {std::max(most.x, (each.high_x - each.low_x) / 2 + rounding.x),
              std::max(most.y, (each.high_y - each.low_y) / 2 + rounding.y)};
    }
    return most;
  }

  /// Its axis, made so thick that it holds the hull, which must not be empty.
  [[nodiscard]] segment_probe probe() const {
    const segment ends = axis();
    const point step{ends.to.x - ends.from.x, ends.to.y - ends.from.y};
    point aside;
    for (index k = 0; k < count && count > 2; ++k) {
      const point gap{corners[k].centre().x - ends.from.x, corners[k].centre().y - ends.from.y};
      // Any point of the axis will do, and the nearest is best.
      const double share = std::clamp(
          (gap.x * step.x + gap.y * step.y) / (step.x * step.x + step.y * step.y + 1e-300), 0.0, 1.0);
      aside = {std::max(aside.x, std::abs(gap.x - share * step.x)),
               std::max(aside.y, std::abs(gap.y - share * step.y))};
    }
    const point round = blur();
    segment_probe region(ends, {aside.x + 2 * round.x, aside.y + 2 * round.y});
    region.bounds = bounds();
    return region;
  }
};

}  // namespace rafter::detail::weighted
