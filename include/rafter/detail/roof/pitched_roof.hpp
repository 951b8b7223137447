#pragma once

#include <vector>

#include "rafter/detail/base/linkage.hpp"
#include "rafter/types/mesh.hpp"
#include "rafter/types/options.hpp"
#include "rafter/types/shape.hpp"
#include "rafter/types/weighted_options.hpp"

namespace rafter::detail::weighted {

/// Each pitch becomes the speed 1 / tan, rounded once. Where all slopes have one pitch, nothing is rounded
/// but the heights.
[[nodiscard]] RAFTER_DECL mesh roof_of_pitches(const shape& footprint, std::vector<double> pitches,
                                               const building_options& style, const options& settings);

[[nodiscard]] RAFTER_DECL mesh roof_with_gables(const shape& footprint, double pitch_degrees,
                                                const building_options& style, const options& settings);

[[nodiscard]] RAFTER_DECL mesh roof_of_speeds(const shape& footprint, const std::vector<double>& speeds,
                                              double pitch_degrees, const building_options& style,
                                              const options& settings);

}  // namespace rafter::detail::weighted

#ifndef RAFTER_COMPILED
#include "rafter/detail/roof/pitched_roof.ipp"
#endif
