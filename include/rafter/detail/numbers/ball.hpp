#pragma once

#include <algorithm>
#include <cmath>
#include <concepts>
#include <limits>
#include <optional>

#include "rafter/detail/numbers/big_float.hpp"
#include "rafter/detail/numbers/double_double.hpp"

namespace rafter::detail {

inline constexpr double infinity = std::numeric_limits<double>::infinity();

template <class Value>
concept ball_centre = rounded_number<Value> || std::same_as<Value, wide_float>;

/// A rounded value, and a bound on its error that each operation carries on. Formulas that run often give the
/// bound themselves, which is quicker. After an overflow it is infinite or no number, and nothing is sure.
template <ball_centre Value>
struct ball {
  static constexpr double u = [] {
    if constexpr (rounded_number<Value>) {
      return roundoff<Value>;
    } else {
      return Value::roundoff;
    }
  }();

  Value value{};
  double error = 0;

  [[nodiscard]] double size() const { return std::abs(nearest(value)); }
  /// Bounds are themselves rounded, by 2^-53 of their size in each of far fewer than 2^30 steps.
  [[nodiscard]] double radius() const { return error * (1 + 0x1p-20); }
  [[nodiscard]] bool is_positive() const { return nearest(value) > radius(); }
  [[nodiscard]] bool is_negative() const { return nearest(value) < -radius(); }
  [[nodiscard]] bool has_sure_sign() const { return size() > radius(); }
  [[nodiscard]] int rounded_sign() const { return sign_of(nearest(value)); }
  [[nodiscard]] std::optional<int> sign() const {
    if (has_sure_sign() || error == 0) return rounded_sign();
    return std::nullopt;
  }
  /// Four roundoffs cover the step to a double and the two sums.
  [[nodiscard]] double least() const { return nearest(value) - (radius() + 4 * roundoff<double> * size()); }
  [[nodiscard]] double most() const { return nearest(value) + (radius() + 4 * roundoff<double> * size()); }
  [[nodiscard]] double most_size() const { return std::max(most(), -least()); }
  [[nodiscard]] ball<double> rounded() const {
    return {nearest(value), std::same_as<Value, double> ? error : error + 2 * roundoff<double> * size()};
  }

  friend ball operator-(const ball& a) { return {-a.value, a.error}; }
  friend ball operator+(const ball& a, const ball& b) {
    ball sum{a.value + b.value};
    // A sum of pairs of doubles is accurate only beside its operands.
    sum.error =
        a.error + b.error + u * (std::same_as<Value, double_double> ? a.size() + b.size() : sum.size());
    return sum;
  }
  friend ball operator-(const ball& a, const ball& b) { return a + -b; }
  /// (a + e)(b + f) - ab = (a + e) f + b e. The last term covers underflow, and leaves a zero exact.
  friend ball operator*(const ball& a, const ball& b) {
    const double a_most = a.size() + a.error;
    const double b_most = b.size() + b.error;
    return {a.value * b.value, a_most * (b.error + u * b.size()) + b.size() * a.error +
                                   8 * std::min(std::min(a_most, b_most), underflow_allowance)};
  }
  /// (a + e) / (b + f) - a / b = (e - f a / b) / (b + f). A reciprocal and a product take four roundoffs.
  friend ball operator/(const ball& a, const ball& b) {
    if (!(b.size() > 2 * b.error + underflow_allowance)) return {Value{}, infinity};
    ball ratio;
    if constexpr (std::same_as<Value, double>) {
      ratio.value = a.value / b.value;
    } else {
      ratio.value = a.value * reciprocal(b.value);
    }
    ratio.error = (a.error + ratio.size() * b.error) / (b.size() - b.error) + 4 * u * ratio.size() +
                  8 * std::min(a.size() + a.error, underflow_allowance);
    return ratio;
  }
};

using rough = ball<double>;

}  // namespace rafter::detail
