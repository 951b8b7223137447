#include <cmath>
#include <numbers>
#include <vector>

#include "rafter/detail/offset/exact_time.hpp"
#include "weighted/samples.hpp"

namespace rafter::test {
namespace {

TEST_CASE("Each edge has its own setback") {
  const point_list box = box_ring(0, 0, 10, 6);
  const auto ring_at = [&](double distance) {
    return in_fixed_order(all_rings(weighted_offset(box, {3, 1, 0.5, 0}, distance)));
  };
  CHECK(ring_at(-1) == std::vector<point_list>{box_ring(0, 3, 9, 5.5)});
  CHECK(ring_at(2) == std::vector<point_list>{box_ring(0, -6, 12, 7)});
  CHECK(ring_at(0) == std::vector<point_list>{box});
  CHECK(ring_at(-2).empty());
  CHECK(total_area(weighted_offset(bent_box(0), {2, 1, 0, 1, 0}, -1)) == 5 * 3 + 5 * 4);
  CHECK(total_area(weighted_offset(bent_box(0), {2, 1, 0, 1, 0}, -2)) == 5 * 2);
}

TEST_CASE("An offset needs no roof that closes") {
  CHECK(total_area(weighted_offset(courtyard(), {1, 1, 1, 1, 0, 0, 0, 0}, 1)) == 64 - 4);
  CHECK(total_area(weighted_offset(courtyard(), 0, -5)) == 32);
}

TEST_CASE("A level is compared exactly with the time of an event on a step") {
  // The slow half closes at time 1 / 3, which is between two doubles.
  const std::vector<double> speeds{12, 9, 0, 9, 0};
  const skeleton result = weighted_skeleton(bent_box(0), speeds);
  for (const skeleton::node node : result.nodes()) {
    if (node.time() < 0.33) continue;
    CHECK(detail::products::exact_time::compare(result, node, 1.0 / 3) == 1);
    CHECK(detail::products::exact_time::compare(result, node, std::nextafter(1.0 / 3, 1)) == -1);
  }
  for_each_weighted_skeleton(
      {.side = side::both}, [](const shape&, const std::vector<double>&, const skeleton& source) {
        for (const skeleton::node node : source.nodes()) {
          if (node.is_input_vertex() || node.is_infinite()) continue;
          REQUIRE(detail::products::exact_time::compare(source, node, node.time() * (1 - 0x1p-39)) == 1);
          REQUIRE(detail::products::exact_time::compare(source, node, node.time() * (1 + 0x1p-39)) == -1);
        }
      });
}

TEST_CASE("Lines have flat ends, or one side") {
  const auto area = [](const point_list& line, const weighted_options& rules, double limit = HUGE_VAL) {
    return total_area(weighted_offset(graph_of({line}), 1, 1, {.mitre_limit = limit}, rules));
  };
  const point_list straight{{0, 0}, {10, 0}};
  CHECK(area(straight, {}) == 24);
  CHECK(area(straight, {.flat_ends = true}) == 20);
  CHECK(area(straight, {.flat_ends = true}, 1.2) == 20);
  CHECK(in_fixed_order(
            all_rings(weighted_offset(graph_of({straight}), 1, 1, {}, {.sides = line_side::left}))) ==
        std::vector<point_list>{box_ring(0, 0, 10, 1)});

  const point_list bend{{0, 0}, {10, 0}, {10, 10}};
  CHECK(area(bend, {.sides = line_side::left}) == 19);
  CHECK(area(bend, {.sides = line_side::right}) == 21);
  CHECK(area(bend, {.sides = line_side::right}, round_corners) ==
        Approx(20 + std::numbers::pi / 4).margin(0.005));
  const point_list loop{{0, 0}, {4, 0}, {4, 4}, {0, 4}, {0, 0}};
  CHECK(area(loop, {.sides = line_side::left}) == 16 - 4);
  CHECK(area(loop, {.sides = line_side::right}) == 36 - 16);
}

TEST_CASE("A standing line is a barrier") {
  const shape lines = graph_of({{{0, 0}, {10, 0}}, {{3, 1}, {7, 1}}});
  const skeleton result = weighted_skeleton(lines, {1, 0}, {}, {.flat_ends = true});
  CHECK(verify(result, lines));
  // The front is cut in two, and goes on as two strips with steps between them.
  CHECK(total_area(offset(result, 3)) == 60 - 4 * 2);
}

TEST_CASE("A corner and an edge reach a standing line at once, from its two sides") {
  const shape lines = graph_of({{{1, 0}, {1, 1}}, {{2, 0}, {2, 1}}, {{1, 2}, {2, 2}}, {{1, 3}, {2, 3}}});
  const skeleton result = weighted_skeleton(lines, {1, 1, 0, 1});
  CHECK(verify(result, lines));
  CHECK(has_node(result, {1.5, 2}, 1));
  CHECK(total_area(offset(result, 2)) == 5 * 7);
}

TEST_CASE("A bevel moves with the slower edge, and never cuts into the faster one's setback") {
  const point_list box = box_ring(0, 0, 10, 6);
  const std::vector<polygon> grown = weighted_offset(box, {2, 1, 2, 1}, 1, {.mitre_limit = 1.00001});
  // Each corner is a sector of 30 degrees, and a triangle with sides of 1 and the root of 3.
  CHECK(total_area(grown) ==
        Approx(60 + 40 + 12 + 4 * (std::numbers::pi / 12 + std::sqrt(3.0) / 2)).margin(0.06));
  CHECK(winding_round(grown.front().outer, {9.999, -1.999}) == 1);
}

TEST_CASE("A mitre limit blunts the corner between a moving and a standing edge") {
  const point_list wedge{{0, 0}, {100, 0}, {0, 1}};
  const point_list grown = weighted_offset(wedge, {1, 0, 0}, 1, {.mitre_limit = 2}).front().outer;
  CHECK(std::ranges::max(grown, {}, &point::x).x == Approx(100).margin(0.01));
}

TEST_CASE("Offsets of mixed speeds are valid, also at events, and stopping early changes nothing") {
  const auto check = [](const shape& input, const std::vector<double>& speeds, const skeleton& source) {
    for (const bool inside : {true, false}) {
      for (const double time : some_event_times(source, inside, 2)) {
        const double distance = inside ? -time : time;
        const std::vector<polygon> result = offset(source, distance);
        REQUIRE(broken_rule(result).empty());
        REQUIRE(total_area(weighted_offset(input, speeds, distance)) ==
                Approx(total_area(result)).margin(1e-6));
      }
    }
  };
  CHECK(for_each_weighted_skeleton({.side = side::both}, check) > 50);
}

}  // namespace
}  // namespace rafter::test
