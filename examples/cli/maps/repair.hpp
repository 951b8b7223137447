#pragma once

#include <exception>

#include "rafter/types/shape.hpp"

namespace rafter::cli {

/// Whether the program was built with GEOS, without which nothing can be `repaired`.
[[nodiscard]] bool has_repair();

/// Whether `repaired` cures the input that was refused with this.
[[nodiscard]] bool is_repairable(const std::exception& fault);

/// Polygons become the union of their areas, and lines get a vertex wherever they cross. What has no area,
/// or no length, goes. Throws `error`.
[[nodiscard]] shape repaired(const shape& input);

}  // namespace rafter::cli
