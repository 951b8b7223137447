#pragma once

#include <span>
#include <type_traits>
#include <vector>

#include "rafter/detail/hide_macros.inc"

#include "rafter/straight_skeleton.hpp"
#include "rafter/types/polygon.hpp"

namespace rafter {

namespace detail {

[[nodiscard]] RAFTER_DECL std::vector<polygon> offset_of(engine_input input, double distance,
                                                         const options& settings);
/// As with `compute_ring`, a program that has only outlines need not compile the subdivision.
[[nodiscard]] RAFTER_DECL std::vector<polygon> offset_of_ring(engine_input input, double distance,
                                                              const options& settings);

}  // namespace detail

/// The input grown by a positive `distance`, or shrunk by a negative one, with mitred corners.
/// In a weighted skeleton, each edge moves by the distance times its speed.
/// Growing polygons needs the skeleton of their outside, and shrinking them that of their inside; zero
/// takes either. A graph has no area, so it shrinks to nothing.
/// Throws `invalid_argument` if the skeleton lacks the side, or the distance is not within `limits`.
[[nodiscard]] RAFTER_DECL std::vector<polygon> offset(const skeleton& source, double distance);

/// The input grown by a positive `distance`, or shrunk by a negative one. The distance picks the side,
/// whatever `settings` says. The work follows the distance: a small one needs no skeleton.
template <class Kernel = deduced_kernel, skeleton_input<Kernel> Input>
[[nodiscard]] std::vector<polygon> offset(Input&& input, double distance, options settings = {}) {
  settings.side = distance > 0 ? side::outside : side::inside;
  using chosen = detail::chosen_kernel<Kernel, Input>;
  constexpr auto run =
      detail::plain_ring<std::remove_cvref_t<Input>> ? detail::offset_of_ring : detail::offset_of;
  return run(detail::read_coordinates<chosen>(detail::borrow_shape<chosen>(input)), distance, settings);
}

/// The union of an upright square round each point, which a mitre limit makes rounder. Points have no area,
/// so they shrink to nothing. Throws `invalid_coordinate` or `invalid_argument` for what is not within
/// `limits`.
[[nodiscard]] RAFTER_DECL std::vector<polygon> offset_points(std::span<const point> points, double distance,
                                                             const options& settings = {});

}  // namespace rafter

#ifndef RAFTER_COMPILED
#include "rafter/detail/offset/offset.ipp"
#include "rafter/detail/offset/one_call.ipp"
#include "rafter/detail/offset/points.ipp"
#endif

#include "rafter/detail/restore_macros.inc"
