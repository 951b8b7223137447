#pragma once

#include <cmath>

#include "rafter/detail/base/hints.hpp"
#include "rafter/detail/predicates/estimator.hpp"

namespace rafter::detail {

/// The second try of the third rung. It works along and up one slab, for planes so nearly parallel to that
/// one that `estimator` gives up. Between roofs at an angle, the slope up differs by the square of that
/// angle, and here that keeps its own small error. Outside a straight side that is cut into many edges, it
/// spares four times the time.
class slope_estimator {
 public:
  using number = ball<double_double>;

  slope_estimator(const geometry& shapes, estimator<double_double>& fine) : shapes_(shapes), fine_(fine) {}

  /// How far along the first plane's edge a point lies, and its time.
  struct position {
    number along, up;
  };

  [[nodiscard]] position meet(const plane_triple& planes) {
    const homogeneous at = solve(planes);
    return {at.along / at.scale, at.up / at.scale};
  }

  /// A value with the sign of a plane's function at the point common to three.
  [[nodiscard]] number side(const plane_triple& planes, plane named) {
    const homogeneous at = solve(planes);
    if (!at.scale.has_sure_sign()) return {{}, infinity};
    const row last = row_of(named, planes[0].number());
    const number value = last.along * at.along + last.up * at.up + last.constant * at.scale;
    return at.scale.rounded_sign() > 0 ? value : -value;
  }

 private:
  struct row {
    number along, up, constant;
  };
  struct homogeneous {
    number along, up, scale;
  };

  [[nodiscard]] homogeneous solve(const plane_triple& planes) {
    const row p = row_of(planes[1], planes[0].number());
    const row q = row_of(planes[2], planes[0].number());
    return {p.up * q.constant - q.up * p.constant, q.along * p.constant - p.along * q.constant,
            p.along * q.up - q.along * p.up};
  }

  [[nodiscard]] row row_of(plane named, index anchor) {
    const number one{{1}, 0};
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
    const number along{product_difference(form.x, normal.y, form.y, normal.x), 16 * number::u};
    const number up{product_difference(form.x, normal.x, -form.y, normal.y), 16 * number::u};
    const number constant{form.constant, form.error};
    if (!named.is_roof()) return {along, up, constant};
    return {along, up.rounded_sign() > 0 ? -(along * along / (one + up)) : up - one, constant};
  }

  const geometry& shapes_;
  estimator<double_double>& fine_;
};

}  // namespace rafter::detail
