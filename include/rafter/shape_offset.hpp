#pragma once

#include <concepts>
#include <vector>

#include "rafter/derived/offset.hpp"
#include "rafter/straight_skeleton.hpp"

namespace rafter {

/// The input grown by a positive `distance`, or shrunk by a negative one. The distance picks the side,
/// whatever `settings` says. For several distances, one skeleton and `offset` of that is quicker.
template <class Kernel = deduced_kernel, skeleton_input<Kernel> Input>
[[nodiscard]] std::vector<polygon> offset(Input&& input, double distance, options settings = {}) {
  using chosen = detail::chosen_kernel<Kernel, Input>;
  settings.side = distance > 0 ? side::outside : side::inside;
  if constexpr (std::same_as<result_number_t<chosen>, double>) {
    return offset(straight_skeleton<Kernel>(input, settings), distance);
  } else {
    const auto& given = detail::borrow_shape<chosen>(input);
    detail::invocation<chosen> call(given, settings);
    call.stages.run_motorcycles();
    call.stages.cut_into_cells();
    return offset(detail::rounded_skeleton(call.stages), distance);
  }
}

}  // namespace rafter
