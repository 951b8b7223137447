#include "rafter/detail/boundary/walks.hpp"

#include <algorithm>
#include <tuple>

#include "rafter/detail/input/coordinates.hpp"
#include "support/catch.hpp"
#include "support/generators.hpp"

TEST_CASE("rings that touch nowhere have the walks that tracing finds") {
  namespace engine = rafter::detail;
  for (const char* name : {"coast", "islands", "comb", "plate"}) {
    CAPTURE(name);
    const rafter::shape input = rafter::test::family_named(name).make(1200, 1);
    const engine::engine_input read(input);
    const engine::rational_source doubles;
    engine::geometry shapes;
    read.describe(shapes, doubles);
    engine::planar_graph graph{read.parts, shapes};
    engine::link_reader(graph).read();
    const engine::walk_set traced = engine::trace_walks(graph);
    const engine::walk_set direct = engine::walks_of_rings(graph);
    CHECK(direct.next == traced.next);
    CHECK(direct.walk_of == traced.walk_of);
    CHECK(std::ranges::equal(direct.walks, traced.walks, [](const auto& a, const auto& b) {
      return std::tie(a.first, a.extreme, a.loose) == std::tie(b.first, b.extreme, b.loose);
    }));
  }
}
