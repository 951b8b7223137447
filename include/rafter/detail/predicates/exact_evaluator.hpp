#pragma once

#include <array>
#include <cmath>
#include <concepts>
#include <cstddef>

#include "rafter/detail/base/hints.hpp"
#include "rafter/detail/predicates/geometry.hpp"
#include "rafter/detail/predicates/plane_row.hpp"

namespace rafter::detail {

/// Exact numbers in which the vertices, at some positive scale, and square roots of lengths can be written.
template <class Field>
concept exact_field = requires(Field field, const typename Field::number& value, index vertex) {
  { field.x(vertex) } -> std::same_as<typename Field::number>;
  { field.y(vertex) } -> std::same_as<typename Field::number>;
  { field.whole(1.0) } -> std::same_as<typename Field::number>;
  { field.root(value) } -> std::same_as<typename Field::number>;
  { field.sign(value) } -> std::same_as<int>;
  { field.sign_of_excess(value, value, 1.0) } -> std::same_as<int>;
  { field.ratio(value, value, true) } -> std::same_as<double>;
};

/// Answers questions with determinants that need no division.
template <exact_field Field>
class exact_evaluator {
 public:
  using number = typename Field::number;
  using row = plane_row<number>;

  /// Positions are measured from the vertex `origin`.
  exact_evaluator(const geometry& shapes, Field& field, index origin)
      : shapes_(shapes), field_(field), origin_(origin) {}

  [[nodiscard]] RAFTER_COLD int sign(const question& asked) {
    const auto& planes = asked.planes;
    switch (asked.about) {
      case question::topic::side: {
        const homogeneous<number> at = meet({planes[0], planes[1], planes[2]});
        const int found = field_.sign(scaled_value(row_of(planes[3]), at));
        return found == 0 ? 0 : found * field_.sign(at.h);
      }
      case question::topic::time: {
        const homogeneous<number> at = meet({planes[0], planes[1], planes[2]});
        return field_.sign_of_excess(at.t, at.h, asked.limit) * field_.sign(at.h);
      }
      case question::topic::heading:
        return field_.sign(meet({planes[0], planes[1], planes[2]}).h);
      case question::topic::cross:
        return field_.sign(cross(vector_of(asked.vectors[0]), vector_of(asked.vectors[1])));
      case question::topic::rise_x:
        return field_.sign(vector_of(asked.vectors[0]).x);
      case question::topic::rise_y:
        return field_.sign(vector_of(asked.vectors[0]).y);
      case question::topic::mitre:
        return excess_speed(vector_of(asked.vectors[0]), vector_of(asked.vectors[1]), asked.limit);
      default:
        return field_.sign(twice_area(asked.ring));
    }
  }

  [[nodiscard]] RAFTER_COLD std::array<double, 3> measure(const question& asked) {
    const auto& planes = asked.planes;
    if (asked.about == question::topic::place) {
      const homogeneous<number> at = meet({planes[0], planes[1], planes[2]});
      ensure(field_.sign(at.h) != 0, "three planes have no single common point");
      return {field_.ratio(at.x, at.h, true), field_.ratio(at.y, at.h, true), field_.ratio(at.t, at.h, true)};
    }
    if (asked.about == question::topic::skew) {
      const vector p = complex_product(normal_of(planes[0]), normal_of(planes[1]));
      const vector q = complex_product(normal_of(planes[2]), normal_of(planes[3]));
      const number sine = cross(p, q);
      return {field_.ratio(sine, p.x * q.x + p.y * q.y, false), 1.0 * field_.sign(sine), 0};
    }
    const vector first =
        asked.about == question::topic::unit ? vector_of(asked.vectors[0]) : normal_of(planes[0]);
    const number size = length(first);
    if (asked.about != question::topic::motion)
      return {field_.ratio(first.x, size, false), field_.ratio(first.y, size, false), 0};
    // The squares need no root of a root, and their own roots halve their error.
    const vector second = normal_of(planes[1]);
    const number other_size = length(second);
    const vector ahead{first.x * other_size + second.x * size, first.y * other_size + second.y * size};
    const number square = ahead.x * ahead.x + ahead.y * ahead.y;
    const auto part = [&](const number& value) {
      return field_.sign(value) * std::sqrt(field_.ratio(value * value, square, false));
    };
    const number both = size * other_size;
    // The pace is sin(turn) / (2 sin(turn / 2)), which does not underflow as its square may.
    const double squared_pace = field_.ratio(square, field_.whole(4) * both * both, false);
    const double pace = squared_pace > 0.25 ? std::sqrt(squared_pace)
                                            : std::abs(field_.ratio(cross(first, second), both, false)) /
                                                  (2 * std::sqrt(1 - squared_pace));
    return {part(ahead.x), part(ahead.y), pace};
  }

  [[nodiscard]] RAFTER_COLD homogeneous<number> meet(const plane_triple& planes) {
    return detail::meet(row_of(planes[0]), row_of(planes[1]), row_of(planes[2]));
  }

  [[nodiscard]] RAFTER_COLD row row_of(plane named) {
    const index at = named.number();
    switch (named.kind()) {
      case plane_kind::roof: {
        const vector normal = normal_of(named);
        row result = through(normal, shapes_.ends[at].from);
        result.w = length(normal);
        return result;
      }
      case plane_kind::wall:
        return through(normal_of(named), shapes_.ends[at].from);
      case plane_kind::track: {
        const row left = row_of(roof_of(shapes_.corners[at].left));
        const row right = row_of(roof_of(shapes_.corners[at].right));
        return {cross({right.a, right.w}, {left.a, left.w}), cross({right.b, right.w}, {left.b, left.w}),
                zero(), cross({right.c, right.w}, {left.c, left.w})};
      }
      case plane_kind::fence: {
        const vector along = direction_of(shapes_.fences[at].edge);
        const homogeneous<number> on = meet(shapes_.fences[at].through);
        const number flip = field_.whole(field_.sign(on.h));
        return {along.x * on.h * flip, along.y * on.h * flip, zero(),
                zero() - (along.x * on.x + along.y * on.y) * flip};
      }
      case plane_kind::start_fence:
        return through(direction_of(at), shapes_.ends[at].from);
      case plane_kind::end_fence:
        return through(direction_of(at), shapes_.ends[at].last());
      case plane_kind::cut: {
        const cut_line& line = shapes_.cuts[at];
        row first = through(normal_of(named), line.from);
        if (line.share == 0) return first;
        const number step = through(normal_of(named), line.beside).c - first.c;
        const number scale = field_.whole(0x1p52);
        return {first.a * scale, first.b * scale, zero(),
                first.c * scale + step * field_.whole(0x1p52 * line.share)};
      }
      default:
        return {zero(), zero(), field_.whole(1), zero()};
    }
  }

 private:
  struct vector {
    number x, y;
  };

  [[nodiscard]] RAFTER_COLD number zero() { return field_.whole(0); }
  [[nodiscard]] RAFTER_COLD static number cross(const vector& p, const vector& q) {
    return p.x * q.y - p.y * q.x;
  }
  [[nodiscard]] RAFTER_COLD static vector complex_product(const vector& p, const vector& q) {
    return {p.x * q.x - p.y * q.y, p.x * q.y + p.y * q.x};
  }
  [[nodiscard]] RAFTER_COLD number length(const vector& v) { return field_.root(v.x * v.x + v.y * v.y); }

  /// The speed is the root of 2 / (1 + cos), and a limit from 1 up is a whole multiple of 2^-52.
  [[nodiscard]] RAFTER_COLD int excess_speed(const vector& p, const vector& q, double limit) {
    const double scale = limit < 0x1p52 ? 0x1p52 : 1;
    const number above = field_.whole(limit * scale);
    const number lengths = length(p) * length(q);
    return field_.sign(field_.whole(2 * scale * scale) * lengths -
                       above * above * (lengths + p.x * q.x + p.y * q.y));
  }

  [[nodiscard]] RAFTER_COLD vector vector_of(vertex_vector v) {
    if (v.is_of_bevel()) {
      const double x = 0x1p53 * shapes_.bevels[v.to].x;
      const double y = 0x1p53 * shapes_.bevels[v.to].y;
      return {field_.whole(v.turned ? -y : x), field_.whole(v.turned ? x : y)};
    }
    if (v.turned) return {field_.y(v.from) - field_.y(v.to), field_.x(v.to) - field_.x(v.from)};
    return {field_.x(v.to) - field_.x(v.from), field_.y(v.to) - field_.y(v.from)};
  }

  /// Of a roof, a wall or a cut.
  [[nodiscard]] RAFTER_COLD vector normal_of(plane named) {
    if (named.kind() != plane_kind::cut) return shortened(vector_of(shapes_.ends[named.number()].normal()));
    const cut_line& line = shapes_.cuts[named.number()];
    const vector aim =
        line.from == line.toward ? vector{field_.whole(1), zero()} : vector_of({line.from, line.toward});
    const number straight = field_.whole(std::ldexp(1.0, line.shift));
    const number aside = field_.whole(line.turn);
    return {aim.y * straight + aim.x * aside, aim.y * aside - aim.x * straight};
  }

  [[nodiscard]] vector direction_of(index edge) {
    return shortened(vector_of(shapes_.ends[edge].direction()));
  }

  /// Parallel edges then have one root, and short numbers.
  [[nodiscard]] vector shortened(vector v) {
    if constexpr (requires { field_.divide_by_common_factor(v.x, v.y); })
      field_.divide_by_common_factor(v.x, v.y);
    return v;
  }

  [[nodiscard]] RAFTER_COLD row through(const vector& normal, index vertex) {
    const vector back = vector_of({vertex, origin_});
    return {normal.x, normal.y, zero(), normal.x * back.x + normal.y * back.y};
  }

  [[nodiscard]] RAFTER_COLD number twice_area(std::span<const index> ring) {
    number sum = zero();
    for (std::size_t k = 2; k < ring.size(); ++k) {
      sum = sum + cross(vector_of({ring[0], ring[k - 1]}), vector_of({ring[0], ring[k]}));
    }
    return sum;
  }

  const geometry& shapes_;
  Field& field_;
  index origin_;
};

/// The vertex from which a question's positions are measured.
[[nodiscard]] inline index origin_of(const geometry& shapes, const question& asked) {
  return asked.planes[0].is_roof() ? shapes.ends[asked.planes[0].number()].from : asked.vectors[0].from;
}

}  // namespace rafter::detail
