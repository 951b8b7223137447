#include "buildings/solids.hpp"
#include "support/catch.hpp"
#include "support/generators.hpp"

namespace rafter::test {
namespace {

using block_list = std::vector<std::vector<std::size_t>>;

constexpr building_style terraced{.shape = roof_shape::gabled, .wall_height = 5};

std::vector<mesh> block_of(const std::vector<shape>& footprints, const building_style& style = terraced) {
  return block_meshes(footprints, std::vector(footprints.size(), style));
}

TEST_CASE("A pair shares one ridge, each house at its own height") {
  const std::vector<shape> pair{box_of(0, 0, 6, 10), box_of(6, 0, 12, 10)};
  for (const mesh& solid : block_of(pair)) {
    CHECK(volume_of(solid) == Approx(450));
    for (const mesh::vertex& at : solid.vertices) CHECK((at.z == 0 || at.z == 10 - std::abs(at.y - 5)));
  }
  const std::vector<building_style> styles{terraced, {.shape = roof_shape::gabled, .wall_height = 8}};
  CHECK(volume_of(block_meshes(pair, styles).at(1)) == Approx(630));
  CHECK_THROWS_AS(block_meshes(pair, {}), invalid_argument);
}

TEST_CASE("A neighbour of another shape keeps its own roof") {
  const std::vector<shape> pair{box_of(0, 0, 6, 10), box_of(6, 0, 12, 10)};
  const std::vector<building_style> styles{terraced, {.shape = roof_shape::flat, .wall_height = 3}};
  const std::vector<mesh> solids = block_meshes(pair, styles);
  CHECK((top_of(solids.at(0)) == 8 && top_of(solids.at(1)) == 3));
}

TEST_CASE("The eaves of neighbours meet and do not overlap") {
  building_style style = terraced;
  style.eaves = 0.5;
  for (const mesh& solid : block_of({box_of(0, 0, 6, 10), box_of(6, 0, 12, 10)}, style))
    CHECK(volume_of(solid) == Approx(450 + 0.15 * (6.5 * 11 - 60)));
}

TEST_CASE("A block that is wide both ways is capped") {
  std::vector<shape> grid;
  for (int k = 0; k < 25; ++k) {
    const int row = k / 5;
    grid.push_back(box_of(k % 5 * 8, row * 8, k % 5 * 8 + 8, row * 8 + 8));
  }
  const mesh middle = block_of(grid).at(12);
  CHECK((top_of(middle) == 9 && surfaces_of_kind(middle, surface_kind::slope).empty()));
}

TEST_CASE("Blocks are areas that share a stretch of border") {
  const std::vector<shape> areas{box_of(0, 0, 6, 10),    box_of(20, 0, 26, 10),
                                 box_of(6, 2, 9, 5),     box_of(26, 10, 30, 14),
                                 box_of(9.01, 0, 12, 5), graph_of({{{0, 0}, {0, 10}}})};
  CHECK(find_blocks(areas) == block_list{{0, 2}, {1}, {3}, {4}, {5}});
  CHECK(find_blocks({}).empty());
  CHECK_THROWS_AS(find_blocks(areas, -1), invalid_argument);

  const double miss = GENERATE(0.004, -0.004);
  const std::vector<shape> rounded{polygon_of({{{0, 0}, {10, 10}, {0, 10}}}),
                                   polygon_of({{{3 + miss, 3}, {9, 0}, {7 + miss, 7}}})};
  CHECK(find_blocks(rounded).size() == 1);
  CHECK(find_blocks(rounded, 0).size() == 2);
  CHECK(joined(rounded).part_count() == 1);
}

TEST_CASE("Joined areas are their union") {
  const shape all = joined(std::vector{box_of(0, 0, 40, 6), box_of(40, 0, 42, 6), box_of(41, 3, 45, 9)});
  CHECK((all.part_count() == 1 && area_of(all) == 273));
  CHECK_THROWS_AS(joined(std::vector{graph_of({{{0, 0}, {1, 1}}})}), invalid_argument);
}

TEST_CASE("A part belongs to the outline that holds most of it") {
  const std::vector<shape> outlines{box_of(0, 0, 10, 10), box_of(10, 0, 20, 10), box_of(1, 1, 2, 2)};
  CHECK(find_parts(outlines, std::vector{box_of(0, 0, 10.2, 10), box_of(30, 0, 31, 1),
                                         box_of(12, 2, 14, 4)}) == block_list{{0}, {2}, {}});
}

TEST_CASE("Made-up terraces have closed houses and no gutters, turned, rounded and far away") {
  random_source random(5);
  for (std::size_t trial = 0; trial < 16; ++trial) {
    const double angle = trial == 0 ? 0 : random.between(0, 6);
    const point origin = trial % 2 == 0 ? point{} : point{691'000, 5'335'000};
    const double grain = trial % 4 < 2 ? 0x1p60 : 100;
    std::vector<shape> row;
    for (double x = 0; row.size() < 6; x += 5) {
      const shape house = turned(box_of(x, random.whole(0, 2) * 0.3, x + 5, 10 + random.whole(0, 2) * 0.3),
                                 {std::cos(angle), std::sin(angle)}, origin);
      row.push_back(mapped(house, [&](point at) {
        return point{std::round(at.x * grain) / grain, std::round(at.y * grain) / grain};
      }));
    }
    INFO("trial " << trial);
    REQUIRE(find_blocks(row).size() == 1);
    for (const mesh& solid : block_of(row, {.shape = roof_shape::gabled, .wall_height = 5, .detail = 1.2}))
      CHECK((surfaces_of_kind(solid, surface_kind::slope).size() == 2 && top_of(solid) > 9.5));
    const building_style style{
        .shape = all_roof_shapes()[trial / 2], .wall_height = 5, .eaves = trial % 3 == 0 ? 0 : 0.4};
    const std::vector<mesh> solids = block_of(row, style);
    for (std::size_t k = 0; k < row.size(); ++k) CHECK(fault_of(solids[k], row[k], style.eaves > 0) == "");
  }
}

}  // namespace
}  // namespace rafter::test
