#pragma once

#include <vector>

#include "rafter/derived/polygon.hpp"
#include "rafter/skeleton.hpp"

namespace rafter {

/// The input grown by a positive `distance`, or shrunk by a negative one, with mitred corners.
/// Growing polygons needs the skeleton of their outside, and shrinking them that of their inside; zero
/// takes either. A graph has no area, so it shrinks to nothing.
/// Throws `invalid_argument` if the skeleton lacks the side, or the distance is not within `limits`.
[[nodiscard]] std::vector<polygon> offset(const skeleton& source, double distance);

}  // namespace rafter
