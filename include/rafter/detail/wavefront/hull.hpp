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

  /// Its axis, made so thick that it holds the hull, which must not be empty.
  [[nodiscard]] segment_probe probe() const {
    const segment ends = axis();
    const point way = ends.direction();
    const auto along = [&](point from, point to) {
      return way.x * (to.x - from.x) + way.y * (to.y - from.y);
    };
    double margin = 0;
    for (index k = 0; k < count; ++k) {
      const point at = corners[k].centre();
      const double aside = std::abs(way.x * (at.y - ends.from.y) - way.y * (at.x - ends.from.x));
      const double beyond = std::max({0.0, along(at, ends.from), along(ends.to, at)});
      margin = std::max(margin, aside + beyond + corners[k].half_perimeter() + 4 * rounding_at(at));
    }
    segment_probe region(ends, way, margin);
    region.bounds = bounds();
    return region;
  }
};

}  // namespace rafter::detail::weighted
