#pragma once

#include <concepts>
#include <string>

#include "rafter/detail/hide_macros.inc"

#include "rafter/detail/verify/first_fault.hpp"
#include "rafter/input.hpp"
#include "rafter/skeleton.hpp"
#include "rafter/types/options.hpp"

namespace rafter {

/// True if a skeleton passed `verify`.
struct verdict {
  /// The first fault found, with its place; empty if there is none.
  std::string fault;

  explicit operator bool() const { return fault.empty(); }
};

/// Checks in linear time that `result` is the straight skeleton of `input` on the side asked for. It works in
/// doubles, and does not see a fault smaller than 1e-9 of the input's extent. Where speeds differ, it checks
/// each face by itself, which proves less.
template <class Kernel = deduced_kernel, std::copyable Number, skeleton_input<Kernel> Input>
  requires std::same_as<Number, result_number_t<detail::chosen_kernel<Kernel, Input>>>
[[nodiscard]] verdict verify(const basic_skeleton<Number>& result, Input&& input, side asked = side::inside) {
  return {detail::checking::first_fault<detail::chosen_kernel<Kernel, Input>>(result, input, asked)};
}

}  // namespace rafter

#include "rafter/detail/restore_macros.inc"
