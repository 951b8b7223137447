#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>

#include "engine/engine_inputs.hpp"
#include "rafter/detail/assembly/compute.hpp"
#include "rafter/detail/assembly/reduction.hpp"
#include "rafter/motorcycle_graph.hpp"
#include "support/catch.hpp"

namespace {

/// Every kind of step, for each face: predicates of all rungs, boxes opened, and tracks tried.
struct cost {
  double steps;
  double fixed_width;
  double big_integers;
  double motorcycles;  ///< Those that were stored, withdrawn ones included, for each one in the graph.
};

cost cost_of(const rafter::shape& input, const rafter::options& settings = {.side = rafter::side::both}) {
  rafter::detail::reduction stages(input, settings);
  stages.run_motorcycles();
  const double stored = static_cast<double>(stages.shapes.corners.size() + 1) /
                        static_cast<double>(stages.graph.tracks.size() + 1);
  stages.cut_into_cells();
  const auto faces = static_cast<double>(stages.finish().faces().size());
  const rafter::detail::rung_counts counts = stages.tests.counts();
  const std::uint64_t steps = counts.doubles + counts.structure + counts.fixed_width + counts.double_doubles +
                              counts.boxes + counts.tracks;
  return {static_cast<double>(steps) / faces, static_cast<double>(counts.fixed_width) / faces,
          static_cast<double>(counts.big_integers) / faces, stored};
}

}  // namespace

TEST_CASE("no family takes many steps for each face, nor twice as many at eight times the size") {
  const auto check = [](const rafter::test::family& each) {
    CAPTURE(each.name);
    const cost less = cost_of(each.make(600, 1));
    const cost more = cost_of(each.make(4800, 1));
    CHECK(more.steps < std::min(250.0, 2 * less.steps + 10));
    CHECK(more.big_integers < 0.6);
    CHECK(more.motorcycles < 1.25);
  };
  for (const rafter::test::family& each : rafter::test::families) check(each);
  for (const rafter::test::family& each : rafter::test::drawings) {
    // Tracks that end exactly at one point are all tried against each other.
    if (each.make != rafter::test::needles) check(each);
  }
}

TEST_CASE("hundreds of tracks that aim at one point all end there") {
  const rafter::motorcycle_graph graph = rafter::induced_motorcycle_graph(rafter::test::needles(1024, 0));
  const auto at_centre = [](const rafter::motorcycle& each) {
    return std::hypot(each.crash_position->x, each.crash_position->y) < 1e-3;
  };
  CHECK(std::count_if(graph.begin(), graph.end(), at_centre) == 256);
}

TEST_CASE("several sharp gears cost no more for each face than one") {
  const rafter::shape gear = rafter::test::gear(6000, 1);
  rafter::shape three;
  for (const double shift : {0, 300, 600}) {
    three.start_part(rafter::part_kind::outer_ring);
    for (const rafter::point at : gear.points()) three.add_point({at.x + shift, at.y});
  }
  CHECK(cost_of(three, {}).steps < 1.5 * cost_of(gear, {}).steps);
}

TEST_CASE("the nearly straight joints of a turned wall seldom need big integers") {
  CHECK(cost_of(rafter::test::bricks(4000, 2)).big_integers < 0.03);
}

TEST_CASE("rays that are parallel beyond double-doubles are still sorted by direction") {
  const cost found = cost_of(rafter::test::circles(20000, 2));
  CHECK(found.big_integers < 0.1);
}

TEST_CASE("the tracks launched along an axis of symmetry are not all tried against each other") {
  const double less = cost_of(rafter::test::perspective(2000, 2)).fixed_width;
  CHECK(cost_of(rafter::test::perspective(16000, 2)).fixed_width < 2.4 * less);
}

TEST_CASE("bevels at the ends of long crowded lines do not swamp the index of tracks") {
  CHECK(cost_of(rafter::test::perspective(12000, 2), {.mitre_limit = 1.3}).steps < 1000);
}

TEST_CASE("the hatching of a disc needs no costly cuts, and when turned few big integers") {
  CHECK(cost_of(rafter::test::hatched_disc(8000, 2)).steps < 110);
  CHECK(cost_of(rafter::test::hatched_disc(8000, 1)).big_integers < 0.03);
}

TEST_CASE("a track that runs along the ends of a hatching meets the first and looks no further") {
  const rafter::shape triangle = rafter::test::lines_of_count(4000, [](double k) {
    return rafter::test::point_list{{0, k}, {4000 - k, k}};
  });
  CHECK(cost_of(triangle).steps < 90);
}

TEST_CASE("a few hundred edges from one vertex are not all tried against each other") {
  CHECK(cost_of(rafter::test::sunburst(1000, 1)).steps < 70);
}
