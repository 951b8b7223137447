#pragma once

#include <array>
#include <cmath>
#include <optional>
#include <utility>

#include "rafter/detail/numbers/ball.hpp"
#include "rafter/detail/predicates/geometry.hpp"

namespace rafter::detail {

/// The two rungs that round: one set of formulas and error bounds, in doubles or at twice their precision.
/// With u the roundoff, a unit normal is within 6u, and so a gradient, which may be a difference of two,
/// within 14u. The constants below are those of first-order analysis, rounded up to cover higher orders.
template <rounded_number Number>
class estimator {
 public:
  static constexpr double u = roundoff<Number>;

  /// A position measured from the start of an edge. `scale` is the size of what it was worked out from.
  struct position {
    Number x, y, t;
    double error;
    double scale;
  };

  explicit estimator(const geometry& shapes) : shapes_(shapes) {}

  [[nodiscard]] RAFTER_ALWAYS_INLINE basic_point<Number> normal(index edge) {
    if constexpr (std::same_as<Number, double>) {
      return {shapes_.frames[edge].normal_x, shapes_.frames[edge].normal_y};
    } else {
      const index slot = edge % remembered;
      if (memory_.edge_after[slot] != edge + 1) remember_normal(edge);
      const auto& kept = memory_.normals[slot];
      return {{kept[0], kept[1]}, {kept[2], kept[3]}};
    }
  }

  /// The unit direction of a cut line.
  [[nodiscard]] basic_point<Number> direction(const cut_line& line) const {
    if constexpr (std::same_as<Number, double>) {
      return line.direction;
    } else {
      const auto aim =
          line.from == line.toward ? basic_point<Number>{{1}, {0}} : vector_of({line.from, line.toward});
      const Number slope{std::ldexp(line.turn, -line.shift)};
      return unit({aim.x - aim.y * slope, aim.y + aim.x * slope});
    }
  }

  /// The point common to three planes. The error is infinite where they are too near to having none.
  [[nodiscard]] position meet(const plane_triple& planes) {
    if constexpr (std::same_as<Number, double>) {
      return solve(planes);
    } else {
      auto& kept = memory_.sites[(planes[0].number() + 3 * planes[1].number() + 5 * planes[2].number()) %
                                 memory_.sites.size()];
      // Solving may come back here for a fence, so the place is only filled afterwards.
      if (!kept || kept->first != planes) kept = {planes, solve(planes)};
      return kept->second;
    }
  }

  /// The value of a plane at a position that is measured from the start of `anchor`.
  [[nodiscard]] ball<Number> value(const position& at, index anchor, plane named) {
    const affine form = form_of(named, anchor);
    const Number flat = product_difference(form.x, at.x, -form.y, at.y) + form.constant;
    const double weight = named.kind() == plane_kind::track ? 2 : 1;
    return {has_time(named) ? flat - at.t : flat, weight * at.error + 2 * form.error};
  }

  /// The cross product of the gradients of two planes, taken as functions on the roof of `edge`.
  [[nodiscard]] ball<Number> heading(index edge, plane first, plane second) {
    const basic_point<Number> up = normal(edge);
    return determinant(on_roof(first, edge, up), on_roof(second, edge, up));
  }

  /// A plane's function on the ground, of the position from an anchor. `error` is that of the constant, and
  /// `reach` the distance that went into it.
  struct affine {
    Number x, y, constant;
    double error;
    double reach;

    [[nodiscard]] double size() const { return magnitude(x) + magnitude(y); }
  };

  /// A plane's function without its time.
  [[nodiscard]] RAFTER_ALWAYS_INLINE affine form_of(plane named, index anchor) {
    if (named.is_roof()) return through(normal(named.number()), start(named.number()), anchor);
    return form_of_other(named, anchor);
  }

 private:
  [[nodiscard]] position solve(const plane_triple& planes) {
    const index anchor = planes[0].number();
    const basic_point<Number> up = normal(anchor);
    const affine p = on_roof(planes[1], anchor, up);
    const affine q = on_roof(planes[2], anchor, up);
    const ball<Number> det = determinant(p, q);
    const Number inverse = reciprocal(det.value);
    const Number x = product_difference(p.y, q.constant, q.y, p.constant) * inverse;
    const Number y = product_difference(q.x, p.constant, p.x, q.constant) * inverse;
    const double size = magnitude(x) + magnitude(y);
    const double numerator_error = p.error * (q.size() + 14 * u) + q.error * (p.size() + 14 * u) +
                                   20 * u * (magnitude(p.constant) + magnitude(q.constant));
    const double error = (numerator_error + size * det.error) * magnitude(inverse);
    // The factor covers the determinant's own error, and the use of x and y both directly and through t.
    const double bound = 3.25 * error + 32 * u * size + 4 * shapes_.slack + underflow_allowance;
    return {x, y, product_difference(up.x, x, -up.y, y),
            magnitude(det.value) > 16 * det.error ? bound : infinity, size + p.reach + q.reach};
  }

  [[nodiscard]] static bool has_time(plane named) { return named.is_roof() || named == ground; }

  [[nodiscard]] static ball<Number> determinant(const affine& p, const affine& q) {
    return {product_difference(p.x, q.y, p.y, q.x), 20 * u * (p.size() + q.size()) + 400 * u * u};
  }

  [[nodiscard]] static basic_point<Number> unit(const basic_point<Number>& v) {
    const Number scale = reciprocal_root(v.x * v.x + v.y * v.y);
    return {v.x * scale, v.y * scale};
  }

  /// Turns and scales a rounded unit vector, which is within 3 * 2^-53, onto `v`. The second order of that,
  /// and the rounding of the two corrections, each add under 30 * 2^-106, and u is 16 * 2^-106.
  [[nodiscard]] static basic_point<Number> refined(const basic_point<Number>& v, const edge_frame& rounded) {
    const double x = rounded.normal_x;
    const double y = rounded.normal_y;
    const double turn =
        product_difference(Number{x}, v.y, Number{y}, v.x).high / (x * v.x.high + y * v.y.high);
    const double_double square = exact_product(x, x) + exact_product(y, y);
    const double stretch = ((1 - square.high) - square.low) / 2;
    return {exact_sum(x, stretch * x - turn * y), exact_sum(y, stretch * y + turn * x)};
  }

  RAFTER_NEVER_INLINE void remember_normal(index edge) {
    const basic_point<Number> found = refined(vector_of(shapes_.ends[edge].normal()), shapes_.frames[edge]);
    memory_.edge_after[edge % remembered] = edge + 1;
    memory_.normals[edge % remembered] = {found.x.high, found.x.low, found.y.high, found.y.low};
  }

  [[nodiscard]] basic_point<Number> vector_of(vertex_vector v) const {
    const point from = v.is_of_bevel() ? point{} : shapes_.vertices[v.from];
    const point to = v.is_of_bevel() ? shapes_.bevels[v.to] : shapes_.vertices[v.to];
    const Number x = difference<Number>(to.x, from.x);
    const Number y = difference<Number>(to.y, from.y);
    return v.turned ? basic_point<Number>{-y, x} : basic_point<Number>{x, y};
  }

  [[nodiscard]] point start(index edge) const { return {shapes_.frames[edge].x, shapes_.frames[edge].y}; }

  [[nodiscard]] RAFTER_ALWAYS_INLINE affine through(const basic_point<Number>& gradient, point on,
                                                    index anchor) const {
    const Number x = difference<Number>(shapes_.frames[anchor].x, on.x);
    const Number y = difference<Number>(shapes_.frames[anchor].y, on.y);
    const double reach = magnitude(x) + magnitude(y);
    const bool is_zero = std::same_as<Number, double_double> && reach == 0;
    return {gradient.x, gradient.y, is_zero ? Number{} : product_difference(gradient.x, x, -gradient.y, y),
            10 * u * reach + 3 * shapes_.slack, reach};
  }

  [[nodiscard]] affine square_to(index edge, point on, index anchor) {
    const basic_point<Number> up = normal(edge);
    return through({up.y, -up.x}, on, anchor);
  }

  [[nodiscard]] RAFTER_ALWAYS_INLINE affine on_roof(plane named, index anchor,
                                                    const basic_point<Number>& up) {
    affine form = form_of(named, anchor);
    if (has_time(named)) {
      form.x = form.x - up.x;
      form.y = form.y - up.y;
    }
    return form;
  }

  [[nodiscard]] RAFTER_NEVER_INLINE affine form_of_other(plane named, index anchor) {
    const index at = named.number();
    switch (named.kind()) {
      case plane_kind::wall:
        return through(normal(at), start(at), anchor);
      case plane_kind::track: {
        const affine left = form_of(roof_of(shapes_.corners[at].left), anchor);
        const affine right = form_of(roof_of(shapes_.corners[at].right), anchor);
        return {right.x - left.x, right.y - left.y, right.constant - left.constant,
                1.125 * (left.error + right.error), left.reach + right.reach};
      }
      case plane_kind::fence: {
        const fence& found = shapes_.fences[at];
        const affine base = square_to(found.edge, start(found.edge), anchor);
        const ball<Number> offset = offset_of(found);
        return {base.x, base.y, base.constant - offset.value,
                1.125 * base.error + offset.error + u * magnitude(offset.value),
                base.reach + magnitude(offset.value)};
      }
      case plane_kind::start_fence:
        return square_to(at, start(at), anchor);
      case plane_kind::end_fence:
        return square_to(at, shapes_.vertices[shapes_.ends[at].last()], anchor);
      case plane_kind::cut: {
        const cut_line& line = shapes_.cuts[at];
        const basic_point<Number> ahead = direction(line);
        const affine first = through({ahead.y, -ahead.x}, shapes_.vertices[line.from], anchor);
        if (line.share == 0) return first;
        // A mean keeps within the larger error, and its three steps add 3u of reaches that `error` has 10u
        // of.
        const affine second = through({ahead.y, -ahead.x}, shapes_.vertices[line.beside], anchor);
        return {first.x, first.y, first.constant + Number{line.share} * (second.constant - first.constant),
                1.5 * (first.error + second.error), first.reach + second.reach};
      }
      default:
        return {{0}, {0}, {0}, 0, 0};
    }
  }

  [[nodiscard]] ball<Number> offset_of(const fence& found) {
    if constexpr (std::same_as<Number, double>) {
      return {found.along, found.error};
    } else {
      return value(meet(found.through), found.through[0].number(), {plane_kind::start_fence, found.edge});
    }
  }

  /// A run of hard predicates is mostly about the same few edges and sites.
  static constexpr index remembered = std::same_as<Number, double> ? 1 : 128;
  struct recent_results {
    std::array<index, remembered> edge_after{};
    std::array<std::array<double, 4>, remembered> normals;
    std::array<std::optional<std::pair<plane_triple, position>>, remembered / 4> sites;
  };

  const geometry& shapes_;
  recent_results memory_;
};

}  // namespace rafter::detail
