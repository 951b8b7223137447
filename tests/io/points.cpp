#include <sstream>
#include <string>
#include <vector>

#include "samples.hpp"

namespace rafter::test {
namespace {

io::feature with_points(const std::string& text) {
  std::istringstream stream(text);
  return io::reader(stream, {.points = true}).next().value();
}

}  // namespace

TEST_CASE("Points are read on request, in every form") {
  const std::string text = GENERATE(
      "MULTIPOINT(1 2,3 4)", "MULTIPOINT Z ((1 2 9), EMPTY, (3 4 9))", "id;wkt\n7;MULTIPOINT((1 2),(3 4))",
      "GEOMETRYCOLLECTION(POINT M(1 2 0),POINT EMPTY,MULTIPOINT((3 4)))",
      R"({"coordinates":[[1,2],[3,4]],"type":"MultiPoint"})",
      R"({"type":"GeometryCollection","geometries":[{"type":"Point","coordinates":[1,2]},{"type":"Point","coordinates":[3,4,5]}]})");
  INFO(text);
  const io::feature found = with_points(text);
  CHECK(found.points == std::vector<point>{{1, 2}, {3, 4}});
  CHECK(found.geometry.part_count() == 0);
  CHECK(found.measures.empty());
}

TEST_CASE("Points stand beside the polygons of a collection, and faulty ones are refused") {
  const io::feature found = with_points("GEOMETRYCOLLECTION(POINT(9 9)," + triangle_wkt + ')');
  CHECK(wkt_of(found.geometry) == triangle_read);
  CHECK(found.points == std::vector<point>{{9, 9}});
  for (const char* text : {"POINT(1 2,3 4)", "POINT(1,5 2,5)", "MULTIPOINT((1 2,3 4))", "POINT((1 2))",
                           "MULTICURVE(MULTIPOINT(1 2,3 4))", R"({"type":"Point","coordinates":[[1,2]]})"}) {
    INFO(text);
    CHECK_THROWS_AS(with_points(text), io::read_error);
  }
}

}  // namespace rafter::test
