#include <algorithm>
#include <complex>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "engine/engine_inputs.hpp"
#include "rafter/compute.hpp"
#include "rafter/motorcycle_graph.hpp"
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
    CHECK(more.steps < std::min(200.0, 2 * less.steps + 10));
    CHECK(more.big_integers < 0.6);
    CHECK(more.motorcycles < 1.25);
  };
  for (const rafter::test::family& each : rafter::test::families) check(each);
  for (const rafter::test::family& each : rafter::test::drawings) check(each);
}

TEST_CASE("a collision of many motorcycles takes a few predicates for each") {
  // Products of these and their conjugates are whole points on one circle, and each gets the same thin spike.
  using whole_point = std::complex<double>;
  std::vector<whole_point> tips{{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
  for (const whole_point prime : {whole_point(2, 1), {3, 2}, {4, 1}, {5, 2}, {6, 1}, {5, 4}}) {
    for (std::size_t k = tips.size(); k-- > 0;) {
      tips.push_back(tips[k] * std::conj(prime));
      tips[k] *= prime;
    }
  }
  std::sort(tips.begin(), tips.end(), [](whole_point a, whole_point b) { return std::arg(a) < std::arg(b); });
  rafter::test::point_list ring;
  for (const whole_point tip : tips) {
    for (const whole_point step : {whole_point(8192, -1), {4096, 0}, {8192, 1}})
      ring.push_back({(tip * step).real(), (tip * step).imag()});
  }
  const rafter::shape input = rafter::test::polygon_of({ring});
  const rafter::options settings;
  rafter::detail::invocation<rafter::default_kernel> call(input, settings);
  call.stages.run_motorcycles();
  CHECK(call.stages.tests.counts().tracks < 20 * tips.size());
  CHECK(call.stages.tests.counts().structure < 40 * tips.size());
  const rafter::motorcycle_graph graph = rafter::induced_motorcycle_graph(input);
  const auto at_centre = [](const rafter::motorcycle& each) {
    return std::hypot(each.crash_position->x, each.crash_position->y) < 1e-3;
  };
  CHECK(std::count_if(graph.begin(), graph.end(), at_centre) == 256);
}
