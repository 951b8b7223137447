#pragma once

// The planar surfaces of a solid, as polygons.

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "rafter/detail/hide_macros.inc"

#include "rafter/detail/base/linkage.hpp"
#include "rafter/types/mesh.hpp"

namespace rafter {

struct surface {
  surface_kind kind = surface_kind::slope;
  /// Places in the mesh's `vertices`. The outer ring comes first, counter-clockwise as seen from outside, and
  /// then the holes. A ring does not repeat its first vertex.
  std::vector<std::vector<std::uint32_t>> rings;
  /// From level: 0 for a flat top or a floor, and 90 for a wall.
  double slope_degrees = 0;
  /// Where it faces, clockwise from north, which is +y; from 0 to below 360. Nothing if it is level.
  std::optional<double> direction_degrees;
  /// In its own plane.
  double area = 0;
  /// That of its triangles, if they agree on one.
  std::optional<std::size_t> edge_index;
};

/// Joins the triangles of one kind that adjoin and lie in one plane, but for rounding.
/// Throws `invalid_argument` if a triangle names a vertex that is not there.
[[nodiscard]] RAFTER_DECL std::vector<surface> surfaces_of(const mesh& solid);

/// As it is spelt in `surface_kind`.
[[nodiscard]] RAFTER_DECL std::string_view name_of(surface_kind kind);

}  // namespace rafter

#ifndef RAFTER_COMPILED
#include "rafter/detail/roof/surfaces.ipp"
#endif

#include "rafter/detail/restore_macros.inc"
