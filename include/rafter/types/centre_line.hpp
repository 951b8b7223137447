#pragma once

#include <vector>

namespace rafter {

struct centre_line_options {
  /// Side branches shorter than this are pruned.
  double min_spur_length = 0;
  /// Whether each loose end goes on to the input's boundary.
  bool extend_to_boundary = false;
  /// Whether to keep only the true middles, judged against the width of the shape.
  bool tidy = false;
  /// Whether to keep one tidy line of each polygon: its main way from end to end.
  bool single = false;
  /// Whether to even out bends that are shorter than the shape is wide.
  bool smooth = false;
};

struct timed_point {
  double x = 0;
  double y = 0;
  double time = 0;

  friend bool operator==(const timed_point&, const timed_point&) = default;
};

/// A run between two junctions or loose ends. A loop repeats its first point. A shape whose centre is one
/// point, such as a square, has a line of that one point, unless the lines are tidy, single or smooth.
using centre_line = std::vector<timed_point>;

}  // namespace rafter
