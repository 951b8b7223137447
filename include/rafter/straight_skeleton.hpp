#pragma once

#include "rafter/detail/hide_macros.inc"

#include "rafter/detail/assembly/compute.hpp"
#include "rafter/input.hpp"
#include "rafter/skeleton.hpp"
#include "rafter/types/errors.hpp"
#include "rafter/types/limits.hpp"
#include "rafter/types/options.hpp"
#include "rafter/version.hpp"

namespace rafter {

/// The straight skeleton of an outline, of a polygon with holes, of several polygons, or of a graph.
/// Throws an `invalid_input` that names the place if the input has none.
template <class Kernel = deduced_kernel, skeleton_input<Kernel> Input>
[[nodiscard]] auto straight_skeleton(Input&& input, const options& settings = {}) {
  return detail::skeleton_of<Kernel>(input, settings);
}

/// Does not compile, and says why in a sentence.
template <class Kernel = deduced_kernel, class Input>
  requires(!skeleton_input<Input, Kernel>)
skeleton straight_skeleton(Input&& /*input*/, const options& /*settings*/ = {}) {
  detail::explain_misfit<Kernel, Input>();
  return {};
}

}  // namespace rafter

#include "rafter/detail/restore_macros.inc"
