#pragma once

#include <exception>

#include "rafter/types/shape.hpp"

namespace rafter::cli {

/// Whether the program was built with GEOS, without which nothing can be `repaired`.
[[nodiscard]] bool has_repair();

/// Whether `repaired` cures the input that was refused with this.
[[nodiscard]] bool is_repairable(const std::exception& fault);

struct mended_shape {
  shape geometry = {};
  /// Of the area that the rings enclose, what went where they cross or repeat themselves or each other.
  double share_dropped = 0;
};

/// Polygons become the union of their areas, and lines get a vertex wherever they cross. What has no area,
/// or no length, goes. Throws `error`.
[[nodiscard]] mended_shape repaired(const shape& input);

}  // namespace rafter::cli
