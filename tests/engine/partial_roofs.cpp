#include <algorithm>
#include <cmath>
#include <set>
#include <vector>

#include "engine/engine_inputs.hpp"
#include "rafter/parts.hpp"
#include "support/catch.hpp"

namespace {

using rafter::point;
using rafter::roof_arc;

constexpr double roof_tolerance = 1e-7;

point on_ground(rafter::roof_point at) { return {at.x, at.y}; }

double distance_to_segment(point at, point from, point to) {
  const point step{to.x - from.x, to.y - from.y};
  const double square = std::max(step.x * step.x + step.y * step.y, 1e-300);
  const double share = std::clamp(((at.x - from.x) * step.x + (at.y - from.y) * step.y) / square, 0.0, 1.0);
  return std::hypot(from.x + share * step.x - at.x, from.y + share * step.y - at.y);
}

point point_on(const roof_arc& arc, double share) {
  if (!arc.end)
    return {arc.start.x + 1e4 * share * arc.direction.x, arc.start.y + 1e4 * share * arc.direction.y};
  return {arc.start.x + share * (arc.end->x - arc.start.x), arc.start.y + share * (arc.end->y - arc.start.y)};
}

bool is_well_inside(point at, rafter::skeleton::face face) {
  bool inside = false;
  point from = face.nodes().back().position();
  for (const auto node : face.nodes()) {
    const point to = node.position();
    if (distance_to_segment(at, from, to) < roof_tolerance) return false;
    if ((from.y > at.y) != (to.y > at.y) &&
        at.x < from.x + (at.y - from.y) * (to.x - from.x) / (to.y - from.y))
      inside = !inside;
    from = to;
  }
  return inside;
}

/// Checks the paper's four properties after every merge of one simple polygon.
struct roof_check {
  rafter::subdivision parts;
  rafter::skeleton final_roof;

  [[nodiscard]] rafter::partial_roof build(std::size_t first, std::size_t count) const {
    if (count == 1) return parts.roof_of(0, first, 1);
    // Uneven halves, so that these are not the merges of `straight_skeleton`.
    const std::size_t left = (count + 2) / 3;
    rafter::partial_roof merged = merge(build(first, left), build(first + left, count - left));
    check_face_monotonicity(merged);
    check_face_containment(merged);
    check_edge_containment(merged);
    check_boundary(merged);
    return merged;
  }

  /// Seen from the left face, ridges run leftward along its edge, valleys rightward and flat arcs neither
  /// way.
  void check_face_monotonicity(const rafter::partial_roof& roof) const {
    for (const roof_arc& arc : roof.arcs()) {
      const point normal = parts.slabs()[arc.left_slab].normal;
      const point to = point_on(arc, 1);
      const double rightward = (to.x - arc.start.x) * normal.y - (to.y - arc.start.y) * normal.x;
      REQUIRE((arc.kind == rafter::arc_kind::valley || rightward < roof_tolerance));
      REQUIRE((arc.kind == rafter::arc_kind::ridge || rightward > -roof_tolerance));
    }
  }

  void check_face_containment(const rafter::partial_roof& roof) const {
    for (const roof_arc& arc : roof.arcs()) {
      for (const double share : {0.01, 0.3, 0.6, 0.99}) {
        REQUIRE_FALSE(is_well_inside(point_on(arc, share), final_roof.faces()[arc.left_slab]));
        REQUIRE_FALSE(is_well_inside(point_on(arc, share), final_roof.faces()[arc.right_slab]));
      }
    }
  }

  void check_edge_containment(const rafter::partial_roof& roof) const {
    for (const auto wanted : final_roof.arcs()) {
      const std::size_t low = std::min(wanted.left_face().index(), wanted.right_face().index());
      const std::size_t high = std::max(wanted.left_face().index(), wanted.right_face().index());
      if (low < roof.first() || high >= roof.first() + roof.slab_count()) continue;
      const auto covers = [&](const roof_arc& arc) {
        const auto holds = [&](auto node) {
          return distance_to_segment(node.position(), on_ground(arc.start), point_on(arc, 1)) <
                 roof_tolerance;
        };
        return arc.left_slab == low && arc.right_slab == high && arc.kind == wanted.kind() &&
               holds(wanted.source()) && holds(wanted.target());
      };
      REQUIRE(std::any_of(roof.arcs().begin(), roof.arcs().end(), covers));
    }
  }

  /// Every arc lies between two faces of the chain, and no two arcs' stretches of the chain interleave, so
  /// the surface is a disk with all its edges on its border.
  static void check_boundary(const rafter::partial_roof& roof) {
    REQUIRE(roof.arcs().size() < 2 * roof.slab_count());
    std::size_t gluing_arcs = 0;
    for (const roof_arc& arc : roof.arcs()) {
      REQUIRE((roof.first() <= arc.left_slab && arc.left_slab < arc.right_slab &&
               arc.right_slab < roof.first() + roof.slab_count()));
      gluing_arcs += static_cast<std::size_t>(arc.left_slab + 1 == arc.right_slab && arc.start.time == 0);
      REQUIRE(std::none_of(roof.arcs().begin(), roof.arcs().end(), [&](const roof_arc& other) {
        return arc.left_slab < other.left_slab && other.left_slab < arc.right_slab &&
               arc.right_slab < other.right_slab;
      }));
    }
    REQUIRE(gluing_arcs + 1 == roof.slab_count());
  }
};

}  // namespace

TEST_CASE("every merge gives a partial roof") {
  std::size_t checked = 0;
  for (const rafter::shape& given : rafter::test::engine_inputs(
           {"coast", "star", "gear", "floorplan", "octagonal", "lattice", "pythagorean"}, 24, 5)) {
    if (given.is_graph()) continue;
    const rafter::shape input = rafter::test::without_holes(given);
    INFO(rafter::test::described(input));
    const roof_check check{rafter::subdivide(input), rafter::straight_skeleton(input)};
    if (check.parts.cells().size() > 1) continue;
    CHECK(check.build(0, check.parts.slabs().size()).arcs().size() == check.final_roof.arcs().size());
    ++checked;
  }
  CHECK(checked > 30);
}

TEST_CASE("a slab stands on its edge and on the tracks from its ends") {
  const rafter::subdivision parts =
      rafter::subdivide(std::vector<point>{{0, 0}, {6, 0}, {6, 2}, {2, 2}, {2, 6}, {0, 6}});
  REQUIRE(parts.slabs().size() == 6);
  CHECK(parts.slabs()[0].floor == std::vector<rafter::roof_point>{{0, 0, 0}, {6, 0, 0}});
  CHECK(parts.slabs()[2].floor == std::vector<rafter::roof_point>{{6, 2, 0}, {2, 2, 0}, {0, 0, 2}});
  CHECK(parts.slabs()[2].normal == point{0, -1});
  CHECK_THROWS_AS(merge(parts.roof_of(0, 0, 2), parts.roof_of(0, 3, 2)), rafter::invalid_argument);
  CHECK_THROWS_AS(parts.roof_of(0, 5, 2), rafter::invalid_argument);
  CHECK_THROWS_AS(parts.roof_of(1, 0, 1), rafter::invalid_argument);

  const rafter::subdivision segment = rafter::subdivide(rafter::test::graph_of({{{0, 0}, {1, 0}}}));
  CHECK(segment.slabs()[0].left_ray == point{-1, 1});
  CHECK(segment.slabs()[0].right_ray == point{1, 1});
}
