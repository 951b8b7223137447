#pragma once

#include <cmath>

#include "rafter/detail/base/hints.hpp"
#include "rafter/detail/predicates/estimator.hpp"

namespace rafter::detail {

/// A number at twice the precision of a double, with a running bound on its error.
struct ball : bounded<double_double> {
  static constexpr double u = roundoff<double_double>;

  [[nodiscard]] double size() const { return magnitude(value); }

  friend ball operator-(const ball& a) { return {{-a.value, a.error}}; }
  friend ball operator+(const ball& a, const ball& b) {
    return {{a.value + b.value, widened(a.error + b.error + u * (a.size() + b.size()))}};
  }
  friend ball operator-(const ball& a, const ball& b) { return a + -b; }
  friend ball operator*(const ball& a, const ball& b) {
    return {
        {a.value * b.value, widened(a.error * (b.size() + b.error) + a.size() * (b.error + u * b.size()))}};
  }
  friend ball operator/(const ball& a, const ball& b) {
    const double_double inverse = reciprocal(b.value);
    const double share = b.size() > 2 * b.error ? 2 * b.error / b.size() + u : infinity;
    return a * ball{{inverse, widened(share * magnitude(inverse))}};
  }

 private:
  /// Covers the rounding of the bound itself.
  [[nodiscard]] static double widened(double error) { return error * (1 + 0x1p-48) + underflow_allowance; }
};

/// Works along and up one slab, for planes so nearly parallel to it that `estimator` gives up. Between roofs
/// at an angle, the slope up differs by the square of that angle, and here that keeps its own small error.
class slope_estimator {
 public:
  slope_estimator(const geometry& shapes, estimator<double_double>& fine) : shapes_(shapes), fine_(fine) {}

  /// How far along the first plane's edge a point lies, and its time.
  struct position {
    ball along, up;
  };

  [[nodiscard]] position meet(const plane_triple& planes) {
    const homogeneous at = solve(planes);
    return {at.along / at.scale, at.up / at.scale};
  }

  /// A value with the sign of a plane's function at the point common to three.
  [[nodiscard]] ball side(const plane_triple& planes, plane named) {
    const homogeneous at = solve(planes);
    if (!at.scale.has_sure_sign()) return {{{}, infinity}};
    const row last = row_of(named, planes[0].number());
    const ball value = last.along * at.along + last.up * at.up + last.constant * at.scale;
    return at.scale.sign() > 0 ? value : -value;
  }

  /// As `estimator::heading`.
  [[nodiscard]] ball heading(index edge, plane first, plane second) {
    return solve({roof_of(edge), first, second}).scale;
  }

 private:
  struct row {
    ball along, up, constant;
  };
  struct homogeneous {
    ball along, up, scale;
  };

  [[nodiscard]] homogeneous solve(const plane_triple& planes) {
    const row p = row_of(planes[1], planes[0].number());
    const row q = row_of(planes[2], planes[0].number());
    return {p.up * q.constant - q.up * p.constant, q.along * p.constant - p.along * q.constant,
            p.along * q.up - q.along * p.up};
  }

  [[nodiscard]] row row_of(plane named, index anchor) {
    const ball one{{{1}, 0}};
    if (named.kind() == plane_kind::track) {
      const row left = row_of(roof_of(shapes_.corners[named.number()].left), anchor);
      const row right = row_of(roof_of(shapes_.corners[named.number()].right), anchor);
      return {right.along - left.along, right.up - left.up, right.constant - left.constant};
    }
    if (named.kind() == plane_kind::fence) {
      const fence& found = shapes_.fences[named.number()];
      const plane start(plane_kind::start_fence, found.edge);
      const position at = meet(found.through);
      const row there = row_of(start, found.through[0].number());
      row here = row_of(start, anchor);
      here.constant = here.constant - (there.along * at.along + there.up * at.up + there.constant);
      return here;
    }
    if (named == ground) return {{}, -one, {}};
    const auto form = fine_.form_of(named, anchor);
    const basic_point<double_double> normal = fine_.normal(anchor);
    const ball along{{product_difference(form.x, normal.y, form.y, normal.x), 16 * ball::u}};
    const ball up{{product_difference(form.x, normal.x, -form.y, normal.y), 16 * ball::u}};
    const ball constant{{form.constant, form.error}};
    if (!named.is_roof()) return {along, up, constant};
    return {along, up.sign() > 0 ? -(along * along / (one + up)) : up - one, constant};
  }

  const geometry& shapes_;
  estimator<double_double>& fine_;
};

}  // namespace rafter::detail
