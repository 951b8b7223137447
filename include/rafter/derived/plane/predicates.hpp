#pragma once

#include <algorithm>
#include <cmath>
#include <limits>

#include "rafter/base/point.hpp"
#include "rafter/kernel/big_integer.hpp"

namespace rafter::detail::derived {

/// The order of a sweep: by x, then by y. So "above" an upright segment is its left.
[[nodiscard]] inline bool precedes(point a, point b) { return a.x < b.x || (a.x == b.x && a.y < b.y); }

[[nodiscard]] inline point quarter_turn(point p) { return {-p.y, p.x}; }

[[nodiscard]] inline double distance(point a, point b) { return std::hypot(b.x - a.x, b.y - a.y); }

/// The point `share` of the way from `a` to `b`, and exactly `b` at 1.
[[nodiscard]] inline point between(point a, point b, double share) {
  return {std::lerp(a.x, b.x, share), std::lerp(a.y, b.y, share)};
}

/// The exponent of the lowest bit in `value`, or `unit` if that is lower.
[[nodiscard]] inline int finer_unit(int unit, double value) {
  return value == 0 ? unit : std::min(unit, split_double(value).exponent);
}

/// The exact sign of (b - a) x (d - c).
[[nodiscard]] inline int cross_sign(point a, point b, point c, point d) {
  const double plus = (b.x - a.x) * (d.y - c.y);
  const double minus = (b.y - a.y) * (d.x - c.x);
  // Each product has three roundings. Overflow fails the comparison, and the last term covers underflow.
  if (std::abs(plus - minus) > 0x1p-50 * (std::abs(plus) + std::abs(minus)) + 0x1p-1000) {
    return plus > minus ? 1 : -1;
  }
  if ((a.x == b.x || c.y == d.y) && (a.y == b.y || c.x == d.x)) return 0;
  if (a == c && b == d) return 0;
  int unit = std::numeric_limits<int>::max();
  for (const point p : {a, b, c, d}) unit = finer_unit(finer_unit(unit, p.x), p.y);
  const auto step = [unit](double from, double to) {
    return in_units(split_double(to), unit) - in_units(split_double(from), unit);
  };
  return (step(a.x, b.x) * step(c.y, d.y) - step(a.y, b.y) * step(c.x, d.x)).sign();
}

/// The exact sign of (b - a) . (d - c).
[[nodiscard]] inline int dot_sign(point a, point b, point c, point d) {
  return cross_sign(a, b, quarter_turn(c), quarter_turn(d));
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

}  // namespace rafter::detail::derived
