#pragma once

#include <concepts>
#include <cstdint>

#include "rafter/centre_lines.hpp"
#include "rafter/offset.hpp"
#include "rafter/rafter.hpp"
#include "rafter/roofs.hpp"
#include "support/catch.hpp"
#include "support/generators.hpp"
#include "support/shapes.hpp"

namespace rafter::test {

inline point_list box_ring(double left, double bottom, double right, double top) {
  return {{left, bottom}, {right, bottom}, {right, top}, {left, top}};
}

inline skeleton inside_of(const std::vector<point_list>& rings) {
  return straight_skeleton(polygon_of(rings));
}

inline skeleton both_sides_of(const shape& input) { return straight_skeleton(input, {.side = side::both}); }

/// A square of side 6 round a courtyard of side 2.
inline shape courtyard() { return polygon_of({box_ring(0, 0, 6, 6), box_ring(2, 2, 4, 4)}); }

/// Two rooms of side 4, joined by a corridor 2 wide and 4 long.
inline point_list two_rooms() {
  return {{0, 0}, {4, 0}, {4, 1}, {8, 1}, {8, 0}, {12, 0}, {12, 4}, {8, 4}, {8, 3}, {4, 3}, {4, 4}, {0, 4}};
}

inline point_list box_with_slit() { return {{0, 0}, {4, 0}, {4, 3}, {4, 0}, {10, 0}, {10, 8}, {0, 8}}; }

/// Calls `check` with the skeletons of a few small inputs of every family.
inline void for_each_generated_skeleton(std::invocable<const skeleton&> auto check) {
  for (const family& kind : families) {
    for (std::uint64_t seed = 1; seed <= 6; ++seed) {
      const shape input = kind.make(8 * seed, seed);
      INFO(kind.name << ' ' << described(input));
      check(both_sides_of(input));
    }
  }
}

}  // namespace rafter::test
