#pragma once

#include <algorithm>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <numbers>
#include <vector>

#include "support/generators/random.hpp"
#include "support/shapes.hpp"

// What drawing programs make: regular, and with that regularity bent by rounding.
namespace rafter::test {

/// A count of about `size / each`, and at least `least`.
inline int count_for(std::size_t size, double each, int least = 1) {
  return std::max(least, static_cast<int>(static_cast<double>(size) / each));
}
inline int side_for(std::size_t size, double each) {
  return std::max(1, static_cast<int>(std::lround(std::sqrt(static_cast<double>(size) / each))));
}

inline point_list sampled(int count, std::invocable<double> auto point_at) {
  point_list points;
  points.reserve(static_cast<std::size_t>(count));
  for (int k = 0; k < count; ++k) points.push_back(point_at(k));
  return points;
}

inline point_list oval(point centre, double width, double height, int count) {
  return sampled(count, [&](double k) {
    const double angle = 2 * std::numbers::pi * k / count;
    return point{centre.x + width * std::cos(angle), centre.y + height * std::sin(angle)};
  });
}

inline point_list upright_box(double left, double bottom, double right, double top) {
  return {{left, bottom}, {right, bottom}, {right, top}, {left, top}};
}

inline point_list closed(point_list ring) {
  ring.push_back(ring.front());
  return ring;
}

/// By any angle and, for even seeds, to where projected map coordinates lie.
inline shape turned_and_rounded(const shape& input, std::uint64_t seed) {
  const double angle = random_source(seed).whole(1, 6283) / 1000.0;
  const double away = seed % 2 == 0 ? 4e6 : 0;
  return mapped(input, [&](point at) {
    return point{away / 8 + std::cos(angle) * at.x - std::sin(angle) * at.y,
                 away + std::sin(angle) * at.x + std::cos(angle) * at.y};
  });
}

inline double pitch_for(std::uint64_t seed) { return seed % 2 == 0 ? 3 : 2.54; }

/// A sheet with one hole, or several, in each cell of a grid.
inline shape sheet_of(int columns, int rows, point pitch,
                      std::invocable<point, std::vector<point_list>&> auto add_holes) {
  std::vector<point_list> rings{upright_box(0, 0, pitch.x * (columns + 1), pitch.y * (rows + 1))};
  for (int row = 1; row <= rows; ++row) {
    for (int column = 1; column <= columns; ++column)
      add_holes(point{pitch.x * column, pitch.y * row}, rings);
  }
  return polygon_of(rings);
}

inline shape row(std::size_t size, std::uint64_t seed) {
  return sheet_of(count_for(size, 4), 1, {pitch_for(seed), 2}, [](point at, auto& rings) {
    rings.push_back(upright_box(at.x, at.y, at.x + 1, at.y + 1));
  });
}

inline shape plate(std::size_t size, std::uint64_t seed) {
  const int side = side_for(size, 24);
  return sheet_of(side, side, {pitch_for(seed), pitch_for(seed)},
                  [](point at, auto& rings) { rings.push_back(oval(at, 1, 1, 24)); });
}

inline shape honeycomb(std::size_t size, std::uint64_t seed) {
  const double pitch = pitch_for(seed);
  const int side = side_for(size, 12);
  return sheet_of(side, side, {std::sqrt(3.0) * pitch, pitch}, [&](point at, auto& rings) {
    rings.push_back(oval(at, pitch / 2, pitch / 2, 6));
    rings.push_back(oval({at.x - std::sqrt(3.0) * pitch / 2, at.y - pitch / 2}, pitch / 2, pitch / 2, 6));
  });
}

/// A stencil: lines of three letters with flattened curves, a C, an I and a D, in any order.
inline shape lettering(std::size_t size, std::uint64_t seed) {
  random_source random(seed);
  const int side = side_for(size, 19);
  return sheet_of(side, side, {1.1, 1.7}, [&](point at, auto& rings) {
    const auto arc = [&](double radius, double from, double to) {
      return sampled(17, [&](double k) {
        return point{at.x + 0.7 * radius * std::cos(from + (to - from) * k / 16),
                     at.y + radius * std::sin(from + (to - from) * k / 16)};
      });
    };
    const int letter = random.whole(0, 2);
    point_list ring = letter == 0   ? arc(0.6, 0.8, 5.48)
                      : letter == 1 ? arc(0.6, -1.7, 1.7)
                                    : upright_box(at.x - 0.08, at.y - 0.6, at.x + 0.08, at.y + 0.6);
    for (const point each : letter == 0 ? arc(0.4, 5.48, 0.8) : point_list{}) ring.push_back(each);
    rings.push_back(ring);
  });
}

/// Scattered pixels of 0.1 units, as in a halftone or a bar code.
inline shape halftone(std::size_t size, std::uint64_t seed) {
  random_source random(seed);
  const int side = side_for(size, 4);
  return sheet_of(side, side, {0.4, 0.4}, [&](point at, auto& rings) {
    rings.push_back(
        upright_box(at.x, at.y, at.x + 0.1 * random.whole(1, 3), at.y + 0.1 * random.whole(1, 3)));
  });
}

inline shape densified(std::size_t size, std::uint64_t seed) {
  const point_list corners{{0, 0}, {50, 0}, {50, 20}, {20, 20}, {20, 40}, {0, 40}, {0, 0}};
  const int pieces = count_for(size, 6);
  return turned_and_rounded(
      polygon_of({sampled(6 * pieces,
                          [&](double k) {
                            const auto side = static_cast<std::size_t>(k / pieces);
                            const double share = k / pieces - static_cast<double>(side);
                            return point{corners[side].x + share * (corners[side + 1].x - corners[side].x),
                                         corners[side].y + share * (corners[side + 1].y - corners[side].y)};
                          })}),
      seed);
}

/// The upper half of a disc, traced along pixels.
inline shape raster(std::size_t size, std::uint64_t seed) {
  const int radius = count_for(size, 2.4, 3);
  const double pixel = seed % 2 == 0 ? 1 : 0.3;
  point_list ring;
  for (int x = -radius, last = 0; x <= radius; ++x) {
    const int height =
        x == radius ? 0 : 1 + static_cast<int>(std::sqrt(1.0 * radius * radius - (x + 0.5) * (x + 0.5)));
    if (height == last) continue;
    ring.push_back({pixel * x, pixel * last});
    ring.push_back({pixel * x, pixel * (last = height)});
  }
  return polygon_of({ring});
}

/// One long flight, turned.
inline shape stairs(std::size_t size, std::uint64_t seed) {
  const int steps = count_for(size, 2, 2);
  point_list ring = sampled(2 * steps + 1, [](double k) {
    return point{0.28 * std::floor(k / 2), 0.17 * std::ceil(k / 2)};
  });
  ring.push_back({0.28 * steps, -1});
  ring.push_back({0, -1});
  return turned_and_rounded(polygon_of({ring}), seed);
}

/// A strip with equal fine teeth, whose tracks run side by side down a long hall.
inline shape saw(std::size_t size, std::uint64_t seed) {
  const int teeth = count_for(size, 2, 2);
  point_list ring = sampled(2 * teeth + 1, [&](double k) {
    return point{std::fmod(k, 2) / teeth, k / 2 / teeth};
  });
  const double length = teeth * pitch_for(seed);
  ring.insert(ring.end(), {{0, 9}, {length, 10}, {length, -10}, {0, -9}});
  return polygon_of({ring});
}

/// A corrugated sheet, seen from its end.
inline shape wave(std::size_t size, std::uint64_t seed) {
  const int count = count_for(size, 2, 4);
  return polygon_of({sampled(2 * count, [&](double k) {
    const double step = k < count ? k : 2 * count - 1 - k;
    return point{step * pitch_for(seed) / 10, std::sin(step * std::numbers::pi / 16) + (k < count ? 0 : 0.8)};
  })});
}

inline shape ellipse(std::size_t size, std::uint64_t seed) {
  return polygon_of({oval({}, 10 * pitch_for(seed), 10, count_for(size, 1, 5))});
}

inline shape washer(std::size_t size, std::uint64_t seed) {
  const int count = count_for(size, 2, 4);
  return polygon_of({oval({}, 10, 10, count), oval({}, pitch_for(seed), pitch_for(seed), count)});
}

/// Koch's curve on a triangle, to the depth that the size allows.
inline shape snowflake(std::size_t size, std::uint64_t seed) {
  point_list ring = oval({}, pitch_for(seed), pitch_for(seed), 3);
  while (2 * ring.size() < size) {
    point_list finer;
    for (std::size_t k = 0; k < ring.size(); ++k) {
      const point a = ring[k];
      const point third{(ring[(k + 1) % ring.size()].x - a.x) / 3, (ring[(k + 1) % ring.size()].y - a.y) / 3};
      const double up = std::sqrt(0.75);
      finer.insert(finer.end(), {a,
                                 {a.x + third.x, a.y + third.y},
                                 {a.x + 1.5 * third.x + up * third.y, a.y + 1.5 * third.y - up * third.x},
                                 {a.x + 2 * third.x, a.y + 2 * third.y}});
    }
    ring = finer;
  }
  return polygon_of({ring});
}

}  // namespace rafter::test
