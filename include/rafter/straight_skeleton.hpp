#pragma once

#include <type_traits>

#include "rafter/compute.hpp"
#include "rafter/input/graphs.hpp"
#include "rafter/input/to_shape.hpp"

namespace rafter {

/// The straight skeleton of an outline, of a polygon with holes, of several polygons, or of a graph.
/// Throws an `invalid_input` that names the place if the input has none.
template <class Kernel = deduced_kernel, skeleton_input<Kernel> Input>
[[nodiscard]] auto straight_skeleton(Input&& input, const options& settings = {}) {
  using chosen = detail::chosen_kernel<Kernel, Input>;
  return detail::compute<chosen, detail::plain_ring<std::remove_cvref_t<Input>>>(
      detail::borrow_shape<chosen>(input), settings);
}

/// Does not compile, and says why in a sentence.
template <class Kernel = deduced_kernel, class Input>
  requires(!skeleton_input<Input, Kernel>)
skeleton straight_skeleton(Input&& /*input*/, const options& /*settings*/ = {}) {
  detail::explain_misfit<Kernel, Input>();
  return {};
}

}  // namespace rafter
