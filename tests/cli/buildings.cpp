#include <cmath>
#include <string>
#include <vector>

#include "derived/measures.hpp"
#include "results.hpp"
#include "workspace.hpp"

namespace rafter::test {
namespace {

const std::string house_ring = "[[[0,0],[12,0],[12,8],[0,8],[0,0]]]";
const std::string pair_lines = "a\tPOLYGON((0 0,6 0,6 10,0 10))\nb\tPOLYGON((6 0,12 0,12 10,6 10))\n";

std::string tagged(const std::string& tags, const std::string& rings = house_ring) {
  return R"({"type":"Feature","properties":{)" + tags + R"(},"geometry":{"type":"Polygon","coordinates":)" +
         rings + "}}\n";
}

std::vector<mesh> solids_in(const std::string& obj) {
  std::vector<mesh> solids;
  for (std::vector<mesh::vertex>& vertices : objects_in(obj)) solids.push_back({std::move(vertices), {}});
  std::uint32_t first = 1;
  mesh* solid = nullptr;
  for (const std::string& line : lines_of(obj)) {
    if (line.starts_with("o ")) {
      if (solid != nullptr) first += static_cast<std::uint32_t>(solid->vertices.size());
      solid = solid != nullptr ? solid + 1 : solids.data();
    }
    if (!line.starts_with("f ")) continue;
    std::istringstream words(line.substr(2));
    for (std::uint32_t& corner : solid->triangles.emplace_back().corners) {
      words >> corner;
      corner -= first;
    }
  }
  return solids;
}

}  // namespace

TEST_CASE_METHOD(workspace, "the flags of a building give its shape") {
  write("in.json", tagged(""));
  const auto [flags, volume] =
      GENERATE(table<std::string, double>({{"--shape gabled", 624},
                                           {"--gables", 624},
                                           {"", 592},
                                           {"--shape Pyramidal", 576},
                                           {"--shape skillion --direction 180", 624},
                                           {"--gables --base-height 2", 624},
                                           {"--shape flat --eaves 1", 480 + 44 * 0.3}}));
  const mesh solid =
      solids_in(output_of("rafter roof in.json --wall-height 5 --roof-height 3 " + flags)).at(0);
  CHECK(is_watertight(solid));
  CHECK(volume_of(solid) == Approx(volume));
}

TEST_CASE_METHOD(workspace, "flags of buildings that do not go together are refused") {
  for (const std::string flags :
       {"--shape dome", "--shape hipped --gables", "--eaves 1 --overhang 1", "--join --speeds m",
        "--join-tolerance 1", "--detail -1", "-f geojson --origin auto", "--floor-height 2"})
    CHECK(run("rafter roof box.wkt " + flags).status == 2);
  check_holds(run("rafter roof box.wkt --shape flat").err, {"box: line 1", "needs a height for its walls"});
  check_holds(run("rafter roof box.wkt --direction 90").err, {"warning: --direction turns only"});
}

TEST_CASE_METHOD(workspace, "joined houses keep their order, and outlive a bad neighbour") {
  write("in.wkt",
        "a\tPOLYGON((0 0,6 0,6 10,0 10))\nfar\tPOLYGON((50 0,54 0,54 2,50 2))\n"
        "bad\tPOLYGON((12 10,12 0,20 8,20 5))\nb\tPOLYGON((6 0,12 0,12 10,6 10))\n");
  const outcome result = run("rafter roof in.wkt --gables --join --wall-height 5");
  CHECK((result.status == 1 && occurrences(result.err, "bad: line 3") == 1));
  CHECK((result.out.find("o a") < result.out.find("o far") &&
         result.out.find("o far") < result.out.find("o b")));
  const std::vector<mesh> solids = solids_in(result.out);
  REQUIRE(solids.size() == 3);
  CHECK((volume_of(solids[0]) == Approx(450) && volume_of(solids[2]) == Approx(450)));
  CHECK(run("rafter roof in.wkt --gables --join --wall-height 5 --threads 3").out == result.out);

  write("in.csv",
        "name,h,wkt\na,5,\"POLYGON((0 0,6 0,6 10,0 10))\"\nb,0,\"POLYGON((6 0,12 0,12 10,6 10))\"\n");
  const outcome flat = run("rafter roof in.csv --shape flat --join --wall-height-from h");
  CHECK((flat.status == 1 && solids_in(flat.out).size() == 1));
}

TEST_CASE_METHOD(workspace, "joined areas have one outline and one centre line") {
  write("pair.wkt", pair_lines);
  const std::string outline = output_of("rafter offset pair.wkt --join -d 1 -f geojsonl");
  CHECK(enclosed_area(io::read_shape(outline)) == 14 * 12);
  check_holds(outline, {R"("name":"a","joined":["a","b"])"});

  write("road.wkt", "POLYGON((0 0,40 0,40 6,0 6))\nPOLYGON((40 0,42 0,42 6,40 6))\n");
  const shape line = io::read_shape(output_of("rafter centre-line road.wkt --tidy --extend --join"));
  const bounding_box box = box_round(line);
  CHECK((line.part_count() == 1 && box.low == point{0, 3} && box.high == point{42, 3}));
}

TEST_CASE_METHOD(workspace, "tags give heights, shapes and directions") {
  const auto [tags, top, volume] = GENERATE(table<std::string, double, double>({
      {R"("height":"9","roof:shape":"flat")", 9, 864},
      {R"("height":"9 m","roof:shape":"hipped","roof:height":3,"roof:angle":10,"min_height":1)", 9, 592},
      {R"("building:levels":3,"building:min_level":1,"roof:levels":1,"roof:shape":"pyramidal")", 12, 672},
      {R"("roof:shape":"gabled","roof:angle":45,"roof:orientation":"across")", 11, 768},
      {R"("roof:shape":"gabled","roof:angle":45,"roof:direction":"east")", 11, 768},
      {R"("building":"garage")", 5, 480},
      {R"("building":"yes")", 9, 672},
  }));
  write("in.json", tagged(tags));
  const mesh solid = solids_in(output_of("rafter roof in.json --osm --wall-height 5")).at(0);
  CHECK(top_of(solid.vertices) == top);
  CHECK(volume_of(solid) == Approx(volume));
}

TEST_CASE_METHOD(workspace, "a compass point turns to the nearest wall, and nothing towers on a hall") {
  write("in.json",
        tagged(R"("roof:shape":"skillion","roof:direction":"N")", "[[[0,0],[8,6],[5,10],[-3,4]]]"));
  check_holds(output_of("rafter roof in.json --osm -f geojsonl | grep '\"surface\":\"slope'"),
              {R"("direction":323.13)"});
  const std::string hall = "[[[0,0],[200,0],[200,140],[0,140]]]";
  write("in.json", tagged("", hall) + tagged(R"("roof:shape":"hipped")", hall));
  const auto halls = objects_in(output_of("rafter roof in.json --osm"));
  CHECK((top_of(halls.at(0)) == 6 && top_of(halls.at(1)) == 11));
}

TEST_CASE_METHOD(workspace, "parts replace their outline, and odd tags are counted") {
  write("in.json", tagged(R"("name":"whole","building":"yes")") +
                       tagged(R"("name":"part","building:part":"yes","roof:shape":"dome")",
                              "[[[0,0],[6,0],[6,8],[0,8]]]") +
                       tagged(R"("name":"next","roof:shape":"round","roof:colour":"?")",
                              "[[[-6,0],[0,0],[0,8],[-6,8]]]"));
  const outcome result = run("rafter roof in.json --osm");
  CHECK(
      (result.status == 0 && occurrences(result.out, "o whole") == 0 && objects_in(result.out).size() == 2));
  check_holds(result.err, {"is drawn as pyramidal", "2 geometries in all: a roof:shape", "not a colour"});
}

TEST_CASE_METHOD(workspace, "OBJ and glTF have the tagged colours, and the user's own materials stay") {
  write("in.json", tagged(R"("roof:colour":"Dark_Red","building:colour":"#08f")"));
  check_holds(output_of("rafter roof in.json --osm -o 'my town.obj' && cat 'my town.obj' my_town.mtl"),
              {"mtllib my_town.mtl\n", "usemtl roof_8b0000\n", "newmtl wall_0088ff\nKd 0 0.5333 1\n"});
  check_holds(output_of("rafter roof in.json --osm -f glb"),
              {R"("wall_0088ff","pbrMetallicRoughness":{"baseColorFactor":[0,0.2462,1,1])"});
  write("mine.mtl", "newmtl roof\n");
  CHECK(output_of("rafter roof box.wkt -o mine.obj && cat mine.mtl") == "newmtl roof\n");
}

TEST_CASE_METHOD(workspace, "surfaces come as CityJSON and as GeoJSON") {
  write("in.json", tagged(R"("name":"h","area":96)"));
  const std::string command = "rafter roof in.json --gables --roof-height 3 --wall-height 5 ";
  const std::string city = output_of(command + "-o x.city.json && cat x.city.json");
  check_holds(city, {R"("h":{"type":"Building","attributes":{"name":"h","area":96})", "[12000,4000,8000]"});
  CHECK((occurrences(city, "RoofSurface") == 2 && occurrences(city, "WallSurface") == 4));
  const std::string features = output_of(command + "-f geojsonl");
  CHECK(lines_of(features).size() == 7);
  check_holds(features, {R"("area":96,"surface":"floor","slope":0,"direction":null,"area_":96)",
                         R"("direction":180,"area_":60)", "[12,4,8]"});
}

#ifdef RAFTER_HAS_GEOGRAPHICLIB
TEST_CASE_METHOD(workspace, "houses in degrees join where a corner lies on a wall") {
  write("in.wkt",
        "POLYGON((11 48,11.00008 48,11.00008 48.00009,11 48.00009))\n"
        "POLYGON((11.00008 48.000002,11.00016 48.000002,11.00016 48.000088,11.00008 48.000088))\n");
  const std::string command = "rafter roof in.wkt --lonlat --join --gables --detail 1.2 --wall-height 5";
  for (const auto& house : objects_in(output_of(command))) CHECK(top_of(house) == Approx(10).margin(0.3));
  const std::string features = output_of(command + " -f geojsonl");
  CHECK(occurrences(features, R"("surface":"slope")") == 4);
  check_holds(features, {"[11.00016,48.000088,0]"});
}
#endif

}  // namespace rafter::test
