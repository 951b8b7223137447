#pragma once

#include <concepts>
#include <cstddef>
#include <string>

#include "rafter/input/to_shape.hpp"
#include "rafter/skeleton.hpp"
#include "rafter/verify/coverage.hpp"
#include "rafter/verify/moving_faces.hpp"

namespace rafter {

/// True if a skeleton passed `verify`.
struct verdict {
  /// The first fault found, with its place; empty if there is none.
  std::string fault;

  explicit operator bool() const { return fault.empty(); }
};

namespace detail::checking {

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

}  // namespace detail::checking

/// Checks in linear time that `result` is the straight skeleton of `input` on the side asked for. It works in
/// doubles, and does not see a fault smaller than 1e-9 of the input's extent. Where speeds differ, it checks
/// each face by itself, which proves less.
template <class Kernel = deduced_kernel, std::copyable Number, skeleton_input<Kernel> Input>
  requires std::same_as<Number, result_number_t<detail::chosen_kernel<Kernel, Input>>>
[[nodiscard]] verdict verify(const basic_skeleton<Number>& result, Input&& input, side asked = side::inside) {
  namespace checking = detail::checking;
  using chosen = detail::chosen_kernel<Kernel, Input>;
  using result_kernel = std::conditional_t<std::same_as<Number, double>, default_kernel, chosen>;
  try {
    const shape given = checking::rounded_shape<chosen>(detail::borrow_shape<chosen>(input));
    const checking::snapshot_reader<Number> reader(result, checking::rounded<result_kernel>);
    checking::coverage_check(given, reader.result(), asked).run();
    const bool unbounded = !given.points().empty() && (given.is_graph() || asked != side::inside);
    if (reader.result().speeds_differ) {
      checking::moving_face_check(given, reader.result()).run(unbounded);
    } else {
      checking::slope_check(given, reader.result()).run(unbounded);
    }
    return {};
  } catch (const checking::fault& found) {
    return {found.what()};
  }
}

}  // namespace rafter
