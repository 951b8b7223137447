#include "rafter/adapt/boost_geometry.hpp"

#include <boost/geometry/geometries/geometries.hpp>
#include <boost/geometry/geometries/point_xy.hpp>
#include <boost/geometry/geometries/register/point.hpp>

#include <vector>

#include "support/catch.hpp"
#include "support/shapes.hpp"

struct registered_point {
  int across;
  int up;
};

BOOST_GEOMETRY_REGISTER_POINT_2D(registered_point, int, boost::geometry::cs::cartesian, across, up)

namespace rafter::test {

using bare_point = boost::geometry::model::point<double, 2, boost::geometry::cs::cartesian>;

static_assert(skeleton_input<boost::geometry::model::ring<bare_point>>);
static_assert(!skeleton_input<boost::geometry::model::multi_point<bare_point>>);
static_assert(!skeleton_input<std::vector<boost::geometry::model::multi_point<bare_point>>>);

TEMPLATE_TEST_CASE("Boost.Geometry's areas are polygons and its lines are graphs", "", bare_point,
                   boost::geometry::model::d2::point_xy<float>, registered_point) {
  namespace model = boost::geometry::model;
  const point_list outer{{0, 0}, {0, 9}, {9, 0}, {0, 0}};
  const point_list hole{{1, 1}, {2, 1}, {1, 2}, {1, 1}};
  const model::polygon<TestType> area{{{0, 0}, {0, 9}, {9, 0}, {0, 0}}, {{1, 1}, {2, 1}, {1, 2}, {1, 1}}};
  CHECK(to_shape(area.outer()) == polygon_of({outer}));
  CHECK(to_shape(area) == polygon_of({outer, hole}));
  CHECK(straight_skeleton(area).faces().size() == 6);

  shape twice = polygon_of({outer, hole});
  add_part(twice, part_kind::outer_ring, outer);
  add_part(twice, part_kind::hole, hole);
  CHECK(to_shape(model::multi_polygon<model::polygon<TestType>>{area, area}) == twice);

  const model::linestring<TestType> line{{0, 0}, {4, 0}};
  const model::linestring<TestType> other{{4, 3}, {5, 1}};
  const shape lines = graph_of({{{0, 0}, {4, 0}}, {{4, 3}, {5, 1}}});
  CHECK(to_shape(line) == graph_of({{{0, 0}, {4, 0}}}));
  CHECK(to_shape(model::multi_linestring<model::linestring<TestType>>{line, other}) == lines);
  CHECK(to_shape(std::vector<model::segment<TestType>>{{line[0], line[1]}, {other[0], other[1]}}) == lines);
}

}  // namespace rafter::test
