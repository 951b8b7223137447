#pragma once

#include <concepts>

namespace rafter::detail {

template <class Number>
concept ring_number = requires(const Number& a) {
  { a* a + a - a } -> std::convertible_to<Number>;
};

/// A plane as the function `a x + b y - w t + c`, which is positive ahead of its edge.
template <ring_number Number>
struct plane_row {
  Number a, b, w, c;
};

/// The point `(x, y, t) / h`.
template <ring_number Number>
struct homogeneous {
  Number x, y, t, h;
};

/// The point common to three planes, by Cramer's rule. If there is no single one, its `h` is zero.
template <ring_number Number>
[[nodiscard]] homogeneous<Number> meet(const plane_row<Number>& p, const plane_row<Number>& q,
                                       const plane_row<Number>& r) {
  const Number ab = q.a * r.b - q.b * r.a;
  const Number aw = q.a * r.w - q.w * r.a;
  const Number ac = q.a * r.c - q.c * r.a;
  const Number bw = q.b * r.w - q.w * r.b;
  const Number bc = q.b * r.c - q.c * r.b;
  const Number wc = q.w * r.c - q.c * r.w;
  return {p.w * bc - p.b * wc - p.c * bw, p.a * wc - p.w * ac + p.c * aw, p.a * bc - p.b * ac + p.c * ab,
          p.a * bw - p.b * aw + p.w * ab};
}

/// A plane's function at a point, times the point's `h`.
template <ring_number Number>
[[nodiscard]] Number scaled_value(const plane_row<Number>& plane, const homogeneous<Number>& at) {
  return plane.a * at.x + plane.b * at.y - plane.w * at.t + plane.c * at.h;
}

}  // namespace rafter::detail
