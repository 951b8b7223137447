#pragma once

#include <utility>

#include "rafter/detail/hide_macros.inc"

#include "rafter/detail/assembly/motorcycles.hpp"
#include "rafter/straight_skeleton.hpp"
#include "rafter/types/motorcycle.hpp"

namespace rafter {

/// The motorcycles on the side of the input that `settings` asks for.
template <class Kernel = deduced_kernel, skeleton_input<Kernel> Input>
[[nodiscard]] motorcycle_graph induced_motorcycle_graph(Input&& input, const options& settings = {}) {
  using chosen = detail::chosen_kernel<Kernel, Input>;
  return detail::compute_motorcycles(detail::read_coordinates<chosen>(detail::borrow_shape<chosen>(input)),
                                     settings);
}

/// The straight skeleton, from the caller's motorcycle graph of the same input and side. Throws
/// `invalid_motorcycle_graph` unless that is the induced one.
template <class Kernel = deduced_kernel, skeleton_input<Kernel> Input, motorcycle_graph_like Graph>
[[nodiscard]] auto straight_skeleton(Input&& input, const Graph& graph, const options& settings = {}) {
  using chosen = detail::chosen_kernel<Kernel, Input>;
  return detail::in_result_numbers<chosen>(
      detail::borrow_shape<chosen>(input), [&](detail::engine_input read) {
        return detail::compute_from_claims(std::move(read), detail::read_claims(graph), settings);
      });
}

}  // namespace rafter

#include "rafter/detail/restore_macros.inc"
