#pragma once

#include <vector>

#include "rafter/derived/offset.hpp"
#include "rafter/rounded_skeleton_of.hpp"

namespace rafter {

/// The input grown by a positive `distance`, or shrunk by a negative one. The distance picks the side,
/// whatever `settings` says. For several distances, one skeleton and `offset` of that is quicker.
template <class Kernel = deduced_kernel, skeleton_input<Kernel> Input>
[[nodiscard]] std::vector<polygon> offset(Input&& input, double distance, options settings = {}) {
  settings.side = distance > 0 ? side::outside : side::inside;
  return offset(detail::rounded_skeleton_of<Kernel>(input, settings), distance);
}

}  // namespace rafter
