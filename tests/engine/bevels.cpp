#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

#include "engine/engine_inputs.hpp"
#include "rafter/motorcycle_graph.hpp"
#include "rafter/verify.hpp"
#include "support/catch.hpp"
#include "support/same_skeleton.hpp"

namespace {

std::vector<rafter::point> bevel_normals(const rafter::shape& input, double limit) {
  std::vector<rafter::point> normals;
  const auto result = rafter::straight_skeleton(input, {.side = rafter::side::outside, .mitre_limit = limit});
  for (const auto face : result.faces()) {
    if (face.is_bevel()) normals.push_back(face.normal());
  }
  return normals;
}

}  // namespace

TEST_CASE("a corner is halved until it keeps to the mitre limit") {
  const rafter::shape box = rafter::test::polygon_of({{{0, 0}, {4, 0}, {4, 2}, {0, 2}}});
  CHECK(bevel_normals(box, std::sqrt(2.0)).empty());
  const auto diagonal = bevel_normals(box, std::nextafter(std::sqrt(2.0), 0));
  REQUIRE(diagonal.size() == 4);
  for (const rafter::point normal : diagonal) CHECK(std::abs(normal.x) == std::abs(normal.y));
  CHECK(bevel_normals(box, 1.05).size() == 12);
  CHECK(bevel_normals(rafter::test::graph_of({{{0, 0}, {3, 1}}}), rafter::round_corners).size() == 28);
}

TEST_CASE("a corner exactly as fast as the limit is left alone") {
  // Only the corner at the origin can be faster than 1.24: its speed is 5 / 4.
  const rafter::shape roof = rafter::test::polygon_of(
      {{{0, 0}, {-4, -3}, {-5, -5}, {-5, -8}, {-2, -11}, {2, -11}, {5, -8}, {5, -5}, {4, -3}}});
  CHECK(bevel_normals(roof, 1.25).empty());
  CHECK(bevel_normals(roof, std::nextafter(1.25, 0)) == std::vector<rafter::point>{{0, 1}});
}

TEST_CASE("a mitre limit out of range is refused") {
  const rafter::shape box = rafter::test::polygon_of({{{0, 0}, {4, 0}, {4, 2}, {0, 2}}});
  for (const double limit : {1.0, 0.0, -2.0, std::numeric_limits<double>::quiet_NaN()})
    CHECK_THROWS_AS(bevel_normals(box, limit), rafter::invalid_argument);
}

TEST_CASE("bevelled skeletons verify, mirror, keep to the limit, and come of a caller's graph too") {
  for (const rafter::shape& input :
       rafter::test::engine_inputs({"star", "floorplan", "lattice", "islands", "streets", "paths"}, 24, 3)) {
    for (const double limit : {1.1, 2.0}) {
      INFO(rafter::test::described(input) << " at " << limit);
      const rafter::options settings{.side = rafter::side::both, .mitre_limit = limit};
      const rafter::skeleton result = rafter::straight_skeleton(input, settings);
      REQUIRE(rafter::verify(result, input, settings.side).fault == "");
      REQUIRE(rafter::test::same_skeleton(result,
                                          rafter::straight_skeleton(rafter::test::mirrored(input), settings),
                                          rafter::test::view::mirrored));
      const rafter::motorcycle_graph graph = rafter::induced_motorcycle_graph(input, settings);
      for (const rafter::motorcycle& each : graph)
        REQUIRE(std::hypot(each.velocity.x, each.velocity.y) <= limit);
      REQUIRE(rafter::test::same_skeleton(rafter::straight_skeleton(input, graph, settings), result));
    }
  }
}

TEST_CASE("arcs lead round their faces") {
  const rafter::shape input = rafter::test::family_named("streets").make(30, 1);
  const rafter::skeleton result = rafter::straight_skeleton(input, {.mitre_limit = 1.2});
  for (const auto face : result.faces()) {
    auto arc = face.arcs().front();
    for (const auto expected : face.arcs()) {
      REQUIRE(arc == expected);
      REQUIRE(arc.next().previous() == arc);
      arc = arc.next();
    }
    REQUIRE(arc == face.arcs().front());
    const auto end = arc.target();
    const rafter::point from = end.is_infinite() ? rafter::point{} : face.target().position();
    const double height =
        face.normal().x * (end.position().x - from.x) + face.normal().y * (end.position().y - from.y);
    REQUIRE(height == Approx(end.is_infinite() ? 1 : end.time()));
  }
}
