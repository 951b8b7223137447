#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>

#include "support/generators/random.hpp"
#include "support/shapes.hpp"

namespace rafter::test {

/// A stretch of shore stays in the triangle on `from` -> `to` whose other sides leave at these slopes,
/// to the left if `side` is 1 and to the right if it is -1.
struct stretch {
  point from;
  point to;
  double from_slope;
  double to_slope;
  double side;
};

/// Adds `count` points, the first of them `from`: a Koch curve with random angles. The shore goes through the
/// apex, and the triangles of its two halves lie apart inside this one, so it never meets itself.
inline void add_shore(point_list& ring, const stretch& whole, std::size_t count, random_source& random) {
  if (count == 1) return ring.push_back(whole.from);
  const auto& [from, to, from_slope, to_slope, side] = whole;
  const double along = to_slope / (from_slope + to_slope);
  const double across = side * along * from_slope;
  const point span{to.x - from.x, to.y - from.y};
  const point apex{from.x + along * span.x - across * span.y, from.y + along * span.y + across * span.x};

  const auto narrowed = [&](double slope) { return 0.2 + (slope - 0.2) * random.between(0.7, 1); };
  const stretch first{from, apex, narrowed(from_slope), random.between(0.25, 0.65), -side};
  const stretch second{apex, to, random.between(0.25, 0.65), narrowed(to_slope), -side};
  const auto share = static_cast<std::size_t>(std::llround(along * static_cast<double>(count)));
  const std::size_t first_count = std::clamp<std::size_t>(share, 1, count - 1);
  add_shore(ring, first, first_count, random);
  add_shore(ring, second, count - first_count, random);
}

/// A counter-clockwise shore that lies between the squares of 0.5 and 1 times `reach` round `centre`.
inline point_list shore_round(point centre, double reach, std::size_t size, random_source& random) {
  point_list corners{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};
  for (point& corner : corners) {
    corner = {centre.x + reach * corner.x * random.between(0.51, 0.58),
              centre.y + reach * corner.y * random.between(0.51, 0.58)};
  }
  const std::size_t count = std::max<std::size_t>(size, 4);
  point_list ring;
  ring.reserve(count);
  for (std::size_t at = 0; at < 4; ++at) {
    const stretch side{corners[at], corners[(at + 1) % 4], random.between(0.3, 0.6), random.between(0.3, 0.6),
                       -1};
    add_shore(ring, side, (count + at) / 4, random);
  }
  return ring;
}

/// A fractal shore in general position.
inline shape coast(std::size_t size, std::uint64_t seed) {
  random_source random(seed);
  return polygon_of({shore_round({0, 0}, 1000, size, random)});
}

/// A ragged shore in whole millionths of a degree, with edges a few of them long: slopes and lengths repeat,
/// and then miss each other by the rounding to doubles.
inline shape shore(std::size_t size, std::uint64_t seed) {
  random_source random(seed);
  point_list ring = shore_round({0, 0}, 1, size, random);
  double shortest = std::numeric_limits<double>::max();
  point last = ring.back();
  for (const point& each : ring) {
    shortest = std::min(shortest, std::hypot(each.x - last.x, each.y - last.y));
    last = each;
  }
  const double scale = 5 / shortest;  // Five steps are too many for the rounding to make edges cross.
  for (point& each : ring) {
    each = {std::round(17e6 + scale * each.x) / 1e6, std::round(48e6 + scale * each.y) / 1e6};
  }
  return polygon_of({ring});
}

}  // namespace rafter::test
