#pragma once

#include <optional>

namespace rafter {

struct roof_options {
  /// The slope of every face whose speed is 1, above 0 and below 90.
  double pitch_degrees = 45;
  /// The roof is cut flat at this height above its eaves.
  std::optional<double> max_height = {};
  /// The height of the eaves above the floor, which is at z = 0.
  double wall_height = 0;
};

}  // namespace rafter
