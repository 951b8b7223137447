#pragma once

// Areas that share a border, such as terraced houses or the pieces of a road.

#include <cstddef>
#include <span>
#include <vector>

#include "rafter/detail/hide_macros.inc"

#include "rafter/detail/base/linkage.hpp"
#include "rafter/types/shape.hpp"

namespace rafter {

/// How far rounding may have moved a corner off its neighbour's edge: enough for metres that are rounded to
/// centimetres. A tolerance is cut to 1% of each edge's length, and bridges no gap that runs along an axis,
/// which rounding cannot make. At zero, corners must lie exactly on edges.
inline constexpr double default_join_tolerance = 0.02;

/// Sorts areas into blocks: those that share a stretch of border, directly or through others. A block lists
/// places in `areas` in rising order, and blocks come in the order of their first. Lines stay alone.
/// The areas are not checked. Throws `invalid_argument` for a tolerance that is not within `limits`.
[[nodiscard]] RAFTER_DECL std::vector<std::vector<std::size_t>> find_blocks(
    std::span<const shape> areas, double tolerance = default_join_tolerance);

/// The union of areas, with no gap left along shared borders. They may overlap.
/// Throws `invalid_argument` for lines, and what `straight_skeleton` does for an area that is invalid.
[[nodiscard]] RAFTER_DECL shape joined(std::span<const shape> areas,
                                       double tolerance = default_join_tolerance);

/// For each of the `outlines`, the places of the `parts` that lie mostly within it, in rising order. This is
/// for maps, whose parts are drawn roughly: it samples each part along a few lines, and checks no area.
[[nodiscard]] RAFTER_DECL std::vector<std::vector<std::size_t>> find_parts(std::span<const shape> outlines,
                                                                           std::span<const shape> parts);

}  // namespace rafter

#ifndef RAFTER_COMPILED
#include "rafter/detail/plane/join.ipp"
#endif

#include "rafter/detail/restore_macros.inc"
