#pragma once

#include <cmath>
#include <concepts>
#include <cstdint>
#include <optional>

#include "rafter/detail/hide_macros.inc"

#include "rafter/detail/input/builtin_numbers.hpp"
#include "rafter/types/errors.hpp"
#include "rafter/types/kernel.hpp"

namespace rafter {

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

#include "rafter/detail/restore_macros.inc"
