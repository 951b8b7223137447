#include <string>

#include "workspace.hpp"

namespace rafter::test {
namespace {

const std::string bare_feature = R"({"type":"Feature","properties":{"use":"shed"},)"
                                 R"("geometry":{"type":"Polygon","coordinates":[[[0,0],[4,0],[0,3]]]}})";
const std::string utm_crs = R"("crs":{"type":"name","properties":{"name":"urn:ogc:def:crs:EPSG::25832"}})";

}  // namespace

TEST_CASE_METHOD(workspace, "a reference system reaches GeoJSON from wherever it stood") {
  write("late.json", R"({"features":[)" + bare_feature + "]," + utm_crs + '}');
  write("srid.wkt", "SRID=25832;POLYGON((0 0,4 0,0 3))");
  for (const std::string script :
       {"rafter offset -d 1 late.json -f geojsonl", "rafter skeleton -f geojsonl < late.json",
        "cat late.json | rafter centre-line -f geojson", "rafter offset -d 1 srid.wkt -f geojson"}) {
    CHECK(occurrences(output_of(script), utm_crs) == 1);
  }
  check_holds(run("cat late.json | rafter skeleton -f geojsonl").err, {"too late for geojsonl"});
}

TEST_CASE_METHOD(workspace, "reference systems that differ are warned of, and kept") {
  write("in.wkt", "SRID=25832;POLYGON((0 0,4 0,0 3))\nSRID=3857;POLYGON((0 0,4 0,0 3))");
  const outcome result = run("rafter skeleton in.wkt -f geojson");
  CHECK(result.status == 0);
  check_holds(result.err, {"line 2: warning: the reference systems differ: EPSG:3857 after EPSG:25832"});
  check_holds(result.out, {R"("FeatureCollection",)" + utm_crs, "EPSG::3857"});
}

TEST_CASE_METHOD(workspace, "a feature with no id or name is numbered in GeoJSON") {
  write("in.json", R"({"type":"Feature","geometry":null})" + bare_feature);
  const outcome result = run("rafter offset -d 1 in.json -f geojsonl");
  CHECK(result.err == "rafter: in.json: line 1, column 30: this feature has no geometry: it is null\n");
  check_holds(result.out, {R"("id":"2","properties":{"use":"shed","distance":1})"});
  check_holds(output_of("echo 'POLYGON EMPTY' | rafter skeleton -f geojson"),
              {R"("id":"1","properties":{"name":"1"})"});
}

TEST_CASE_METHOD(workspace, "an empty collection has an empty result") {
  write("in", GENERATE(R"({"type":"FeatureCollection","features":[]})", "[]", "name,wkt\n"));
  const auto [command, result] = GENERATE(table<std::string, std::string>({
      {"offset -d 1 -f geojson", "{\"type\":\"FeatureCollection\",\"features\":[\n\n]}\n"},
      {"skeleton", ""},
      {"roof -f stl --origin auto", "solid roof\nendsolid roof\n"},
  }));
  write("old", "old");
  CHECK(output_of("rafter " + command + " in -o old").empty());
  CHECK(read("old") == result);
}

}  // namespace rafter::test
