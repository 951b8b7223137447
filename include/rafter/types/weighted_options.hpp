#pragma once

#include <cstdint>
#include <limits>
#include <optional>

namespace rafter {

/// The sides of a line, as seen along it.
enum class line_side : std::uint8_t { both, left, right };

inline constexpr double default_slide_limit = 8;

struct weighted_options {
  /// A corner that would slide along its faster edge at more than this many times that edge's speed gets a
  /// step. From 1 to infinity.
  double slide_limit = default_slide_limit;
  /// For lines: the caps of loose ends stand still.
  bool flat_ends = false;
  /// For lines: only this side moves. With one side, ends are flat.
  line_side sides = line_side::both;
  /// In place of `roof_never_closes`: the faces of a ring that stands for ever end in upright rays.
  bool allow_open_roof = false;
  /// The wavefront need be followed no further than this time, and its roof need not close. The skeleton then
  /// serves for offsets up to that distance, and for nothing else.
  double horizon = std::numeric_limits<double>::infinity();
};

/// In place of a pitch for each edge: those walls are gables that a builder would make gables.
struct automatic_gables {
  /// Of all other edges.
  double pitch_degrees = 45;
};

struct building_options {
  /// The roof is cut flat at this height above its eaves.
  std::optional<double> max_height = {};
  /// The height of the eaves above the floor, which is at z = 0.
  double wall_height = 0;
  /// How far the eaves and gables stand out from the walls, in the plan.
  double overhang = 0;
  /// As in `weighted_options`.
  double slide_limit = default_slide_limit;
};

}  // namespace rafter
