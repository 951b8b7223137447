#pragma once

#include <cmath>
#include <limits>
#include <numbers>

#include "rafter/detail/roof/roof_builder.hpp"
#include "rafter/types/roof_options.hpp"

namespace rafter::detail::products {

/// Of all pitches in degrees only 45 has a rational slope, which the rounded angle would miss.
[[nodiscard]] inline double slope_of(double pitch_degrees) {
  return pitch_degrees == 45 ? 1 : std::tan(pitch_degrees / 180 * std::numbers::pi);
}

[[nodiscard]] inline roof_section checked_section(const roof_options& settings) {
  if (!(settings.pitch_degrees >= limits::smallest_coordinate && settings.pitch_degrees < 90)) {
    throw invalid_argument("the pitch of a roof must be above 0 and below 90 degrees");
  }
  if (settings.max_height && (*settings.max_height == 0 || !is_length(*settings.max_height))) {
    throw invalid_argument("the greatest height of a roof must be between 1e-100 and 1e100");
  }
  if (!is_length(settings.wall_height)) {
    throw invalid_argument("the height of walls must be zero, or between 1e-100 and 1e100");
  }
  return {slope_of(settings.pitch_degrees),
          settings.max_height.value_or(std::numeric_limits<double>::infinity()), settings.wall_height};
}

[[noreturn]] inline void refuse_lines() { throw invalid_argument("a roof needs polygons, not lines"); }

}  // namespace rafter::detail::products
