#pragma once

#include <optional>

#include "rafter/derived/mesh.hpp"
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
[[nodiscard]] mesh roof_mesh(const skeleton& source, const roof_options& settings = {});

}  // namespace rafter
