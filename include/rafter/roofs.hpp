#pragma once

#include "rafter/detail/hide_macros.inc"

#include "rafter/detail/base/linkage.hpp"
#include "rafter/skeleton.hpp"
#include "rafter/types/limits.hpp"
#include "rafter/types/mesh.hpp"
#include "rafter/types/roof_options.hpp"

namespace rafter {

/// The roof over the inside of polygons, closed by its walls and floor.
/// Throws `invalid_argument` if the skeleton has no inside, or an option is out of its range.
[[nodiscard]] RAFTER_DECL mesh roof_mesh(const skeleton& source, const roof_options& settings = {});

}  // namespace rafter

#ifndef RAFTER_COMPILED
#include "rafter/detail/roof/roofs.ipp"
#endif

#include "rafter/detail/restore_macros.inc"
