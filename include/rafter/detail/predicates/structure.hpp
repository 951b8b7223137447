#pragma once

#include <algorithm>
#include <cmath>
#include <optional>

#include "rafter/detail/predicates/vertex_predicates.hpp"

namespace rafter::detail {

/// Whether these are the planes by which `predicates::start_of` names a vertex.
[[nodiscard]] inline bool is_start_of_edge(const plane_triple& planes) {
  return planes[2] == ground && planes[1] == plane(plane_kind::start_fence, planes[0].number());
}

/// The second rung: answers that follow from how planes are made, or from their edges' vertices alone. Each
/// is empty if it cannot tell. `rounded_sign` is what doubles gave, without being sure.
class structure {
 public:
  explicit structure(const geometry& shapes) : shapes_(shapes), vertices_(shapes) {}

  [[nodiscard]] const vertex_predicates& vertices() const { return vertices_; }

  /// Positive if edge `second` points left of edge `first`.
  [[nodiscard]] int turn(index first, index second) const {
    const edge_frame& p = shapes_.frames[first];
    const edge_frame& q = shapes_.frames[second];
    const double sine = p.normal_x * q.normal_y - p.normal_y * q.normal_x;
    // Each normal is within six roundoffs, and the product adds three.
    if (std::abs(sine) > 16 * roundoff<double>) return sine > 0 ? 1 : -1;
    return vertices_.cross(shapes_.ends[first].normal(), shapes_.ends[second].normal());
  }

  [[nodiscard]] bool same_direction(index first, index second) const {
    const edge_frame& p = shapes_.frames[first];
    const edge_frame& q = shapes_.frames[second];
    // Any bound between 0 and 1 gives the same answer; a high one spares most calls the exact turn.
    return p.normal_x * q.normal_x + p.normal_y * q.normal_y > 0.999999 && turn(first, second) == 0;
  }

  /// Edges along the axes of a coarse grid, as in a floor plan, give numbers that doubles do not round.
  /// Coordinates have 40 bits there, and each site divides by at most 4. A fence brings in its own site, but
  /// those do not pile up: a slab's fence passes through a crash, and a descent's through a cut, which is
  /// along no axis.
  [[nodiscard]] bool are_doubles_exact(const plane_triple& planes) const {
    return shapes_.on_grid && are_along_axes(planes);
  }

  [[nodiscard]] std::optional<int> side(const site& at, plane named, int rounded_sign) const {
    if (is_built_through(at, named)) return 0;
    if (are_doubles_exact(at.planes) && is_along_axis(named)) return rounded_sign;
    if (is_start_of_edge(at.planes)) return side_of_start(at.anchor(), named);
    if (std::ranges::any_of(at.planes, [&](plane each) { return are_coplanar(each, named); })) return 0;
    return {};
  }

  [[nodiscard]] std::optional<int> heading(const plane_triple& planes, int rounded_sign) const {
    const auto [roof, first, second] = planes;
    if (first == second) return 0;
    // A heading reads normals alone, so it needs no grid.
    if (shapes_.slack == 0 && are_along_axes(planes)) return rounded_sign;
    if (are_parallel_roofs(roof, first) || are_parallel_roofs(first, second) ||
        are_parallel_roofs(second, roof))
      return 0;
    if (!first.is_roof() || !second.is_roof()) return {};
    // Three unit normals lie on a circle, so their triangle turns the way that their directions go round.
    return sign_of(turn(roof.number(), first.number()) + turn(first.number(), second.number()) +
                   turn(second.number(), roof.number()));
  }

 private:
  /// Whether all edges behind a plane are parallel to an axis, so that its normal is of small whole numbers.
  [[nodiscard]] bool is_along_axis(plane named) const {
    const index at = named.number();
    const auto runs_along_axis = [&](index edge) {
      return shapes_.frames[edge].normal_x == 0 || shapes_.frames[edge].normal_y == 0;
    };
    switch (named.kind()) {
      case plane_kind::track:
        return runs_along_axis(shapes_.corners[at].left) && runs_along_axis(shapes_.corners[at].right);
      case plane_kind::fence:
        return runs_along_axis(shapes_.fences[at].edge) && are_along_axes(shapes_.fences[at].through);
      case plane_kind::cut:
        return false;
      default:
        return named == ground || runs_along_axis(at);
    }
  }

  [[nodiscard]] bool are_along_axes(const plane_triple& planes) const {
    return is_along_axis(planes[0]) && is_along_axis(planes[1]) && is_along_axis(planes[2]);
  }

  /// A fence passes through the site that defines it, and a track through each point of both its arms' roofs.
  [[nodiscard]] bool is_built_through(const site& at, plane named) const {
    if (named.kind() == plane_kind::fence) return shapes_.fences[named.number()].through == at.planes;
    return named.kind() == plane_kind::track &&
           at.is_defined_by(roof_of(shapes_.corners[named.number()].left)) &&
           at.is_defined_by(roof_of(shapes_.corners[named.number()].right));
  }

  [[nodiscard]] std::optional<int> side_of_start(index edge, plane named) const {
    const index vertex = shapes_.ends[edge].from;
    if (named.is_roof() || named.kind() == plane_kind::wall) {
      const edge_ends line = shapes_.ends[named.number()];
      return vertices_.cross(line.direction(), {line.from, vertex});
    }
    if (named.kind() != plane_kind::cut) return {};
    const cut_line& line = shapes_.cuts[named.number()];
    return line.share == 0 && line.from == vertex ? std::optional(0) : std::nullopt;
  }

  [[nodiscard]] bool are_parallel_roofs(plane first, plane second) const {
    return first.is_roof() && second.is_roof() && same_direction(first.number(), second.number());
  }

  [[nodiscard]] bool are_coplanar(plane first, plane second) const {
    return are_parallel_roofs(first, second) && side_of_start(first.number(), second) == 0;
  }

  const geometry& shapes_;
  vertex_predicates vertices_;
};

}  // namespace rafter::detail
