#include <string>

#include "workspace.hpp"

namespace rafter::test {

TEST_CASE_METHOD(workspace, "M values are speeds for skeletons, offsets and roofs") {
  write("m.wkt", "POLYGON M ((0 0 2,5 0 1,10 0 0,10 6 1,0 6 0,0 0 7))\n");
  check_holds(output_of("rafter skeleton m.wkt --speeds m --slide-limit inf"),
              {"[5,4,2]", "[5,3,3]", "[1,1,", R"("speeds":[2,1,0,1,0,0])"});
  check_holds(output_of("rafter offset m.wkt --speeds m -d -2"), {"5 2,10 2,10 4,5 4"});
  check_holds(output_of("rafter roof m.wkt --speeds m"), {"v 5 4 2\n", "v 10 3 3\n"});
}

TEST_CASE_METHOD(workspace, "missing and bad speeds refuse a geometry, and bad flags the run") {
  write("bad.wkt",
        "POLYGON((0 0,1 0,0 1,0 0))\nPOLYGON M ((0 0 1,1 0 -1,0 1 1,0 0 1))\n"
        "POLYGON M ((0 0 0,1 0 0,0 1 0,0 0 0))\n");
  const outcome refused = run("rafter skeleton bad.wkt --speeds m");
  CHECK(refused.status == 1);
  check_holds(refused.err, {"needs M values", "edge 1 of ring 0", "never closes"});
  for (const std::string words :
       {"skeleton --speeds z", "skeleton --slide-limit 0", "roof --gables --speeds m",
        "offset -d 1 --one-side up", "roof --overhang -1"})
    CHECK(run("rafter " + words + " box.wkt").status == 2);
}

TEST_CASE_METHOD(workspace, "lines get flat ends, or one side") {
  write("line.wkt", "LINESTRING(0 0,10 0)\n");
  check_holds(output_of("rafter offset line.wkt -d 1 --flat-ends"), {"0 -1,10 -1,10 1,0 1"});
  check_holds(output_of("rafter offset line.wkt -d 1 --one-side left"), {"0 0,10 0,10 1,0 1"});
  check_holds(output_of("rafter offset line.wkt -d 1 --one-side right"), {"0 -1,10 -1,10 0,0 0"});
}

TEST_CASE_METHOD(workspace, "a roof that never closes is refused, unless that is allowed") {
  write("walls.wkt", "POLYGON M ((0 0 0,4 0 0,0 3 0,0 0 0))\n");
  check_holds(run("rafter skeleton walls.wkt --speeds m").err, {"the roof never closes"});
  check_holds(output_of("rafter skeleton walls.wkt --speeds m --allow-open-roof --format json"),
              {"[0,0,null]"});
}

TEST_CASE_METHOD(workspace, "roofs get gables, an overhang, and pitches from a property") {
  write("house.wkt", "POLYGON((0 0,10 0,10 6,0 6,0 0))\n");
  const std::string gabled = output_of("rafter roof house.wkt --gables");
  check_holds(gabled, {"v 0 3 3\n", "v 10 3 3\n"});
  check_holds(output_of("rafter roof house.wkt --gables --overhang 1 --wall-height 2"),
              {"v -1 3 6\n", "v -1 -1 2\n", "v 0 0 2\n", "v 0 0 0\n"});
  const auto with_pitches = [&](const std::string& value) {
    write("house.geojson",
          R"({"type":"Feature","properties":{"p":)" + value +
              R"(},"geometry":{"type":"Polygon","coordinates":[[[0,0],[10,0],[10,6],[0,6],[0,0]]]}})");
    return run("rafter roof house.geojson --pitches-from p");
  };
  for (const std::string value : {"[45,90,45,90]", "[[null,90,null,90]]", R"("[45, 90, 45, 90]")"})
    CHECK(with_pitches(value).out == gabled);
  check_holds(with_pitches("null").out, {"v 3 3 3\n"});
  check_holds(with_pitches("[45,90,45]").err, {"3 pitches for 4 edges"});
  check_holds(with_pitches(R"([45,90,"x",90])").err, {"must be a list of pitches"});
}

}  // namespace rafter::test
