#pragma once

#include "rafter/detail/base/hints.hpp"
#include "rafter/detail/numbers/double_pair.hpp"

#include <bit>
#include <cmath>
#include <concepts>
#include <cstdint>
#include <utility>

#include "rafter/detail/base/ieee_arithmetic.hpp"

namespace rafter::detail {

/// The unevaluated sum of two doubles: about twice their precision.
struct double_double {
  double high = 0;
  double low = 0;

  /// Needs each `high` to be the double nearest to its sum, as every operation leaves it.
  friend bool operator<(double_double a, double_double b) {
    return a.high < b.high || (a.high == b.high && a.low < b.low);
  }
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

/// The high and the low part, exact barring underflow. Every product in it is exact, so fusing changes
/// nothing.
template <class Lanes>
  requires std::same_as<Lanes, double> || std::same_as<Lanes, double_pair>
[[nodiscard]] RAFTER_ALWAYS_INLINE inline std::pair<Lanes, Lanes> parts_of_product(Lanes a, Lanes b) {
  const Lanes a_high = upper_half(a);
  const Lanes b_high = upper_half(b);
  const Lanes a_low = a - a_high;
  const Lanes b_low = b - b_high;
  const Lanes large = a_high * b_high;
  const Lanes middle = a_high * b_low + a_low * b_high;
  const Lanes high = large + middle;
  return {high, (middle - (high - large)) + a_low * b_low};
}

[[nodiscard]] RAFTER_ALWAYS_INLINE inline double_double exact_product(double a, double b) {
  const auto [high, low] = parts_of_product(a, b);
  return {high, low};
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
  const double_pair first(a.high, c.high);
  const double_pair second(b.high, d.high);
  const auto [high, low] = parts_of_product(first, second);
  const double_pair rest = first * double_pair(b.low, d.low) + double_pair(a.low, c.low) * second;
  const double_double head = exact_sum(high.first(), -high.second());
  return exact_sum(head.high, head.low + ((low.first() - low.second()) + (rest.first() - rest.second())));
}

[[nodiscard]] inline double product_difference(double a, double b, double c, double d) {
  return a * b - c * d;
}

[[nodiscard]] inline double reciprocal(double a) { return 1 / a; }

[[nodiscard]] RAFTER_ALWAYS_INLINE inline double_double reciprocal(double_double a) {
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
