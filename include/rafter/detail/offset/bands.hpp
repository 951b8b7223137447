#pragma once

#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "rafter/detail/offset/round_corner.hpp"
#include "rafter/detail/plane/convex_hull.hpp"
#include "rafter/types/polygon.hpp"

namespace rafter::detail::products {

/// An edge with a length, and the distance to keep from it.
struct kept_edge {
  point from;
  point to;
  double reach = 0;

  [[nodiscard]] kept_edge reversed() const { return {to, from, reach}; }

  [[nodiscard]] point right_normal() const {
    const double length = distance(from, to);
    return {(to.y - from.y) / length, (from.x - to.x) / length};
  }

  /// From its end, in units of the reach.
  [[nodiscard]] point beside_end(double right, double ahead) const {
    const point normal = right_normal();
    return {to.x + reach * (right * normal.x - ahead * normal.y),
            to.y + reach * (right * normal.y + ahead * normal.x)};
  }
};

/// The corners of a band at the end of `own`, where `next` starts. It is round only as far as the next band
/// does not cover it; elsewhere it has a tip inside that band, so that rounding can leave no crack between
/// the two.
inline void add_band_end(std::vector<point>& corners, const kept_edge& own, const kept_edge& next,
                         double widest_turn) {
  const point normal = own.right_normal();
  const int side = turn(own.from, own.to, next.to);
  const bool turns_back = side == 0 && dot_sign(own.from, own.to, next.from, next.to) < 0;
  if (next.reach < own.reach || (next.reach == own.reach && turns_back))
    return add_round_corner(corners, own.to, own.reach, normal, {-normal.x, -normal.y}, widest_turn);
  corners.push_back(own.beside_end(0, 0.5));
  const int shared_side = next.reach == own.reach ? side : 0;
  if (shared_side <= 0) corners.push_back(own.beside_end(1, 0));
  if (shared_side >= 0) corners.push_back(own.beside_end(-1, 0));
  // Both bands get this corner from the same two normals, and so with the same rounding.
  if (shared_side > 0) add_round_corner(corners, own.to, own.reach, normal, next.right_normal(), widest_turn);
  if (shared_side < 0) {
    add_round_corner(corners, own.to, own.reach, next.reversed().right_normal(),
                     own.reversed().right_normal(), widest_turn);
  }
}

/// Adds convex polygons which together hold every point that is within the reach of an edge of the ring.
inline void add_bands(std::vector<polygon>& bands, std::span<const kept_edge> ring, double widest_turn) {
  std::vector<point> corners;
  for (std::size_t k = 0; k < ring.size(); ++k) {
    if (ring[k].reach == 0) continue;
    corners.clear();
    add_band_end(corners, ring[k], ring[(k + 1) % ring.size()], widest_turn);
    add_band_end(corners, ring[k].reversed(), ring[(k + ring.size() - 1) % ring.size()].reversed(),
                 widest_turn);
    if (std::vector<point> hull = convex_hull(corners); hull.size() > 2)
      bands.push_back({std::move(hull), {}});
  }
}

}  // namespace rafter::detail::products
