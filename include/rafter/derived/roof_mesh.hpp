#pragma once

#include <cmath>
#include <limits>
#include <numbers>
#include <optional>

#include "rafter/derived/mesh.hpp"
#include "rafter/derived/solid/roof_builder.hpp"
#include "rafter/skeleton.hpp"

namespace rafter {

struct roof_options {
  /// The slope of every face whose speed is 1, above 0 and below 90.
  double pitch_degrees = 45;
  /// The roof is cut flat at this height above its eaves.
  std::optional<double> max_height = {};
  /// The height of the eaves above the floor, which is at z = 0.
  double wall_height = 0;
};

namespace detail::derived {

/// Of all pitches in degrees only 45 has a rational slope, which the rounded angle would miss.
[[nodiscard]] inline double slope_of(double pitch_degrees) {
  return pitch_degrees == 45 ? 1 : std::tan(pitch_degrees / 180 * std::numbers::pi);
}

[[nodiscard]] inline roof_section checked_section(const roof_options& settings) {
  if (!(settings.pitch_degrees >= limits::smallest_coordinate && settings.pitch_degrees < 90)) {
    throw invalid_argument("the pitch of a roof must be above 0 and below 90 degrees");
  }
  if (settings.max_height && (*settings.max_height == 0 || !is_within_limits(*settings.max_height))) {
    throw invalid_argument("the greatest height of a roof must be between 1e-100 and 1e100");
  }
  if (!is_within_limits(settings.wall_height)) {
    throw invalid_argument("the height of walls must be zero, or between 1e-100 and 1e100");
  }
  return {slope_of(settings.pitch_degrees),
          settings.max_height.value_or(std::numeric_limits<double>::infinity()), settings.wall_height};
}

[[noreturn]] inline void refuse_lines() { throw invalid_argument("a roof needs polygons, not lines"); }

}  // namespace detail::derived

/// The roof over the inside of polygons, closed by its walls and floor.
/// Throws `invalid_argument` if the skeleton has no inside, or an option is out of its range.
[[nodiscard]] inline mesh roof_mesh(const skeleton& source, const roof_options& settings = {}) {
  namespace derived = detail::derived;
  const derived::roof_section section = derived::checked_section(settings);
  if (source.faces().empty()) return {};
  if (source.is_of_graph()) derived::refuse_lines();
  if (!derived::has_side(source, true)) {
    throw invalid_argument("a roof needs the skeleton of side::inside or side::both");
  }
  derived::check_closed(source);
  return derived::roof_builder::build(source, section);
}

}  // namespace rafter
