#include <cmath>
#include <utility>
#include <vector>

#include "rafter/detail/base/quiet_floats.hpp"
#include "rafter/detail/offset/borders.hpp"
#include "rafter/detail/offset/distance.hpp"
#include "rafter/detail/offset/nested_rings.hpp"
#include "rafter/detail/plane/enclosed_polygons.hpp"
#include "rafter/offset.hpp"

namespace rafter {

RAFTER_DECL std::vector<polygon> offset(const skeleton& source, double distance) {
  const detail::quiet_floats quiet;
  namespace products = detail::products;
  products::check_distance(distance);
  if (source.faces().empty() || (source.is_of_graph() && distance <= 0)) return {};
  const bool inside = distance == 0 ? products::has_side(source, true) : distance < 0;
  if (!products::has_side(source, inside)) {
    if (inside && products::encloses_nothing(source)) return {};
    throw invalid_argument(inside ? "a negative offset needs the skeleton of side::inside or side::both"
                                  : "a positive offset needs the skeleton of side::outside or side::both");
  }

  const products::level_curve curve(source, inside, std::abs(distance));
  if (curve.is_clear()) {
    if (auto polygons = products::nested_rings(source, curve, inside)) return std::move(*polygons);
  }
  // At and near an event, rings touch, and rounding can make them cross.
  return products::enclosed_polygons(products::borders_of(curve, inside));
}

}  // namespace rafter
