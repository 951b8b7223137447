#include <sstream>

#include "buildings/solids.hpp"
#include "rafter/io/cityjson.hpp"
#include "rafter/io/gltf.hpp"
#include "support/catch.hpp"
#include "support/generators.hpp"

namespace rafter::test {
namespace {

std::string city_of(const std::vector<mesh>& solids, const io::attributes& about = {}) {
  std::ostringstream stream;
  io::cityjson_writer writer(stream);
  for (const mesh& each : solids) writer.write(each, about);
  writer.finish();
  return stream.str();
}

TEST_CASE("CityJSON has a key for each building, and a part for each piece") {
  shape two = box_of(0, 0, 4, 2);
  add_part(two, part_kind::outer_ring, {{6, 0}, {9, 0}, {9, 3}});
  const mesh solid = building_mesh(two, {.wall_height = 3});
  const std::string text =
      city_of({solid, solid, {}},
              {.name = "n", .id = "7", .crs = R"({"type":"name","properties":{"name":"EPSG:25832"}})"});
  for (const char* part :
       {R"("7":{"type":"Building","children":["7-part-1","7-part-2"]})",
        R"("7-2-part-2":{"type":"BuildingPart","parents":["7-2"],"geometry":[{"type":"Solid")",
        R"("7-3":{"type":"Building"})", "crs/EPSG/0/25832", R"("scale":[0.001,0.001,0.001])"})
    CHECK_THAT(text, Catch::Contains(part));
  CHECK_THAT(city_of({}), Catch::EndsWith("\"CityObjects\":{},\"vertices\":[]}\n"));
}

TEST_CASE("The grid of CityJSON keeps a small building, and drops a side that is smaller still") {
  CHECK_THAT(city_of({building_mesh(box_of(0, 0, 4e-4, 2e-4))}), Catch::Contains("[3000,1000,1000]"));
  const shape chipped = polygon_of({{{0, 0}, {4, 0}, {4, 1.9999}, {3.9999, 2}, {0, 2}}});
  const std::string text = city_of({building_mesh(chipped, {.shape = roof_shape::flat, .wall_height = 3})});
  CHECK_THAT(text, Catch::Contains(R"("values":[[0,1,2,3,4,5]])"));
}

TEST_CASE("Colours are read as CSS spells them") {
  CHECK(io::parse_colour("#C8c9c8") == io::colour{0xc8c9c8});
  CHECK(io::parse_colour("light grey") == io::colour{0xd3d3d3});
  for (const char* text : {"", "#12", "#12345g", "#-12345", "brick"}) CHECK(!io::parse_colour(text));
}

TEST_CASE("No triangle flips or collapses in floats") {
  const auto in_floats = [](mesh solid) {
    for (mesh::vertex& at : solid.vertices) {
      const volatile float rounded[] = {static_cast<float>(at.x), static_cast<float>(at.y)};
      at = {rounded[0], rounded[1], at.z};
    }
    return solid;
  };
  const auto count_spoilt = [](const mesh& solid) {
    return std::ranges::count_if(solid.triangles, [&](const mesh::triangle& each) {
      const auto [a, b, c] = each.corners;
      const double area = doubled_area(solid.vertices[a], solid.vertices[b], solid.vertices[c]);
      return each.surface == surface_kind::slope ? area <= 0
                                                 : each.surface == surface_kind::floor && area >= 0;
    });
  };
  random_source random(8);
  std::ptrdiff_t spoilt_before = 0;
  for (std::uint64_t seed = 0; seed < 12; ++seed) {
    const shape footprint =
        mapped(turned(without_holes(floorplan(30, seed)), {0.8, 0.6}, {300, 200}), [&](point at) {
          return point{at.x + random.between(0, 1e-5), at.y + random.between(0, 1e-5)};
        });
    mesh solid = building_mesh(footprint, {.wall_height = 5});
    const double volume = volume_of(solid);
    spoilt_before += count_spoilt(in_floats(solid));
    io::detail::mend_for_floats(solid, {});
    CHECK(count_spoilt(in_floats(solid)) == 0);
    CHECK(is_watertight(solid));
    CHECK(volume_of(solid) == Approx(volume).epsilon(1e-4));
  }
  CHECK(spoilt_before > 0);
}

}  // namespace
}  // namespace rafter::test
