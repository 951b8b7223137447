#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numbers>

#include "rafter/detail/assembly/compute.hpp"
#include "rafter/detail/assembly/reduction.hpp"
#include "rafter/verify.hpp"
#include "support/catch.hpp"
#include "support/shapes.hpp"

namespace {

using rafter::test::point_list;

/// Fails the test unless the answer is right, and returns the number of predicates asked for each vertex.
double checked_cost(const rafter::shape& input, rafter::side side) {
  const rafter::options settings{.side = side};
  rafter::detail::reduction stages(input, settings);
  stages.run_motorcycles();
  stages.cut_into_cells();
  const rafter::verdict found = rafter::verify(stages.finish(), input, side);
  INFO(found.fault);
  REQUIRE(found);
  return static_cast<double>(stages.tests.counts().doubles) / static_cast<double>(input.points().size());
}

}  // namespace

TEST_CASE("a path leaves a slab by its valley, though it would cross an open arc's line further on") {
  const rafter::shape input = rafter::test::graph_of(
      {{{45, 5}, {46, 4}},   {{39, 5}, {38, 4}}, {{2, 5}, {3, 5}},     {{12, 5}, {11, 5}},
       {{28, 2}, {29, 2}},   {{42, 2}, {43, 2}}, {{42, 2}, {41, 2}},   {{-1, 2}, {-3, 2}},
       {{43, 2}, {45, 2}},   {{41, 2}, {39, 2}}, {{43, 5}, {44, 5}},   {{-5, -4}, {-6, -4}},
       {{37, -4}, {38, -5}}, {{4, -5}, {4, -4}}, {{32, -5}, {32, -4}}, {{46, 2}, {46, 3}},
       {{38, 2}, {38, 3}},   {{38, 3}, {36, 4}}, {{46, 3}, {48, 4}},   {{-6, 4}, {-4, 2}},
       {{32, 2}, {33, 2}},   {{38, 2}, {37, 2}}});
  const rafter::skeleton result = rafter::detail::compute(input, {});
  CHECK(rafter::verify(result, input));
  // The valley from (46, 3) is at (46 - t, 3 + t / phi), and so meets the roof of x + y = 50 at this time.
  const double time = 1 / (std::sqrt(2.0) - 1 + 1 / std::numbers::phi);
  CHECK(std::any_of(result.nodes().begin(), result.nodes().end(), [&](auto node) {
    return node.time() == Approx(time) && node.position().x == Approx(46 - time);
  }));
}

TEST_CASE("a path meets a valley at the start of a long chain just where it meets an arc in its other face") {
  const rafter::shape input = rafter::test::polygon_of(
      {{{0, 1}, {3, 0}, {4, 0}, {8, 0}, {12, 7}, {10, 7}, {10, 9}, {3, 21}, {6, 5}, {6, 3}, {8, 3}, {0, 3}}});
  const rafter::skeleton result = rafter::detail::compute(input, {});
  CHECK(rafter::verify(result, input));
  // The walls x = 6, x = 10, y = 3 and y = 7 all reach (8, 5) at time 2.
  CHECK(std::count_if(result.nodes().begin(), result.nodes().end(), [](auto node) {
          return node.position() == rafter::point{8, 5} && node.time() == 2 && node.degree() == 4;
        }) == 1);
}

TEST_CASE("the banks of an antenna name their input edges in the order of the ring") {
  const rafter::shape input =
      rafter::test::polygon_of({{{0, 0}, {6, 0}, {6, 2}, {9, 2}, {6, 2}, {6, 4}, {0, 4}}});
  const rafter::skeleton result = rafter::detail::compute(input, {.side = rafter::side::outside});
  for (const auto face : result.faces()) {
    CHECK(face.is_reversed());
    CHECK((face.is_cap() || face.target().position() == input.points()[face.edge_index()]));
  }
}

TEST_CASE("motorcycles that ride to one centre are not all compared") {
  const point_list gear = rafter::test::toothed_ring(600, {100, 60});
  CHECK(checked_cost(rafter::test::polygon_of({gear}), rafter::side::both) < 100);
}

TEST_CASE("parallel motorcycles that escape are not all compared") {
  point_list stairs;
  for (int k = 0; k < 600; ++k) stairs.insert(stairs.end(), {{1.0 * k, 1.0 * k}, {k + 1.0, 1.0 * k}});
  CHECK(checked_cost(rafter::test::graph_of({stairs}), rafter::side::both) < 100);
}

TEST_CASE("links at a hub are checked for overlaps and crossings") {
  std::vector<point_list> spokes;
  spokes.reserve(601);
  for (int k = 0; k < 600; ++k) spokes.push_back({{0, 0}, {1024, 2.0 * k - 600}});
  const auto skeleton_with = [&](const point_list& line) {
    spokes.push_back(line);
    const rafter::shape input = rafter::test::graph_of(spokes);
    spokes.pop_back();
    checked_cost(input, rafter::side::both);
    return rafter::detail::compute(input, {});
  };
  // A spoke has two sides and a cap, and each vertex on it adds two faces.
  CHECK(skeleton_with({{512, 1}, {0, 0}}).faces().size() == 3 * 600 + 2);
  CHECK(skeleton_with({{1, 0}, {2, 0}}).faces().size() == 3 * 600 + 4);
  CHECK_THROWS_AS(skeleton_with({{0.5, -1}, {0.5, 1}}), rafter::crossing_edges);
}

TEST_CASE("a spiral, whose boxes all overlap, has its skeleton") {
  point_list spiral;
  for (int k = 1; k < 500; ++k)
    spiral.insert(spiral.end(),
                  {{1.0 * k, 1.0 - k}, {1.0 * k, 1.0 * k}, {-1.0 * k, 1.0 * k}, {-1.0 * k, -1.0 * k}});
  CHECK(checked_cost(rafter::test::graph_of({spiral}), rafter::side::both) < 200);
}

TEST_CASE("a straight line that rounding has bent has nodes far away") {
  point_list line;
  for (int k = 0; k < 200; ++k) line.push_back({0.1 * k, 0.07 * k});
  CHECK(checked_cost(rafter::test::graph_of({line}), rafter::side::both) < 1000);
}
