#include <cstddef>
#include <cstdint>

#include "engine/engine_inputs.hpp"
#include "rafter/compute.hpp"
#include "support/catch.hpp"

namespace {

/// Every kind of step, for each face: predicates of all rungs, boxes opened, and tracks tried.
struct cost {
  double steps;
  double big_integers;
  double motorcycles;  ///< Those that were stored, withdrawn ones included, for each one in the graph.
};

cost cost_of(const rafter::shape& input) {
  const rafter::options settings{.side = rafter::side::both};
  rafter::detail::invocation<rafter::default_kernel> call(input, settings);
  call.stages.run_motorcycles();
  const double stored = static_cast<double>(call.stages.shapes.corners.size() + 1) /
                        static_cast<double>(call.stages.graph.tracks.size() + 1);
  call.stages.cut_into_cells();
  const auto faces = static_cast<double>(call.finish().faces().size());
  const rafter::detail::rung_counts counts = call.stages.tests.counts();
  const std::uint64_t steps = counts.doubles + counts.structure + counts.fixed_width + counts.double_doubles +
                              counts.boxes + counts.tracks;
  return {static_cast<double>(steps) / faces, static_cast<double>(counts.big_integers) / faces, stored};
}

}  // namespace

TEST_CASE("no family takes many steps for each face, nor twice as many at eight times the size") {
  const auto check = [](const rafter::test::family& each) {
    CAPTURE(each.name);
    const cost less = cost_of(each.make(600, 1));
    const cost more = cost_of(each.make(4800, 1));
    CHECK(more.steps < 200);
    CHECK(more.steps < 2 * less.steps + 10);
    CHECK(more.big_integers < 0.4);
    CHECK(more.motorcycles < 1.25);
  };
  for (const rafter::test::family& each : rafter::test::families) check(each);
  for (const rafter::test::family& each : rafter::test::drawings) check(each);
}
