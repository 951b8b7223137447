#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <utility>

#include "engine/engine_inputs.hpp"
#include "rafter/detail/assembly/reduction.hpp"
#include "rafter/motorcycle_graph.hpp"
#include "rafter/verify.hpp"
#include "support/catch.hpp"
#include "support/generators/darts.hpp"
#include "support/same_skeleton.hpp"

namespace {

/// The quick race, with neighbourhoods and foci of this size.
rafter::detail::race_plan quick_plan(rafter::detail::index size) { return {0, size, size}; }

constexpr rafter::detail::race_plan plain_plan{.most_plain_pairs = SIZE_MAX};

rafter::skeleton with_groups_of(rafter::detail::index size, const rafter::shape& input,
                                const rafter::options& settings) {
  rafter::detail::reduction stages(input, settings);
  stages.racing = quick_plan(size);
  stages.run_motorcycles();
  stages.cut_into_cells();
  return stages.finish();
}

using arms_of_track = std::pair<rafter::detail::index, rafter::detail::index>;

/// When each track ends, or zero. A wrong end may lie above the roof, where no skeleton shows it.
std::map<arms_of_track, double> crash_times(rafter::detail::race_plan plan, const rafter::shape& input,
                                            const rafter::options& settings = {}) {
  rafter::detail::reduction stages(input, settings);
  stages.racing = plan;
  stages.run_motorcycles();
  std::map<arms_of_track, double> times;
  for (const rafter::detail::track& each : stages.graph.tracks) {
    const rafter::detail::corner arms = stages.shapes.corners[each.corner];
    times[{arms.left, arms.right}] =
        each.escapes() ? 0 : stages.tests.sharpened(stages.tests.locate(end_planes(stages.shapes, each))).t;
  }
  return times;
}

bool have_same_times(const std::map<arms_of_track, double>& found,
                     const std::map<arms_of_track, double>& expected) {
  return std::ranges::equal(found, expected, [](const auto& a, const auto& b) {
    return a.first == b.first && a.second == Approx(b.second).epsilon(1e-9);
  });
}

}  // namespace

TEST_CASE("the plain race and the quick one end each track at the same time") {
  const rafter::options settings{.side = rafter::side::both};
  const auto check = [&](const rafter::test::family& each) {
    CAPTURE(each.name);
    const rafter::shape input = each.make(80, 3);
    const auto expected = crash_times(plain_plan, input, settings);
    for (const rafter::detail::index size : {5U, 4096U})
      CHECK(have_same_times(crash_times(quick_plan(size), input, settings), expected));
  };
  for (const rafter::test::family& each : rafter::test::families) check(each);
  for (const rafter::test::family& each : rafter::test::drawings) check(each);
}

TEST_CASE("regular drawings verify, whatever the size of neighbourhoods, and their graphs pass the check") {
  const rafter::options settings{.side = rafter::side::both};
  for (const rafter::test::family& each : rafter::test::drawings) {
    for (const std::uint64_t seed : {1U, 2U}) {
      CAPTURE(each.name, seed);
      const rafter::shape input = each.make(90 * seed, seed);
      const rafter::skeleton result = rafter::straight_skeleton(input, settings);
      REQUIRE(rafter::verify(result, input, settings.side).fault == "");
      REQUIRE(with_groups_of(4, input, settings).nodes().size() == result.nodes().size());
      const rafter::motorcycle_graph graph = rafter::induced_motorcycle_graph(input, settings);
      REQUIRE(rafter::straight_skeleton(input, graph, settings).nodes().size() == result.nodes().size());
    }
  }
}

TEST_CASE("two tracks that meet just where their legs end do not take turns for ever") {
  // The starts span 32, so the legs of a neighbourhood end at 1, where the tracks from the two nearest ends
  // collide.
  const rafter::shape input = rafter::test::graph_of({{{0, 0}, {1, 1}},
                                                      {{2, 2}, {3, 3}},
                                                      {{15, 15}, {16, 16}},
                                                      {{0, 40}, {1, 40}},
                                                      {{0, 50}, {1, 50}},
                                                      {{0, 60}, {1, 60}},
                                                      {{0, 70}, {1, 70}}});
  CHECK(rafter::test::same_skeleton(with_groups_of(12, input, {}), rafter::straight_skeleton(input)));
}

TEST_CASE("the same holds for bevels that meet at such a place") {
  const rafter::shape input = rafter::test::graph_of({{{4, 14}, {5, 15}},
                                                      {{5, 14}, {6, 15}},
                                                      {{8, 14}, {9, 15}},
                                                      {{9, 14}, {10, 14}},
                                                      {{10, 14}, {11, 14}},
                                                      {{12, 14}, {13, 14}},
                                                      {{14, 14}, {15, 14}},
                                                      {{7, 16}, {7, 15}},
                                                      {{10, 15}, {11, 16}},
                                                      {{12, 15}, {13, 15}},
                                                      {{13, 15}, {14, 15}},
                                                      {{13, 16}, {13, 15}},
                                                      {{19, 15}, {20, 15}},
                                                      {{21, 16}, {21, 15}},
                                                      {{2, 16}, {1, 17}},
                                                      {{9, 17}, {10, 18}}});
  for (rafter::detail::index size = 2; size < 20; ++size)
    CHECK(rafter::verify(with_groups_of(size, input, {.mitre_limit = std::sqrt(2.0)}), input));
}

TEST_CASE("a motorcycle meets a member of a collision head-on before that collision") {
  const rafter::motorcycle_graph graph = rafter::induced_motorcycle_graph(
      rafter::test::polygon_of({{{0, -1}, {1, -1}, {1, 0}, {2, 1}, {1, 1}, {1, 4}, {-1, 0}, {0, 0}}}));
  REQUIRE(graph.size() == 3);
  CHECK(graph[0].crash == rafter::motorcycle_crash::into_motorcycle(2));
  CHECK(graph[1].crash_position == rafter::point{0.5, 0.5});
  CHECK(graph[2].crash_position == rafter::point{0.5, 0.5});
}

TEST_CASE("motorcycles that nearly collide at the centre of a star settle") {
  for (const std::size_t size : {15U, 24U, 40U}) {
    for (std::uint64_t seed = 1; seed <= 12; ++seed) {
      const rafter::shape input = rafter::test::family_named("gear").make(size, seed);
      const rafter::skeleton result = rafter::straight_skeleton(input);
      REQUIRE(rafter::verify(result, input));
      // Groups this small also bring the centre into focus.
      REQUIRE(rafter::test::same_skeleton(with_groups_of(3, input, {}), result));
    }
  }
}

TEST_CASE("a focus changes no crash at the centre of a large star") {
  for (std::uint64_t seed = 1; seed <= 6; ++seed) {
    const rafter::shape input = rafter::test::family_named("gear").make(400, seed);
    REQUIRE_NOTHROW(rafter::straight_skeleton(input, rafter::induced_motorcycle_graph(input)));
  }
}

TEST_CASE("many tracks may end at one point") {
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    CAPTURE(seed);
    const rafter::shape input = rafter::test::needles(32U << seed / 8, seed);
    const rafter::skeleton checked =
        rafter::straight_skeleton(input, rafter::induced_motorcycle_graph(input));
    REQUIRE(rafter::verify(checked, input));
    REQUIRE(rafter::test::same_skeleton(with_groups_of(3, input, {}), checked));
  }
}

TEST_CASE("they may also come there late, head-on, or against a wall") {
  for (std::uint64_t seed = 0; seed < 120; ++seed) {
    CAPTURE(seed);
    const rafter::shape input = rafter::test::darts(3 + 7 * seed % (seed % 3 == 0 ? 120 : 24), seed);
    REQUIRE_NOTHROW(rafter::straight_skeleton(input, rafter::induced_motorcycle_graph(input)));
    const auto expected = crash_times(plain_plan, input);
    for (const rafter::detail::index size : {2U, 9U, 17U, 4096U})
      REQUIRE(have_same_times(crash_times(quick_plan(size), input), expected));
  }
}
