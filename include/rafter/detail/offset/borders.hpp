#pragma once

#include <vector>

#include "rafter/detail/offset/level_curve.hpp"
#include "rafter/detail/plane/enclosed_polygons.hpp"

namespace rafter::detail::products {

[[nodiscard]] inline std::vector<border> borders_of(const level_curve& curve, bool inside) {
  std::vector<border> borders;
  for (const auto& from : curve.crossings()) {
    add_border(borders, from.position, curve.crossings()[from.next].position, inside ? 1 : -1);
  }
  return borders;
}

}  // namespace rafter::detail::products
