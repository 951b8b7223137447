#pragma once

#include <algorithm>
#include <cmath>

#include "rafter/detail/predicates/point_predicates.hpp"
#include "rafter/types/point.hpp"

namespace rafter::detail::products {

/// The order of a sweep: by x, then by y. So "above" an upright segment is its left.
[[nodiscard]] inline bool precedes(point a, point b) { return a.x < b.x || (a.x == b.x && a.y < b.y); }

[[nodiscard]] inline double distance(point a, point b) { return std::hypot(b.x - a.x, b.y - a.y); }

/// The point `share` of the way from `a` to `b`, and exactly `b` at 1.
[[nodiscard]] inline point between(point a, point b, double share) {
  return {std::lerp(a.x, b.x, share), std::lerp(a.y, b.y, share)};
}

/// Positive if `c` lies left of `a` -> `b`.
[[nodiscard]] inline int turn(point a, point b, point c) { return cross_sign(a, b, a, c); }

/// In a sweep, the `first` end precedes the `last`.
struct segment {
  point first;
  point last;
};

[[nodiscard]] inline double distance_from_line(const segment& line, point p) {
  const double length = distance(line.first, line.last);
  return std::abs((line.last.x - line.first.x) / length * (p.y - line.first.y) -
                  (line.last.y - line.first.y) / length * (p.x - line.first.x));
}

/// Whether `late`, which starts no earlier than `early` and before that ends, starts out below it.
[[nodiscard]] inline bool starts_below(const segment& late, const segment& early) {
  const int side = turn(early.first, early.last, late.first);
  return (side != 0 ? side : turn(early.first, early.last, late.last)) < 0;
}

}  // namespace rafter::detail::products
