#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <utility>

#include "rafter/base/sorting.hpp"
#include "rafter/spatial/probe.hpp"

namespace rafter::detail {

/// The place of a cell of a grid of 2^30 by 2^30 along a Hilbert curve.
[[nodiscard]] inline std::uint64_t hilbert_key(std::uint32_t x, std::uint32_t y) {
  std::uint64_t key = 0;
  for (unsigned bit = 30; bit-- > 0;) {
    const std::uint32_t right = x >> bit & 1U;
    const std::uint32_t up = y >> bit & 1U;
    key = key << 2U | ((3 * right) ^ up);
    // The lower quarters hold the curve transposed, and the lower right one also turned round.
    const std::uint32_t lower = up - 1;
    const std::uint32_t turned = lower & (0U - right);
    const std::uint32_t swapped = (x ^ y) & lower;
    x ^= turned ^ swapped;
    y ^= turned ^ swapped;
  }
  return key;
}

/// The numbers of the points, so ordered that neighbours in the order are near in the plane.
[[nodiscard]] inline table<index> hilbert_order(std::span<const point> points) {
  box bounds;
  for (const point each : points) bounds.add(each);
  const double scale = 0x1p30 / std::max(bounds.half_perimeter() * 1.001, 1e-200);
  table<std::uint64_t> keys(points.size());
  for (std::size_t k = 0; k < points.size(); ++k) {
    keys[k] = hilbert_key(static_cast<std::uint32_t>((points[k].x - bounds.low_x) * scale),
                          static_cast<std::uint32_t>((points[k].y - bounds.low_y) * scale));
  }
  return order_of_keys(keys);
}

}  // namespace rafter::detail
