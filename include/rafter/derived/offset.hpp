#pragma once

#include <cmath>
#include <utility>
#include <vector>

#include "rafter/derived/level/level_curve.hpp"
#include "rafter/derived/level/nested_rings.hpp"
#include "rafter/derived/plane/enclosed_polygons.hpp"
#include "rafter/derived/polygon.hpp"
#include "rafter/skeleton.hpp"

namespace rafter {
namespace detail::derived {

[[nodiscard]] inline std::vector<border> borders_of(const level_curve& curve, bool inside) {
  std::vector<border> borders;
  for (const auto& from : curve.crossings()) {
    add_border(borders, from.position, curve.crossings()[from.next].position, inside ? 1 : -1);
  }
  return borders;
}

inline void check_distance(double distance) {
  if (!is_within_limits(std::abs(distance)))
    throw invalid_argument("an offset distance must be zero, or between 1e-100 and 1e100 in size");
}

}  // namespace detail::derived

/// The input grown by a positive `distance`, or shrunk by a negative one, with mitred corners.
/// In a weighted skeleton, each edge moves by the distance times its speed.
/// Growing polygons needs the skeleton of their outside, and shrinking them that of their inside; zero
/// takes either. A graph has no area, so it shrinks to nothing.
/// Throws `invalid_argument` if the skeleton lacks the side, or the distance is not within `limits`.
[[nodiscard]] inline std::vector<polygon> offset(const skeleton& source, double distance) {
  namespace derived = detail::derived;
  derived::check_distance(distance);
  if (source.faces().empty() || (source.is_of_graph() && distance <= 0)) return {};
  const bool inside = distance == 0 ? derived::has_side(source, true) : distance < 0;
  if (!derived::has_side(source, inside)) {
    throw invalid_argument(inside ? "a negative offset needs the skeleton of side::inside or side::both"
                                  : "a positive offset needs the skeleton of side::outside or side::both");
  }

  const derived::level_curve curve(source, inside, std::abs(distance));
  if (curve.is_clear()) {
    if (auto polygons = derived::nested_rings(source, curve, inside)) return std::move(*polygons);
  }
  // At and near an event, rings touch, and rounding can make them cross.
  return derived::enclosed_polygons(derived::borders_of(curve, inside));
}

}  // namespace rafter
