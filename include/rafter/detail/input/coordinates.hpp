#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "rafter/detail/input/engine_input.hpp"
#include "rafter/detail/predicates/rational_source.hpp"
#include "rafter/detail/predicates/square_root_source.hpp"

namespace rafter::detail {

[[nodiscard]] inline double rounded(const fraction& value) {
  return quotient(value.numerator, value.denominator);
}

[[nodiscard]] inline fraction operator-(const fraction& a, const fraction& b) {
  return {a.numerator * b.denominator - b.numerator * a.denominator, a.denominator * b.denominator};
}

[[nodiscard]] inline bool is_double(const fraction& value) {
  const dyadic near = split_double(rounded(value));
  const int unit = std::min(near.exponent, 0);
  return in_units(near, unit) * value.denominator == value.numerator * in_units({1, 0}, unit);
}

/// Without a division, where at most 53 bits stand over a power of two.
[[nodiscard]] inline std::optional<double> plainly_double(const fraction& value) {
  const int shift = value.denominator.bit_length() - 1;
  const std::uint64_t bits = value.numerator.lowest_64_bits();
  const bool fits = value.numerator.bit_length() <= 64 &&
                    (bits == 0 || value.numerator.bit_length() - std::countr_zero(bits) <= 53);
  if (!fits || shift > 900 || value.denominator != big_integer(1) << shift) return {};
  return value.numerator.sign() * std::ldexp(static_cast<double>(bits), -shift);
}

/// A value that is too small for a double must not pass for zero.
[[nodiscard]] inline double with_sign(double value, int sign) {
  return value == 0 ? sign * std::numeric_limits<double>::denorm_min() : value;
}

template <rational_kernel Kernel>
void read_fractions(std::span<const basic_point<typename Kernel::coordinate>> points, engine_input& input) {
  bool is_exact = true;
  const auto round = [&](const typename Kernel::coordinate& given) {
    if (const auto held = double_shortcut<Kernel>::of(given); held && is_within_limits(*held)) return *held;
    const fraction value = Kernel::to_fraction(given);
    if (value.denominator.sign() <= 0)
      throw invalid_argument("a kernel gave a denominator that is not positive");
    const std::optional<double> plain = plainly_double(value);
    const double found = plain ? *plain : with_sign(rounded(value), value.numerator.sign());
    is_exact = is_exact && is_within_limits(found) && (plain || is_double(value));
    return found;
  };
  for (const auto& each : points) input.rounded.push_back({round(each.x), round(each.y)});
  if (is_exact) return;
  std::vector<basic_point<fraction>> fractions;
  fractions.reserve(points.size());
  for (const auto& each : points)
    fractions.push_back({Kernel::to_fraction(each.x), Kernel::to_fraction(each.y)});
  for (const auto& each : fractions)
    input.shifted.push_back({rounded(each.x - fractions.front().x), rounded(each.y - fractions.front().y)});
  input.source = std::make_shared<rational_source>(std::move(fractions));
}

template <square_root_kernel Kernel>
void read_exact_numbers(std::span<const basic_point<typename Kernel::coordinate>> points,
                        engine_input& input) {
  using number = typename Kernel::coordinate;
  // Exact number types share and update their parts behind the caller's back.
  input.allows_threads = false;
  bool is_exact = true;
  const auto round = [&](const number& value) {
    if (const auto held = double_shortcut<Kernel>::of(value); held && is_within_limits(*held)) return *held;
    const double near = with_sign(Kernel::to_double(value), static_cast<int>(Kernel::sign(value)));
    is_exact = is_exact && is_within_limits(near) && Kernel::sign(number(value - number(near))) == 0;
    return near;
  };
  for (const auto& each : points) input.rounded.push_back({round(each.x), round(each.y)});
  if (is_exact) return;
  for (const auto& each : points) {
    input.shifted.push_back({Kernel::to_double(number(each.x - points.front().x)),
                             Kernel::to_double(number(each.y - points.front().y))});
  }
  input.source = std::make_shared<square_root_source<Kernel>>(points);
}

/// Doubles are lent, so `given` must outlive the result.
template <kernel Kernel>
[[nodiscard]] engine_input read_coordinates(const basic_shape<typename Kernel::coordinate>& given) {
  if constexpr (double_kernel<Kernel>) {
    return given;
  } else {
    engine_input input((input_parts(given)));
    input.rounded.reserve(given.points().size());
    if constexpr (square_root_kernel<Kernel>) {
      read_exact_numbers<Kernel>(given.points(), input);
    } else {
      read_fractions<Kernel>(given.points(), input);
    }
    input.points = input.rounded;
    return input;
  }
}

}  // namespace rafter::detail
