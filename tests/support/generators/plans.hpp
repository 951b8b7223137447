#pragma once

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "support/generators/cluster.hpp"
#include "support/generators/radial.hpp"

namespace rafter::test {

/// Exact for whole coordinates.
inline shape without_straight_corners(const shape& input) {
  return with_parts_edited(input, [](point_list& ring) {
    point_list kept;
    for (std::size_t at = 0; at < ring.size(); ++at) {
      const point a = ring[(at + ring.size() - 1) % ring.size()];
      const point b = ring[at];
      const point c = ring[(at + 1) % ring.size()];
      if ((b.x - a.x) * (c.y - b.y) != (b.y - a.y) * (c.x - b.x)) kept.push_back(b);
    }
    ring = std::move(kept);
  });
}

/// Right angles and whole coordinates, with courtyards: most events coincide. By turns of the seed the rooms
/// are all of one width or of several, and every fifth plan keeps a vertex between rooms in line.
inline shape floorplan(std::size_t size, std::uint64_t seed) {
  const int play = static_cast<int>(seed % 3);
  const auto wall = [&](double line, int axis) {
    return (play + 2) * line + random_at(seed + 1, static_cast<int>(line), axis).whole(0, play);
  };
  const shape plan = mapped(cluster(tiling::squares, size, seed).outline(), [&](point at) {
    return point{wall(at.x, 0), wall(at.y, 1)};
  });
  return seed % 5 == 0 ? plan : without_straight_corners(plan);
}

/// Edges at multiples of 45 degrees: coincidences that involve the square root of two.
inline shape octagonal(std::size_t size, std::uint64_t seed) {
  return without_straight_corners(cluster(tiling::triangles, size * 3 / 2, seed).outline());
}

/// Many slopes on a whole grid, symmetric about x = 0, so that reflex vertices collide.
inline shape lattice(std::size_t size, std::uint64_t seed) {
  return mapped(cluster(tiling::mirrored_triangles, size * 2 / 3, seed).outline(), [&](point at) {
    random_source random = random_at(seed + 1, static_cast<int>(std::abs(at.x)), static_cast<int>(at.y));
    const int outward = random.whole(-1, 1) * ((at.x > 0) - (at.x < 0));
    return point{6 * at.x + outward, 6 * at.y + random.whole(-1, 1)};
  });
}

/// The image under multiplication by the complex number `factor`, moved to `origin`.
inline shape turned(const shape& input, point factor, point origin = {}) {
  return mapped(input, [&](point at) {
    return point{origin.x + (factor.x * at.x - factor.y * at.y),
                 origin.y + (factor.y * at.x + factor.x * at.y)};
  });
}

/// A floor plan under a whole-number rotation: exact coincidences off the axes.
inline shape pythagorean(std::size_t size, std::uint64_t seed) {
  const point factors[] = {{4, 3}, {1, 2}, {5, 12}, {3, 2}, {15, 8}, {1, 3}, {7, 1}};
  return turned(floorplan(size, seed), factors[seed % std::size(factors)]);
}

/// A floor plan at any angle, for odd seeds far from the origin: coincidences missed by a rounding.
inline shape surveyed(std::size_t size, std::uint64_t seed) {
  const point factor = polar({0, 0}, 1, random_source(~seed).between(0, 1));
  return turned(floorplan(size, seed), factor, seed % 2 == 1 ? point{431'000, 5'712'000} : point{});
}

}  // namespace rafter::test
