#pragma once

#include <cmath>
#include <utility>

#include "rafter/polygons.hpp"

namespace rafter::cli {

/// Orders points by x, then by y.
[[nodiscard]] inline std::pair<double, double> key_of(point at) { return {at.x, at.y}; }

[[nodiscard]] inline double distance(point a, point b) { return std::hypot(b.x - a.x, b.y - a.y); }

[[nodiscard]] inline point between(point a, point b, double share) {
  return {std::lerp(a.x, b.x, share), std::lerp(a.y, b.y, share)};
}

}  // namespace rafter::cli
