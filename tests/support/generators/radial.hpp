#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <numbers>
#include <vector>

#include "support/generators/random.hpp"
#include "support/shapes.hpp"

namespace rafter::test {

inline point polar(point centre, double radius, double turns) {
  const double angle = 2 * std::numbers::pi * turns;
  return {centre.x + radius * std::cos(angle), centre.y + radius * std::sin(angle)};
}

/// One vertex in each of `count` sectors, no two neighbours half a turn apart: the centre sees every edge.
inline point_list star_round(point centre, double reach, std::size_t count, random_source& random) {
  point_list ring(count);
  for (std::size_t at = 0; at < count; ++at) {
    const double sector = static_cast<double>(at) + random.between(0, count > 3 ? 0.75 : 0.4);
    ring[at] = polar(centre, reach * random.between(0.3, 1), sector / static_cast<double>(count));
  }
  return ring;
}

/// Random radii: long thin edges, and fast motorcycles with long tracks.
inline shape star(std::size_t size, std::uint64_t seed) {
  random_source random(seed);
  return polygon_of({star_round({0, 0}, 1000, std::max<std::size_t>(size, 3), random)});
}

/// By turns of the seed a regular polygon, a regular star and a cog: all events fall at nearly one point.
inline shape gear(std::size_t size, std::uint64_t seed) {
  random_source random(seed);
  const double root = random.between(55, 90);
  const std::vector<double> patterns[] = {{100}, {100, root}, {100, 100, root, root}};
  const std::vector<double>& tooth = patterns[seed % 3];
  const std::size_t teeth = std::max<std::size_t>(3, (size - random.below(size / 4 + 1)) / tooth.size());
  point_list ring(teeth * tooth.size());
  for (std::size_t at = 0; at < ring.size(); ++at) {
    ring[at] =
        polar({0, 0}, tooth[at % tooth.size()], static_cast<double>(at) / static_cast<double>(ring.size()));
  }
  return polygon_of({ring});
}

}  // namespace rafter::test
