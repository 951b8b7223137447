#pragma once

#include <concepts>
#include <type_traits>
#include <utility>

#include "rafter/detail/assembly/exact_skeleton.hpp"
#include "rafter/detail/base/linkage.hpp"
#include "rafter/detail/input/coordinates.hpp"
#include "rafter/input.hpp"
#include "rafter/skeleton.hpp"
#include "rafter/types/options.hpp"

namespace rafter::detail {

[[nodiscard]] RAFTER_DECL skeleton compute(engine_input input, const options& settings);

/// One ring is one component, so a program that has only outlines need not compile the subdivision.
[[nodiscard]] RAFTER_DECL skeleton compute_ring(engine_input input, const options& settings);

/// The skeleton in doubles, which end products read, also under a kernel that has exact results.
template <class Kernel, skeleton_input<Kernel> Input>
[[nodiscard]] skeleton rounded_skeleton_of(Input&& input, const options& settings) {
  using chosen = chosen_kernel<Kernel, Input>;
  constexpr auto run = plain_ring<std::remove_cvref_t<Input>> ? compute_ring : compute;
  return run(read_coordinates<chosen>(borrow_shape<chosen>(input)), settings);
}

/// The skeleton that `run` makes, in the numbers that the kernel gives its results in.
template <kernel Kernel, std::invocable<engine_input> Run>
[[nodiscard]] basic_skeleton<result_number_t<Kernel>> in_result_numbers(
    const basic_shape<typename Kernel::coordinate>& given, Run run) {
  engine_input input = read_coordinates<Kernel>(given);
  if constexpr (std::same_as<result_number_t<Kernel>, double>) {
    return run(std::move(input));
  } else {
    input.wants_definitions = true;
    return exact_skeleton<Kernel>(run(std::move(input)), given.points());
  }
}

template <class Kernel, skeleton_input<Kernel> Input>
[[nodiscard]] auto skeleton_of(Input&& input, const options& settings) {
  using chosen = chosen_kernel<Kernel, Input>;
  constexpr auto run = plain_ring<std::remove_cvref_t<Input>> ? compute_ring : compute;
  return in_result_numbers<chosen>(borrow_shape<chosen>(input),
                                   [&](engine_input read) { return run(std::move(read), settings); });
}

}  // namespace rafter::detail

#ifndef RAFTER_COMPILED
#include "rafter/detail/assembly/compute.ipp"
#endif
