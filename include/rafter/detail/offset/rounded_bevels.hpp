#pragma once

#include <cmath>
#include <cstddef>

#include "rafter/detail/numbers/ball.hpp"
#include "rafter/detail/plane/vectors.hpp"
#include "rafter/detail/predicates/bevels.hpp"

namespace rafter::detail::products {

/// The bevels of `bevel_corner`, as many and within a hundred roundoffs, in a fraction of the time.
class rounded_bevels {
 public:
  rounded_bevels(geometry& shapes, double limit)
      : shapes_(shapes), limit_(limit), least_cosine_(2 / (limit * limit) - 1) {}

  /// How many a reflex corner gets that turns by this cosine, unless it is within rounding of the limit.
  [[nodiscard]] std::size_t likely_count(double cosine) const {
    if (limit_ == infinity) return 0;
    std::size_t corners = 1;
    for (double least = least_cosine_; cosine < least; least = 2 * least * least - 1) {
      corners *= 2;
      if (least <= 0) break;
    }
    return corners - 1;
  }

  /// Their unit normals in order, for a reflex corner whose arms have the normals `in` and `out`.
  [[nodiscard]] const table<point>& normals(corner arms, point in, point out) {
    normals_.clear();
    if (limit_ == infinity || halve(in, out)) return normals_;
    normals_.clear();
    bevel_corner(shapes_, arms, limit_,
                 [&](index bevel) { normals_.push_back(quarter_turn(shapes_.bevels[bevel])); });
    shapes_.bevels.clear();
    return normals_;
  }

 private:
  /// Fails if a corner is within rounding of the limit.
  [[nodiscard]] bool halve(point in, point out) {
    const double room = dot_of(in, out) - least_cosine_;
    if (room > -512 * roundoff<double>) return room > 512 * roundoff<double>;
    return add_halves(in, out);
  }

  [[nodiscard]] bool add_halves(point in, point out) {
    const point way = halfway_round(in, out);
    const double length = std::sqrt(square_of(way));
    // Where the exact bevel runs along an axis, rounding must not tilt this one.
    const auto unit = [&](double part) { return std::abs(part) < 32 * roundoff<double> ? 0 : part / length; };
    const point halfway{unit(way.x), unit(way.y)};
    if (!halve(in, halfway)) return false;
    normals_.push_back(halfway);
    return halve(halfway, out);
  }

  geometry& shapes_;
  double limit_;
  double least_cosine_;  ///< Of a turn that keeps to the limit.
  table<point> normals_;
};

}  // namespace rafter::detail::products
