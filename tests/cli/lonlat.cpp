#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string>
#include <vector>

#include "results.hpp"
#include "workspace.hpp"

namespace rafter::test {
namespace {

const std::string house_in_degrees = "POLYGON((10 60,10.0004 60,10.0004 60.0001,10 60.0001,10 60))";

}  // namespace

TEST_CASE_METHOD(workspace, "input that is evidently in degrees gets one warning") {
  write("in.wkt", house_in_degrees + '\n' + house_in_degrees);
  write("named.wkt", "SRID=4326;POLYGON((0 0,4 0,0 3))");
  write("australian.wkt", "SRID=7844;POLYGON((150 -33,150.001 -33,150.001 -33.001))");
  write("unknown.wkt", "SRID=99999;" + house_in_degrees);
  for (const std::string file : {"in.wkt", "named.wkt", "australian.wkt", "unknown.wkt"}) {
    const outcome result = run("rafter offset -d -1 " + file);
    CHECK(result.status == 0);
    CHECK(occurrences(result.err, "--lonlat") == 1);
  }
  write("flat.wkt",
        "SRID=25832;" + house_in_degrees + "\nPOLYGON((0 0,0.001 0,0 0.001))\nPOLYGON((50 50,51 50,50 51))");
  CHECK(run("rafter skeleton flat.wkt").err.empty());
  write("projected.wkt", "SRID=4647;POLYGON((0 0,4 0,0 3))");
  CHECK(run("rafter skeleton projected.wkt").err.empty());
}

#ifdef RAFTER_HAS_GEOGRAPHICLIB

namespace {

// The metres in a degree on WGS 84: at 60 degrees north, at the equator, and at a pole.
constexpr double east_at_60 = 55'800.0;
constexpr double north_at_60 = 111'412.3;
constexpr double east_at_0 = 111'319.5;
constexpr double north_at_0 = 110'574.3;
constexpr double north_at_90 = 111'694.0;

struct globe : workspace {
  [[nodiscard]] std::string result_of(const std::string& command, const std::string& wkt) const {
    write("in.wkt", wkt);
    return output_of("rafter " + command + " --lonlat in.wkt");
  }
  [[nodiscard]] shape shape_of(const std::string& command, const std::string& wkt) const {
    return io::read_shape(result_of(command, wkt));
  }
};

}  // namespace

TEST_CASE_METHOD(globe, "lengths under --lonlat are metres") {
  const double half_width = 0.0001 * north_at_60 / 2;
  CHECK(top_of(objects_in(result_of("roof --pitch 35", house_in_degrees)).at(0)) ==
        Approx(half_width * 0.700208));
  const auto box = box_round(shape_of("offset -d -1", house_in_degrees));
  CHECK((box.low.x - 10) * east_at_60 == Approx(1));
  CHECK((box.low.y - 60) * north_at_60 == Approx(1).epsilon(1e-4));
  check_holds(result_of("centre-line", house_in_degrees), {"10.00009983", " 5.5706"});
  check_holds(result_of("skeleton -f geojson", house_in_degrees), {"[[10.0004,60.0001,0],[10.00030016"});
  check_holds(result_of("skeleton --side outside", house_in_degrees),
              {"[10.0004,60,0]", "[-1.7921", "e-05,-8.975"});
  check_holds(result_of("skeleton -f stats", house_in_degrees), {R"("vertices":4,)"});
  CHECK(result_of("offset -d 1", "POLYGON EMPTY") == "1\tMULTIPOLYGON EMPTY\n");
}

TEST_CASE_METHOD(globe, "the 180th meridian is no border") {
  const double area = (0.002 * east_at_0 - 20) * (0.001 * north_at_0 - 20) / east_at_0 / north_at_0;
  const auto [wkt, parts, east] = GENERATE(table<std::string, std::size_t, double>({
      {"POLYGON((179.999 0,-179.999 0,-179.999 0.001,179.999 0.001))", 2, 180},
      {"POLYGON((179.999 0,180.001 0,180.001 0.001,179.999 0.001))", 1, 180.00091017},
      {"MULTIPOLYGON(((179.999 0,180 0,180 0.0004,180 0.001,179.999 0.001)),"
       "((-180 0,-180 0.001,-179.999 0.001,-179.999 0)))",
       2, 180},
  }));
  const shape shrunk = shape_of("offset -d -10", wkt);
  CHECK(shrunk.part_count() == parts);
  CHECK(enclosed_area(shrunk) == Approx(area));
  CHECK(box_round(shrunk).high.x == Approx(east).epsilon(1e-10));
  const shape line = shape_of("centre-line", wkt);
  CHECK(line.part_count() >= parts);
  for (std::size_t part = 0; part < line.part_count(); ++part) {
    CHECK(std::abs(line.part(part).front().x - line.part(part).back().x) < 0.002);
  }
}

TEST_CASE_METHOD(globe, "parts that miss the 180th meridian by a rounding are joined") {
  const auto offset_of = [&](const std::string& east, const std::string& west, const std::string& top) {
    return result_of("offset -d -1000", "MULTIPOLYGON(((179 0," + east + " 0," + east + " 1)),((" + west +
                                            " 0,-179 0," + west + ' ' + top + ")))");
  };
  const shape joined = io::read_shape(offset_of("180", "-180", "1"));
  const auto [east, west, top] = GENERATE(table<std::string, std::string, std::string>({
      {"180.00000000000006", "-180", "1"},
      {"180", "-179.99999999999994", "1"},
      {"179.99999999999997", "-180.00000000000003", "1.0000000000000002"},
  }));
  const shape found = io::read_shape(offset_of(east, west, top));
  CHECK(box_round(found).width() == 360);
  CHECK(enclosed_area(found) == Approx(enclosed_area(joined)).epsilon(1e-9));
}

TEST_CASE_METHOD(globe, "centre lines are covered by their polygon, whose edges are straight in degrees") {
  const std::string wkt = GENERATE("POLYGON((5 52,5.001 52.0005,5.0009 52.0006,4.9999 52.0001,5 52))",
                                   "POLYGON((5 52,5.1 52.05,5.1 52.05001,5.05 52.02501,5 52.00001,5 52))");
  const shape outline = io::read_shape(wkt);
  const auto ring = outline.part(0);
  const shape lines = shape_of("centre-line --tidy --extend", wkt);
  // How far it lies inside each edge, in degrees. Differences of these coordinates are exact.
  const auto depth_of = [&](point at) {
    long double least = 1;
    for (std::size_t k = 1; k < ring.size(); ++k) {
      const long double x = ring[k].x - ring[k - 1].x;
      const long double y = ring[k].y - ring[k - 1].y;
      least = std::min(least, (x * (at.y - ring[k - 1].y) - y * (at.x - ring[k - 1].x)) / std::hypot(x, y));
    }
    return least;
  };
  for (const point at : lines.points()) CHECK(depth_of(at) >= 0);
  CHECK(depth_of(lines.points().front()) < 1e-13);
  CHECK(depth_of(lines.points().back()) < 1e-13);
}

TEST_CASE_METHOD(globe, "points, fills and setbacks are in metres too") {
  CHECK(box_round(shape_of("offset -d 5", "POINT(10 60)")).width() * east_at_60 == Approx(10));
  const auto box =
      box_round(shape_of("offset --fill --setbacks m",
                         "LINESTRING M(10 60 3,10.0004 60 1,10.0004 60.0001 1,10 60.0001 1,10 60 1)"));
  CHECK((box.low.y - 60) * north_at_60 == Approx(3).epsilon(1e-4));
}

TEST_CASE_METHOD(globe, "a polygon may hold a pole") {
  const double sign = GENERATE(1, -1);
  const std::string rim = sign > 0 ? " 89.99" : " -89.99";
  const std::string pole = sign > 0 ? " 90" : " -90";
  const std::string ring = "POLYGON((-180" + rim + ",-90" + rim + ",0" + rim + ",90" + rim;
  const double inner_radius = 0.01 * north_at_90 / std::sqrt(2);
  const std::vector<std::string> forms{ring + "))",
                                       ring + ",180" + rim + ",180" + pole + ",-180" + pole + "))"};
  for (const std::string& wkt : forms) {
    CHECK(top_of(objects_in(result_of("roof", wkt)).at(0)) == Approx(inner_radius));
    const shape shrunk = shape_of("offset -d -100", wkt);
    const auto box = box_round(shrunk);
    CHECK(shrunk.part_count() == 1);
    CHECK(box.width() == 360);
    CHECK((sign > 0 ? box.high.y : -box.low.y) == 90);
    CHECK(box.height() * north_at_90 == Approx((inner_radius - 100) * std::sqrt(2)));
  }
}

TEST_CASE_METHOD(globe, "what touches or just misses in degrees does so in the frame") {
  // The parallel bows 9 cm south of its chord.
  const std::string block =
      "POLYGON((10 60,10.03 60,10.03 60.01,10 60.01),(10.016 60.001,10.014 60.001,10.015 ";
  CHECK(shape_of("offset -d 0", block + "60))").part_count() == 2);
  CHECK(shape_of("offset -d 0", block + "60.0000001))").part_count() == 2);
  CHECK(shape_of("offset -d 1",
                 "MULTILINESTRING((10 60,10.03 60),(10.01 60,10.01 60.01),(10.02 60,10.02 59.99))")
            .part_count() == 1);
}

TEST_CASE_METHOD(globe, "M values follow edges that are split or joined") {
  const std::string holed =
      "POLYGON M((10 60 2,10.03 60 1,10.03 60.01 3,10 60.01 1),(10.016 60.001 1,10.014 60.001 1,10.015 60 "
      "1))";
  const auto box = box_round(shape_of("offset -d -10 --speeds m", holed));
  CHECK((box.low.y - 60) * north_at_60 == Approx(20).margin(0.1));
  CHECK((60.01 - box.high.y) * north_at_60 == Approx(30).margin(0.1));
  const auto joined = box_round(shape_of("offset -d -10 --speeds m",
                                         "MULTIPOLYGON M(((179.999 0 2,180 0 1,180 0.001 3,179.999 0.001 1)),"
                                         "((-180 0 1,-180 0.001 3,-179.999 0.001 1,-179.999 0 2)))"));
  CHECK(joined.low.y * north_at_0 == Approx(20));
  CHECK((0.001 - joined.high.y) * north_at_0 == Approx(30));
  write("in.csv", "p\twkt\n[30,30,30,30,30,30,30]\t" + holed);
  check_holds(run("rafter roof in.csv --lonlat --pitches-from p").err, {"list of pitches would not fit"});
}

TEST_CASE_METHOD(globe, "a file's roofs and its map share one frame") {
  const std::string two =
      house_in_degrees + "\nPOLYGON((10.01 60.002,10.0104 60.002,10.0104 60.0021,10.01 60.0021))";
  const std::string obj = result_of("roof --origin 10,60", two);
  CHECK(obj.starts_with("# origin 10 60\n# crs OGC:CRS84\n# projection +proj=stere +lon_0=10 +lat_0=60 "));
  CHECK(std::ranges::min(objects_in(obj).at(1), {}, &mesh::vertex::x).x ==
        Approx(0.01 * east_at_60).margin(0.05));
  CHECK(result_of("roof", "POLYGON EMPTY\n" + two).starts_with("# origin 10.0002 60"));
  CHECK(result_of("roof --threads 2", two) == result_of("roof", two));
  // With their margins, the map is 581.8 by 235.5 metres, and the house 23.8 by 12.6.
  check_holds(result_of("skeleton -f svg --map", two), {R"(viewBox="0 0 1000 405")"});
  check_holds(result_of("skeleton -f svg", house_in_degrees), {R"(viewBox="0 0 1000 531")"});
}

TEST_CASE_METHOD(globe, "a run with --lonlat says what it cannot do") {
  const auto [wkt, status, message] = GENERATE(table<std::string, int, std::string>({
      {"POLYGON((500000 60,500001 60,500000 61))", 1, "leave it out for projected coordinates"},
      {"POLYGON((51 -114,52 -114,51 -113))", 1, "the longitude comes first"},
      {"POLYGON((-180 -90,180 -90,180 90,-180 90))", 1, "reaches round the globe"},
      {"POLYGON((10 60,10.1 60.1,10.1 60,10 60.1))", 1, "from (10, 60) to (10.1, 60.1)"},
      {"POLYGON((0 0,10 0,10 10,0 10))", 0, "too large for one frame: it reaches 78"},
      {"POLYGON((0 0,0.1 0,0 0.1))\nPOLYGON((9 0,9.1 0,9 0.1))", 0, "the file is too wide for one frame"},
      {"SRID=25832;POLYGON((0 0,0.1 0,0 0.1))", 0, "the reference system is EPSG:25832"},
  }));
  write("in.wkt", wkt);
  const outcome result = run("rafter roof --lonlat in.wkt");
  CHECK(result.status == status);
  check_holds(result.err, {message});
}

#else

TEST_CASE_METHOD(workspace, "a run with --lonlat says which library it lacks") {
  const outcome result = run("rafter roof --lonlat box.wkt");
  CHECK(result.status == 2);
  check_holds(result.err, {"--lonlat needs GeographicLib"});
}

#endif

}  // namespace rafter::test
