#pragma once

#include <cmath>
#include <concepts>
#include <cstdint>
#include <limits>
#include <optional>
#include <type_traits>
#include <utility>

#include "rafter/base/errors.hpp"
#include "rafter/kernel/kernel.hpp"

#include "rafter/base/hide_macros.inc"

namespace rafter {
namespace detail {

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

}  // namespace detail

/// For built-in numbers that a double cannot always hold: 64-bit integers and `long double`. Topology is
/// exact for the numbers given, and results are doubles.
template <detail::builtin_number Number>
struct wide_kernel {
  using coordinate = Number;

  [[nodiscard]] static fraction to_fraction(Number value) {
    if constexpr (std::integral<Number>) {
      return {value, 1};
    } else {
      if (!std::isfinite(value)) throw invalid_coordinate("a coordinate is not finite", {}, {});
      int exponent = 0;
      Number rest = std::frexp(std::abs(value), &exponent);
      big_integer whole = 0;
      for (; rest != 0; exponent -= 16) {
        Number digit = 0;
        rest = std::modf(rest * 65536, &digit);
        whole = (whole << 16) + static_cast<std::uint32_t>(digit);
      }
      const int sign = value < 0 ? -1 : 1;
      if (exponent >= 0) return {sign * (whole << exponent), 1};
      return {sign * whole, big_integer(1) << -exponent};
    }
  }
};

template <detail::builtin_number Number>
struct detail::double_shortcut<wide_kernel<Number>> {
  [[nodiscard]] static std::optional<double> of(Number value) {
    return is_finite(value) ? exact_cast<double>(value) : std::nullopt;
  }
};

}  // namespace rafter

#include "rafter/base/restore_macros.inc"
