#include "rafter/polygons.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <numbers>
#include <utility>
#include <vector>

#include "derived/samples.hpp"
#include "derived/validity.hpp"

namespace rafter::test {
namespace {

point_list closed_line(point_list ring) {
  if (ring.front() != ring.back()) ring.push_back(ring.front());
  return ring;
}

std::vector<directed_edge> edges_round(const point_list& ring) {
  std::vector<directed_edge> edges;
  edges.reserve(ring.size());
  for (std::size_t k = 0; k < ring.size(); ++k) edges.push_back({ring[k], ring[(k + 1) % ring.size()]});
  return edges;
}

}  // namespace

TEST_CASE("Points grow into squares or discs, which are united") {
  const point_list points{{1, 1}, {2, 2}, {1, 1}, {9, 9}};
  CHECK(in_fixed_order(all_rings(offset_points({points.data(), 1}, 1))) ==
        std::vector<point_list>{box_ring(0, 0, 2, 2)});
  CHECK(offset_points(points, 1).size() == 2);
  CHECK(total_area(offset_points(points, 1)) == 11);
  const auto disc = offset_points({points.data(), 1}, 1, {.mitre_limit = round_corners});
  CHECK(disc.at(0).outer.size() == 32);
  CHECK(total_area(disc) == Approx(32 * std::tan(std::numbers::pi / 32)));
  CHECK(offset_points(points, 0).empty());
  CHECK(offset_points(points, -1).empty());
  CHECK_THROWS_AS(offset_points(point_list{{1e200, 0}}, 1), invalid_coordinate);
}

TEST_CASE("A union takes polygons that run either way, and may close a hole") {
  std::vector<polygon> frame{{box_ring(0, 0, 5, 1), {}},
                             {box_ring(5, 0, 4, 5), {}},
                             {box_ring(0, 4, 5, 5), {}},
                             {box_ring(0, 0, 1, 5), {}},
                             {}};
  const std::vector<polygon> whole = united(std::move(frame));
  REQUIRE(whole.size() == 1);
  CHECK(whole[0].holes.size() == 1);
  CHECK(total_area(whole) == 16);
}

TEST_CASE("Curves that cross enclose what they wind round") {
  for (std::uint64_t seed = 1; seed <= 40; ++seed) {
    random_source random(seed);
    point_list ring(9);
    // On a turned grid, many edges meet in one point or run along each other but for rounding.
    for (point& at : ring) {
      const double u = random.whole(0, 3);
      const double v = random.whole(0, 3);
      at = {0.8 * u - 0.6 * v + 1000, 0.6 * u + 0.8 * v};
    }
    const std::vector<polygon> found = enclosed_polygons(edges_round(ring));
    INFO(seed);
    CHECK(broken_rule(found).empty());
    int misjudged = 0;
    for (int trial = 0; trial < 50; ++trial) {
      const point at{random.between(998, 1003), random.between(0, 4)};
      int winding = 0;
      for (const point_list& each : all_rings(found)) winding += winding_round(each, at);
      misjudged += winding == (winding_round(ring, at) > 0 ? 1 : 0) ? 0 : 1;
    }
    CHECK(misjudged == 0);
  }
  CHECK_THROWS_WITH(enclosed_polygons(std::vector<directed_edge>{{{0, 0}, {1, 0}}}),
                    Catch::Contains("(0, 0)"));
}

TEST_CASE("An orientation is exact") {
  CHECK(orientation({0, 0}, {3, 3}, {1, std::nextafter(1, 2)}) == 1);
  CHECK(orientation({0.1, 0.1}, {3, 3}, {1e50, 1e50}) == 0);
  CHECK_THROWS_AS(orientation({}, {}, {std::numeric_limits<double>::infinity(), 0}), invalid_coordinate);
}

TEST_CASE("Closed lines in any order and direction are filled by their nesting") {
  for (const family& kind : families) {
    for (std::uint64_t seed = 1; seed <= 3; ++seed) {
      const shape input = kind.make(40 * seed, seed);
      if (input.is_graph()) continue;
      random_source random(seed);
      std::vector<point_list> lines;
      for (std::size_t part = 0; part < input.part_count(); ++part) {
        lines.push_back(closed_line({input.part(part).begin(), input.part(part).end()}));
        if (random.chance(0.5)) std::ranges::reverse(lines.back());
        std::swap(lines.back(), lines[random.below(lines.size())]);
      }
      INFO(kind.name << ' ' << seed);
      CHECK(total_area(offset(fill_lines(graph_of(lines)).polygons, 0)) ==
            Approx(total_area(offset(input, 0))));
    }
  }
}

TEST_CASE("Filling joins lines end to end, and tells where each edge came from") {
  const filling found = fill_lines(graph_of({closed_line({{1, 0}, {2, 1}, {1, 1}}),
                                             {{0, 0}, {9, 0}},
                                             {{0, 0}, {0, 9}, {9, 0}},
                                             {{20, 0}, {21, 0}},
                                             {{30, 0}, {31, 0}, {30, 0}}}));
  CHECK(found.polygons ==
        polygon_of({closed_line({{0, 0}, {9, 0}, {0, 9}}), closed_line({{1, 0}, {2, 1}, {1, 1}})}));
  CHECK(found.sources == std::vector<std::size_t>{4, 7, 6, 6, 0, 1, 2, 2});
  CHECK(found.open_lines == std::vector<std::size_t>{3, 4});
  CHECK_THROWS_AS(fill_lines(courtyard()), invalid_argument);
}

TEST_CASE("A polygon whose hole is its outer ring shrinks to nothing, and grows to a band") {
  const skeleton both = both_sides_of(polygon_of({box_ring(0, 0, 10, 10), box_ring(0, 0, 10, 10)}));
  CHECK(offset(both, -2).empty());
  CHECK(total_area(offset(both, 3)) == 240);
}

}  // namespace rafter::test
