#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <compare>
#include <concepts>
#include <cstdint>
#include <string_view>
#include <type_traits>

#include "rafter/detail/hide_macros.inc"

#include "rafter/detail/numbers/natural.hpp"
#include "rafter/types/errors.hpp"

namespace rafter {

/// A whole number of any size. Division and right shifts round towards zero.
class big_integer {
 public:
  big_integer() = default;

  template <std::integral Whole>
    requires(sizeof(Whole) <= sizeof(std::uint64_t))
  big_integer(Whole value)
      : magnitude_(value > 0 ? static_cast<std::uint64_t>(value) : 0 - static_cast<std::uint64_t>(value)),
        is_negative_(value != 0 && !(value > 0)) {}

  /// Reads decimal digits, perhaps after a minus sign.
  explicit big_integer(std::string_view text) {
    const std::string_view digits = text.substr(text.starts_with('-') ? 1 : 0);
    if (digits.empty() || digits.find_first_not_of("0123456789") != std::string_view::npos) {
      throw invalid_argument("a big_integer is written with decimal digits only");
    }
    for (const char digit : digits) *this = *this * 10 + (digit - '0');
    is_negative_ = digits.size() < text.size();
  }

  [[nodiscard]] bool is_zero() const { return magnitude_.is_zero(); }
  [[nodiscard]] int sign() const { return is_zero() ? 0 : is_negative_ ? -1 : 1; }
  /// Of the magnitude.
  [[nodiscard]] int bit_length() const { return magnitude_.bit_length(); }
  /// Of the magnitude.
  [[nodiscard]] std::uint64_t lowest_64_bits() const { return magnitude_.lowest_64_bits(); }
  void negate() { is_negative_ = !is_negative_; }

  friend big_integer operator-(big_integer a) {
    a.negate();
    return a;
  }
  friend big_integer abs(big_integer a) {
    a.is_negative_ = false;
    return a;
  }
  friend big_integer operator+(const big_integer& a, const big_integer& b) {
    return sum(a, b, b.is_negative_);
  }
  friend big_integer operator-(const big_integer& a, const big_integer& b) {
    return sum(a, b, !b.is_negative_);
  }
  friend big_integer operator*(const big_integer& a, const big_integer& b) {
    big_integer product;
    product.magnitude_.set_product(a.magnitude_, b.magnitude_);
    product.is_negative_ = a.is_negative_ != b.is_negative_;
    return product;
  }
  friend big_integer operator/(const big_integer& a, const big_integer& b) {
    if (b.is_zero()) throw invalid_argument("division of a big_integer by zero");
    big_integer quotient;
    quotient.magnitude_.set_quotient(a.magnitude_, b.magnitude_);
    quotient.is_negative_ = a.is_negative_ != b.is_negative_;
    return quotient;
  }
  friend big_integer operator%(const big_integer& a, const big_integer& b) { return a - a / b * b; }
  friend big_integer operator<<(const big_integer& a, int shift) {
    big_integer shifted;
    shifted.magnitude_.set_shifted(a.magnitude_, shift);
    shifted.is_negative_ = a.is_negative_;
    return shifted;
  }
  friend big_integer operator>>(const big_integer& a, int shift) { return a << -shift; }

  big_integer& operator+=(const big_integer& other) { return *this = *this + other; }
  big_integer& operator-=(const big_integer& other) { return *this = *this - other; }
  big_integer& operator*=(const big_integer& other) { return *this = *this * other; }

  friend bool operator==(const big_integer& a, const big_integer& b) { return std::is_eq(a <=> b); }
  friend std::strong_ordering operator<=>(const big_integer& a, const big_integer& b) {
    return a.sign() != b.sign() ? a.sign() <=> b.sign()
                                : a.sign() * compare(a.magnitude_, b.magnitude_) <=> 0;
  }

 private:
  static big_integer sum(const big_integer& a, const big_integer& b, bool b_is_negative) {
    big_integer total;
    total.is_negative_ = a.is_negative_;
    if (a.is_negative_ == b_is_negative) {
      total.magnitude_.set_sum(a.magnitude_, b.magnitude_);
    } else if (compare(a.magnitude_, b.magnitude_) >= 0) {
      total.magnitude_.set_difference(a.magnitude_, b.magnitude_);
    } else {
      total.magnitude_.set_difference(b.magnitude_, a.magnitude_);
      total.is_negative_ = b_is_negative;
    }
    return total;
  }

  detail::natural magnitude_;
  bool is_negative_ = false;  // Says nothing of zero.
};

namespace detail {

[[nodiscard]] inline int bit_length(const big_integer& value) { return value.bit_length(); }

[[nodiscard]] inline big_integer gcd(big_integer a, big_integer b) {
  while (!b.is_zero()) a = std::exchange(b, a % b);
  return abs(std::move(a));
}

/// `numerator / denominator * 2^shift`, within one unit in the last place, and exact if a double holds it.
[[nodiscard]] inline double quotient(const big_integer& numerator, const big_integer& denominator,
                                     int shift = 0) {
  const int lift = 63 + denominator.bit_length() - numerator.bit_length();
  const big_integer whole = (numerator << std::max(lift, 0)) / (denominator << std::max(-lift, 0));
  return whole.sign() * std::ldexp(static_cast<double>(whole.lowest_64_bits()), shift - lift);
}

/// The square root, rounded down. Each step of Newton's method doubles the bits that are right.
[[nodiscard]] inline big_integer floor_sqrt(const big_integer& value) {
  const int length = value.bit_length();
  big_integer root = static_cast<std::uint64_t>(std::sqrt(static_cast<double>(value.lowest_64_bits()))) + 1;
  if (length > 64) {
    const int half = length / 4 - 1;
    root = (floor_sqrt(value >> (2 * half)) + 1) << half;
    root = (root + value / root) >> 1;
  }
  while (root * root > value) root -= 1;
  return root;
}

/// `mantissa * 2^exponent` with an odd mantissa, or zero.
struct dyadic {
  std::int64_t mantissa = 0;
  int exponent = 0;
};

[[nodiscard]] inline dyadic split_double(double value) {
  if (value == 0) return {};
  const auto bits = std::bit_cast<std::uint64_t>(value);
  const int biased = static_cast<int>(bits >> 52U & 0x7ffU);
  const std::uint64_t whole = (bits & ((std::uint64_t{1} << 52U) - 1)) | std::uint64_t{biased != 0} << 52U;
  const int zeros = std::countr_zero(whole);
  const auto odd = static_cast<std::int64_t>(whole >> zeros);
  return {value < 0 ? -odd : odd, std::max(biased, 1) - 1075 + zeros};
}

/// `value / 2^unit`, which must be whole.
[[nodiscard]] inline big_integer in_units(dyadic value, int unit) {
  if (value.mantissa == 0 || value.exponent == unit) return value.mantissa;
  return big_integer(value.mantissa) << (value.exponent - unit);
}

}  // namespace detail
}  // namespace rafter

#include "rafter/detail/restore_macros.inc"
