#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace rafter {

enum class roof_shape : std::uint8_t {
  flat,
  hipped,       ///< A slope rises from every wall.
  gabled,       ///< The walls that end a ridge stand up to it.
  half_hipped,  ///< Gabled, with a small hip at the top of each gable.
  mansard,      ///< Hipped, steep below and shallow above.
  gambrel,      ///< Gabled, steep below and shallow above.
  skillion,     ///< One slope.
  pyramidal,    ///< All slopes meet in one point.
};

/// In the order of `roof_shape`, as OpenStreetMap spells them.
inline constexpr std::array<std::string_view, 8> roof_shape_names{
    "flat", "hipped", "gabled", "half-hipped", "mansard", "gambrel", "skillion", "pyramidal"};

[[nodiscard]] constexpr std::optional<roof_shape> roof_shape_named(std::string_view name) {
  for (std::size_t k = 0; k < roof_shape_names.size(); ++k) {
    if (roof_shape_names[k] == name) return static_cast<roof_shape>(k);
  }
  return std::nullopt;
}

/// Lengths are in the unit of the coordinates, and the ground is at z = 0.
struct building_style {
  roof_shape shape = roof_shape::hipped;
  /// From the floor to the foot of the roof.
  double wall_height = 0;
  /// From 0, which is flat, to below 90. A mansard or gambrel is as high as a plain roof of this pitch.
  double pitch_degrees = 45;
  /// The top above the walls. The pitch follows from it.
  std::optional<double> roof_height = {};
  /// The pitch is lowered where the roof would be higher than this.
  std::optional<double> roof_height_limit = {};
  /// The roof is cut flat at this height above the walls.
  std::optional<double> max_height = {};
  /// The top above the ground. The walls follow from it, and a roof that does not fit is made lower.
  std::optional<double> total_height = {};
  /// The floor above the ground.
  double base_height = 0;
  /// Where the main slope faces, clockwise from north, which is +y. Roofs without gables or a single slope
  /// ignore it.
  std::optional<double> direction_degrees = {};
  /// Without a direction: the ridge runs across the longest side, and not along it.
  bool ridge_across = false;
  /// Bumps, notches and jogs smaller than this do not shape the roof.
  double detail = 0;
  /// How far the slopes go on beyond the walls, gables included, in the plan.
  double eaves = 0;
  /// The direction turns by less than this where that makes it square to a wall, the longest if there are
  /// several.
  double direction_slack_degrees = 0;
};

/// The height of a roof by the distance from its edge. It starts at the walls, is straight from one corner to
/// the next, and is flat after the last.
struct roof_profile {
  struct corner {
    double run = 0;   ///< The skeleton's time. It is above that of the corner before, and above zero.
    double rise = 0;  ///< Above the walls. It is no lower than that of the corner before.
  };

  std::vector<corner> corners;
  /// From the floor, which is at z = 0, to the foot of the roof.
  double wall_height = 0;
};

}  // namespace rafter
