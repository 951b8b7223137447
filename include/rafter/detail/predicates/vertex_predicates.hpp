#pragma once

#include <cmath>
#include <cstddef>
#include <span>

#include "rafter/detail/numbers/double_double.hpp"
#include "rafter/detail/numbers/fixed_width.hpp"
#include "rafter/detail/predicates/geometry.hpp"

namespace rafter::detail {

/// Exact predicates on input vertices alone.
class vertex_predicates {
 public:
  explicit vertex_predicates(const geometry& shapes) : shapes_(shapes) {}

  [[nodiscard]] const geometry& shapes() const { return shapes_; }

  /// The sign of `x(to) - x(from)`.
  [[nodiscard]] int rise_x(index from, index to) const {
    return rise(shapes_.vertices[to].x - shapes_.vertices[from].x, question::topic::rise_x, from, to);
  }
  [[nodiscard]] int rise_y(index from, index to) const {
    return rise(shapes_.vertices[to].y - shapes_.vertices[from].y, question::topic::rise_y, from, to);
  }
  /// Positive if `to` comes after `from` by x, and then by y.
  [[nodiscard]] int order(index from, index to) const {
    const int by_x = rise_x(from, to);
    return by_x != 0 ? by_x : rise_y(from, to);
  }
  [[nodiscard]] bool coincide(index a, index b) const { return order(a, b) == 0; }

  /// Positive if `c` lies left of the line from `a` to `b`.
  [[nodiscard]] int orientation(index a, index b, index c) const {
    const point from = shapes_.vertices[a];
    const double left = (shapes_.vertices[b].x - from.x) * (shapes_.vertices[c].y - from.y);
    const double right = (shapes_.vertices[b].y - from.y) * (shapes_.vertices[c].x - from.x);
    const bool is_sure = shapes_.slack == 0 && std::abs(left - right) > products_error(left, right);
    return is_sure ? sign_of(left - right) : cross({a, b}, {a, c});
  }

  [[nodiscard]] int cross(vertex_vector first, vertex_vector second) const {
    const point p = rounded(first);
    const point q = rounded(second);
    const double left = p.x * q.y;
    const double right = p.y * q.x;
    const double error = products_error(left, right) + slack_error(first, q) + slack_error(second, p);
    return std::abs(left - right) > error ? sign_of(left - right) : unsure_cross(first, second);
  }

  /// Whether `a` comes before `b` counter-clockwise round `centre`, from just after straight down.
  [[nodiscard]] bool is_before_round(index centre, index a, index b) const {
    const int a_side = order(centre, a);
    const int b_side = order(centre, b);
    return a_side != b_side ? a_side > b_side : orientation(centre, a, b) > 0;
  }

  /// The sign of the area that a ring of vertices encloses.
  [[nodiscard]] int area(std::span<const index> ring) const {
    double sum = 0;
    double error = 0;
    for (std::size_t k = 2; k < ring.size(); ++k) {
      const point p = rounded({ring[0], ring[k - 1]});
      const point q = rounded({ring[k - 1], ring[k]});
      sum += p.x * q.y - p.y * q.x;
      error += 5 * roundoff<double> * (std::abs(p.x * q.y) + std::abs(p.y * q.x) + std::abs(sum)) +
               slack_error({}, p) + slack_error({}, q);
    }
    if (std::abs(sum) > error) return sign_of(sum);
    return shapes_.source->sign(shapes_, {.about = question::topic::area, .ring = ring});
  }

  /// Each coordinate is within one roundoff, and twice the slack.
  [[nodiscard]] point rounded(vertex_vector v) const {
    const double x = head(v).x - tail(v).x;
    const double y = head(v).y - tail(v).y;
    return v.turned ? point{-y, x} : point{x, y};
  }

 private:
  /// Each product has three roundings, and their difference one.
  [[nodiscard]] static double products_error(double left, double right) {
    return 4 * roundoff<double> * (std::abs(left) + std::abs(right));
  }

  [[nodiscard]] point tail(vertex_vector v) const {
    return v.is_of_bevel() ? point{} : shapes_.vertices[v.from];
  }
  [[nodiscard]] point head(vertex_vector v) const {
    return v.is_of_bevel() ? shapes_.bevels[v.to] : shapes_.vertices[v.to];
  }

  /// What the slack in `v`, of two vertices, does to its cross product with `other`.
  [[nodiscard]] double slack_error(vertex_vector v, point other) const {
    return v.is_of_bevel() ? 0
                           : 3 * shapes_.slack * (std::abs(other.x) + std::abs(other.y) + 2 * shapes_.slack);
  }

  [[nodiscard]] int rise(double estimate, question::topic about, index from, index to) const {
    if (shapes_.slack == 0 || std::abs(estimate) > 3 * shapes_.slack || from == to) return sign_of(estimate);
    return exact_rise(about, from, to);
  }

  [[nodiscard]] RAFTER_COLD int exact_rise(question::topic about, index from, index to) const {
    return shapes_.source->sign(shapes_, {.about = about, .vectors = {{{from, to}, {from, to}}}});
  }

  [[nodiscard]] basic_point<double_double> exact(vertex_vector v) const {
    const double_double x = exact_sum(head(v).x, -tail(v).x);
    const double_double y = exact_sum(head(v).y, -tail(v).y);
    return {v.turned ? -y : x, v.turned ? x : y};
  }

  [[nodiscard]] bool is_exact(vertex_vector v) const { return exact(v).x.low == 0 && exact(v).y.low == 0; }

  [[nodiscard]] bool are_copies(vertex_vector a, vertex_vector b) const {
    return a.turned == b.turned &&
           ((tail(a) == tail(b) && head(a) == head(b)) || (tail(a) == head(b) && head(a) == tail(b)));
  }

  [[nodiscard]] RAFTER_NEVER_INLINE int unsure_cross(vertex_vector first, vertex_vector second) const {
    if (shapes_.slack == 0) {
      const point p = rounded(first);
      const point q = rounded(second);
      if ((p.x == 0 || q.y == 0) && (p.y == 0 || q.x == 0)) return 0;
      if (are_copies(first, second)) return 0;
      if (is_exact(first) && is_exact(second)) return compare_products(p.x, q.y, p.y, q.x);
      if (const int sign = fine_cross(first, second)) return sign;
#ifdef RAFTER_HAS_FIXED_WIDTH
      const auto turned = [](whole_vector v, bool is_turned) {
        return is_turned ? whole_vector{-v.y, v.x} : v;
      };
      if (const auto a = whole_direction(tail(first), head(first)),
          b = whole_direction(tail(second), head(second));
          a && b)
        return int256::of(detail::cross(turned(*a, first.turned), turned(*b, second.turned))).sign();
#endif
    }
    return shapes_.source->sign(shapes_, {.about = question::topic::cross, .vectors = {first, second}});
  }

  /// At twice the precision, where the differences are exact. Zero if that cannot tell.
  [[nodiscard]] int fine_cross(vertex_vector first, vertex_vector second) const {
    const basic_point<double_double> p = exact(first);
    const basic_point<double_double> q = exact(second);
    const double found = nearest(product_difference(p.x, q.y, p.y, q.x));
    const double size = magnitude(p.x) * magnitude(q.y) + magnitude(p.y) * magnitude(q.x);
    return std::abs(found) > 4 * roundoff<double_double> * size + underflow_allowance ? sign_of(found) : 0;
  }

  /// The sign of `a * b - c * d`. A normalised pair is unique to its value, so pairs compare part by part.
  [[nodiscard]] static int compare_products(double a, double b, double c, double d) {
    const double_double first = exact_product(a, b);
    const double_double second = exact_product(c, d);
    const double_double left = exact_sum(first.high, first.low);
    const double_double right = exact_sum(second.high, second.low);
    return left.high != right.high ? sign_of(left.high - right.high) : sign_of(left.low - right.low);
  }

  const geometry& shapes_;
};

}  // namespace rafter::detail
