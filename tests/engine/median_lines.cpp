#include <cmath>
#include <cstdint>
#include <vector>

#include "engine/engine_inputs.hpp"
#include "rafter/detail/assembly/reduction.hpp"
#include "rafter/parts.hpp"
#include "rafter/verify.hpp"
#include "support/catch.hpp"
#include "support/same_skeleton.hpp"

namespace {

struct cut_outcome {
  rafter::skeleton result;
  double slabs;
  double predicates;  ///< In the subdivision.
  std::size_t short_lines = 0;
  std::size_t median_lines = 0;
};

cut_outcome cut_with_budget(const rafter::shape& input, rafter::side side, double budget) {
  const rafter::options settings{.side = side};
  rafter::detail::reduction stages(input, settings);
  stages.run_motorcycles();
  stages.cutting.budget = budget;
  stages.tests.counts() = {};
  stages.cut_into_cells();
  cut_outcome found{
      {}, static_cast<double>(stages.slabs->size()), static_cast<double>(stages.tests.counts().doubles)};
  for (const auto& cut : stages.parts.cuts.ridges)
    ++(stages.shapes.cuts[cut.place.planes[1].number()].share == 0 ? found.short_lines : found.median_lines);
  found.result = stages.finish();
  return found;
}

/// Equal squares in a row, so far apart that a steep line through one meets the faces of no other.
rafter::shape row_of_specks(int count) {
  std::vector<rafter::test::point_list> squares;
  for (double x = 0; x < 100 * count; x += 100)
    squares.push_back({{x, 0}, {x + 1, 0}, {x + 1, 1}, {x, 1}, {x, 0}});
  return rafter::test::graph_of(squares);
}

}  // namespace

TEST_CASE("median lines give the skeleton that short cuts give") {
  auto inputs = rafter::test::engine_inputs(
      {"floorplan", "octagonal", "islands", "comb", "lakes", "streets", "paths"}, 120, 4);
  inputs.push_back(row_of_specks(9));
  inputs.push_back(
      rafter::test::graph_of({{{-20, 0}, {20, 0}}, {{-9, 3}, {-8, 3}}, {{0, 3}, {1, 3}}, {{9, 3}, {9, 4}}}));
  for (const rafter::shape& input : inputs) {
    INFO(rafter::test::described(input));
    const rafter::skeleton median =
        rafter::straight_skeleton(input, {.side = rafter::side::both, .cuts = rafter::cut_lines::median});
    REQUIRE(rafter::verify(median, input, rafter::side::both));
    REQUIRE(
        rafter::test::same_skeleton(median, rafter::straight_skeleton(input, {.side = rafter::side::both})));
  }
}

TEST_CASE("median lines keep to n log m slabs and n log n log m predicates") {
  for (const rafter::shape& input : {rafter::test::family_named("comb").make(350, 1),
                                     rafter::test::family_named("comb").make(5600, 1), row_of_specks(500)}) {
    const auto n = static_cast<double>(input.points().size());
    const double log_m = std::log2(static_cast<double>(input.part_count()));
    const cut_outcome found = cut_with_budget(input, rafter::side::inside, 0);
    CAPTURE(n);
    CHECK(found.short_lines == 0);
    CHECK(found.median_lines > 0);
    CHECK(found.slabs < n * log_m);
    CHECK(found.predicates < 6 * n * std::log2(n) * log_m);
  }
}

TEST_CASE("median lines take over where the budget of short cuts is spent") {
  for (const char* name : {"islands", "comb", "streets", "lakes"}) {
    CAPTURE(name);
    const rafter::shape input = rafter::test::family_named(name).make(900, 2);
    const cut_outcome whole = cut_with_budget(input, rafter::side::both, rafter::detail::cut_plan().budget);
    REQUIRE(whole.median_lines == 0);
    bool was_half_way = false;
    for (double budget = 0x1p-6; budget < 64 && !was_half_way; budget *= 1.5) {
      const cut_outcome mixed = cut_with_budget(input, rafter::side::both, budget);
      REQUIRE(rafter::test::same_skeleton(mixed.result, whole.result));
      was_half_way = 3 * mixed.short_lines > whole.short_lines && mixed.median_lines > 0;
    }
    CHECK(was_half_way);
  }
}

TEST_CASE("a hole is joined although a vertex lies on each of the first 3000 short cuts") {
  // The hole's last vertex is the origin, and the right side stands where those lines reach whole numbers.
  std::vector<double> heights;
  for (std::uint32_t random = rafter::detail::cut_plan().seed; heights.size() < 3000;) {
    random = random * 1664525U + 1013904223U;
    heights.push_back(random >> 13U | 1U << 19U);
  }
  std::sort(heights.begin(), heights.end());
  constexpr double size = 0x1p21;
  rafter::test::point_list outline{{-size, size}, {-size, -size}, {size, -size}};
  for (const double y : heights) outline.push_back({size, y});
  outline.push_back({size, size});
  const rafter::shape input = rafter::test::polygon_of({outline, {{-9, -9}, {-9, 0}, {0, 0}, {0, -9}}});
  CHECK(rafter::verify(rafter::straight_skeleton(input), input));
}
