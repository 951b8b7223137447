#pragma once

#include <algorithm>
#include <array>
#include <complex>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "support/generators/random.hpp"
#include "support/shapes.hpp"

namespace rafter::test {

/// Arrowheads and strokes whose motorcycles run exactly to one of a few points: together or in turn, head-on
/// or one behind another. At times a wall runs through such a point. Those that find no room are left out.
inline shape darts(std::size_t count, std::uint64_t seed) {
  using place = std::complex<double>;
  constexpr std::array<place, 6> ways{{{5, 0}, {4, 3}, {3, 4}, {5, 5}, {7, 1}, {1, 7}}};
  constexpr std::array<place, 4> turns{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};
  random_source random(seed);
  const std::array<place, 3> targets{{{0, 0}, {320, 0}, {160, 160}}};
  const std::size_t target_count = 1 + random.below(3);
  const std::size_t range_count = 1 + random.below(5);
  const std::size_t kind_count = 1 + random.below(4);
  std::vector<point_list> lines;
  std::vector<place> taken;
  const auto add = [&](const std::vector<place>& corners) {
    if (std::ranges::any_of(taken, [&](place other) { return std::abs(other - corners[0]) < 90; })) return;
    taken.push_back(corners[0]);
    point_list& line = lines.emplace_back();
    for (const place at : corners) line.push_back({at.real(), at.imag()});
  };
  if (random.chance(0.2)) add({{-8, -4}, {8.0 * random.whole(0, 1), 0}});
  for (std::size_t k = 0; k < count; ++k) {
    const place way = ways.at(random.below(ways.size())) * turns.at(random.below(4));
    const double range = std::array{256, 512, 384, 257, 128}.at(random.below(range_count));
    const place tip = targets.at(random.below(target_count)) + way * range;
    const place arm = std::array<place, 4>{{{4, 1}, {4, 3}, {4, 2}, {4, 4}}}.at(random.below(kind_count));
    if (arm.real() == arm.imag()) {
      add({tip, tip + way * arm});
    } else {
      add({tip + way * arm, tip, tip + way * std::conj(arm)});
    }
  }
  return graph_of(lines);
}

}  // namespace rafter::test
