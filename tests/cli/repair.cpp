#include <string>

#include "results.hpp"
#include "workspace.hpp"

namespace rafter::test {

#ifdef RAFTER_HAS_GEOS

TEST_CASE_METHOD(workspace, "a refusal names --repair, which mends it") {
  const auto [wkt, distance, area] = GENERATE(table<std::string, std::string, double>({
      {"MULTILINESTRING((0 5,10 5),(5 0,5 10))", "1", 44},
      {"MULTILINESTRING((0 0,4 0),(9 9))", "1", 12},
      {"MULTIPOLYGON(((0 0,4 0,4 4,0 4,0 0)),((3 1,8 1,8 3,3 3,3 1)))", "1", 52},
      {"POLYGON((0 0,4 4,4 0,0 4))", "0", 8},
      {"MULTIPOLYGON(((0 0,4 0,0 3)),((0 0,4 0,0 3)))", "0", 6},
      {"MULTIPOLYGON(((0 0,9 0,9 9,0 9)),((1 1,2 1,1 2)))", "0", 81},
      {"POLYGON((0 0,4 0,4 4,0 4),(3 1,5 1,5 2,3 2))", "0", 15},
      {"POLYGON((0 0,4 0,4 4,0 4),(5 0,6 0,6 1,5 1))", "0", 17},
      {"MULTIPOLYGON(((0 0,4 0,0 3)),((9 9)),((5 5,6 6,7 7)))", "0", 6},
      {"MULTIPOLYGON(((1 1,3 3,2 2,2 1,3 3)),((9 9)))", "0", 0.5},
      {"POLYGON((0 .2,.2 .30000000000000004,.2 0,.30000000000000004 0,0 .30000000000000004,"
       ".30000000000000004 .1,.2 .2,0 .30000000000000004,0 .2,.2 .1,.1 .2))",
       "0", 0.02642857},
      {"POLYGON(EMPTY,(0 0,4 0,0 3))", "0", 6},
  }));
  write("in.wkt", wkt);
  const outcome refused = run("rafter offset in.wkt -d " + distance);
  CHECK(refused.status == 1);
  check_holds(refused.err, {"--repair"});
  const outcome mended = run("rafter offset in.wkt --repair -d " + distance);
  CHECK(mended.status == 0);
  CHECK(mended.err == "rafter: in.wkt: mended 1 of 1 geometry\n");
  CHECK(enclosed_area(io::read_shape(mended.out)) == Approx(area));
}

TEST_CASE_METHOD(workspace, "a repair leaves valid input alone, and counts the rest") {
  write("slit.wkt", "POLYGON((0 0,4 0,4 2,2 2,4 2,4 4,0 4))");
  CHECK(output_of("rafter skeleton slit.wkt --repair") == output_of("rafter skeleton slit.wkt"));
  write("in.wkt", bow_tie_line + box_line + "flat\tPOLYGON((0 0,1 1,2 2))\n");
  const outcome result = run("rafter roof in.wkt --repair --threads 2");
  CHECK(result.status == 0);
  check_holds(result.err, {"mended 2 of 3 geometries", "flat: line 3: warning: --repair leaves nothing"});
}

TEST_CASE_METHOD(workspace, "a repair does not lose what belongs to edges") {
  write("in.csv", "p\twkt\n[30,40,50,60]\tPOLYGON M((0 0 1,4 4 2,4 0 1,0 4 1))");
  for (const std::string flag : {"--speeds m", "--pitches-from p"}) {
    const outcome result = run("rafter roof in.csv --repair " + flag);
    CHECK(result.status == 1);
    check_holds(result.err, {"--repair would lose"});
  }
  CHECK(run("rafter roof in.csv --repair").status == 0);
  write("in.wkt", "MULTILINESTRING((10 5,0 5),(5 10,5 0))");
  const auto box = box_round(io::read_shape(run("rafter offset in.wkt --repair -d 20 --one-side left").out));
  CHECK((box.low.y == -15 && box.high.x == 25));
}

#else

TEST_CASE_METHOD(workspace, "a run with --repair says which library it lacks") {
  const outcome result = run("rafter roof --repair box.wkt");
  CHECK(result.status == 2);
  check_holds(result.err, {"--repair needs GEOS"});
}

#endif

TEST_CASE_METHOD(workspace, "a refusal that --repair would not cure does not name it") {
  write("in.wkt", "POLYGON((0 0,1e200 0,0 3))\nMULTILINESTRING((0 5,10 5),(5 0,5 10))");
  const outcome result = run("rafter roof in.wkt");
  CHECK(lines_of(result.err).size() == 2);
  CHECK(occurrences(result.err, "--repair") == 0);
}

}  // namespace rafter::test
