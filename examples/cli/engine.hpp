#pragma once

#include "rafter/base/options.hpp"
#include "rafter/base/shape.hpp"
#include "rafter/skeleton.hpp"

namespace rafter::cli {

/// `rafter::straight_skeleton`, compiled once for the whole program.
[[nodiscard]] skeleton skeleton_of(const shape& input, const options& settings);

}  // namespace rafter::cli
