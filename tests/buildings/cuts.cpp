#include "buildings/solids.hpp"
#include "rafter/weighted.hpp"
#include "support/catch.hpp"
#include "support/generators.hpp"

namespace rafter::test {
namespace {

TEST_CASE("The pieces of a cut roof add up to it") {
  // These cuts run along the ridge, along the gables, and through nodes.
  const shape outline = box_of(0, 0, 12, 8);
  const skeleton roof =
      GENERATE(false, true) ? weighted_skeleton(outline, {1, 0, 1, 0}) : straight_skeleton(outline);
  const roof_options settings{.max_height = GENERATE(2.0, 4.0, 9.0), .wall_height = GENERATE(0.0, 5.0)};
  double volume = 0;
  for (const shape& piece : {box_of(0, 0, 4, 4), box_of(4, 0, 12, 4), polygon_of({{{0, 4}, {4, 4}, {0, 8}}}),
                             polygon_of({{{4, 4}, {12, 4}, {12, 8}, {0, 8}}})}) {
    const mesh solid = cut_roof(roof, piece, settings);
    CHECK(fault_of(solid, piece, false) == "");
    volume += volume_of(solid);
  }
  CHECK(volume == Approx(volume_of(roof_mesh(roof, settings))));
}

TEST_CASE("A cut keeps the steps of a roof") {
  const shape outline = polygon_of({{{0, 0}, {6, 0}, {12, 0}, {12, 8}, {0, 8}}});
  const skeleton roof = weighted_skeleton(outline, {2, 0.5, 1, 1, 1});
  const shape front = box_of(0, 0, 12, 1);
  const mesh solid = cut_roof(roof, front, {.wall_height = 1});
  CHECK(fault_of(solid, front, false) == "");
  CHECK(surfaces_of_kind(solid, surface_kind::step).at(0).area == Approx(0.75));
}

TEST_CASE("A roof with steps and gables covers its own outline, turned and far away") {
  random_source random(11);
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    const shape outline = turned(without_holes(octagonal(20, seed)), {0.6, 0.8}, {691'000, 5'335'000});
    const auto speed = [&](edge_id /*edge*/) { return std::array{0.0, 0.5, 1.0, 1.0, 2.0}[random.below(5)]; };
    try {
      const skeleton roof = weighted_skeleton(outline, speed);
      const mesh solid = cut_roof(roof, outline, {.wall_height = 1});
      CHECK(fault_of(solid, outline, false) == "");
      CHECK(volume_of(solid) == Approx(volume_of(roof_mesh(roof, {.wall_height = 1}))));
    } catch (const roof_never_closes&) {
      continue;
    }
  }
}

TEST_CASE("A gap as thin as the rounding is bridged") {
  // The footprint's corner is too near its own wall to be moved, and the roof's edge runs through it.
  const shape outline = polygon_of({{{0, 0}, {10, 0}, {10, 8}, {5, 8}, {0, 8}}});
  const shape footprint =
      polygon_of({{{0, 0}, {10, 0}, {10, 8 + 1e-14}, {0, 8 + 1e-14}}, {{5, 8}, {6, 6}, {4, 6}}});
  CHECK(fault_of(cut_roof(straight_skeleton(outline), footprint, {.wall_height = 1}), footprint, false) ==
        "");
}

TEST_CASE("A footprint beyond the roof is refused") {
  CHECK_THROWS_AS(cut_roof(straight_skeleton(box_of(0, 0, 12, 8)), box_of(1, 1, 13, 2)), invalid_input);
  CHECK_THROWS_AS(cut_roof(skeleton{}, box_of(1, 1, 13, 2)), invalid_input);
}

TEST_CASE("A profile of one slope is a roof that is cut flat") {
  random_source random(3);
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    const shape outline = std::array{lattice, surveyed, islands, octagonal}[seed % 4](30, seed);
    const auto speed = [&](edge_id /*edge*/) { return seed % 4 == 2 ? random.between(0.5, 2) : 1; };
    const skeleton roof = weighted_skeleton(outline, speed);
    const double level = some_event_times(roof, true, 3).front();
    const mesh solid = profiled_roof(roof, {{{level / 3, level / 3}, {level, level}}, 1});
    INFO(described(outline));
    CHECK(fault_of(solid, outline, false) == "");
    CHECK(volume_of(solid) == Approx(volume_of(roof_mesh(roof, {.max_height = level, .wall_height = 1}))));
  }
}

TEST_CASE("A profile bevels a letter") {
  const shape letter = polygon_of({{{0, 0}, {10, 0}, {10, 14}, {0, 14}}, {{3, 3}, {3, 11}, {7, 11}, {7, 3}}});
  const skeleton roof = straight_skeleton(letter);
  const roof_profile bevel{{{0.25, 0.5}, {0.5, 0.5}, {1, 1}}, 2};
  const mesh solid = profiled_roof(roof, bevel);
  CHECK(fault_of(solid, letter, false) == "");
  CHECK(volume_of(solid) == Approx(2 * 108 + 108 - 72 * (0.25 * 0.75 + 0.25 * 0.5 + 0.5 * 0.25)));
  CHECK(surfaces_of_kind(solid, surface_kind::slope).size() == 16);
  CHECK(volume_of(cut_profiled_roof(roof, letter, bevel)) == Approx(volume_of(solid)));
  for (const roof_profile& bad : {roof_profile{}, {{{1, 1}, {1, 2}}}, {{{1, 2}, {2, 1}}}, {{{1, 0}}}})
    CHECK_THROWS_AS(profiled_roof(roof, bad), invalid_argument);
}

TEST_CASE("Surfaces have their rings, slopes, directions and areas") {
  const shape yard = polygon_of({{{0, 0}, {10, 0}, {10, 14}, {0, 14}}, {{3, 3}, {3, 11}, {7, 11}, {7, 3}}});
  const mesh solid = roof_mesh(straight_skeleton(yard), {.pitch_degrees = 60, .wall_height = 2});
  const surface floor = surfaces_of_kind(solid, surface_kind::floor).at(0);
  CHECK(
      (floor.rings.size() == 2 && floor.area == 108 && floor.slope_degrees == 0 && !floor.direction_degrees));
  CHECK(std::fmod(solid.vertices[floor.rings[0][0]].x, 10) == 0);
  const std::vector<surface> slopes = surfaces_of_kind(solid, surface_kind::slope);
  REQUIRE(slopes.size() == 8);
  const surface south = *std::ranges::find(slopes, 0U, &surface::edge_index);
  CHECK(south.slope_degrees == Approx(60));
  CHECK(south.direction_degrees == 180);
  CHECK(south.area == Approx(2 * 8.5 * 1.5));
  CHECK_THROWS_AS(surfaces_of({{}, {{{0, 1, 2}, surface_kind::wall, {}}}}), invalid_argument);
}

}  // namespace
}  // namespace rafter::test
