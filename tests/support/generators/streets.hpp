#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>

#include "support/generators/random.hpp"
#include "support/shapes.hpp"

namespace rafter::test {

/// Segments of a whole grid and its diagonals: loose ends, junctions, closed blocks and many components.
inline shape streets(std::size_t size, std::uint64_t seed) {
  random_source random(seed);
  const double density = random.between(0.15, 0.45);
  const long rows = std::max(2L, std::lround(std::sqrt(static_cast<double>(size) / (6 * density))));
  shape map;
  const auto offer = [&](point from, point to) {
    if (map.part_count() > 0 && !random.chance(density)) return;
    map.start_part(part_kind::polyline);
    map.add_point(from);
    map.add_point(to);
  };
  for (long row = 0; row < rows; ++row) {
    for (long column = 0; column < rows; ++column) {
      const auto x = static_cast<double>(column);
      const auto y = static_cast<double>(row);
      const double lean = random.whole(0, 1);
      offer({x + lean, y}, {x + 1 - lean, y + 1});
      offer({x, y}, {x + 1, y});
      offer({x, y + 1}, {x, y});
    }
  }
  return map;
}

/// The same streets in general position. No corner moves far enough to cross a diagonal.
inline shape paths(std::size_t size, std::uint64_t seed) {
  return mapped(streets(size, seed), [&](point at) {
    random_source random = random_at(seed, static_cast<int>(at.x), static_cast<int>(at.y));
    return point{at.x + random.between(-0.22, 0.22), at.y + random.between(-0.22, 0.22)};
  });
}

}  // namespace rafter::test
