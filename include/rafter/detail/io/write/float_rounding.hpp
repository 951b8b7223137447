#pragma once

#include <algorithm>
#include <cmath>
#include <limits>

#include "rafter/types/mesh.hpp"

namespace rafter::io::detail {

/// The widest gap between 32-bit floats at the x and y of a mesh.
[[nodiscard]] inline double float_gap(const mesh& solid) {
  double largest = 0;
  for (const mesh::vertex& at : solid.vertices) largest = std::max({largest, std::abs(at.x), std::abs(at.y)});
  return largest == 0 ? 0 : std::ldexp(double{std::numeric_limits<float>::epsilon()}, std::ilogb(largest));
}

[[nodiscard]] inline double mean_side_in_plan(const mesh& solid) {
  double sum = 0;
  for (const mesh::triangle& each : solid.triangles) {
    const mesh::vertex* from = &solid.vertices.at(each.corners.back());
    for (const auto corner : each.corners) {
      const mesh::vertex& to = solid.vertices.at(corner);
      sum += std::hypot(to.x - from->x, to.y - from->y);
      from = &to;
    }
  }
  return solid.triangles.empty() ? 0 : sum / static_cast<double>(3 * solid.triangles.size());
}

[[nodiscard]] inline bool is_too_coarse(double gap, double mean_side) { return 1000 * gap > mean_side; }

}  // namespace rafter::io::detail
