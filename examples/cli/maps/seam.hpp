#pragma once

#include "rafter/io/feature.hpp"

// A map has to cut shapes at the 180th meridian, and at the poles.
namespace rafter::cli {

/// In degrees, about a millimetre. World maps miss their own rim by a few roundings, which is far less.
inline constexpr double rim_width = 1e-8;

/// Puts points that all but lie on the rim of the map onto it, and gives those that face each other across
/// the seam one latitude.
[[nodiscard]] shape with_true_rim(const shape& in_degrees);

/// Joins polygons that are already in a frame: edges that lie on one another go. Gives false and changes
/// nothing if there are none, or if it has a fault of its own.
[[nodiscard]] bool weld_seam(io::feature& input);

}  // namespace rafter::cli
