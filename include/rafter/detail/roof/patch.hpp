#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <span>

#include "rafter/detail/base/index.hpp"
#include "rafter/types/point.hpp"

namespace rafter::detail::products {

/// Triangles of a surface that never overhangs, counter-clockwise from above, as places in `points`.
struct patch {
  std::span<const point> points;
  table<std::array<index, 3>> triangles = {};
  /// For each triangle, the face whose plane it lies in, or `none` if it is level.
  table<index> planes = {};

  void assign_new_triangles(index plane) { planes.resize(triangles.size(), plane); }
};

/// The last few bits of a point's coordinates, or of a `length` that went into them.
[[nodiscard]] inline double blur_at(point p, double length) {
  return 0x1p-50 * std::max(std::abs(p.x), std::abs(p.y)) + 0x1p-44 * length;
}

}  // namespace rafter::detail::products
