#pragma once

#include <span>
#include <vector>

#include "rafter/detail/hide_macros.inc"

#include "rafter/straight_skeleton.hpp"
#include "rafter/types/polygon.hpp"

namespace rafter {

/// The input grown by a positive `distance`, or shrunk by a negative one, with mitred corners.
/// In a weighted skeleton, each edge moves by the distance times its speed.
/// Growing polygons needs the skeleton of their outside, and shrinking them that of their inside; zero
/// takes either. A graph has no area, so it shrinks to nothing.
/// Throws `invalid_argument` if the skeleton lacks the side, or the distance is not within `limits`.
[[nodiscard]] RAFTER_DECL std::vector<polygon> offset(const skeleton& source, double distance);

/// The input grown by a positive `distance`, or shrunk by a negative one. The distance picks the side,
/// whatever `settings` says. For several distances, one skeleton and `offset` of that is quicker.
template <class Kernel = deduced_kernel, skeleton_input<Kernel> Input>
[[nodiscard]] std::vector<polygon> offset(Input&& input, double distance, options settings = {}) {
  settings.side = distance > 0 ? side::outside : side::inside;
  return offset(detail::rounded_skeleton_of<Kernel>(input, settings), distance);
}

/// The union of an upright square round each point, which a mitre limit makes rounder. Points have no area,
/// so they shrink to nothing. Throws `invalid_coordinate` or `invalid_argument` for what is not within
/// `limits`.
[[nodiscard]] RAFTER_DECL std::vector<polygon> offset_points(std::span<const point> points, double distance,
                                                             const options& settings = {});

}  // namespace rafter

#ifndef RAFTER_COMPILED
#include "rafter/detail/offset/offset.ipp"
#include "rafter/detail/offset/points.ipp"
#endif

#include "rafter/detail/restore_macros.inc"
