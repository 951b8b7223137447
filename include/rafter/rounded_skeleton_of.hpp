#pragma once

#include <concepts>

#include "rafter/straight_skeleton.hpp"

namespace rafter::detail {

/// The skeleton in doubles, which end products read, also under a kernel that has exact results.
template <class Kernel, skeleton_input<Kernel> Input>
[[nodiscard]] skeleton rounded_skeleton_of(Input&& input, const options& settings) {
  using chosen = chosen_kernel<Kernel, Input>;
  if constexpr (std::same_as<result_number_t<chosen>, double>) {
    return straight_skeleton<Kernel>(input, settings);
  } else {
    const auto& given = borrow_shape<chosen>(input);
    invocation<chosen> call(given, settings);
    call.stages.run_motorcycles();
    call.stages.cut_into_cells();
    return rounded_skeleton(call.stages, call.numbers);
  }
}

}  // namespace rafter::detail
