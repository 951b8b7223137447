#pragma once

#include <algorithm>
#include <array>
#include <string>

#include "rafter/detail/io/text/escape.hpp"
#include "rafter/detail/io/text/text_sink.hpp"
#include "rafter/io/feature.hpp"
#include "rafter/surfaces.hpp"
#include "rafter/types/errors.hpp"

namespace rafter::io::detail {

inline void check_rings(const surface& polygon, const mesh& solid) {
  const auto is_sound = [&](const auto& ring) {
    return !ring.empty() && std::ranges::max(ring) < solid.vertices.size();
  };
  if (polygon.rings.empty() || !std::ranges::all_of(polygon.rings, is_sound))
    throw invalid_argument("a surface must have rings of the vertices of its mesh");
}

[[nodiscard]] inline std::array<property, 4> properties_of(const surface& polygon) {
  return {{{"surface", json_string(name_of(polygon.kind))},
           {"slope", number_text(polygon.slope_degrees)},
           {"direction", polygon.direction_degrees ? number_text(*polygon.direction_degrees) : "null"},
           {"area", number_text(polygon.area)}}};
}

}  // namespace rafter::io::detail
