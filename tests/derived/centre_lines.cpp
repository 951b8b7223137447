#include "rafter/centre_lines.hpp"
#include "rafter/detail/base/disjoint_sets.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <map>
#include <set>
#include <utility>
#include <vector>

#include "derived/bands.hpp"
#include "derived/samples.hpp"

namespace rafter::test {
namespace {

constexpr double every_spur = std::numeric_limits<double>::infinity();

bool is_only_line(const std::vector<centre_line>& lines, const centre_line& expected) {
  return lines.size() == 1 &&
         (lines[0] == expected || lines[0] == centre_line(expected.rbegin(), expected.rend()));
}

/// Counts connected pieces and independent loops.
std::pair<std::size_t, std::size_t> pieces_and_loops(const std::vector<centre_line>& lines) {
  std::map<std::pair<double, double>, detail::index> ends;
  const auto number = [&](timed_point p) {
    return ends.try_emplace({p.x, p.y}, detail::count_of(ends)).first->second;
  };
  detail::disjoint_sets joined(2 * detail::count_of(lines));
  std::size_t joins = 0;
  std::size_t loops = 0;
  for (const centre_line& line : lines) {
    const detail::index first = number(line.front());
    const detail::index last = number(line.back());
    if (line.size() > 1) ++(joined.find(first) == joined.find(last) ? loops : joins);
    joined.unite(first, last);
  }
  return {ends.size() - joins, loops};
}

TEST_CASE("The centre line of a box is its ridge, which extends to the middle of each end") {
  const skeleton box = both_sides_of(polygon_of({box_ring(0, 0, 6, 2)}));
  CHECK(is_only_line(centre_lines(box), {{1, 1, 1}, {5, 1, 1}}));
  CHECK(is_only_line(centre_lines(box, {every_spur, true}), {{0, 1, 0}, {1, 1, 1}, {5, 1, 1}, {6, 1, 0}}));
}

TEST_CASE("A centre line extends to the tip of a pointed end") {
  const std::vector<centre_line> lines =
      centre_lines(inside_of({{{0, 0}, {20, 0}, {24, 3}, {20, 6}, {0, 6}}}), {.extend_to_boundary = true});
  REQUIRE(lines.size() == 1);
  CHECK(std::count(lines[0].begin(), lines[0].end(), timed_point{24, 3, 0}) == 1);
  CHECK(total_length(lines) == Approx(24));
}

TEST_CASE("The centre of a square is one point") {
  CHECK(is_only_line(centre_lines(inside_of({box_ring(0, 0, 4, 4)}), {1, true}), {{2, 2, 2}}));
  CHECK(centre_lines(skeleton()).empty());
}

TEST_CASE("Spurs shorter than the threshold go, and the longest path stays") {
  // Arms of 4, 8 and 3 from the junction at (5, 1).
  const skeleton tee = inside_of({{{0, 0}, {14, 0}, {14, 2}, {6, 2}, {6, 5}, {4, 5}, {4, 2}, {0, 2}}});
  CHECK(centre_lines(tee).size() == 3);
  CHECK(total_length(centre_lines(tee, {.min_spur_length = 3})) == 15);
  CHECK(is_only_line(centre_lines(tee, {.min_spur_length = 3.1}), {{1, 1, 1}, {5, 1, 1}, {13, 1, 1}}));
  CHECK(centre_lines(tee, {every_spur}) == centre_lines(tee, {3.1}));
}

TEST_CASE("The loop round a courtyard is closed and is never pruned") {
  const std::vector<centre_line> lines = centre_lines(straight_skeleton(courtyard()), {every_spur, true});
  REQUIRE(lines.size() == 1);
  CHECK(lines[0].front() == lines[0].back());
  CHECK(total_length(lines) == 16);
}

TEST_CASE("The centre lines of a graph run between its edges") {
  const skeleton block = straight_skeleton(graph_of({{{0, 0}, {6, 0}, {6, 2}, {0, 2}, {0, 0}}}));
  CHECK(is_only_line(centre_lines(block), {{1, 1, 1}, {5, 1, 1}}));
  // These ends go on as rays, so there is no boundary to reach.
  const skeleton road = straight_skeleton(graph_of({{{0, 0}, {4, 0}}, {{0, 2}, {4, 2}}}));
  CHECK(is_only_line(centre_lines(road, {.extend_to_boundary = true}), {{-1, 1, 1}, {5, 1, 1}}));
}

TEST_CASE("Plain centre lines follow a skeleton with bevels") {
  const shape bend = polygon_of({{{0, 0}, {20, 0}, {20, 20}, {18, 20}, {18, 2}, {0, 2}}});
  const std::vector<centre_line> lines = centre_lines(bend, {every_spur, true}, {.mitre_limit = 1.01});
  REQUIRE(lines.size() == 1);
  // Round the bend lies the largest disc that touches both outer walls and the inner corner.
  const double radius = 4 - 2 * std::sqrt(2.0);
  CHECK(distance_to(lines, {20 - radius, radius}) < 0.02);
  CHECK(gap_between(lines, {{{0, 1}, {18, 1}, {19, 2}, {19, 20}}}) < 0.5);
}

TEST_CASE("Centre lines refuse a bad threshold") {
  CHECK_THROWS_AS(centre_lines(skeleton(), {-1}), invalid_argument);
  CHECK_THROWS_AS(centre_lines(skeleton(), {std::numeric_limits<double>::quiet_NaN()}), invalid_argument);
}

TEST_CASE("Pruning neither parts centre lines nor opens a loop") {
  int compared = 0;
  for_each_generated_skeleton([&](const skeleton& source) {
    // Lines are matched by position here, which cannot tell apart nodes that round to one point.
    std::set<std::pair<double, double>> places;
    for (const skeleton::node node : source.nodes()) {
      if (!node.is_infinite() && !places.emplace(node.position().x, node.position().y).second) return;
    }
    ++compared;
    const std::vector<centre_line> whole = centre_lines(source);
    for (const double threshold : {total_length(whole) / 20, every_spur}) {
      const std::vector<centre_line> pruned = centre_lines(source, {threshold});
      REQUIRE(pieces_and_loops(pruned) == pieces_and_loops(whole));
      REQUIRE(total_length(pruned) <= total_length(whole) * (1 + 1e-12));
    }
  });
  CHECK(compared > 60);
}

}  // namespace
}  // namespace rafter::test
