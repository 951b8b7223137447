#pragma once

#include <cmath>

#include "rafter/detail/numbers/big_float.hpp"
#include "rafter/detail/numbers/double_double.hpp"
#include "rafter/types/point.hpp"

namespace rafter::detail {

[[nodiscard]] inline point quarter_turn(point p) { return {-p.y, p.x}; }

/// For `cross_sign`, where doubles have not decided.
[[nodiscard]] inline int close_cross_sign(point a, point b, point c, point d) {
  const double_double p = exact_sum(b.x, -a.x);
  const double_double q = exact_sum(d.y, -c.y);
  const double_double r = exact_sum(b.y, -a.y);
  const double_double s = exact_sum(d.x, -c.x);
  // Between these sizes no part of an exact product overflows or underflows.
  if (const double size = std::abs(p.high * q.high); size > 0x1p-800 && size < 0x1p800) {
    if (p.low == 0 && q.low == 0 && r.low == 0 && s.low == 0) {
      // A normalised pair is unique to its value, so pairs compare part by part.
      const double_double left = exact_product(p.high, q.high) + double_double{};
      const double_double right = exact_product(r.high, s.high) + double_double{};
      return sign_of(left.high != right.high ? left.high - right.high : left.low - right.low);
    }
    // Two products and a difference, each within a roundoff of `size`, or of twice that.
    const double fine = product_difference(p, q, r, s).high;
    if (std::abs(fine) > 8 * roundoff<double_double> * size) return sign_of(fine);
  }
  const auto step = [](double from, double to) { return big_float(to) - big_float(from); };
  return (step(a.x, b.x) * step(c.y, d.y) - step(a.y, b.y) * step(c.x, d.x)).sign();
}

/// The exact sign of (b - a) x (d - c), for any finite doubles.
[[nodiscard]] inline int cross_sign(point a, point b, point c, point d) {
  const double plus = (b.x - a.x) * (d.y - c.y);
  const double minus = (b.y - a.y) * (d.x - c.x);
  // Each product has three roundings, and their difference one. Overflow fails the comparison.
  if (std::abs(plus - minus) >
      8 * roundoff<double> * (std::abs(plus) + std::abs(minus)) + underflow_allowance)
    return plus > minus ? 1 : -1;
  if ((a.x == b.x || c.y == d.y) && (a.y == b.y || c.x == d.x)) return 0;
  if ((a == c && b == d) || (a == d && b == c)) return 0;
  return close_cross_sign(a, b, c, d);
}

/// The exact sign of (b - a) . (d - c).
[[nodiscard]] inline int dot_sign(point a, point b, point c, point d) {
  return cross_sign(a, b, quarter_turn(c), quarter_turn(d));
}

}  // namespace rafter::detail
