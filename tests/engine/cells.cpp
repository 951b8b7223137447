#include <cmath>
#include <set>

#include "engine/engine_inputs.hpp"
#include "rafter/detail/assembly/reduction.hpp"
#include "rafter/parts.hpp"
#include "rafter/verify.hpp"
#include "support/catch.hpp"
#include "support/same_skeleton.hpp"

namespace {

std::vector<rafter::shape> inputs_with_components() {
  return rafter::test::engine_inputs(
      {"floorplan", "octagonal", "islands", "comb", "lakes", "streets", "paths"}, 120, 4);
}

}  // namespace

TEST_CASE("the skeleton does not depend on the cut lines") {
  const rafter::options settings{.side = rafter::side::both};
  std::size_t moved_cuts = 0;
  for (const rafter::shape& input : inputs_with_components()) {
    INFO(rafter::test::described(input));
    const rafter::skeleton expected = rafter::straight_skeleton(input, settings);
    REQUIRE(rafter::verify(expected, input, settings.side));
    std::set<double> first_cuts;
    for (const std::uint32_t seed : {2U, 3000U, 4000000U}) {
      rafter::detail::reduction stages(input, settings);
      stages.run_motorcycles();
      stages.cutting.seed = seed;
      stages.cut_into_cells();
      if (!stages.parts.cuts.ridges.empty()) first_cuts.insert(stages.parts.cuts.ridges.front().place.y);
      REQUIRE(rafter::test::same_skeleton(stages.finish(), expected));
    }
    moved_cuts += static_cast<std::size_t>(first_cuts.size() > 1);
  }
  CHECK(moved_cuts > 15);
}

TEST_CASE("a cell holds no loose component and no cycle of arcs") {
  for (const rafter::shape& input : inputs_with_components()) {
    INFO(rafter::test::described(input));
    const rafter::subdivision parts = rafter::subdivide(input);
    std::set<std::size_t> seen;
    for (std::size_t cell = 0; cell < parts.cells().size(); ++cell) {
      const std::set<std::size_t> own(parts.cells()[cell].slabs.begin(), parts.cells()[cell].slabs.end());
      const rafter::partial_roof roof = parts.roof_of(cell, 0, own.size());
      // A forest has fewer arcs than twice its leaves, and a cycle would enclose a face of another component.
      REQUIRE(roof.arcs().size() < 2 * own.size());
      for (const rafter::roof_arc& arc : roof.arcs()) {
        REQUIRE((own.contains(arc.left_slab) && own.contains(arc.right_slab)));
        const std::size_t face = parts.slabs()[arc.left_slab].face_index;
        REQUIRE(face != parts.slabs()[arc.right_slab].face_index);
      }
      seen.insert(own.begin(), own.end());
    }
    REQUIRE(seen.size() == parts.slabs().size());
  }
}

TEST_CASE("with short cuts, each hole of a comb costs two subdivided slabs") {
  for (const std::size_t size : {200U, 2000U}) {
    const rafter::shape comb = rafter::test::family_named("comb").make(size, 1);
    const rafter::subdivision parts = rafter::subdivide(comb);
    const std::size_t holes = comb.part_count() - 1;
    CHECK(holes > size / 20);
    CHECK(parts.cuts().size() == holes);
    CHECK(parts.cells().size() == 1);
    CHECK(parts.slabs().size() == rafter::straight_skeleton(comb).faces().size() + 2 * holes);
  }
}

TEST_CASE("one component is not cut") {
  const rafter::shape input = rafter::test::family_named("coast").make(100, 1);
  CHECK(rafter::subdivide(input, {.side = rafter::side::both}).cuts().empty());
}

TEST_CASE("a face reaches infinity on both sides of a speck") {
  const rafter::skeleton result =
      rafter::straight_skeleton(rafter::test::graph_of({{{-20, 0}, {20, 0}}, {{0, 3}, {1, 3}}}));
  std::vector<rafter::point> corners;
  for (const auto node : result.faces()[0].nodes()) corners.push_back(node.position());
  const std::vector<rafter::point> expected{{-20, 0},   {20, 0},     {1, 1},  {1, 1},
                                            {2.5, 1.5}, {-1.5, 1.5}, {-1, 1}, {-1, 1}};
  CHECK(corners == expected);
}
