#pragma once

#include "rafter/io/feature.hpp"

namespace rafter::cli {

/// Joins polygons, already in a frame, that a map had to cut at the 180th meridian: edges that lie on one
/// another go. Gives false and changes nothing if there are none, or if it has a fault of its own.
[[nodiscard]] bool weld_seam(io::feature& input);

}  // namespace rafter::cli
