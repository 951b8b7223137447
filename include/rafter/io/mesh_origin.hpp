#pragma once

#include <optional>
#include <string>

#include "rafter/detail/hide_macros.inc"

#include "rafter/detail/io/write/float_rounding.hpp"
#include "rafter/types/mesh.hpp"
#include "rafter/types/point.hpp"

namespace rafter::io {

/// The place on a map that the zero of a mesh stands for. Writers record it, and move nothing.
struct mesh_origin {
  point position;
  std::string crs = {};  ///< Of `position`, such as "EPSG:25832"; empty if it is not known.
  /// The PROJ string of the mesh's x and y; empty if they are only the differences from `position`.
  std::string projection = {};
};

/// The widest gap between 32-bit floats at the x and y of a mesh, if that spoils it: if it is more than
/// 1/1000 of the mean side of its triangles, as seen from above. Such a mesh needs a nearer origin.
[[nodiscard]] inline std::optional<double> spoiling_float_gap(const mesh& solid) {
  if (solid.triangles.empty()) return std::nullopt;
  const double gap = detail::float_gap(solid);
  return detail::is_too_coarse(gap, detail::mean_side_in_plan(solid)) ? std::optional(gap) : std::nullopt;
}

}  // namespace rafter::io

#include "rafter/detail/restore_macros.inc"
