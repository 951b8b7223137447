#pragma once

// Buildings in the usual shapes, alone and in blocks, and the two operations that they are made with.

#include <span>
#include <vector>

#include "rafter/detail/hide_macros.inc"

#include "rafter/join.hpp"
#include "rafter/roofs.hpp"
#include "rafter/straight_skeleton.hpp"
#include "rafter/surfaces.hpp"
#include "rafter/types/building_style.hpp"

namespace rafter {

/// A closed solid for each footprint, with the style at its place in `styles`. Neighbours that share a wall,
/// and the shape, direction, detail and eaves of their styles, share one roof, each at its own height.
/// Throws `invalid_argument` for lines, for a style that is out of range or leaves no height, or if the
/// counts differ; and what `straight_skeleton` does for a footprint that is invalid.
[[nodiscard]] RAFTER_DECL std::vector<mesh> block_meshes(std::span<const shape> footprints,
                                                         std::span<const building_style> styles,
                                                         double tolerance = default_join_tolerance,
                                                         const options& settings = {});

/// One building, as a closed solid. Where the shape does not suit the footprint, it gets the nearest that
/// does. Throws as `block_meshes` does.
template <skeleton_input<default_kernel> Input>
[[nodiscard]] mesh building_mesh(Input&& footprint, const building_style& style = {},
                                 const options& settings = {}) {
  const shape& given = detail::borrow_shape<default_kernel>(footprint);
  return std::move(block_meshes({&given, 1}, {&style, 1}, 0, settings).front());
}

/// A style for a footprint in metres of which nothing else is known: gables on a house or a shed, with a
/// limit to their height, and a flat roof on a hall.
[[nodiscard]] RAFTER_DECL building_style plausible_style(const shape& footprint);

/// As `roof_mesh`, with heights from a profile. Throws as that does.
[[nodiscard]] RAFTER_DECL mesh profiled_roof(const skeleton& source, const roof_profile& profile);

/// The part of a roof's solid that stands over a footprint, whose walls go up until they meet the roof.
/// Throws `invalid_input` if the footprint is invalid or reaches beyond the roof, and what `roof_mesh` does.
[[nodiscard]] RAFTER_DECL mesh cut_roof(const skeleton& roof, const shape& footprint,
                                        const roof_options& settings = {});

/// The same, with heights from a profile.
[[nodiscard]] RAFTER_DECL mesh cut_profiled_roof(const skeleton& roof, const shape& footprint,
                                                 const roof_profile& profile);

}  // namespace rafter

#ifndef RAFTER_COMPILED
#include "rafter/detail/roof/buildings.ipp"
#endif

#include "rafter/detail/restore_macros.inc"
