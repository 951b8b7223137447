#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Polygon_with_holes_2.h>
#include <CGAL/create_straight_skeleton_from_polygon_with_holes_2.h>

#include <cstddef>
#include <cstdint>
#include <map>
#include <utility>

#include "rafter/adapt/cgal.hpp"
#include "support/catch.hpp"
#include "support/generators.hpp"

namespace rafter::test {
namespace {

using peer_kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using peer_ring = CGAL::Polygon_2<peer_kernel>;

CGAL::Polygon_with_holes_2<peer_kernel> oriented_for_cgal(const shape& input) {
  CGAL::Polygon_with_holes_2<peer_kernel> result;
  for (std::size_t part = 0; part < input.part_count(); ++part) {
    peer_ring ring;
    for (const point& at : input.part(part)) ring.push_back({at.x, at.y});
    if (ring.is_counterclockwise_oriented() != (part == 0)) ring.reverse_orientation();
    if (part == 0) {
      result.outer_boundary() = ring;
    } else {
      result.add_hole(ring);
    }
  }
  return result;
}

/// By the point where each face's edge ends.
std::map<peer_kernel::Point_2, double> cgal_face_areas(const CGAL::Polygon_with_holes_2<peer_kernel>& input) {
  const auto peer = CGAL::create_interior_straight_skeleton_2(input);
  REQUIRE(peer);
  std::map<peer_kernel::Point_2, double> areas;
  for (auto face = peer->faces_begin(); face != peer->faces_end(); ++face) {
    const auto base = face->halfedge()->defining_contour_edge();
    peer_ring ring;
    auto side_of_face = base;
    do {
      ring.push_back(side_of_face->vertex()->point());
      side_of_face = side_of_face->next();
    } while (side_of_face != base);
    areas[ring[0]] = ring.area();
  }
  return areas;
}

}  // namespace

TEST_CASE("faces have the areas of CGAL's in general position") {
  for (const char* name : {"coast", "star", "islands", "comb"}) {
    for (std::uint64_t seed = 1; seed <= 4; ++seed) {
      CAPTURE(name, seed);
      const auto input = oriented_for_cgal(family_named(name).make(seed == 1 ? 130 : 40, seed));
      const auto expected = cgal_face_areas(input);
      const skeleton result = straight_skeleton(input);
      REQUIRE(result.faces().size() == expected.size());
      for (const auto face : result.faces()) {
        peer_ring ring;
        for (const auto node : face.nodes()) ring.push_back({node.position().x, node.position().y});
        CHECK(ring.area() == Approx(expected.at(ring[1])).epsilon(1e-7));
      }
    }
  }
}

}  // namespace rafter::test
