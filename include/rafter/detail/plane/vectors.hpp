#pragma once

#include "rafter/detail/plane/predicates.hpp"

/// Points as vectors. All of this rounds: where a sign must be right, use `turn` or `dot_sign`.
namespace rafter::detail::products {

[[nodiscard]] inline point step_between(point from, point to) { return {to.x - from.x, to.y - from.y}; }
[[nodiscard]] inline point moved(point from, point step, double times) {
  return {from.x + times * step.x, from.y + times * step.y};
}
[[nodiscard]] inline double dot_of(point a, point b) { return a.x * b.x + a.y * b.y; }
[[nodiscard]] inline double cross_of(point a, point b) { return a.x * b.y - a.y * b.x; }
[[nodiscard]] inline double square_of(point step) { return dot_of(step, step); }

/// A unit vector, or zero if the points are equal.
[[nodiscard]] inline point direction_between(point from, point to) {
  const double length = distance(from, to);
  return length > 0 ? point{(to.x - from.x) / length, (to.y - from.y) / length} : point{};
}

}  // namespace rafter::detail::products
