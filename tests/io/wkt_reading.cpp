#include <cmath>
#include <cstdint>
#include <random>
#include <string>
#include <vector>

#include "samples.hpp"
#include "support/shapes.hpp"

namespace rafter::test {

TEST_CASE("WKT gives rings, holes and lines their kinds") {
  CHECK(io::read_shape("POLYGON((0 0,9 0,0 9),(1 1,1 2,2 1))") ==
        polygon_of({{{0, 0}, {9, 0}, {0, 9}}, {{1, 1}, {1, 2}, {2, 1}}}));
  CHECK(io::read_shape("MULTILINESTRING((0 0,1 2),EMPTY,(3 4,5 6))") ==
        graph_of({{{0, 0}, {1, 2}}, {{3, 4}, {5, 6}}}));
  const shape two = io::read_shape("MULTIPOLYGON(((0 0,9 0,0 9),(1 1,1 2,2 1)),EMPTY,((20 0,21 0,20 1)))");
  REQUIRE(two.part_count() == 3);
  CHECK(two.kind(1) == part_kind::hole);
  CHECK(two.kind(2) == part_kind::outer_ring);
  CHECK(io::read_shape("POLYGON EMPTY") == shape());
  CHECK(io::read_shape("GEOMETRYCOLLECTION EMPTY") == shape());
}

TEST_CASE("WKT is read however it is spelt") {
  for (const char* text : {
           "polygon ( ( 0 0 , 4  0 , 0\t3 , 0 0 ) )  ",
           "POLYGON((0.0 +0,4e0 0,.0 0.3E+1,0. 0))",
           "POLYGON((0 0,4 0,0 3))",
           "\n\n  \nPOLYGON\n(\n\t(0 0,\n\n4 0,\n0\n3,0 0)\n)\n\n",
           "SRID=4326;POLYGON((0 0,4 0,0 3,0 0))",
           "srid=4326;\nPOLYGON((0 0 7,4 0 7,0 3 7,0 0 7));",
           "POLYGON Z ((0 0 1,4 0 2,0 3 3,0 0 1))",
           "POLYGONM((0 0 NaN,4 0 NaN,0 3 NaN,0 0 NaN))",
           "Polygon zm((0 0 1 1,4 0 2 2,0 3 3 3,0 0 1 1))",
           "\"POLYGON((0 0,4 0,0 3,0 0))\"",
           "CURVEPOLYGON((0 0,4 0,0 3,0 0))",
           "CURVEPOLYGON Z(COMPOUNDCURVE Z((0 0 1,4 0 1),\nLINESTRING Z(4 0 1,0 3 1,0 0 1)))",
           "MULTISURFACE(((0 0,4 0,0 3,0 0)))",
           "MULTISURFACE(\nPOLYGON EMPTY,\nCURVEPOLYGON(\nLINESTRING(0 0,4 0,0 3,0 0)))",
           "POLYGON((0 0,4 0,0 3,0 0),EMPTY,())",
           "MULTIPOLYGON((EMPTY),(()),((0 0,4 0,0 3,0 0)),(EMPTY,EMPTY))",
           "TRIANGLE((0 0,4 0,0 3,0 0))",
           "GEOMETRYCOLLECTION(\n\tPOLYGON EMPTY,\n\tGEOMETRYCOLLECTION(\tPOLYGON((0 0,4 0,0 3)))\n)",
           "# made by hand\n```wkt\nPOLYGON((0 0,4 0,0 3,0 0))\n```\n// POLYGON((1 1,2 2,3 1))",
       }) {
    check_outcomes(text, {triangle_read});
  }
}

TEST_CASE("Curve types with straight edges are lines, and an empty ring keeps its holes from others") {
  check_outcomes("MULTICURVE((0 0,1 2),COMPOUNDCURVE((3 4,5 6),(5 6,7 9)))",
                 {"MULTILINESTRING ((0 0,1 2),(3 4,5 6,7 9))"});
  check_outcomes("MULTIPOLYGON(((0 0,9 0,0 9)),(EMPTY,(1 1,2 1,1 2)))",
                 {"MULTIPOLYGON (((0 0,9 0,0 9,0 0)),(EMPTY,(1 1,2 1,1 2,1 1)))"});
}

TEST_CASE("M values are kept, one for each point") {
  for (const char* text : {
           "POLYGON M ((0 0 1,4 0 0.5,0 3 2,0 0 1))",
           "POLYGONM((0 0 1,4 0 0.5,0 3 2,0 0 1))",
           "POLYGON ZM ((0 0 9 1,4 0 9 0.5,0 3 9 2,0 0 9 1))",
           "POLYGON((0 0 9 1,4 0 9 0.5,0 3 9 2,0 0 9 1))",
           "GEOMETRYCOLLECTION M(POLYGON((0 0 1,4 0 0.5,0 3 2,0 0 1)))",
           "COMPOUNDCURVE M((0 0 1,4 0 7),(4 0 0.5,0 3 2,0 0 1))",
           "id,wkt\n1,\"MULTILINESTRING M((0 0 1,4 0 0.5),(0 3 2,0 0 1))\"",
       }) {
    CHECK(first_feature(text).measures == std::vector<double>{1, 0.5, 2, 1});
  }
  CHECK(first_feature("LINESTRING Z(0 0 1,4 0 2)").measures.empty());
  CHECK(first_feature("LINESTRING(0 0 1,4 0 2)").measures.empty());
  const auto mixed =
      first_feature("GEOMETRYCOLLECTION(LINESTRING(0 0,1 0),LINESTRING M(2 0 5,3 0 6),LINESTRING(4 0,5 0))")
          .measures;
  REQUIRE(mixed.size() == 6);
  CHECK((std::isnan(mixed[1]) && mixed[2] == 5 && mixed[3] == 6 && std::isnan(mixed[4])));
}

TEST_CASE("A name may look like anything else") {
  const std::string name =
      GENERATE("polygon", "Point (north)", "#7", "{a1-b2}", "[1]", "a, b; c", "\"x\"", "wkt", "Zürich");
  check_outcomes(name + '\t' + triangle_wkt + '\n' + name + " \t " + triangle_wkt,
                 {named_triangle(name), named_triangle(name)});
}

TEST_CASE("Faulty WKT gets its place and cause, and the next line is read") {
  const auto [text, message] = GENERATE(table<std::string, std::string>({
      {"POLYGON((0,5 0,5, 4,5 0,5))", "12: a point has only one number; write decimals as 1.5"},
      {"POLYGON((0 0,4 0 0 3,0 0))", "16: a point has 4 numbers where 2 are expected"},
      {"POLYGON Z((0 0,4 0,0 3))", "14: a point has 2 numbers where 3 are expected"},
      {"POLYGON((0 0,4.0.1 0,0 3))", "16: expected a number, found '4.0.1'"},
      {"POLYGON((0 0,4-1,0 3))", "16: expected a number, found '4-1'"},
      {"POLYGON((0 0,0x10 0,0 3))", "16: expected a number, found '0x10'"},
      {"POLYGON((0 0,4\u00A00,0 3))", "17: expected a number, found a no-break space"},
      {"POLYGON((0 0,nan 0,0 3))", "16: the coordinate 'nan' is not a finite number"},
      {"POLYGON((0 0,1e999 0,0 3))", "16: the coordinate '1e999' is not a finite number"},
      {"POLYGON((0 0,1e-999 0,0 3))", "16: the coordinate '1e-999' is not a finite number"},
      {"POLYGON(0 0,4 0,0 3)", "11: expected '(', found '0'"},
      {"POLYGON((0 0,4 0,", "20: the geometry is cut short"},
      {"POLYGON((0 0,4 0,0 3)", "24: the geometry is cut short"},
      {"POLYGON((0 0,4 0,0 3)))", "25: expected the end of the line"},
      {"POLYGON((0 0,4 0,0 3)) POLYGON((0 0,4 0,0 3))", "26: expected the end of the line"},
      {"POLYGN((0 0,\n4 0,0 3))", "3: expected a geometry such as"},
      {"", "3: expected a geometry after the name"},
      {"POINT(1 2)", "3: a Point has no skeleton"},
      {"CURVEPOLYGON(CIRCULARSTRING(0 0,1 1,0 0))", "16: a CircularString has curved edges"},
      {"COMPOUNDCURVE((0 0,1 1),(2 2,3 3))", "28: a piece of a CompoundCurve does not start where"},
      {"MULTISURFACE(LINESTRING(0 0,1 1))", "16: a LineString cannot stand here"},
      {"GEOMETRYCOLLECTION(POINT(1 2),\nPOLYGON((0 0,1 0,0 1)))", "22: a Point has no skeleton"},
      {"GEOMETRYCOLLECTION(POLYGON((0 0,1 0,0 1)),LINESTRING(0 0,1 1))", "55: a collection mixes"},
      {"0103000000010000000400000000", "3: this looks like WKB"},
  }));
  const std::string fault = "!a line 1, column " + message;
  check_outcomes("a\t" + text + "\n12\t" + triangle_wkt, {fault, named_triangle("12")});
  check_outcomes("a\t" + text + '\n' + triangle_wkt, {fault, triangle_read});
}

TEST_CASE("WKT past the limits is refused") {
  const auto nested = [](std::size_t depth) {
    return repeated("GEOMETRYCOLLECTION(", depth) + triangle_wkt + repeated(")", depth);
  };
  check_outcomes(nested(io::limits::deepest_nesting), {triangle_read});
  check_outcomes(nested(10'000) + '\n' + triangle_wkt,
                 {"! line 1, column 1920: nested deeper", triangle_read});
  check_outcomes("LINESTRING(0 0,1 " + repeated("1", 3'000) + ")",
                 {"! line 1, column 18: a number or word is longer"});
}

TEST_CASE("A text that should hold one shape holds one") {
  CHECK_THROWS_WITH(io::read_shape(" \n"), "line 1, column 1: the text holds no geometry");
  CHECK_THROWS_WITH(io::read_shape(triangle_wkt + '\n' + triangle_wkt),
                    "line 2, column 1: the text holds a second geometry");
}

TEST_CASE("Doubles of any size come back from WKT unchanged") {
  std::mt19937_64 random(1);
  const auto any_double = [&] {
    const auto digits = static_cast<double>(static_cast<std::int64_t>(random()));
    return std::ldexp(digits, static_cast<int>(random() % 2000) - 1100);
  };
  point_list points(2'000);
  for (point& each : points) each = {any_double(), any_double()};
  CHECK(io::read_shape(wkt_of(graph_of({points}))) == graph_of({points}));
}

}  // namespace rafter::test
