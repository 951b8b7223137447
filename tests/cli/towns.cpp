#include <cstddef>
#include <string>

#include "results.hpp"
#include "workspace.hpp"

namespace rafter::test {

TEST_CASE_METHOD(workspace, "heights and pitches come from properties") {
  // The box's ridge is the tangent of the pitch above its eaves.
  const auto [cells, top] = GENERATE(table<std::string, double>({
      {"7.5,9,", 8.5},
      {"7.5 m,,", 8.5},
      {R"("7,5m",,)", 8.5},
      {"10 ft,,", 4.048},
      {R"("10'6""",,)", 4.2004},
      {R"("7,333333",,)", 8.333333},
      {R"("0,125",,)", 1.125},
      {R"("1.200,5",,)", 1201.5},
      {R"("12'-6""",,)", 4.81},
      {"12\u2019 6 1/2\u201D,,", 4.8227},
      {"12 feet 6 inches,,", 4.81},
      {R"("1 250,75",,)", 1251.75},
      {"1'250.75,,", 1251.75},
      {"\uFF17\uFF0E\uFF15,,", 8.5},
      {"12 ft.,,", 4.6576},
      {"30 in,,", 1.762},
      {"5\u00A0m,,", 6},
      {",,6/12", 2.5},
      {",,6 in 12", 2.5},
      {",,0", 2},
      {",,Flat", 2},
      {"0,9,", 1},
      {",4,", 11},
      {",,", 3},
      {",,60", 3.73205},
      {",,60°", 3.73205},
      {",,50%", 2.5},
      {",,3:12", 2.25},
  }));
  write("in.csv", "Height,floors,angle,wkt\n" + cells + ",POLYGON((0 0,4 0,4 2,0 2))");
  const std::string obj = output_of(
      "rafter roof in.csv --wall-height 2 --wall-height-from height --floors-from floors --floor-height 2.5 "
      "--pitch-from angle");
  CHECK(top_of(objects_in(obj).at(0)) == Approx(top));
}

TEST_CASE_METHOD(workspace, "a property that cannot be used is passed over with a warning") {
  std::string text = "h\twkt\n";
  for (const char* value : {"tall", "-3", "1,200", "3;4", "7 miles", "5 m 3"})
    text += value + box_line.substr(3);
  write("in.csv", text);
  const outcome result = run("rafter roof in.csv --wall-height 2 --wall-height-from h --pitch-from typo");
  CHECK(result.status == 0);
  CHECK(objects_in(result.out).size() == 6);
  for (const auto& object : objects_in(result.out)) CHECK(top_of(object) == 3);
  check_holds(result.err, {"line 2: warning: the property 'h' is 'tall'", "6 geometries in all",
                           "no feature has the property 'typo'"});
}

TEST_CASE_METHOD(workspace, "a doubtful height, unit or key gets a warning that names the cause") {
  const auto [row, flags, message] = GENERATE(table<std::string, std::string, std::string>({
      {"7,125\t", "--wall-height-from h", "decimals or thousands"},
      {"25 ft\tSRID=2263;", "--wall-height-from h", "the coordinates of EPSG:2263 may have another unit"},
      {"flat\t", "--pitch-from h", "no volume"},
      {"30\t", "--pitches-from typo", "no feature has the property 'typo'"},
  }));
  write("in.csv", "h\twkt\n" + row + box_line.substr(4));
  const outcome result = run("rafter roof in.csv " + flags);
  CHECK(result.status == 0);
  check_holds(result.err, {"warning", message});
}

TEST_CASE_METHOD(workspace, "a unit is no trouble in a system of metres, and a flat roof has no gables") {
  write("in.csv", "h\tp\twkt\n25 ft\t0\tSRID=25832;" + box_line.substr(4));
  CHECK(top_of(
            objects_in(output_of("rafter roof in.csv --wall-height-from h --pitch-from p --gables")).at(0)) ==
        Approx(7.62));
}

TEST_CASE_METHOD(workspace, "a large town shares its nodes in glTF") {
  std::string text = box_line;
  for (std::size_t count = 0; count < io::limits::most_gltf_nodes; ++count) text += "POLYGON EMPTY\n";
  write("in.wkt", text);
  const std::string glb = output_of("rafter roof in.wkt -f glb");
  check_holds(glb, {"_FEATURE_ID_0", R"("count":20001)", "box234"});
  CHECK(glb.find("BIN") < 2'000);
}

TEST_CASE_METHOD(workspace, "a compound reference system counts as its horizontal one, and keeps its name") {
  const auto house_in = [](const std::string& systems) {
    return R"({"type":"Polygon","coordinates":[[[0,0],[4,0],[0,3]]],"crs":{"type":"name","properties":{"name":")" +
           systems + "\"}}}\n";
  };
  const std::string first = house_in("urn:ogc:def:crs,crs:EPSG::25832,crs:EPSG::7837");
  write("in.json", first + house_in("EPSG:25832"));
  check_holds(output_of("rafter roof in.json --origin auto"), {"# crs EPSG:25832+7837\n"});
  write("in.json", first + house_in("urn:ogc:def:crs,crs:EPSG::25833,crs:EPSG::7837"));
  const outcome result = run("rafter offset in.json -d 1 -f geojson");
  check_holds(result.err, {"differ: EPSG:25833+7837 after EPSG:25832+7837"});
  check_holds(result.out, {"::25832,crs:EPSG::7837", "::25833,crs:EPSG::7837"});
}

TEST_CASE_METHOD(workspace, "the origin is taken off and recorded, and floats are warned of without it") {
  write("in.wkt", "SRID=25832;POLYGON((500000 5500000,500004 5500000,500004 5500002,500000 5500002))");
  for (const std::string format : {"obj", "stl", "glb"}) {
    CHECK(occurrences(run("rafter roof in.wkt -f " + format).err, "steps of 0.5; add --origin auto") == 1);
  }
  check_holds(output_of("rafter roof in.wkt --origin auto"),
              {"# origin 500002 5500001\n# crs EPSG:25832\n", "v -2 -1 0\n"});
  check_holds(output_of("rafter roof in.wkt --origin 500001,5500000 -f stl"),
              {"solid 1 origin=500001,5500000\n", "vertex -1 0 0\n"});
  check_holds(output_of("rafter roof in.wkt --origin auto -f glb"),
              {R"("extras":{"origin":[500002,5500001],"crs":"EPSG:25832"})"});
  CHECK(run("rafter roof in.wkt --origin 5").status == 2);
}

TEST_CASE_METHOD(workspace, "an STL file is one solid") {
  const std::string stl = output_of("cat box.wkt box.wkt | rafter roof -f stl");
  CHECK(occurrences(stl, "solid") == 2);
  CHECK(occurrences(stl, "endfacet") == 16);
  CHECK(stl.ends_with("endsolid box\n"));
}

TEST_CASE_METHOD(workspace, "a mesh beyond floats is refused in glTF, and the run goes on") {
  write("in.wkt", "POLYGON((0 0,1e50 0,0 1e50))\n" + box_line);
  const outcome result = run("rafter roof in.wkt -o out.glb");
  CHECK(result.status == 1);
  check_holds(result.err, {"line 1: it is too large"});
  check_holds(read("out.glb"), {"glTF", R"("nodes":[{"name":"box","mesh":0}])"});
}

}  // namespace rafter::test
