#include <cmath>
#include <numbers>
#include <set>
#include <vector>

#include "weighted/samples.hpp"

namespace rafter::test {
namespace {

std::set<std::size_t> edges_of(const mesh& solid, surface_kind kind) {
  std::set<std::size_t> edges;
  for (const mesh::triangle& each : solid.triangles) {
    if (each.surface == kind) edges.insert(each.edge_index.value_or(99));
  }
  return edges;
}

double plan_area_of(const mesh& solid, const mesh::triangle& each) {
  return doubled_area(solid.vertices[each.corners[0]], solid.vertices[each.corners[1]],
                      solid.vertices[each.corners[2]]) /
         2;
}

/// For footprints along the axes.
void check_house(const mesh& solid, double volume) {
  CHECK(is_watertight(solid));
  CHECK(volume_of(solid) == Approx(volume).epsilon(1e-12));
  for (const mesh::triangle& each : solid.triangles) {
    const bool faces_up = each.surface == surface_kind::slope || each.surface == surface_kind::flat_top;
    const bool faces_down = each.surface == surface_kind::floor || each.surface == surface_kind::soffit;
    CHECK(detail::sign_of(plan_area_of(solid, each)) == (faces_up ? 1 : faces_down ? -1 : 0));
  }
}

TEST_CASE("A box gets gables at its short ends") {
  const mesh solid = pitched_roof(box_ring(0, 0, 10, 6), automatic_gables{});
  check_house(solid, 90);
  CHECK(solid.vertices.size() == 6);
  CHECK(std::ranges::count(solid.vertices, mesh::vertex{0, 3, 3}) == 1);
  CHECK(std::ranges::count(solid.vertices, mesh::vertex{10, 3, 3}) == 1);
  CHECK(edges_of(solid, surface_kind::gable) == std::set<std::size_t>{1, 3});
  CHECK(solid == pitched_roof(box_ring(0, 0, 10, 6), {45, 90, 45, 90}));
  check_house(pitched_roof(box_ring(0, 0, 10, 6), automatic_gables{60}, {.wall_height = 2}),
              120 + 90 * std::sqrt(3.0));
  check_house(pitched_roof(box_ring(0, 0, 10, 6), automatic_gables{}, {.max_height = 1}), 50);
}

TEST_CASE("Gables do not depend on turning, rounding or extra points") {
  const shape plan =
      polygon_of({{{0, 0}, {3, 0}, {10, 0}, {10, 1}, {10, 3}, {10, 6}, {7, 6}, {0, 6}, {0, 2.5}}});
  for (int step = 1; step < 40; ++step) {
    const double c = std::cos(0.17 * step);
    const double s = std::sin(0.17 * step);
    const double shift = step % 2 * 5e6;
    const mesh solid =
        pitched_roof(mapped(plan,
                            [&](point at) {
                              return point{shift + c * at.x - s * at.y, shift + s * at.x + c * at.y};
                            }),
                     automatic_gables{});
    CHECK(is_watertight(solid));
    CHECK(volume_of(solid) == Approx(90).epsilon(1e-8));
  }
}

TEST_CASE("Gables end the wings of a house, and never stand side by side") {
  const auto gables_of = [](const point_list& plan) {
    return edges_of(pitched_roof(plan, automatic_gables{}), surface_kind::gable);
  };
  CHECK(gables_of({{0, 0}, {12, 0}, {12, 4}, {5, 4}, {5, 11}, {0, 11}}) == std::set<std::size_t>{1, 4});
  CHECK(gables_of(box_ring(0, 0, 5, 5)) == std::set<std::size_t>{1, 3});
  CHECK(gables_of({{0, 0}, {10, 0}, {5, 2}}).empty());
}

TEST_CASE("Each edge has its own pitch, and a step is a surface of its own") {
  const double steep = std::atan(2.0) * 180 / std::numbers::pi;
  check_house(pitched_roof(box_ring(0, 0, 10, 6), {45.0, 90.0, steep, 90.0}), 10 * 6 * 4 / 2.0);
  check_house(pitched_roof(box_ring(0, 0, 10, 6), {45, 90, 90, 90}), 180);
  const skeleton stepped = weighted_skeleton(bent_box(0), {2, 1, 0, 1, 0});
  check_house(roof_mesh(stepped), 30 + 45);
  CHECK(edges_of(roof_mesh(stepped), surface_kind::step) == std::set<std::size_t>{0});
  check_house(roof_mesh(stepped, {.max_height = 2.5}), 30 + 45 - 1.25);
  CHECK_THROWS_AS(pitched_roof(box_ring(0, 0, 10, 6), {45, 91, 45, 90}), invalid_speed);
  CHECK_THROWS_AS(pitched_roof(box_ring(0, 0, 10, 6), {45, 0, 45, 90}), invalid_speed);
  CHECK_THROWS_AS(pitched_roof(box_ring(0, 0, 10, 6), 90, {.overhang = 1}), roof_never_closes);
  CHECK_THROWS_AS(pitched_roof(graph_of({{{0, 0}, {1, 0}}}), 45), invalid_argument);
}

TEST_CASE("Eaves overhang the walls, and the solid stays closed") {
  const building_options style{.wall_height = 3, .overhang = 1};
  const mesh house = pitched_roof(point_list{{10, 0}, {10, 6}, {0, 6}, {0, 0}}, automatic_gables{}, style);
  check_house(house, 60 * 3 + 12 * 8 * 4 / 2.0);
  CHECK(edges_of(house, surface_kind::gable) == std::set<std::size_t>{0, 2});
  CHECK(edges_of(house, surface_kind::slope) == std::set<std::size_t>{1, 3});
  CHECK(edges_of(house, surface_kind::soffit).size() == 1);
  // The eaves close over the courtyard at the very time of an event.
  check_house(pitched_roof(courtyard(), 45, style), 32 * 3 + 64 * 4 / 3.0);
  check_house(pitched_roof(box_with_slit(), {45, 45, 45, 45, 90, 45, 90}, style), 80 * 3 + 12 * 10 * 5 / 2.0);
  const shape touching = polygon_of({box_ring(0, 0, 10, 8), {{5, 0}, {3, 4}, {7, 4}}});
  CHECK(is_watertight(pitched_roof(touching, 30, {.wall_height = 3, .overhang = 0.25})));
  CHECK_THROWS_AS(pitched_roof(courtyard(), 45, {.overhang = -1}), invalid_argument);
  CHECK_THROWS_AS(pitched_roof(courtyard(), 45, {.overhang = 1e-30}), invalid_argument);
}

TEST_CASE("Roofs of mixed speeds are closed, cover the plan once, and have the wavefront's volume") {
  const auto check = [](const shape& input, const std::vector<double>& speeds, const skeleton& source) {
    if (input.is_graph()) return;
    const double plan = total_area(offset(source, 0));
    for (const double time : some_event_times(source, true, 3)) {
      for (const double height : {time, 0.9 * time}) {
        const mesh solid = roof_mesh(source, {.max_height = height});
        REQUIRE(is_watertight(solid));
        double covered = 0;
        for (const mesh::triangle& each : solid.triangles) covered += std::abs(plan_area_of(solid, each));
        REQUIRE(covered == Approx(2 * plan).epsilon(1e-6));
        // What a slightly higher cut adds is a slab on the offset.
        const double slab = volume_of(roof_mesh(source, {.max_height = height * 1.001})) - volume_of(solid);
        REQUIRE(slab <= 0.001 * height * (total_area(offset(source, -height)) + 1e-4 * plan));
        REQUIRE(slab >= 0.001 * height * (total_area(offset(source, -1.001 * height)) - 1e-4 * plan));
      }
    }
    std::vector<double> pitches;
    pitches.reserve(speeds.size());
    for (const double speed : speeds) pitches.push_back(speed == 2 ? 30 : 40);
    REQUIRE(
        is_watertight(pitched_roof(input, pitches, {.wall_height = 1, .overhang = 0.03 * std::sqrt(plan)})));
  };
  CHECK(for_each_weighted_skeleton({}, check) > 50);
}

}  // namespace
}  // namespace rafter::test
