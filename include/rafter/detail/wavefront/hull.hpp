#pragma once

#include <algorithm>
#include <array>
#include <cmath>

#include "rafter/detail/base/index.hpp"
#include "rafter/detail/spatial/probe.hpp"

namespace rafter::detail::weighted {

/// The points whose product with `normal` lies between two values. No part of the normal is larger than 1.
struct strip {
  point normal{1, 0};
  double low = HUGE_VAL;
  double high = -HUGE_VAL;

  [[nodiscard]] double across(point at) const { return normal.x * at.x + normal.y * at.y; }
};

using wedge = std::array<strip, 2>;

/// The convex hull of up to four boxes, each round a point that rounding has blurred.
struct hull {
  std::array<box, 4> corners;
  index count = 0;

  void add(const box& corner) { corners[count++] = corner; }

  [[nodiscard]] box bounds() const {
    box all;
    for (index k = 0; k < count; ++k) all.add(corners[k]);
    return all;
  }

  /// Widens a strip to hold it.
  void add_to(strip& band) const {
    for (index k = 0; k < count; ++k) add_box(corners[k], band);
  }

  static void add_box(const box& corner, strip& band) {
    const double radius = corner.half_perimeter();
    if (!std::isfinite(radius)) {
      band = {band.normal, -HUGE_VAL, HUGE_VAL};
      return;
    }
    const point at = corner.centre();
    const double room = rounding_at(at) +
                        (0.5 + search_roundoff) * (std::abs(band.normal.x) * (corner.high_x - corner.low_x) +
                                                   std::abs(band.normal.y) * (corner.high_y - corner.low_y));
    band.low = std::min(band.low, band.across(at) - room);
    band.high = std::max(band.high, band.across(at) + room);
  }

  [[nodiscard]] bool may_meet(const strip& band) const {
    strip own{band.normal};
    add_to(own);
    return own.low <= band.high && band.low <= own.high;
  }

  /// Between its two corners that lie furthest apart; zero if it has no finite size.
  [[nodiscard]] point axis() const {
    point best;
    for (index a = 0; a < count; ++a) {
      for (index b = 0; b < a; ++b) {
        const point step{corners[a].low_x - corners[b].low_x, corners[a].low_y - corners[b].low_y};
        if (size_of(step) > size_of(best) && size_of(step) < HUGE_VAL) best = step;
      }
    }
    return best;
  }

  [[nodiscard]] static double size_of(point step) { return std::abs(step.x) + std::abs(step.y); }

  /// An empty strip that runs along `step`.
  [[nodiscard]] static strip strip_along(point step) {
    return size_of(step) > 0 ? strip{{-step.y / size_of(step), step.x / size_of(step)}} : strip{};
  }
};

}  // namespace rafter::detail::weighted
