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
  /// The slope of every face, above 0 and below 90.
  double pitch_degrees = 45;
  /// The roof is cut flat at this height above its eaves.
  std::optional<double> max_height = {};
  /// The height of the eaves above the floor, which is at z = 0.
  double wall_height = 0;
};

/// The hip roof over the inside of polygons, closed by its walls and floor.
/// Throws `invalid_argument` if the skeleton has no inside, or an option is out of its range.
[[nodiscard]] inline mesh roof_mesh(const skeleton& source, const roof_options& settings = {}) {
  namespace derived = detail::derived;
  const double pitch = settings.pitch_degrees;
  if (!(pitch >= limits::smallest_coordinate && pitch < 90)) {
    throw invalid_argument("the pitch of a roof must be above 0 and below 90 degrees");
  }
  if (settings.max_height &&
      (*settings.max_height == 0 || !derived::is_within_limits(*settings.max_height))) {
    throw invalid_argument("the greatest height of a roof must be between 1e-100 and 1e100");
  }
  if (!derived::is_within_limits(settings.wall_height)) {
    throw invalid_argument("the height of walls must be zero, or between 1e-100 and 1e100");
  }
  if (source.faces().empty()) return {};
  if (source.is_of_graph()) throw invalid_argument("a roof needs polygons, not lines");
  if (!derived::has_side(source, true)) {
    throw invalid_argument("a roof needs the skeleton of side::inside or side::both");
  }
  // Of all pitches in degrees only 45 has a rational slope, which the rounded angle would miss.
  const double slope = pitch == 45 ? 1 : std::tan(pitch / 180 * std::numbers::pi);
  const double max_height = settings.max_height.value_or(std::numeric_limits<double>::infinity());
  return derived::roof_builder::build(source, {slope, max_height, settings.wall_height});
}

}  // namespace rafter
