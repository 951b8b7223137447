#pragma once

#include <algorithm>
#include <bit>
#include <boost/multiprecision/cpp_int.hpp>
#include <cmath>
#include <cstdint>

namespace rafter {

/// A whole number of any size. The first 512 bits need no allocation.
using big_integer = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<512, 0>,
                                                  boost::multiprecision::et_off>;

namespace detail {

[[nodiscard]] inline int bit_length(const big_integer& value) {
  if (value.is_zero()) return 0;
  const auto& limbs = value.backend();
  const auto top = limbs.limbs()[limbs.size() - 1];
  return static_cast<int>((limbs.size() - 1) * sizeof(top) * 8 + static_cast<unsigned>(std::bit_width(top)));
}

/// `fraction * 2^exponent`, for magnitudes that a double cannot hold.
struct wide_double {
  double fraction = 0;
  int exponent = 0;
};

/// Within one unit in the last place.
[[nodiscard]] inline wide_double widen(const big_integer& value) {
  const int excess = std::max(0, bit_length(value) - 63);
  const big_integer top = abs(value) >> excess;
  return {value.sign() * static_cast<double>(top.convert_to<std::uint64_t>()), excess};
}

/// `numerator / denominator * 2^shift`, within one unit in the last place, and exact if a double holds it.
[[nodiscard]] inline double quotient(const big_integer& numerator, const big_integer& denominator,
                                     int shift = 0) {
  const int lift = 64 + bit_length(denominator) - bit_length(numerator);
  const wide_double whole = widen(lift >= 0 ? (abs(numerator) << lift) / abs(denominator)
                                            : abs(numerator) / (abs(denominator) << -lift));
  return numerator.sign() * denominator.sign() * std::ldexp(whole.fraction, whole.exponent - lift + shift);
}

/// The square root, rounded down. Newton's method, as Boost's own takes one step a bit.
[[nodiscard]] inline big_integer floor_sqrt(const big_integer& value) {
  if (value.is_zero()) return 0;
  const int excess = std::max(0, bit_length(value) - 62) / 2;
  const auto top = (value >> (2 * excess)).convert_to<std::uint64_t>();
  big_integer root = big_integer(static_cast<std::uint64_t>(std::sqrt(static_cast<double>(top))) + 2)
                     << excess;
  for (;;) {
    big_integer next = (root + value / root) >> 1;
    if (next >= root) return root;
    root = std::move(next);
  }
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
  if (value.mantissa == 0) return 0;
  big_integer whole = big_integer(std::abs(value.mantissa)) << (value.exponent - unit);
  if (value.mantissa < 0) whole.backend().negate();
  return whole;
}

}  // namespace detail
}  // namespace rafter
