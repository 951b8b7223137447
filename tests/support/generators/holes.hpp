#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>

#include "support/generators/coasts.hpp"
#include "support/generators/radial.hpp"

namespace rafter::test {

/// A four-sided sea with evenly spread islands of about fifty vertices.
inline shape islands(std::size_t size, std::uint64_t seed) {
  random_source random(seed);
  const int rows = std::max(1, static_cast<int>(std::lround(std::sqrt(static_cast<double>(size) / 50))));
  const auto margin = [&] { return random.between(0.05, 0.3); };
  shape sea = polygon_of({{{-margin(), -margin()},
                           {rows + margin(), -margin()},
                           {rows + margin(), rows + margin()},
                           {-margin(), rows + margin()}}});
  for (int cell = 0; cell < rows * rows; ++cell) {
    const int row = cell / rows;
    const double reach = random.between(0.12, 0.42);
    const point centre{cell % rows + random.between(reach, 1 - reach),
                       row + random.between(reach, 1 - reach)};
    add_part(sea, part_kind::hole, shore_round(centre, reach, std::min(size, 8 + random.below(85)), random));
  }
  return sea;
}

/// Long level teeth with a row of holes above: any steep line through a hole crosses every tooth.
inline shape comb(std::size_t size, std::uint64_t seed) {
  random_source random(seed);
  const int teeth = std::max(1, static_cast<int>(size / 7));
  const auto near = [&](double x, double y) {
    return point{x + random.between(-0.08, 0.08), y + random.between(-0.08, 0.08)};
  };
  point_list outline{near(-2, 3), near(-2, -teeth)};
  for (int y = -teeth; y < 0; ++y) {
    outline.insert(outline.end(), {near(teeth, y), near(teeth, y + 0.5), near(0, y + 0.5), near(0, y + 1)});
  }
  outline.insert(outline.end(), {near(teeth, 0), near(teeth, 3)});
  shape result = polygon_of({outline});
  for (int x = 0; x < teeth; ++x) {
    add_part(result, part_kind::hole, {near(x + 0.2, 1.2), near(x + 0.5, 1.9), near(x + 0.8, 1.2)});
  }
  return result;
}

/// Halves the box again and again, and gives most of the lakes to one half.
inline void add_lakes(shape& land, point corner, point extent, std::size_t count, random_source& random) {
  if (count == 0) return;
  const double narrow = std::min(extent.x, extent.y);
  if (count == 1) {
    const point centre{corner.x + extent.x * random.between(0.3, 0.7),
                       corner.y + extent.y * random.between(0.3, 0.7)};
    const double reach = std::min(0.25 * narrow, 0.2) * random.between(0.2, 1);
    return add_part(land, part_kind::hole, star_round(centre, reach, 3 + random.below(8), random));
  }
  // Small boxes share evenly, which keeps the lakes far above the precision of a double.
  const double share = narrow < 1 ? 0.5 : random.between(0.02, 0.35);
  auto first = static_cast<std::size_t>(std::llround(share * static_cast<double>(count)));
  if (random.chance(0.5)) first = count - first;
  const point step = extent.x > extent.y ? point{extent.x / 2, 0} : point{0, extent.y / 2};
  const point half{extent.x - step.x, extent.y - step.y};
  add_lakes(land, corner, half, first, random);
  add_lakes(land, {corner.x + step.x, corner.y + step.y}, half, count - first, random);
}

/// A country with tiny lakes of three to ten vertices, spread very unevenly: 25,000 of them at size 200,000.
inline shape lakes(std::size_t size, std::uint64_t seed) {
  random_source random(seed);
  shape land = polygon_of({shore_round({0, 0}, 1000, size * 3 / 16, random)});
  add_lakes(land, {-500, -500}, {1000, 1000}, std::max<std::size_t>(1, size / 8), random);
  return land;
}

}  // namespace rafter::test
