#pragma once

#include <cstdint>

namespace rafter {

enum class arc_kind : std::uint8_t {
  ridge,   ///< The trace of a convex corner, or the line where two opposite edges meet.
  valley,  ///< The trace of a reflex corner.
  flat,    ///< The border of two faces in one plane.
};

}  // namespace rafter
