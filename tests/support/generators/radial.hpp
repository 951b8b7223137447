#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <complex>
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

/// Corners at even angles round the origin, with the radii of one tooth again and again.
inline point_list toothed_ring(std::size_t teeth, const std::vector<double>& tooth) {
  point_list ring(teeth * tooth.size());
  for (std::size_t at = 0; at < ring.size(); ++at)
    ring[at] =
        polar({0, 0}, tooth[at % tooth.size()], static_cast<double>(at) / static_cast<double>(ring.size()));
  return ring;
}

/// By turns of the seed a regular polygon, a regular star and a cog: all events fall at nearly one point.
inline shape gear(std::size_t size, std::uint64_t seed) {
  random_source random(seed);
  const double root = random.between(55, 90);
  const std::vector<double> patterns[] = {{100}, {100, root}, {100, 100, root, root}};
  const std::vector<double>& tooth = patterns[seed % 3];
  const std::size_t teeth = std::max<std::size_t>(3, (size - random.below(size / 4 + 1)) / tooth.size());
  return polygon_of({toothed_ring(teeth, tooth)});
}

/// At least `count` whole points on one circle, up to 16,384, in order round it.
inline std::vector<std::complex<double>> whole_points_on_circle(std::size_t count) {
  using whole_point = std::complex<double>;
  std::vector<whole_point> points{{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
  for (const whole_point prime : {whole_point(2, 1),
                                  {3, 2},
                                  {4, 1},
                                  {5, 2},
                                  {6, 1},
                                  {5, 4},
                                  {7, 2},
                                  {6, 5},
                                  {8, 3},
                                  {8, 5},
                                  {9, 4},
                                  {10, 1}}) {
    if (points.size() >= count) break;
    for (std::size_t k = points.size(); k-- > 0;) {
      points.push_back(points[k] * std::conj(prime));
      points[k] *= prime;
    }
  }
  std::sort(points.begin(), points.end(),
            [](whole_point a, whole_point b) { return std::arg(a) < std::arg(b); });
  return points;
}

/// Thin spikes that point exactly at one centre. By turns of the seed their motorcycles reach it together, in
/// a few waves, together from one side, or one by one while some just miss it.
inline shape needles(std::size_t size, std::uint64_t seed) {
  random_source random(seed);
  const std::vector<std::complex<double>> ways = whole_points_on_circle(size / 4);
  const double length = 64 * static_cast<double>(ways.size());
  const int most_delay = std::array{0, 3, 0, 60}.at(seed % 4);
  point_list ring;
  double last_angle = -4;
  for (const std::complex<double> way : ways) {
    if (std::arg(way) - last_angle < 4 / length) continue;
    last_angle = std::arg(way);
    const auto add = [&](std::complex<double> at) { ring.push_back({(way * at).real(), (way * at).imag()}); };
    add({length, -1});
    if (seed % 4 == 2 && way.imag() <= 0) continue;
    add(length / 2 + random.whole(0, most_delay));
    if (seed % 4 == 3 && random.below(ways.size()) < 4) ring.back().x += 1;
    add({length, 1});
  }
  return polygon_of({ring});
}

}  // namespace rafter::test
