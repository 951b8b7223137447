#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <vector>

#include "rafter/derived/reading.hpp"
#include "rafter/kernel/radical_sum.hpp"

namespace rafter::detail::derived {

/// Compares the true time of one node with a level, from the input edges of the faces round it.
class exact_time {
 public:
  /// The sign of the node's time less `level`. There is none only if the input vertices were rounded.
  [[nodiscard]] static std::optional<int> compare(skeleton::node node, double level) {
    std::vector<skeleton::face> planes = distinct_planes(node);
    if (planes.size() == 3) return exact_time(level, planes, {}).compare_meeting(planes);
    if (planes.size() < 2) return std::nullopt;
    // Two planes meet in a line. The node is where a flat arc, which is square to its edges, reaches it.
    for (const skeleton::arc arc : node.arcs()) {
      if (arc.kind() != arc_kind::flat || arc.is_ray()) continue;
      const skeleton::node foot = arc.target();
      const auto foot_planes = foot.is_input_vertex() ? std::vector<skeleton::face>{} : distinct_planes(foot);
      if (!foot.is_input_vertex() && foot_planes.size() < 3) continue;
      planes.push_back(arc.left_face());
      return exact_time(level, planes, foot_planes).compare_flat_end(planes, foot, foot_planes);
    }
    return std::nullopt;
  }

 private:
  using face_list = std::vector<skeleton::face>;
  /// The factors of x, y and time, and their sum.
  using equation = std::array<radical_sum, 4>;
  using system = std::array<equation, 3>;
  enum column : std::size_t { x, y, time, sum };

  exact_time(double level, const face_list& faces, const face_list& more_faces)
      : level_(level), unit_(finer_unit(0, level)) {
    for (const face_list* list : {&faces, &more_faces}) {
      for (const skeleton::face face : *list) {
        const heading edge = heading_of(face);
        const point origin = face.source().position();
        for (const double value : {edge.from.x, edge.from.y, edge.to.x, edge.to.y, origin.x, origin.y})
          unit_ = finer_unit(unit_, value);
      }
    }
  }

  /// Up to three faces that slope different ways. Three such planes always meet in one point.
  [[nodiscard]] static face_list distinct_planes(skeleton::node node) {
    face_list planes;
    for (const skeleton::arc arc : node.arcs()) {
      const heading a = heading_of(arc.left_face());
      const auto slopes_alike = [&](skeleton::face known) {
        const heading b = heading_of(known);
        return cross_sign(a.from, a.to, b.from, b.to) == 0 && dot_sign(a.from, a.to, b.from, b.to) > 0;
      };
      if (a.from != a.to && std::none_of(planes.begin(), planes.end(), slopes_alike)) {
        planes.push_back(arc.left_face());
      }
      if (planes.size() == 3) break;
    }
    return planes;
  }

  [[nodiscard]] big_integer whole(double value) const { return in_units(split_double(value), unit_); }

  [[nodiscard]] equation plane_of(skeleton::face face) {
    const heading edge = heading_of(face);
    const big_integer a = whole(edge.from.y) - whole(edge.to.y);
    const big_integer b = whole(edge.to.x) - whole(edge.from.x);
    const point origin = face.source().position();
    const big_integer square = a * a + b * b;
    return {radical_sum(a), radical_sum(b),
            square.sign() == 0 ? radical_sum() : -radical_sum::root(square, roots_),
            radical_sum(a * whole(origin.x) + b * whole(origin.y))};
  }

  [[nodiscard]] system planes_of(const face_list& faces) {
    return {plane_of(faces[0]), plane_of(faces[1]), plane_of(faces[2])};
  }

  [[nodiscard]] static radical_sum determinant(const system& rows, column i, column j, column k) {
    radical_sum total;
    for (std::size_t row = 0; row < 3; ++row) {
      const equation& p = rows[(row + 1) % 3];
      const equation& q = rows[(row + 2) % 3];
      total = total + rows[row][k] * (p[i] * q[j] - p[j] * q[i]);
    }
    return total;
  }

  /// By Cramer's rule.
  [[nodiscard]] std::optional<int> compare_solution(const system& rows) const {
    const radical_sum denominator = determinant(rows, x, y, time);
    const int sign = denominator.sign();
    if (sign == 0) return std::nullopt;
    return sign * (determinant(rows, x, y, sum) - radical_sum(whole(level_)) * denominator).sign();
  }

  [[nodiscard]] std::optional<int> compare_meeting(const face_list& faces) {
    return compare_solution(planes_of(faces));
  }

  /// The last of `faces` lies beside a flat arc whose other end is `foot`.
  [[nodiscard]] std::optional<int> compare_flat_end(const face_list& faces, skeleton::node foot,
                                                    const face_list& foot_planes) {
    radical_sum foot_x;
    radical_sum foot_y;
    radical_sum scale(1);
    if (foot.is_input_vertex()) {
      foot_x = radical_sum(whole(foot.position().x));
      foot_y = radical_sum(whole(foot.position().y));
    } else {
      const system rows = planes_of(foot_planes);
      foot_x = determinant(rows, sum, y, time);
      foot_y = determinant(rows, x, sum, time);
      scale = determinant(rows, x, y, time);
    }
    system rows = planes_of(faces);
    const equation side = rows[2];
    rows[2] = {side[y] * scale, -side[x] * scale, radical_sum(), side[y] * foot_x - side[x] * foot_y};
    return compare_solution(rows);
  }

  double level_;
  int unit_;  ///< Every number in the calculation is a whole multiple of two to this power.
  radicand_list roots_;
};

}  // namespace rafter::detail::derived
