#pragma once

#include "rafter/skeleton.hpp"
#include "rafter/types/shape.hpp"

namespace rafter::cli {

/// Whether a reflex corner, on its way to the offset, gets further than ten times the distance from its
/// start.
[[nodiscard]] bool has_spike(const skeleton& source, double distance);

/// Whether two edges meet so sharply that `has_spike` may hold, if they move at one speed.
[[nodiscard]] bool may_have_spike(const shape& input);

}  // namespace rafter::cli
