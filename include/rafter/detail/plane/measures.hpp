#pragma once

#include <algorithm>
#include <cmath>
#include <numbers>
#include <span>

#include "rafter/detail/plane/vectors.hpp"
#include "rafter/detail/spatial/box.hpp"

// Lengths and areas, in plain doubles.
namespace rafter::detail::products::houses {

inline constexpr double degrees_in_radian = 180 / std::numbers::pi;

/// Within the `limits`, squares neither overflow nor vanish.
[[nodiscard]] inline double length_of(point step) { return std::sqrt(square_of(step)); }
[[nodiscard]] inline double length_between(point from, point to) { return length_of(step_between(from, to)); }

/// Positive if `at` lies left of the line.
[[nodiscard]] inline double doubled_area(point from, point to, point at) {
  return cross_of(step_between(from, to), step_between(from, at));
}

[[nodiscard]] inline double distance_from_segment(point from, point to, point at) {
  const point step = step_between(from, to);
  if (dot_of(step, step_between(from, at)) <= 0) return length_between(from, at);
  if (dot_of(step, step_between(to, at)) >= 0) return length_between(to, at);
  return std::abs(doubled_area(from, to, at)) / length_of(step);
}

/// Positive if the ring runs counter-clockwise.
[[nodiscard]] inline double area_within(std::span<const point> ring) {
  double sum = 0;
  for (std::size_t k = 2; k < ring.size(); ++k) sum += doubled_area(ring[0], ring[k - 1], ring[k]);
  return sum / 2;
}

[[nodiscard]] inline double length_round(std::span<const point> ring) {
  double sum = 0;
  for (std::size_t k = 0; k < ring.size(); ++k) sum += length_between(ring[k], ring[(k + 1) % ring.size()]);
  return sum;
}

[[nodiscard]] inline box bounds_of(std::span<const point> points) {
  box bounds;
  for (const point at : points) bounds.add(at);
  return bounds;
}

/// How far apart rounding can leave two computed points in `bounds` that are truly one. It is four times
/// what a skeleton promises for its nodes.
[[nodiscard]] inline double blur_within(const box& bounds) {
  return 0x1p-39 * bounds.half_perimeter() +
         0x1p-49 * std::max({-bounds.low_x, bounds.high_x, -bounds.low_y, bounds.high_y});
}

}  // namespace rafter::detail::products::houses
