#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <string>

#include "rafter/types/options.hpp"
#include "support/generators.hpp"
#include "support/generators/darts.hpp"
#include "support/shapes.hpp"

namespace rafter::test {

/// One input, with the settings under which the engines are compared on it.
struct trial {
  std::string origin;
  shape input;
  options settings;
  // Thresholds, low enough that a few dozen vertices take the paths that are meant for many thousands.
  std::uint32_t neighbourhood_size = 2;
  std::uint32_t cut_seed = 1;
  double cut_budget = 16;
};

/// Whole coordinates up to `steps`. Few steps make many events coincide, and often spoil the input.
inline shape snapped(const shape& input, double steps) {
  double reach = 0;
  for (const point at : input.points()) reach = std::max({reach, std::abs(at.x), std::abs(at.y)});
  return mapped(input, [&](point at) {
    return point{std::round(at.x / reach * steps), std::round(at.y / reach * steps)};
  });
}

inline shape turned(const shape& input, double cosine, double sine) {
  return mapped(input, [&](point at) {
    return point{cosine * at.x - sine * at.y, sine * at.x + cosine * at.y};
  });
}

/// Rounding turns the coincidences of a regular input into events that are a few ulps apart.
inline void distort(trial& drawn, random_source& random) {
  const auto sometimes = [&](double chance, const char* name, auto change) {
    if (!random.chance(chance)) return;
    drawn.input = change(drawn.input);
    drawn.origin += name;
  };
  sometimes(0.25, ", snapped", [&](const shape& input) { return snapped(input, 4 << random.below(7)); });
  sometimes(0.1, ", turned exactly", [](const shape& input) { return turned(input, 4, 3); });
  sometimes(0.25, ", turned", [&](const shape& input) {
    const double angle = random.between(0, 7);
    return turned(input, std::cos(angle), std::sin(angle));
  });
  sometimes(0.15, ", rounded", [&](const shape& input) {
    const double unit = std::pow(10, random.whole(0, 6));
    return mapped(input, [&](point at) {
      return point{std::round(at.x * unit) / unit, std::round(at.y * unit) / unit};
    });
  });
  sometimes(0.1, ", moved", [](const shape& input) {
    return mapped(input, [](point at) { return point{at.x + 500'000.1, at.y + 5'400'000.7}; });
  });
  sometimes(0.2, ", scaled", [&](const shape& input) {
    return turned(input, std::pow(10, random.chance(0.7) ? random.whole(-3, 3) : random.whole(-70, 70)), 0);
  });
}

inline trial draw_trial(std::uint64_t seed) {
  random_source random(seed);
  const family& kind = seed % 2 == 0 ? drawings[random.below(std::size(drawings))]
                                     : families[random.below(std::size(families))];
  const std::size_t size = 6 + random.below(random.chance(0.97) ? 60 : 600);
  trial drawn{std::string(kind.name), kind.make(size, random.bits()), {}};
  if (seed % 16 == 0) drawn = {"darts", darts(size / 2, random.bits()), {}};
  distort(drawn, random);
  drawn.settings.side = std::array{side::inside, side::outside, side::both}.at(random.below(3));
  if (random.chance(0.3))
    drawn.settings.mitre_limit = std::array{1.05, 1.25, std::sqrt(2.0), 2.0, 5.0}.at(random.below(5));
  drawn.neighbourhood_size = static_cast<std::uint32_t>(random.whole(2, 16));
  drawn.cut_seed = static_cast<std::uint32_t>(random.bits());
  drawn.cut_budget = std::array{0.25, 1.0, 4.0, 16.0}.at(random.below(4));
  return drawn;
}

}  // namespace rafter::test
