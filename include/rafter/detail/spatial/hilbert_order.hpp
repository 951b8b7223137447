#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>

#include "rafter/detail/base/sorting.hpp"
#include "rafter/detail/spatial/box.hpp"

namespace rafter::detail {

/// For the curve's two bits of state and three bits each of x and y: the next state, and six bits of the key.
inline constexpr std::array<std::uint8_t, 256> hilbert_steps = [] {
  std::array<std::uint8_t, 256> steps{};
  for (unsigned entry = 0; entry < 256; ++entry) {
    unsigned is_transposed = entry >> 7U;
    unsigned is_turned = entry >> 6U & 1U;
    unsigned key = 0;
    for (unsigned bit = 3; bit-- > 0;) {
      const unsigned x = (entry >> (bit + 3) & 1U) ^ is_turned;
      const unsigned y = (entry >> bit & 1U) ^ is_turned;
      const unsigned right = is_transposed != 0 ? y : x;
      const unsigned up = is_transposed != 0 ? x : y;
      key = key << 2U | ((3 * right) ^ up);
      // The lower quarters hold the curve transposed, and the lower right one also turned round.
      is_transposed ^= 1 - up;
      is_turned ^= right & (1 - up);
    }
    steps[entry] = static_cast<std::uint8_t>(is_transposed << 7U | is_turned << 6U | key);
  }
  return steps;
}();

/// The place of a cell of a grid of 2^15 by 2^15 along a Hilbert curve.
[[nodiscard]] inline std::uint32_t hilbert_key(std::uint32_t x, std::uint32_t y) {
  std::uint32_t key = 0;
  for (unsigned shift = 15, step = 0; shift > 0;) {
    shift -= 3;
    step = hilbert_steps[(step & 0xc0U) | (x >> shift & 7U) << 3U | (y >> shift & 7U)];
    key = key << 6U | (step & 0x3fU);
  }
  return key;
}

/// The numbers of the points, so ordered that neighbours in the order are near in the plane.
[[nodiscard]] inline table<index> hilbert_order(std::span<const point> points) {
  box bounds;
  for (const point each : points) bounds.add(each);
  const double scale =
      0x1p15 / std::max(1.001 * std::max(bounds.high_x - bounds.low_x, bounds.high_y - bounds.low_y), 1e-200);
  table<std::uint64_t> keys;
  keys.resize_for_overwrite(points.size());
  for (std::size_t k = 0; k < points.size(); ++k) {
    keys[k] = hilbert_key(static_cast<std::uint32_t>((points[k].x - bounds.low_x) * scale),
                          static_cast<std::uint32_t>((points[k].y - bounds.low_y) * scale));
  }
  table<index> order = order_of_keys(keys);
  // A crowded cell gets a grid of its own.
  for (std::size_t first = 0, last = 0; first < order.size(); first = last) {
    while (last < order.size() && keys[order[last]] == keys[order[first]]) ++last;
    if (last - first < 32 || last - first == order.size()) continue;
    table<index> numbers;
    table<point> crowd;
    for (std::size_t k = first; k < last; ++k) crowd.push_back(points[numbers.push_back(order[k])]);
    for (const index each : hilbert_order(crowd)) order[first++] = numbers[each];
  }
  return order;
}

/// How far apart neighbours in an order are: the sum of the sizes of the boxes round each sixteen.
[[nodiscard]] inline double spread_of(std::span<const point> points, std::span<const index> order) {
  double sum = 0;
  for (std::size_t first = 0; first < order.size(); first += 16) {
    box around;
    for (std::size_t k = first; k < std::min(first + 16, order.size()); ++k) around.add(points[order[k]]);
    sum += around.half_perimeter();
  }
  return sum;
}

}  // namespace rafter::detail
