#include <span>
#include <utility>
#include <vector>

#include "rafter/detail/base/describe.hpp"
#include "rafter/detail/base/quiet_floats.hpp"
#include "rafter/detail/offset/distance.hpp"
#include "rafter/detail/offset/round_corner.hpp"
#include "rafter/detail/plane/convex_hull.hpp"
#include "rafter/detail/plane/union.hpp"
#include "rafter/offset.hpp"

namespace rafter {

RAFTER_DECL std::vector<polygon> offset_points(std::span<const point> points, double distance,
                                               const options& settings) {
  const detail::quiet_floats quiet;
  namespace products = detail::products;
  products::check_distance(distance);
  const double widest_turn = products::widest_turn_under(settings.mitre_limit);
  std::vector<polygon> polygons;
  for (const point at : points) {
    if (!detail::is_within_limits(at.x) || !detail::is_within_limits(at.y)) {
      detail::refuse<invalid_coordinate>(
          detail::message() << "the point " << at
                            << " has a coordinate that is neither zero nor between 1e-100 and 1e100 in size",
          at, {});
    }
    if (distance <= 0) continue;
    std::vector<point> corners;
    for (const double sign : {1.0, -1.0})
      products::add_round_corner(corners, at, distance, {sign, 0}, {-sign, 0}, widest_turn);
    // Rounding can dent a polygon that is tiny beside its coordinates.
    corners = products::convex_hull(corners);
    if (corners.size() > 2) polygons.push_back({std::move(corners), {}});
  }
  return products::union_of(std::move(polygons), settings);
}

}  // namespace rafter
