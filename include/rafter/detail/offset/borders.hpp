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

/// Whether the outside lies on both sides of every edge, as where a hole equals its outer ring.
[[nodiscard]] inline bool encloses_nothing(const skeleton& outside) {
  std::vector<border> borders;
  for (const skeleton::face face : outside.faces())
    add_border(borders, face.source().position(), face.target().position());
  sort_and_merge(borders);
  return borders.empty();
}

}  // namespace rafter::detail::products
