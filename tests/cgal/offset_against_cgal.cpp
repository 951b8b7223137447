#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Polygon_with_holes_2.h>
#include <CGAL/create_offset_polygons_from_polygon_with_holes_2.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

#include "derived/measures.hpp"
#include "derived/samples.hpp"
#include "rafter/offset.hpp"

namespace rafter::test {
namespace {

using offset_peer_ring = CGAL::Polygon_2<CGAL::Exact_predicates_inexact_constructions_kernel>;
using offset_peer_polygon = CGAL::Polygon_with_holes_2<CGAL::Exact_predicates_inexact_constructions_kernel>;

offset_peer_polygon offset_peer_input(const shape& input) {
  std::vector<offset_peer_ring> rings(input.part_count());
  for (std::size_t part = 0; part < rings.size(); ++part) {
    for (const point p : input.part(part)) rings[part].push_back({p.x, p.y});
    if (rings[part].is_counterclockwise_oriented() != (part == 0)) rings[part].reverse_orientation();
  }
  return {rings.front(), rings.begin() + 1, rings.end()};
}

point_list offset_peer_points(const offset_peer_ring& ring) {
  point_list points;
  for (const auto& p : ring.container()) points.push_back({p.x(), p.y()});
  return points;
}

std::vector<polygon> offset_by_cgal(const shape& input, double inward) {
  std::vector<polygon> polygons;
  for (const auto& each :
       CGAL::create_interior_skeleton_and_offset_polygons_with_holes_2(inward, offset_peer_input(input))) {
    polygon& copy = polygons.emplace_back();
    copy.outer = offset_peer_points(each->outer_boundary());
    for (auto hole = each->holes_begin(); hole != each->holes_end(); ++hole) {
      copy.holes.push_back(offset_peer_points(*hole));
    }
  }
  return polygons;
}

/// Whether every ring has a twin among `others`, point for point.
bool offset_rings_match(const std::vector<point_list>& rings, const std::vector<point_list>& others,
                        double blur) {
  const auto is_near = [=](point a, point b) { return std::hypot(a.x - b.x, a.y - b.y) < blur; };
  return rings.size() == others.size() &&
         std::all_of(rings.begin(), rings.end(), [&](const point_list& ring) {
           return std::any_of(others.begin(), others.end(), [&](point_list other) {
             const auto start =
                 std::find_if(other.begin(), other.end(), [&](point p) { return is_near(p, ring[0]); });
             std::rotate(other.begin(), start, other.end());
             return std::equal(ring.begin(), ring.end(), other.begin(), other.end(), is_near);
           });
         });
}

TEST_CASE("Offsets in general position are CGAL's, inward and outward") {
  for (const char* name : {"coast", "star", "islands"}) {
    for (std::uint64_t seed = 1; seed <= 4; ++seed) {
      const shape input = family_named(name).make(25 * seed, seed);
      INFO(described(input));
      const skeleton source = both_sides_of(input);
      const double depth = some_event_times(source, true, 1).back();
      for (const double distance : {0.07 * depth, 0.6 * depth}) {
        const std::vector<polygon> shrunk = offset(source, -distance);
        const std::vector<polygon> expected = offset_by_cgal(input, distance);
        CHECK(shrunk.size() == expected.size());
        CHECK(offset_rings_match(all_rings(shrunk), all_rings(expected), 1e-7 * depth));
        if (input.part_count() > 1) continue;

        // CGAL's outside is the inside of a frame, whose own offset is the largest ring.
        const double reach = 1e4 * depth;
        const point_list outline(input.points().begin(), input.points().end());
        std::vector<point_list> grown = all_rings(
            offset_by_cgal(polygon_of({box_ring(-reach, -reach, reach, reach), outline}), distance));
        std::erase_if(grown, [=](const point_list& ring) { return ring_area(ring) > reach * reach; });
        for (point_list& ring : grown) std::reverse(ring.begin(), ring.end());
        CHECK(offset_rings_match(all_rings(offset(source, distance)), grown, 1e-7 * depth));
      }
    }
  }
}

}  // namespace
}  // namespace rafter::test
