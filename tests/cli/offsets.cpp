#include <cmath>
#include <numbers>
#include <string>

#include "results.hpp"
#include "workspace.hpp"

namespace rafter::test {

TEST_CASE_METHOD(workspace, "setbacks come from M values, or from a property") {
  const std::string wkt = "POLYGON M((0 0 6,20 0 1.5,60 -7 1.5,60 30 1.5,0 30 1.5,0 0 6))";
  write("m.wkt", wkt);
  const std::string left = output_of("rafter offset m.wkt --setbacks m");
  check_holds(left, {"1.5 6"});
  CHECK(enclosed_area(io::read_shape(left)) == Approx(1562.2).margin(0.08));
  const auto from_property = [&](const std::string& value) {
    write("in.csv", "yards;wkt\n" + value + ';' + wkt);
    return run("rafter offset in.csv --setbacks-from yards");
  };
  CHECK(from_property("[6,1.5,1.5,1.5,1.5]").out == left);
  CHECK(from_property("[[6, 1.5, 1.5, 1.5, 1.5]]").out == left);
  check_holds(from_property("2,5 m").out, {"2.5 2.5", "57.5 27.5"});
  check_holds(from_property("[6,1.5]").err, {"2 setbacks for 5 edges"});
  check_holds(from_property("[6,null,1,1,1]").err, {"edge 1 of ring 0"});
  check_holds(from_property("").err, {"gives no setback"});
  check_holds(output_of("rafter offset m.wkt --setbacks m -f geojson"), {R"("properties":{"name":"1"})"});
  check_holds(run("rafter offset box.wkt --setbacks m").err, {"needs M values"});
  for (const std::string flags : {"", "--setbacks m -d 1", "--setbacks z", "--setbacks m --speeds m"})
    CHECK(run("rafter offset m.wkt " + flags).status == 2);
}

TEST_CASE_METHOD(workspace, "points grow, alone and in collections") {
  const auto [wkt, flags, area] = GENERATE(table<std::string, std::string, double>({
      {"POINT(1 1)", "-d 1", 4},
      {"POINT(1 1)", "-d -1", 0},
      {"POINT(1 1)", "-d 1 --round", 32 * std::tan(std::numbers::pi / 32)},
      {"MULTIPOINT(0 0,1 1,9 9)", "-d 1", 11},
      {"GEOMETRYCOLLECTION(POINT(5 1),POLYGON((0 0,4 0,4 2,0 2)))", "-d 1", 26},
      {"GEOMETRYCOLLECTION(POINT(5 1),POLYGON((0 0,4 0,4 2,0 2)))", "-d -0.5", 3},
      {"GEOMETRYCOLLECTION(LINESTRING(0 0,4 0),POINT(9 9))", "-d 1 --flat-ends", 12},
  }));
  write("in.wkt", wkt);
  CHECK(enclosed_area(io::read_shape(output_of("rafter offset in.wkt " + flags))) == Approx(area));
}

TEST_CASE_METHOD(workspace, "closed lines name --fill, which makes rings of them") {
  const std::string ring = "(0 0,10 0,10 10,0 10,0 0)";
  const auto [wkt, area] = GENERATE_COPY(table<std::string, double>({
      {"LINESTRING" + ring, 64},
      {"MULTILINESTRING(" + ring + ",(10 0,0 0,0 10,10 10,10 0))", 64},
      {"MULTILINESTRING((4 4,6 4,6 6,4 6,4 4)," + ring + ')', 48},
      {"MULTILINESTRING((0 0,10 0),(10 10,10 0),(10 10,0 10,0 0))", 64},
  }));
  write("in.wkt", wkt);
  const outcome unfilled = run("rafter offset in.wkt -d -1");
  CHECK(unfilled.status == 0);
  check_holds(unfilled.err, {"warning", "--fill"});
  check_holds(run("rafter roof in.wkt").err, {"--fill"});
  CHECK(enclosed_area(io::read_shape(output_of("rafter offset in.wkt -d -1 --fill"))) == area);
}

TEST_CASE_METHOD(workspace, "a fill loses neither lines nor what belongs to edges") {
  write("in.wkt", "box\tLINESTRING(0 0,4 0,4 2,0 2,0 0)");
  CHECK(output_of("rafter skeleton in.wkt --fill") == output_of("rafter skeleton box.wkt --fill"));
  write("in.wkt", "LINESTRING(0 0,4 0)");
  CHECK(output_of("rafter offset in.wkt -d 1 --fill") == output_of("rafter offset in.wkt -d 1"));
  check_holds(run("rafter offset in.wkt -d -1 --fill").err, {"finds no ring"});
  write("in.wkt", "MULTILINESTRING((0 0,4 0,4 2,0 0),(7 7,8 8))");
  check_holds(run("rafter offset in.wkt -d 1 --fill").err, {"line 1 from (7, 7) is part of no ring"});
  write("in.csv", "p;wkt\n[9,9,9,9];MULTILINESTRING M((0 0 3,10 0 9),(0 0 0,0 6 2,10 6 1,10 0 9))");
  const auto box = box_round(io::read_shape(output_of("rafter offset in.csv --fill --setbacks m")));
  CHECK((box.low == point{0, 3} && box.high == point{9, 4}));
  check_holds(run("rafter roof in.csv --fill --pitches-from p").err, {"list of pitches would not fit"});
}

TEST_CASE_METHOD(workspace, "a polygon whose hole is its outer ring has both offsets") {
  write("in.wkt", "POLYGON((0 0,10 0,10 10,0 10,0 0),(0 0,10 0,10 10,0 10,0 0))");
  const auto lines = lines_of(output_of("rafter offset in.wkt -d -2,3"));
  CHECK(lines.at(0) == "1@-2\tMULTIPOLYGON EMPTY");
  CHECK(enclosed_area(io::read_shape(lines.at(1))) == 240);
}

}  // namespace rafter::test
