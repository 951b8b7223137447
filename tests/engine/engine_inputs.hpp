#pragma once

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "support/generators.hpp"
#include "support/shapes.hpp"

namespace rafter::test {

/// Two spikes whose tips collide and launch a slower motorcycle.
inline shape launching_outline() {
  return polygon_of(
      {{{-30, 0}, {-12, 0}, {-2, 6}, {-10, 0}, {10, 0}, {2, 6}, {12, 0}, {30, 0}, {30, 40}, {-30, 40}}});
}

/// Loose darts in mirrored pairs: their tips collide on the axis, and many launch motorcycles between
/// components.
inline shape mirrored_darts(std::size_t pairs, std::uint64_t seed) {
  random_source random(seed);
  std::vector<point_list> lines;
  for (std::size_t k = 0; k < pairs; ++k) {
    const double x = 7.0 * random.whole(0, 1) + random.whole(1, 2);
    const double y = 7.0 * static_cast<double>(k);
    const point_list dart{{x + random.whole(0, 1), y},
                          {x, y + random.whole(4, 5)},
                          {x + random.whole(2, 5), y + random.whole(0, 3)}};
    lines.push_back(dart);
    lines.push_back({mirror_image(dart[0]), mirror_image(dart[1]), mirror_image(dart[2])});
  }
  return graph_of(lines);
}

/// Small inputs of the named families, and some that launch motorcycles.
inline std::vector<shape> engine_inputs(std::initializer_list<const char*> names, std::size_t size,
                                        std::uint64_t seeds) {
  std::vector<shape> inputs{launching_outline()};
  for (std::uint64_t seed = 1; seed <= seeds; ++seed) {
    for (const char* name : names) inputs.push_back(family_named(name).make(size, seed));
    inputs.push_back(mirrored_darts(1 + seed % 3, seed));
  }
  return inputs;
}

}  // namespace rafter::test
