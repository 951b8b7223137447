#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numbers>
#include <sstream>
#include <string>
#include <vector>

#include "rafter/io/wkt.hpp"
#include "results.hpp"
#include "support/generators/random.hpp"
#include "workspace.hpp"

namespace rafter::test {

#ifdef RAFTER_HAS_GEOS

namespace {

/// A ragged ring that runs either way, and in it up to two smaller ones with rings of their own. Gives the
/// area that lies in an odd number of them.
// NOLINTNEXTLINE(misc-no-recursion): the radius shrinks.
double add_nested_rings(std::vector<std::vector<point>>& rings, point centre, double radius,
                        random_source& random) {
  std::vector<point>& ring = rings.emplace_back();
  for (int k = 0; k < 8; ++k) {
    const double reach = radius * random.between(0.9, 1);
    ring.push_back({centre.x + reach * std::cos(k * std::numbers::pi / 4),
                    centre.y + reach * std::sin(k * std::numbers::pi / 4)});
  }
  double area = 0;
  for (std::size_t k = 0; k < 8; ++k)
    area += (ring[k].x - ring[(k + 1) % 8].x) * (ring[k].y + ring[(k + 1) % 8].y) / 2;
  if (random.chance(0.5)) std::ranges::reverse(ring);
  for (const double shift : {-0.4, 0.4}) {
    if (radius > 2 && random.chance(0.7))
      area -= add_nested_rings(rings, {centre.x + shift * radius, centre.y}, 0.35 * radius, random);
  }
  return area;
}

}  // namespace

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
      {"POLYGON((4 4,6 4,6 6,4 6,4 4),(0 0,10 0,10 10,0 10,0 0))", "0", 96},
      {"MULTIPOLYGON(((20 0,21 0,20 2)),((4 4,6 4,6 6,4 6),(0 0,10 0,10 10,0 10)))", "0", 97},
      {"POLYGON((0 0,10 0,10 10,0 10),(2 2,8 2,8 8,2 8),(4 4,6 4,6 6,4 6))", "0", 68},
      {"POLYGON((4 4,6 4,6 6,4 6),(9 1,11 1,11 2,9 2),(0 0,10 0,10 10,0 10))", "0", 95},
      {"POLYGON((0 0,4 0,4 4,0 4),(4 4,6 4,6 6,4 6))", "0", 20},
      {"MULTIPOLYGON(((20 0,21 0,20 2),(4 4,6 4,6 6,4 6)),((0 0,10 0,10 10,0 10)))", "0", 97},
      {"POLYGON((0 0,10 0,10 10,0 10),(4 4,6 4,6 6,4 6),(4 4,6 4,6 6,4 6),(1 1))", "0", 96},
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

TEST_CASE_METHOD(workspace, "a repair gives rings in any order and direction their area back") {
  std::ostringstream text;
  std::vector<double> areas;
  for (std::uint64_t seed = 1; seed <= 40; ++seed) {
    random_source random(seed);
    std::vector<polygon> parts(2);
    double area = 0;
    for (std::size_t part = 0; part < parts.size(); ++part) {
      std::vector<std::vector<point>> rings;
      area += add_nested_rings(rings, {100.0 * static_cast<double>(part), 0}, 40, random);
      for (std::size_t k = 0; k < rings.size(); ++k) std::swap(rings[k], rings[random.below(k + 1)]);
      parts[part] = {rings.front(), {rings.begin() + 1, rings.end()}};
    }
    io::write_wkt(text, parts);
    areas.push_back(area);
  }
  write("in.wkt", text.str());
  const outcome result = run("rafter offset in.wkt -d 0 --repair");
  CHECK(occurrences(result.err, "warning") == 0);
  const std::vector<std::string> lines = lines_of(result.out);
  REQUIRE(lines.size() == areas.size());
  for (std::size_t k = 0; k < lines.size(); ++k)
    CHECK(enclosed_area(io::read_shape(lines[k])) == Approx(areas[k]));
}

TEST_CASE_METHOD(workspace, "a repair that drops much says so") {
  const auto [wkt, message] = GENERATE(table<std::string, std::string>({
      {"POLYGON((0 0,2 0,2 2,0 2),(1 -4,11 -4,11 6,1 6))", "drops 98%"},
      {"POLYGON((0 0,10 0,10 10,0 10,0 -1,1 1,1 9,9 9,9 1,1 1))", "drops 6"},
      {"MULTIPOLYGON(((20 0,21 0,20 2)),((0 0,3 0,3 3,0 3),(0 0,3 0,3 3,0 3),(7 7)))", "drops 90%"},
  }));
  write("in.wkt", wkt);
  check_holds(run("rafter offset in.wkt -d 0 --repair").err, {"warning: --repair " + message});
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
