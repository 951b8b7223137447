#pragma once

#include <algorithm>
#include <cstdint>
#include <span>

#include "rafter/detail/motorcycle/motorcycle_set.hpp"

namespace rafter::detail {

enum class offspring : std::uint8_t { nothing, motorcycle, flat_arc };

/// What a collision starts between its outer arms: the left arm of its leftmost member and the right arm of
/// its rightmost. A motorcycle, if they form a reflex corner that is slower than both members; a flat arc,
/// which blocks nothing, if they are in line.
[[nodiscard]] inline offspring offspring_of(const predicates& tests, corner leftmost, corner rightmost) {
  if (tests.same_direction(leftmost.left, rightmost.right)) return offspring::flat_arc;
  const bool is_reflex = tests.turn(leftmost.left, rightmost.right) < 0;
  // A corner is the slower, the less it turns. The new one shares an arm with each member, so it is slower
  // than that one if its other arm turns less far from the shared one.
  const bool is_slower =
      tests.turn(rightmost.right, leftmost.right) < 0 && tests.turn(rightmost.left, leftmost.left) < 0;
  return is_reflex && is_slower ? offspring::motorcycle : offspring::nothing;
}

/// What starts where `m` collides with `others`, on no edge and no older track, provided that `m` is the
/// leftmost of them all. If anything does, `others` is left sorted from left to right.
[[nodiscard]] inline offspring offspring_of(const motorcycle_set& motorcycles, const predicates& tests,
                                            index m, std::span<index> others) {
  if (others.empty()) return offspring::nothing;
  for (const index each : others) {
    if (motorcycles.turn(m, each) <= 0) return offspring::nothing;
  }
  sort_numbers(others, [&](index a, index b) { return motorcycles.turn(a, b) > 0; });
  return offspring_of(tests, motorcycles.arms(m), motorcycles.arms(others.back()));
}

}  // namespace rafter::detail
