#include <limits>

#include "buildings/solids.hpp"
#include "support/catch.hpp"
#include "support/generators.hpp"

namespace rafter::test {
namespace {

const shape plain_house = box_of(0, 0, 12, 8);

mesh house_of(roof_shape form, const shape& footprint = plain_house) {
  return building_mesh(footprint, {.shape = form, .wall_height = 5, .roof_height = 3});
}

TEST_CASE("Each shape on a box has its volume and its slopes") {
  const auto [form, volume, slopes] = GENERATE(table<roof_shape, double, std::size_t>({
      {roof_shape::flat, 480, 0},
      {roof_shape::gabled, 624, 2},
      {roof_shape::hipped, 592, 4},
      {roof_shape::pyramidal, 576, 4},
      {roof_shape::skillion, 624, 1},
      {roof_shape::half_hipped, 624 - 2 * (3.2 * 1.6 / 2 * 1.2 / 3), 4},
      {roof_shape::gambrel, 480 + 12 * 17, 4},
      {roof_shape::mansard, 480 + 2 * (96 + 4 * 77 + 60) / 6.0 + (60 + 4 * 21) / 6.0, 8},
  }));
  const mesh solid = house_of(form);
  CHECK(fault_of(solid, plain_house, false).empty());
  CHECK(volume_of(solid) == Approx(volume));
  CHECK(top_of(solid) == (form == roof_shape::flat ? 5 : 8));
  CHECK(surfaces_of_kind(solid, surface_kind::slope).size() == slopes);
  CHECK(surfaces_of_kind(solid, surface_kind::wall).size() == 4);
  CHECK(surfaces_of_kind(solid, surface_kind::floor).at(0).rings.at(0).size() == 4);
}

TEST_CASE("The main slope faces the direction") {
  const mesh shed = building_mesh(
      plain_house,
      {.shape = roof_shape::skillion, .wall_height = 5, .roof_height = 3, .direction_degrees = 180});
  for (const mesh::vertex& at : shed.vertices) CHECK((at.z == 0 || at.z == (at.y == 0 ? 5 : 8)));

  const double direction = GENERATE(0.0, 33.0, 90.0, 200.0, 270.0, -45.0, 765.0);
  const roof_shape form = GENERATE(roof_shape::skillion, roof_shape::gabled, roof_shape::gambrel);
  const mesh solid =
      building_mesh(plain_house, {.shape = form, .wall_height = 5, .direction_degrees = direction});
  CHECK(fault_of(solid, plain_house, false).empty());
  for (const surface& slope : surfaces_of_kind(solid, surface_kind::slope)) {
    const double period = form == roof_shape::skillion ? 360 : 180;
    CHECK(std::remainder(slope.direction_degrees.value() - direction, period) == Approx(0).margin(1e-9));
  }
}

TEST_CASE("A ridge can run across the longest side") {
  const mesh solid = building_mesh(plain_house, {.shape = roof_shape::gabled, .ridge_across = true});
  for (const mesh::vertex& at : solid.vertices) CHECK((at.z == 0 || (at.x == 6 && at.z == 6)));
}

TEST_CASE("A chimney does not take the gable from its wall") {
  const shape footprint =
      polygon_of({{{0, 0}, {12, 0}, {12, 3.5}, {12.4, 3.5}, {12.4, 4.5}, {12, 4.5}, {12, 8}, {0, 8}}});
  const mesh solid = building_mesh(footprint, {.shape = roof_shape::gabled, .wall_height = 5, .detail = 1.2});
  CHECK(fault_of(solid, footprint, false).empty());
  CHECK(surfaces_of_kind(solid, surface_kind::slope).size() == 2);
  for (const mesh::vertex& at : solid.vertices) CHECK((at.z == 0 || at.z == 9 - std::abs(at.y - 4)));
}

TEST_CASE("A shallow bay stands under the main slope") {
  const shape footprint =
      polygon_of({{{0, 0}, {4, 0}, {5.5, -1}, {7.5, -1}, {9, 0}, {12, 0}, {12, 8}, {0, 8}}});
  const mesh solid = building_mesh(footprint, {.shape = roof_shape::gabled, .wall_height = 5, .detail = 1.2});
  CHECK((surfaces_of_kind(solid, surface_kind::slope).size() == 2 && top_of(solid) == 9));
}

TEST_CASE("Eaves go on down, and the walls stay") {
  const mesh solid =
      building_mesh(plain_house, {.shape = roof_shape::gabled, .wall_height = 5, .eaves = 0.5});
  CHECK(fault_of(solid, plain_house, true).empty());
  CHECK(top_of(solid) == 9);
  CHECK(volume_of(solid) == Approx(672 + 0.15 * (13 * 9 - 96)));
  for (const surface& slope : surfaces_of_kind(solid, surface_kind::slope))
    CHECK(slope.area == Approx(13 * 4.5 * std::sqrt(2.0)));
  CHECK(surfaces_of_kind(solid, surface_kind::fascia).size() == 4);
}

TEST_CASE("Heights follow from one another") {
  CHECK(top_of(building_mesh(plain_house, {.wall_height = 5, .max_height = 1.5})) == 6.5);
  CHECK(top_of(building_mesh(plain_house, {.wall_height = 5, .pitch_degrees = 0})) == 5);
  const mesh lowered = building_mesh(plain_house, {.wall_height = 5, .roof_height_limit = 3});
  CHECK(volume_of(lowered) == Approx(592));
  const mesh raised = building_mesh(plain_house, {.roof_height = 3, .total_height = 10, .base_height = 2});
  CHECK((bottom_of(raised) == 2 && top_of(raised) == 10));
  CHECK(volume_of(raised) == Approx(592));
  for (const roof_shape form : all_roof_shapes()) {
    const mesh low = building_mesh(plain_house, {.shape = form, .total_height = 2.1, .eaves = 0.4});
    CHECK(fault_of(low, plain_house, true).empty());
    CHECK(top_of(low) == 2.1);
  }
}

TEST_CASE("A shape that does not suit gives way to the nearest") {
  const shape u = polygon_of({{{0, 0}, {12, 0}, {12, 8}, {8, 8}, {8, 4}, {4, 4}, {4, 8}, {0, 8}}});
  CHECK(volume_of(house_of(roof_shape::pyramidal, u)) == Approx(volume_of(house_of(roof_shape::hipped, u))));
  const shape wedge = polygon_of({{{0, 0}, {12, 0}, {6, 2}}});
  CHECK(surfaces_of_kind(house_of(roof_shape::gabled, wedge), surface_kind::slope).size() == 3);
}

TEST_CASE("A hair of a footprint is closed too") {
  const shape hair = polygon_of({{{0, 0}, {1000, 0}, {1000, GENERATE(1e-13, 1e-9, 1e-6)}}});
  for (const roof_shape form : all_roof_shapes()) {
    for (const double eaves : {0.0, 0.5}) {
      const building_style style{
          .shape = form, .wall_height = form == roof_shape::flat ? 1.0 : 0.0, .eaves = eaves};
      CHECK(fault_of(building_mesh(hair, style), hair, eaves > 0) == "");
    }
  }
}

TEST_CASE("Bad styles and footprints are refused") {
  const double nan = std::numeric_limits<double>::quiet_NaN();
  for (const building_style& style : std::vector<building_style>{{.shape = roof_shape::flat},
                                                                 {.wall_height = -1},
                                                                 {.pitch_degrees = 90},
                                                                 {.roof_height = nan},
                                                                 {.total_height = 2, .base_height = 2},
                                                                 {.direction_degrees = nan},
                                                                 {.detail = -1},
                                                                 {.eaves = 1e-20}})
    CHECK_THROWS_AS(building_mesh(plain_house, style), invalid_argument);
  CHECK_THROWS_AS(building_mesh(graph_of({{{0, 0}, {1, 1}}})), invalid_argument);
  CHECK_THROWS_AS(building_mesh(polygon_of({{{0, 0}, {4, 4}, {4, 0}, {0, 4}}}), {.detail = 9}),
                  crossing_edges);
  CHECK(building_mesh(shape{}).triangles.empty());
}

TEST_CASE("Made-up houses are closed in every shape, turned, rounded and far away") {
  random_source random(27);
  for (std::uint64_t seed = 0; seed < 24; ++seed) {
    const auto make = std::array{floorplan, octagonal, lattice, islands}[seed % 4];
    shape footprint = make(8 + random.below(16), seed);
    if (seed % 4 < 2 && seed >= 4) {
      const double angle = random.between(0, 6);
      const point origin = random.chance(0.5) ? point{} : point{691'000, 5'335'000};
      footprint = turned(footprint, {std::cos(angle), std::sin(angle)}, origin);
      if (random.chance(0.5))
        footprint = mapped(footprint, [](point at) {
          return point{std::round(at.x * 100) / 100, std::round(at.y * 100) / 100};
        });
    }
    const double unit = std::sqrt(area_of(footprint)) / 10;
    for (const roof_shape form : all_roof_shapes()) {
      building_style style{.shape = form,
                           .wall_height = form == roof_shape::flat || random.chance(0.7) ? 5 * unit : 0};
      if (random.chance(0.5)) style.detail = 1.2 * unit;
      if (random.chance(0.4)) style.eaves = 0.4 * unit;
      if (random.chance(0.2)) style.max_height = unit;
      if (random.chance(0.2)) style.direction_degrees = random.between(0, 360);
      INFO(described(footprint) << ' ' << roof_shape_names[static_cast<std::size_t>(form)]);
      CHECK(fault_of(building_mesh(footprint, style), footprint, style.eaves > 0) == "");
    }
  }
}

}  // namespace
}  // namespace rafter::test
