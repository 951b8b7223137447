#pragma once

#include <array>
#include <cmath>
#include <optional>

#include "rafter/detail/predicates/predicates.hpp"

namespace rafter::detail {

/// The angle between the lines of two rays that are nearly parallel, however small it is.
struct skew {
  /// Up to this sine an angle is half the tangent of its double, but for rounding.
  static constexpr double largest = 0x1p-30;

  int sign;
  ball<double> angle;
};

/// Counter-clockwise from the ray of `first`. As complex numbers, the product of a corner's normals has twice
/// the angle of its ray, so this needs no root.
[[nodiscard]] inline skew skew_of(predicates& tests, corner first, corner second) {
  const std::array arms{roof_of(first.left), roof_of(first.right), roof_of(second.left),
                        roof_of(second.right)};
  ++tests.counts().fixed_width;
  const std::optional<double> known = exact_minors(tests.shapes()).doubled_tangent(arms);
  const auto [tangent, sign, unused] = known ? std::array<double, 3>{*known, 1.0 * sign_of(*known), 0}
                                             : tests.measure({question::topic::skew, arms});
  // The floor covers underflow, and keeps the distances that follow from an angle within range.
  return {static_cast<int>(sign), {tangent / 2, 4 * roundoff<double> * std::abs(tangent) + 0x1p-300}};
}

}  // namespace rafter::detail
