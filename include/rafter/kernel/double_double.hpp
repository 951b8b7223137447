#pragma once

#include "rafter/base/hints.hpp"

#include <bit>
#include <cmath>
#include <concepts>
#include <cstdint>

#include "rafter/base/ieee_arithmetic.hpp"

#include "rafter/base/hide_macros.inc"

namespace rafter::detail {

/// The unevaluated sum of two doubles: about twice their precision.
struct double_double {
  double high = 0;
  double low = 0;
};

[[nodiscard]] inline double_double exact_sum(double a, double b) {
  const double sum = a + b;
  const double b_part = sum - a;
  return {sum, (a - (sum - b_part)) + (b - b_part)};
}

/// Needs `|large| >= |small|`.
[[nodiscard]] inline double_double exact_ordered_sum(double large, double small) {
  const double sum = large + small;
  return {sum, small - (sum - large)};
}

/// Rounds to 26 bits on the bit pattern, where no compiler can fuse anything.
[[nodiscard]] inline double upper_half(double value) {
  constexpr std::uint64_t half_step = std::uint64_t{1} << 26U;
  return std::bit_cast<double>((std::bit_cast<std::uint64_t>(value) + half_step) & ~(2 * half_step - 1));
}

/// Exact barring underflow. Every product in it is exact, so fusing changes nothing.
[[nodiscard]] RAFTER_ALWAYS_INLINE inline double_double exact_product(double a, double b) {
  const double a_high = upper_half(a);
  const double b_high = upper_half(b);
  const double a_low = a - a_high;
  const double b_low = b - b_high;
  const double_double head = exact_ordered_sum(a_high * b_high, a_high * b_low + a_low * b_high);
  return {head.high, head.low + a_low * b_low};
}

[[nodiscard]] inline double_double operator-(double_double a) { return {-a.high, -a.low}; }

[[nodiscard]] RAFTER_ALWAYS_INLINE inline double_double operator+(double_double a, double_double b) {
  const double_double head = exact_sum(a.high, b.high);
  return exact_sum(head.high, head.low + (a.low + b.low));
}

[[nodiscard]] inline double_double operator-(double_double a, double_double b) { return a + -b; }

[[nodiscard]] RAFTER_ALWAYS_INLINE inline double_double operator*(double_double a, double_double b) {
  const double_double head = exact_product(a.high, b.high);
  return exact_ordered_sum(head.high, head.low + (a.high * b.low + a.low * b.high));
}

/// `a * b - c * d`, with fewer steps than the operators take and no larger an error.
[[nodiscard]] RAFTER_ALWAYS_INLINE inline double_double product_difference(double_double a, double_double b,
                                                                           double_double c, double_double d) {
  const double_double left = exact_product(a.high, b.high);
  const double_double right = exact_product(c.high, d.high);
  const double_double head = exact_sum(left.high, -right.high);
  const double rest = (a.high * b.low + a.low * b.high) - (c.high * d.low + c.low * d.high);
  return exact_sum(head.high, head.low + ((left.low - right.low) + rest));
}

[[nodiscard]] inline double product_difference(double a, double b, double c, double d) {
  return a * b - c * d;
}

[[nodiscard]] inline double reciprocal(double a) { return 1 / a; }

[[nodiscard]] inline double_double reciprocal(double_double a) {
  const double guess = 1 / a.high;
  const double_double product = a * double_double{guess};
  return double_double{guess} + double_double{((1 - product.high) - product.low) * guess};
}

[[nodiscard]] inline double_double reciprocal_root(double_double a) {
  const double guess = 1 / std::sqrt(a.high);
  const double_double product = a * double_double{guess} * double_double{guess};
  const double miss = (1 - product.high) - product.low;
  return double_double{guess} + double_double{guess * miss * (0.5 + 0.375 * miss)};
}

/// One step of Newton's method from the rounded root.
[[nodiscard]] inline double_double root(double_double a) {
  const double guess = std::sqrt(a.high);
  const double_double square = exact_product(guess, guess);
  return exact_ordered_sum(guess, (((a.high - square.high) - square.low) + a.low) / (2 * guess));
}

/// The number types of the two rungs that round.
template <class Number>
concept rounded_number = std::same_as<Number, double> || std::same_as<Number, double_double>;

/// A bound on the error of one operation, relative to the size of its operands.
template <rounded_number Number>
inline constexpr double roundoff = std::same_as<Number, double> ? 0x1p-53 : 0x1p-102;

/// Covers whatever underflows in one predicate.
inline constexpr double underflow_allowance = 1e-300;

[[nodiscard]] inline double nearest(double a) { return a; }
[[nodiscard]] inline double nearest(double_double a) { return a.high; }

template <rounded_number Number>
[[nodiscard]] double magnitude(Number a) {
  return std::abs(nearest(a));
}

template <rounded_number Number>
[[nodiscard]] Number difference(double a, double b) {
  if constexpr (std::same_as<Number, double>) {
    return a - b;
  } else {
    return exact_sum(a, -b);
  }
}

[[nodiscard]] inline int sign_of(double value) {
  return static_cast<int>(value > 0) - static_cast<int>(value < 0);
}

}  // namespace rafter::detail

#include "rafter/base/restore_macros.inc"
