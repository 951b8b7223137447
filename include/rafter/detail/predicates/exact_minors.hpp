#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <span>

#include "rafter/detail/numbers/length_sum.hpp"
#include "rafter/detail/predicates/geometry.hpp"

namespace rafter::detail {

/// The rung of fixed-width integers, for vertices that doubles hold. Where each plane has whole coefficients
/// but for the length of its edge, a determinant is a sum of lengths times whole minors. Each answer is empty
/// if this rung cannot tell.
class exact_minors {
 public:
  explicit exact_minors(const geometry& shapes) : shapes_(shapes) {}

#ifdef RAFTER_HAS_FIXED_WIDTH
  /// The sign of the last plane at the point common to the others, times their `heading`.
  [[nodiscard]] RAFTER_NEVER_INLINE std::optional<int> determinant(const std::array<plane, 4>& planes) const {
    std::array<row, 4> rows;
    return read(planes, rows) ? determinant_of(rows).sign() : std::nullopt;
  }

  [[nodiscard]] RAFTER_NEVER_INLINE std::optional<int> heading(const plane_triple& planes) const {
    std::array<row, 4> rows;
    rows[3] = {{}, 1, 0};
    return read(planes, rows) ? determinant_of(rows).sign() : std::nullopt;
  }

  /// The side of a track on which the start of an edge lies.
  [[nodiscard]] RAFTER_NEVER_INLINE std::optional<int> side_of_start(index edge, corner arms) const {
    std::array<row, 4> rows;
    if (!read(std::array{wall_of(edge), roof_of(arms.left), roof_of(arms.right)}, rows)) return {};
    return length_sum(
               {rows[1].times(int256::of(rows[2].constant)), rows[2].times(int256::of(-rows[1].constant))})
        .sign();
  }

  /// What `question::topic::place` measures.
  [[nodiscard]] RAFTER_NEVER_INLINE std::optional<std::array<double, 3>> place(
      const plane_triple& planes) const {
    std::array<row, 4> rows;
    if (!read(planes, rows)) return {};
    // The functions x, y, -t and 1.
    const row parts[] = {{{1, 0}, 0, 0}, {{0, 1}, 0, 0}, {{}, 0, 1}, {{}, 1, 0}};
    double values[4];
    for (std::size_t k = 0; k < 4; ++k) {
      rows[3] = parts[k];
      const std::optional<double> value = determinant_of(rows).estimate(0x1p56);
      if (!value) return {};
      values[k] = *value;
    }
    if (values[3] == 0) return {};
    const double unit = power_of_two(unit_of(planes));
    return std::array{values[0] / values[3] * unit, values[1] / values[3] * unit,
                      -values[2] / values[3] * unit};
  }

  /// What `question::topic::skew` measures. It is zero only if it is exactly so.
  [[nodiscard]] RAFTER_NEVER_INLINE std::optional<double> doubled_tangent(
      const std::array<plane, 4>& arms) const {
    if (shapes_.slack != 0) return {};
    int128 x[2];
    int128 y[2];
    for (std::size_t k = 0; k < 2; ++k) {
      const auto p = gradient_of(arms[2 * k]);
      const auto q = gradient_of(arms[2 * k + 1]);
      if (!p || !q) return {};
      x[k] = cross(*p, {q->y, q->x});
      y[k] = cross(*p, {-q->x, q->y});
    }
    return (int256::product(x[0], y[1]) + int256::product(-y[0], x[1])).rounded().high /
           (int256::product(x[0], x[1]) + int256::product(y[0], y[1])).rounded().high;
  }

 private:
  /// A `plane_row` whose `w` is kept as its square: `normal . (x, y) + constant - sqrt(square) t`. Normals
  /// have 61 bits and constants 122.
  struct row {
    whole_vector normal;
    int128 constant;
    int128 square;

    /// A multiple of the coefficient of time. That of the ground is 1.
    [[nodiscard]] length_sum::term times(const int256& factor) const {
      return {factor, square, square == 1 ? whole_vector{1, 0} : normal};
    }
  };

  /// The exponent of a power of two that divides the coordinates of the planes' vertices.
  [[nodiscard]] int unit_of(std::span<const plane> planes) const {
    int unit = shapes_.on_grid ? lowest_bit({shapes_.grain, 0}) : 1000;
    const auto admit = [&](index vertex) {
      if (!shapes_.on_grid) unit = std::min(unit, lowest_bit(shapes_.vertices[vertex]));
    };
    for (const plane each : planes) {
      if (each.kind() == plane_kind::track) {
        admit(shapes_.ends[shapes_.corners[each.number()].left].from);
        admit(shapes_.ends[shapes_.corners[each.number()].right].from);
      } else if (each != ground) {
        admit(vertex_on(each));
      }
    }
    return unit;
  }

  /// Positions are measured from the start of the first plane's edge.
  [[nodiscard]] bool read(std::span<const plane> planes, std::array<row, 4>& rows) const {
    for (const plane each : planes) {
      if (each.kind() == plane_kind::fence || each.kind() == plane_kind::cut) return false;
    }
    const int unit = unit_of(planes);
    const point origin = shapes_.vertices[vertex_on(planes[0])];
    bool fits = shapes_.slack == 0;
    for (std::size_t k = 0; fits && k < planes.size(); ++k) fits = read(planes[k], origin, unit, rows[k]);
    return fits;
  }

  [[nodiscard]] index vertex_on(plane named) const {
    return named.kind() == plane_kind::end_fence ? shapes_.ends[named.number()].last()
                                                 : shapes_.ends[named.number()].from;
  }

  /// Of a roof, a wall, or a fence at a vertex, at some positive scale.
  [[nodiscard]] std::optional<whole_vector> gradient_of(plane named, std::optional<int> unit = {}) const {
    const edge_ends ends = shapes_.ends[named.number()];
    const vertex_vector v =
        named.is_roof() || named.kind() == plane_kind::wall ? ends.normal() : ends.direction();
    const auto way = v.is_of_bevel()
                         ? whole_direction({}, shapes_.bevels[v.to])
                         : whole_direction(shapes_.vertices[v.from], shapes_.vertices[v.to], unit);
    return way && v.turned ? whole_vector{-way->y, way->x} : way;
  }

  [[nodiscard]] bool read(plane named, point origin, int unit, row& found) const {
    if (named == ground) {
      found = {{}, 0, 1};
      return true;
    }
    if (named.kind() == plane_kind::track) {
      // Between arms of one length, a track has whole coefficients.
      row left;
      const corner arms = shapes_.corners[named.number()];
      if (!read(roof_of(arms.left), origin, unit, left) || !read(roof_of(arms.right), origin, unit, found) ||
          left.square != found.square)
        return false;
      found = {{found.normal.x - left.normal.x, found.normal.y - left.normal.y},
               found.constant - left.constant,
               0};
      return true;
    }
    const auto normal = gradient_of(named, shapes_.on_grid ? std::optional(unit) : std::nullopt);
    const auto back = whole_difference(shapes_.vertices[vertex_on(named)], origin, unit);
    if (!normal || !back) return false;
    found = {*normal, dot(*normal, *back), named.is_roof() ? dot(*normal, *normal) : 0};
    return true;
  }

  [[nodiscard]] static length_sum determinant_of(const std::array<row, 4>& rows) {
    std::array<length_sum::term, 4> terms;
    for (std::size_t k = 0; k < 4; ++k) {
      const row& p = rows[(k + 1) % 4];
      const row& q = rows[(k + 2) % 4];
      const row& r = rows[(k + 3) % 4];
      const int256 cofactor = rows[k].square == 0
                                  ? int256{}
                                  : int256::product(p.constant, cross(q.normal, r.normal)) +
                                        int256::product(q.constant, cross(r.normal, p.normal)) +
                                        int256::product(r.constant, cross(p.normal, q.normal));
      terms[k] = rows[k].times(k % 2 == 0 ? cofactor : -cofactor);
    }
    return length_sum(terms);
  }
#else
  [[nodiscard]] static std::optional<int> determinant(const std::array<plane, 4>& /*planes*/) { return {}; }
  [[nodiscard]] static std::optional<int> heading(const plane_triple& /*planes*/) { return {}; }
  [[nodiscard]] static std::optional<int> side_of_start(index /*edge*/, corner /*arms*/) { return {}; }
  [[nodiscard]] static std::optional<std::array<double, 3>> place(const plane_triple& /*planes*/) {
    return {};
  }
  [[nodiscard]] static std::optional<double> doubled_tangent(const std::array<plane, 4>& /*arms*/) {
    return {};
  }

 private:
#endif

  [[maybe_unused]] const geometry& shapes_;
};

}  // namespace rafter::detail
