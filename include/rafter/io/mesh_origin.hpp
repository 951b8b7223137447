#pragma once

#include <string>

#include "rafter/detail/hide_macros.inc"

#include "rafter/types/point.hpp"

namespace rafter::io {

/// The place on a map that the zero of a mesh stands for. Writers record it, and move nothing.
struct mesh_origin {
  point position;
  std::string crs = {};  ///< Of `position`, such as "EPSG:25832"; empty if it is not known.
  /// The PROJ string of the mesh's x and y; empty if they are only the differences from `position`.
  std::string projection = {};
};

}  // namespace rafter::io

#include "rafter/detail/restore_macros.inc"
