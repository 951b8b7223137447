#include <array>
#include <cmath>
#include <cstddef>
#include <map>
#include <vector>

#include "rafter/detail/predicates/moving/predicates.hpp"
#include "support/catch.hpp"
#include "support/generators.hpp"

namespace rafter::test {
namespace {

using namespace detail::moving;

/// The sides of a triangle that runs counter-clockwise, each turned by `factor` and then moved to `origin`.
triple add_triangle(plane_set& all, std::array<point, 3> corners, std::array<double, 3> speeds,
                    point factor = {1, 0}, point origin = {}) {
  for (point& each : corners)
    each = {origin.x + factor.x * each.x - factor.y * each.y,
            origin.y + factor.y * each.x + factor.x * each.y};
  triple sides{};
  for (std::size_t k = 0; k < 3; ++k)
    sides.at(k) =
        all.add_edge(corners.at(k), corners.at((k + 1) % 3), all.add_vertex(corners.at(k)), speeds.at(k));
  return sides;
}

TEST_CASE("The formula for a time gives the radius of a triangle's circle, and knows its copies") {
  plane_set all;
  const std::array<point, 3> corners{{{0, 0}, {4, 0}, {0, 3}}};
  const time_formula plain(all, add_triangle(all, corners, {1, 1, 1}));
  root_cache roots(all);
  const auto time = plain.estimate(roots);
  CHECK(nearest(time.value) == Approx(1).epsilon(1e-15));
  CHECK(time.error < 1e-60);
  CHECK(plain.matches({all, add_triangle(all, corners, {1, 1, 1}, {0, 1}, {0.5, 1e9})}));
  CHECK(plain.matches({all, add_triangle(all, corners, {0.25, 0.25, 0.25}, {0.25, 0})}));
  CHECK_FALSE(plain.matches({all, add_triangle(all, corners, {1, 1, std::nextafter(1.0, 2)})}));
}

TEST_CASE("Times that only rounding sets apart are ordered as sums of roots order them") {
  plane_set all;
  std::vector<triple> copies;
  copies.reserve(40);
  for (int k = 0; k < 40; ++k) {
    // A sliver, whose time loses most of the digits of a pair of doubles.
    copies.push_back(add_triangle(all, {{{0, 0}, {1e6, 0}, {1, 1e-3}}}, {1, 0.5, k % 2 == 0 ? 2.0 : 0.0},
                                  {std::cos(0.3), std::sin(0.3)}, {k * 0.7, 4e6}));
  }
  predicates tests(all);
  std::map<int, int> seen;
  for (const triple& a : copies) {
    for (const triple& b : copies) {
      fine_moment first{{0, HUGE_VAL, a}};
      fine_moment second{{0, HUGE_VAL, b}};
      const int order = exact_rung(all, {a[0], a[1], a[2], b[0], b[1], b[2]}).compare_times(a, b);
      REQUIRE(tests.compare(first, second) == order);
      root_cache roots(all);
      REQUIRE(
          (time_formula(all, a).estimate(roots) - time_formula(all, b).estimate(roots)).sign().value_or(0) ==
          order);
      ++seen[order];
    }
  }
  CHECK(seen[-1] > 100);
  CHECK(seen[0] > 40);  // More than each with itself.
}

}  // namespace
}  // namespace rafter::test
