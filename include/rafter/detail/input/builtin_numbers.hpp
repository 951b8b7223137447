#pragma once

#include <cmath>
#include <concepts>
#include <cstdint>
#include <limits>
#include <optional>
#include <type_traits>
#include <utility>

namespace rafter::detail {

template <class Number>
concept builtin_number =
    std::is_arithmetic_v<Number> && !std::same_as<Number, bool> && !std::same_as<Number, char>;

template <class Number>
concept fits_a_double =
    builtin_number<Number> && (std::numeric_limits<Number>::digits <= std::numeric_limits<double>::digits);

template <builtin_number Number>
[[nodiscard]] bool is_finite(Number value) {
  if constexpr (std::floating_point<Number>) return std::isfinite(value);
  return true;
}

/// Whether casting the finite `value` to `To` is defined and keeps its sign.
template <builtin_number To, builtin_number From>
[[nodiscard]] bool is_in_range(From value) {
  using range = std::numeric_limits<To>;
  if constexpr (std::floating_point<To>) {
    return std::abs(static_cast<long double>(value)) <= static_cast<long double>(range::max());
  } else if constexpr (std::floating_point<From>) {
    return value >= static_cast<From>(range::min()) && value < std::ldexp(From{1}, range::digits);
  } else {
    return std::in_range<To>(value);
  }
}

/// The finite `value` as a `To`, or nothing if that would change it.
template <builtin_number To, builtin_number From>
[[nodiscard]] std::optional<To> exact_cast(From value) {
  if constexpr (std::same_as<To, double> && fits_a_double<From>) {
    return static_cast<To>(value);
  } else {
    if (!is_in_range<To>(value)) return std::nullopt;
    const auto result = static_cast<To>(value);
    if (!is_in_range<From>(result) || static_cast<From>(result) != value) return std::nullopt;
    return result;
  }
}

}  // namespace rafter::detail
