#include "rafter/centre_lines.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

#include "rafter/weighted.hpp"
#include "support/catch.hpp"
#include "support/generators.hpp"
#include "support/shapes.hpp"

namespace rafter::test {
namespace {

TEST_CASE("The centre line of a weighted skeleton is its ridge, and cannot be tidied") {
  const skeleton roof = weighted_skeleton(point_list{{0, 0}, {20, 0}, {20, 4}, {0, 4}}, {3, 0, 1, 2});
  centre_line ridge = centre_lines(roof).at(0);
  std::ranges::sort(ridge, {}, &timed_point::x);
  CHECK(ridge == centre_line{{2, 3, 1}, {20, 3, 1}});
  CHECK_THROWS_AS(centre_lines(roof, {.tidy = true}), invalid_argument);
  CHECK_THROWS_AS(centre_lines(roof, {.smooth = true}), invalid_argument);
}

TEST_CASE("Centre lines pass the steps and standing edges of weighted skeletons") {
  random_source random(7);
  for (const family& kind : families) {
    for (std::uint64_t seed = 1; seed <= 3; ++seed) {
      const shape input = kind.make(12, seed);
      if (input.is_graph()) continue;
      INFO(described(input));
      std::vector<double> speeds(input.points().size());
      for (double& speed : speeds) speed = random.whole(1, 3);
      speeds[seed] = 0;
      const auto lines = centre_lines(weighted_skeleton(input, speeds), {.extend_to_boundary = true});
      REQUIRE(!lines.empty());
      for (const centre_line& line : lines)
        CHECK(std::ranges::all_of(line, [](timed_point p) { return std::isfinite(p.x + p.y + p.time); }));
    }
  }
}

}  // namespace
}  // namespace rafter::test
