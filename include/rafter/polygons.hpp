#pragma once

// Tools for getting polygons into shape before a skeleton, and for putting results together after it.
// Each throws `invalid_coordinate` for a point that is not finite.

#include <cstddef>
#include <span>
#include <vector>

#include "rafter/detail/hide_macros.inc"

#include "rafter/detail/base/linkage.hpp"
#include "rafter/types/bounding_box.hpp"
#include "rafter/types/polygon.hpp"
#include "rafter/types/shape.hpp"

namespace rafter {

struct directed_edge {
  point from;
  point to;
};

/// Lines as polygons.
struct filling {
  shape polygons;
  /// For each point of `polygons`, the place in the lines' `points()` at which the same edge starts.
  std::vector<std::size_t> sources;
  /// The lines that are part of no ring.
  std::vector<std::size_t> open_lines;
};

/// 1 if `c` lies left of the line from `a` to `b`, -1 if it lies right of it, and 0 if on it. This is exact.
[[nodiscard]] RAFTER_DECL int orientation(point a, point b, point c);

/// Takes each closed line as a ring, and so each loop of lines that meet two by two at their ends. A ring
/// inside an odd number of others is a hole. No point moves, and rings that cross are left for the skeleton
/// to refuse. Throws `invalid_argument` if the shape holds rings.
[[nodiscard]] RAFTER_DECL filling fill_lines(const shape& lines);

/// What closed curves wind round counter-clockwise more often than clockwise, as valid polygons. Edges come
/// in any order and may cross; the crossings are rounded to doubles. Throws `invalid_argument` unless as many
/// edges leave each point as reach it.
[[nodiscard]] RAFTER_DECL std::vector<polygon> enclosed_polygons(std::span<const directed_edge> edges);

/// The union of polygons that are each valid. Crossings are rounded to doubles.
[[nodiscard]] RAFTER_DECL std::vector<polygon> united(std::vector<polygon> polygons);

}  // namespace rafter

#ifndef RAFTER_COMPILED
#include "rafter/detail/plane/polygons.ipp"
#endif

#include "rafter/detail/restore_macros.inc"
