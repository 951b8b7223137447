#pragma once

#include <algorithm>
#include <climits>
#include <initializer_list>
#include <numeric>

#include "rafter/detail/predicates/moving/planes.hpp"

// Coordinates as whole numbers of any size.

namespace rafter::detail::moving {

/// Lowers `unit` until each value is a whole multiple of two to that power.
inline void refine_unit(int& unit, std::initializer_list<double> values) {
  for (const double value : values) {
    if (value != 0) unit = std::min(unit, split_double(value).exponent);
  }
}

/// `(to - from) / 2^unit`, which must be whole.
[[nodiscard]] inline big_integer whole_step(double from, double to, int unit) {
  const double_double step = exact_sum(to, -from);
  if (step.low == 0) return in_units(split_double(step.high), unit);
  return in_units(split_double(step.high), unit) + in_units(split_double(step.low), unit);
}

/// The normal of a plane, at some length. On a small grid, all of one direction have the same.
[[nodiscard]] inline basic_point<big_integer> whole_normal(const plane& own) {
  if (own.unit.x == 0 || own.unit.y == 0) return {sign_of(own.unit.x), sign_of(own.unit.y)};
  int unit = INT_MAX;
  for (const double_double step : {exact_sum(own.head.x, -own.tail.x), exact_sum(own.head.y, -own.tail.y)})
    refine_unit(unit, {step.high, step.low});
  basic_point<big_integer> normal{whole_step(own.tail.x, own.head.x, unit),
                                  whole_step(own.tail.y, own.head.y, unit)};
  if (std::max(normal.x.bit_length(), normal.y.bit_length()) > 24) return normal;
  const big_integer common = std::gcd(normal.x.lowest_64_bits(), normal.y.lowest_64_bits());
  return {normal.x / common, normal.y / common};
}

}  // namespace rafter::detail::moving
