#pragma once

#include <algorithm>
#include <cmath>
#include <utility>

#include "rafter/types/big_integer.hpp"

namespace rafter::detail {

/// `mantissa * 2^exponent`. Sums and products are exact.
struct big_float {
  big_integer mantissa;
  int exponent = 0;

  big_float() = default;
  big_float(big_integer whole, int shift) : mantissa(std::move(whole)), exponent(shift) {}
  explicit big_float(double value) : big_float(split_double(value).mantissa, split_double(value).exponent) {}

  [[nodiscard]] int sign() const { return mantissa.sign(); }

  /// Rounded towards zero, to `bits` significant bits.
  [[nodiscard]] big_float cut_to(int bits) const {
    const int surplus = std::max(0, mantissa.bit_length() - bits);
    return {mantissa >> surplus, exponent + surplus};
  }

  friend big_float operator-(const big_float& a) { return {-a.mantissa, a.exponent}; }
  friend big_float operator+(const big_float& a, const big_float& b) {
    if (a.sign() == 0 || b.sign() == 0) return a.sign() == 0 ? b : a;
    const int unit = std::min(a.exponent, b.exponent);
    return {(a.mantissa << (a.exponent - unit)) + (b.mantissa << (b.exponent - unit)), unit};
  }
  friend big_float operator-(const big_float& a, const big_float& b) { return a + -b; }
  friend big_float operator*(const big_float& a, const big_float& b) {
    return {a.mantissa * b.mantissa, a.exponent + b.exponent};
  }
};

/// A floating-point number of 512 bits. Each operation cuts at most three times, by 2^-511 of its result.
struct wide_float {
  static constexpr int bits = 512;
  static constexpr double roundoff = 0x1p-508;

  big_float held;

  wide_float() = default;
  explicit wide_float(double value) : held(value) {}
  explicit wide_float(const big_float& value) : held(value.cut_to(bits)) {}

  friend wide_float operator-(const wide_float& a) { return wide_float(-a.held); }
  friend wide_float operator+(const wide_float& a, const wide_float& b) {
    return wide_float(a.held + b.held);
  }
  friend wide_float operator-(const wide_float& a, const wide_float& b) {
    return wide_float(a.held - b.held);
  }
  friend wide_float operator*(const wide_float& a, const wide_float& b) {
    return wide_float(a.held * b.held);
  }

  friend double nearest(const wide_float& a) {
    const big_float head = a.held.cut_to(63);
    return head.sign() * std::ldexp(static_cast<double>(head.mantissa.lowest_64_bits()), head.exponent);
  }
  friend wide_float reciprocal(const wide_float& a) {
    const int lift = bits + a.held.mantissa.bit_length();
    return wide_float(big_float((big_integer(1) << lift) / a.held.mantissa, -lift - a.held.exponent));
  }
  friend wide_float reciprocal_root(const wide_float& a) {
    const int lift = 2 * bits + (a.held.exponent % 2 != 0 ? 1 : 0);
    return reciprocal(
        wide_float(big_float(floor_sqrt(a.held.mantissa << lift), (a.held.exponent - lift) / 2)));
  }
};

}  // namespace rafter::detail
