#pragma once

#include <cmath>

#include "rafter/detail/plane/measures.hpp"
#include "rafter/types/building_style.hpp"
#include "rafter/types/shape.hpp"

namespace rafter::detail::products::houses {

/// Lengths are metres.
[[nodiscard]] inline building_style style_by_size(const shape& footprint) {
  // Twice the area over the perimeter: 5 for a house, 12 for a long block of flats, 15 for a hall of 30
  // by 30.
  constexpr double widest_pitched = 12;
  constexpr double largest_shed = 40;
  constexpr double floor_height = 3;
  // That of a house 10 deep, at 45 degrees; half of it on a shed.
  constexpr double highest_roof = 5;
  double area = 0;
  double perimeter = 0;
  for (std::size_t part = 0; part < footprint.part_count(); ++part) {
    area += std::abs(area_within(footprint.part(part))) * (footprint.kind(part) == part_kind::hole ? -1 : 1);
    perimeter += length_round(footprint.part(part));
  }
  const bool is_shed = area < largest_shed;
  return {.shape = 2 * area > widest_pitched * perimeter ? roof_shape::flat : roof_shape::gabled,
          .wall_height = is_shed ? floor_height : 2 * floor_height,
          .roof_height_limit = is_shed ? highest_roof / 2 : highest_roof};
}

}  // namespace rafter::detail::products::houses
