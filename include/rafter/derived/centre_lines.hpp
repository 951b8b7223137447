#pragma once

#include <vector>

#include "rafter/skeleton.hpp"

namespace rafter {

struct centre_line_options {
  /// Side branches shorter than this are pruned.
  double min_spur_length = 0;
  /// Whether each loose end goes on to the input's boundary.
  bool extend_to_boundary = false;
};

struct timed_point {
  double x = 0;
  double y = 0;
  double time = 0;

  friend bool operator==(const timed_point&, const timed_point&) = default;
};

/// A run between two junctions or loose ends. A loop repeats its first point, and a shape whose centre
/// is one point, such as a square, has a line of that one point.
using centre_line = std::vector<timed_point>;

/// The arcs that reach neither an input vertex nor infinity, joined into polylines. Of a skeleton with
/// both sides of polygons, only the inside counts.
/// Throws `invalid_argument` if `min_spur_length` is negative or not a number.
[[nodiscard]] std::vector<centre_line> centre_lines(const skeleton& source,
                                                    const centre_line_options& settings = {});

}  // namespace rafter
