#pragma once

#include <vector>

#include "rafter/detail/hide_macros.inc"

#include "rafter/detail/input/edge_values.hpp"
#include "rafter/detail/offset/setback.hpp"
#include "rafter/straight_skeleton.hpp"

namespace rafter {

/// What is left of polygons when each edge keeps its own distance: the polygons less a band round each edge.
/// The bands have round ends, unless `settings` has a mitre limit. No point of the result is nearer to an
/// edge than its distance, but for the rounding of coordinates. Throws `wrong_speed_count` or `invalid_speed`
/// for the distances, `invalid_argument` for a graph, and what `straight_skeleton` does.
template <skeleton_input<default_kernel> Input, edge_values Distances = std::vector<double>>
[[nodiscard]] std::vector<polygon> setback(Input&& input, Distances&& distances,
                                           const options& settings = {}) {
  const shape& given = detail::borrow_shape<default_kernel>(input);
  return detail::products::setback_of(given, detail::weighted::edge_list(given).read(distances, "setbacks"),
                                      settings);
}

}  // namespace rafter

#include "rafter/detail/restore_macros.inc"
