#include <algorithm>
#include <concepts>
#include <cstddef>
#include <cstdint>

#include "rafter/straight_skeleton.hpp"
#include "rafter/verify.hpp"
#include "support/catch.hpp"
#include "support/generators.hpp"
#include "support/same_skeleton.hpp"

namespace rafter::test {
namespace {

void for_each_input(std::size_t size, std::uint64_t count, std::invocable<const shape&, side> auto check) {
  for (const family& kind : families) {
    for (std::uint64_t seed = 1; seed <= count; ++seed) {
      const shape whole = kind.make(size, seed);
      // Every fourth is a simple polygon, which needs no subdivision.
      const shape input = seed % 4 == 0 ? without_holes(whole) : whole;
      for (const side asked : {side::inside, side::outside}) {
        if (input.is_graph() && asked == side::outside) continue;
        CAPTURE(kind.name, size, seed, asked);
        check(input, asked);
      }
    }
  }
}

void check_against_mirror_image(const shape& input, side asked) {
  const skeleton result = straight_skeleton(input, {.side = asked});
  REQUIRE(verify(result, input, asked).fault == "");
  REQUIRE(same_skeleton(result, straight_skeleton(mirrored(input), {.side = asked}), view::mirrored));
}

}  // namespace

TEST_CASE("generated skeletons are verified, and match their mirror images") {
  for_each_input(15, 60, check_against_mirror_image);
  for_each_input(80, 12, check_against_mirror_image);
  for_each_input(600, 1, check_against_mirror_image);
}

TEST_CASE("the start vertex and the direction of a ring change nothing") {
  random_source random(1);
  for_each_input(40, 12, [&](const shape& input, side asked) {
    const shape shuffled = with_parts_edited(input, [&](point_list& points) {
      std::ranges::rotate(points, points.begin() + static_cast<std::ptrdiff_t>(random.below(points.size())));
      if (random.chance(0.5)) std::ranges::reverse(points);
    });
    REQUIRE(same_skeleton(straight_skeleton(input, {.side = asked}),
                          straight_skeleton(shuffled, {.side = asked})));
  });
}

TEST_CASE("both sides together are the inside and the outside") {
  for_each_input(40, 8, [](const shape& input, side asked) {
    if (asked != side::outside) return;
    const skeleton both = straight_skeleton(input, {.side = side::both});
    REQUIRE(verify(both, input, side::both).fault == "");
    REQUIRE(both.arcs().size() ==
            straight_skeleton(input).arcs().size() + straight_skeleton(input, {.side = asked}).arcs().size());
  });
}

TEST_CASE("skeletons that differ are told apart") {
  const skeleton wide = straight_skeleton(point_list{{0, 0}, {4, 0}, {4, 2}, {0, 2}});
  CHECK_FALSE(same_skeleton(wide, straight_skeleton(point_list{{0, 0}, {5, 0}, {5, 2}, {0, 2}})));
  CHECK_FALSE(same_skeleton(wide, wide, view::mirrored));
}

TEST_CASE("generators make about as many vertices as asked for") {
  for (const family& kind : families) {
    CAPTURE(kind.name);
    const shape input = family_named(kind.name).make(3000, 1);
    CHECK(input.points().size() > 1500);
    CHECK(input.points().size() < 6000);
    CHECK(input == kind.make(3000, 1));
    CHECK(input != kind.make(3000, 2));
  }
}

}  // namespace rafter::test
