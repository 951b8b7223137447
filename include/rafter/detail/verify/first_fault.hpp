#pragma once

#include <cmath>
#include <concepts>
#include <cstddef>
#include <string>
#include <type_traits>

#include "rafter/detail/base/linkage.hpp"
#include "rafter/detail/base/quiet_floats.hpp"
#include "rafter/detail/verify/snapshot.hpp"
#include "rafter/input.hpp"
#include "rafter/types/options.hpp"

namespace rafter::detail::checking {

template <kernel Kernel>
[[nodiscard]] double rounded(const typename Kernel::coordinate& value) {
  if constexpr (double_kernel<Kernel>) {
    return value;
  } else if constexpr (square_root_kernel<Kernel>) {
    return Kernel::to_double(value);
  } else {
    const fraction exact = Kernel::to_fraction(value);
    return quotient(exact.numerator, exact.denominator);
  }
}

template <kernel Kernel>
[[nodiscard]] shape rounded_shape(const basic_shape<typename Kernel::coordinate>& input) {
  shape result;
  result.reserve(input.points().size());
  for (std::size_t part = 0; part < input.part_count(); ++part) {
    result.start_part(input.kind(part));
    for (const auto& [x, y] : input.part(part)) {
      const point at{rounded<Kernel>(x), rounded<Kernel>(y)};
      demand(std::isfinite(at.x) && std::isfinite(at.y), "the input is not finite", at);
      result.add_point(at);
    }
  }
  return result;
}

/// Throws the first `fault` in the geometry.
RAFTER_DECL void check_snapshot(const shape& given, const snapshot& read, side asked);

/// Empty if there is none.
template <kernel Kernel, std::copyable Number, shape_like Input>
[[nodiscard]] std::string first_fault(const basic_skeleton<Number>& result, Input& input, side asked) {
  const quiet_floats quiet;
  using result_kernel = std::conditional_t<std::same_as<Number, double>, default_kernel, Kernel>;
  try {
    const shape given = rounded_shape<Kernel>(borrow_shape<Kernel>(input));
    check_snapshot(given, snapshot_reader<Number>(result, rounded<result_kernel>).result(), asked);
    return {};
  } catch (const fault& found) {
    return found.what();
  }
}

}  // namespace rafter::detail::checking

#ifndef RAFTER_COMPILED
#include "rafter/detail/verify/first_fault.ipp"
#endif
