#include <CGAL/Polyhedron_3.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/boost/graph/helpers.h>

#include "rafter/adapt/cgal_face_graph.hpp"
#include "rafter/roofs.hpp"
#include "rafter/straight_skeleton.hpp"
#include "support/catch.hpp"
#include "support/generators.hpp"

namespace rafter::test {

using mesh_kernel = CGAL::Simple_cartesian<double>;

TEMPLATE_TEST_CASE("a roof becomes a closed face graph", "", CGAL::Surface_mesh<mesh_kernel::Point_3>,
                   CGAL::Polyhedron_3<mesh_kernel>) {
  TestType solid;

  SECTION("with the volume of a courtyard house") {
    const shape plan = polygon_of({{{0, 0}, {6, 0}, {6, 6}, {0, 6}}, {{2, 2}, {4, 2}, {4, 4}, {2, 4}}});
    const mesh roof = roof_mesh(straight_skeleton(plan), {.wall_height = 3});
    const auto added = copy_to_face_graph(roof, solid);
    REQUIRE(added.size() == roof.triangles.size());
    const auto points = get(CGAL::vertex_point, solid);
    double volume = 0;
    for (const auto& face : added) {
      const auto edge = halfedge(face, solid);
      volume += CGAL::volume(mesh_kernel::Point_3(0, 0, 0), get(points, source(edge, solid)),
                             get(points, target(edge, solid)), get(points, target(next(edge, solid), solid)));
    }
    CHECK(volume == Approx(32 * 3 + 16));
  }
  SECTION("where rings touch") { copy_to_face_graph(roof_mesh(straight_skeleton(floorplan(200, 1))), solid); }

  CHECK(CGAL::is_valid_polygon_mesh(solid));
  CHECK(CGAL::is_closed(solid));
}

TEST_CASE("triangles that are no manifold are refused") {
  const mesh::triangle twice{{0, 1, 2}, surface_kind::slope, {}};
  CGAL::Surface_mesh<mesh_kernel::Point_3> solid;
  CHECK_THROWS_AS(copy_to_face_graph({{{0, 0, 0}, {1, 0, 0}, {0, 1, 0}}, {twice, twice}}, solid),
                  invalid_argument);
}

}  // namespace rafter::test
