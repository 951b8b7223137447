#include "rafter/setbacks.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <numbers>
#include <vector>

#include "derived/samples.hpp"
#include "derived/validity.hpp"
#include "rafter/weighted.hpp"

namespace rafter::test {
namespace {

double gap_to_segment(point at, point from, point to) {
  const point step{to.x - from.x, to.y - from.y};
  const double share = std::clamp(
      ((at.x - from.x) * step.x + (at.y - from.y) * step.y) / (step.x * step.x + step.y * step.y), 0.0, 1.0);
  return std::hypot(from.x + share * step.x - at.x, from.y + share * step.y - at.y);
}

struct edge_with_setback {
  point from;
  point to;
  double kept;
};

/// By how much the side of a result is nearer to an edge than it may be.
double shortfall(point a, point b, const edge_with_setback& edge) {
  if (segments_clash(a, b, edge.from, edge.to)) return edge.kept;
  return edge.kept - std::min({gap_to_segment(a, edge.from, edge.to), gap_to_segment(b, edge.from, edge.to),
                               gap_to_segment(edge.from, a, b), gap_to_segment(edge.to, a, b)});
}

double worst_shortfall(const std::vector<point_list>& rings, const std::vector<edge_with_setback>& edges) {
  double worst = 0;
  for (const point_list& ring : rings) {
    for (std::size_t k = 0; k < ring.size(); ++k) {
      for (const edge_with_setback& edge : edges)
        worst = std::max(worst, shortfall(ring[k], ring[(k + 1) % ring.size()], edge));
    }
  }
  return worst;
}

bool lies_within(const std::vector<point_list>& rings, point at) {
  int winding = 0;
  for (const point_list& ring : rings) winding += winding_round(ring, at);
  return winding != 0;
}

/// Of random points, those that the result should hold and does not, or the reverse.
int count_misjudged(const shape& plot, const std::vector<point_list>& rings,
                    const std::vector<edge_with_setback>& edges, random_source& random) {
  const std::vector<point_list> whole = all_rings(offset(plot, 0));
  int count = 0;
  for (int trial = 0; trial < 100; ++trial) {
    const edge_with_setback& beside = edges[random.below(edges.size())];
    const point at{beside.from.x + random.between(-2, 2) * beside.kept + random.between(-1e-3, 1e-3),
                   beside.from.y + random.between(-2, 2) * beside.kept + random.between(-1e-3, 1e-3)};
    const auto keeps = [&](double factor) {
      return lies_within(whole, at) && std::ranges::all_of(edges, [&](const edge_with_setback& edge) {
               return gap_to_segment(at, edge.from, edge.to) >= factor * edge.kept;
             });
    };
    if (lies_within(rings, at) ? !keeps(1) : keeps(round_corners)) ++count;
  }
  return count;
}

}  // namespace

TEST_CASE("A setback keeps a distance that the weighted offset does not") {
  const point_list plot{{0, 0}, {20, 0}, {60, -7}, {60, 30}, {0, 30}};
  const std::vector<double> kept{6, 1.5, 1.5, 1.5, 1.5};
  const std::vector<edge_with_setback> first{{plot[0], plot[1], 6}};
  CHECK(worst_shortfall(all_rings(weighted_offset(plot, kept, -1)), first) > 4);
  CHECK(worst_shortfall(all_rings(setback(plot, kept)), first) < 1e-14);
  CHECK(total_area(setback(plot, kept)) == Approx(1562.2).margin(0.08));
}

TEST_CASE("Setbacks along the axes are exact, with round corners unless there is a mitre limit") {
  const auto in_order = [](const std::vector<polygon>& left) { return in_fixed_order(all_rings(left)); };
  CHECK(in_order(setback(box_ring(0, 0, 10, 6), {3, 1, 0.5, 0})) ==
        std::vector<point_list>{box_ring(0, 3, 9, 5.5)});
  CHECK(in_order(setback(box_ring(0, 0, 10, 6), 0)) == std::vector<point_list>{box_ring(0, 0, 10, 6)});
  CHECK(setback(box_ring(0, 0, 10, 6), {4, 0, 2, 0}).empty());
  CHECK(setback(box_ring(0, 0, 10, 6), 1e100).empty());
  CHECK(setback(shape(), 1).empty());
  CHECK(total_area(setback(courtyard(), 0.5, {.mitre_limit = 2})) == 16);
  CHECK(total_area(setback(courtyard(), 0.5)) == Approx(17 - 8 * std::tan(std::numbers::pi / 32)));
  CHECK(total_area(setback(box_with_slit(), 1, {.mitre_limit = 2})) == 42);
}

TEST_CASE("A setback holds across a gap in the plot") {
  const point_list fork{{0, 0}, {9, 0}, {9, 20}, {5, 20}, {5, 2}, {4, 2}, {4, 20}, {0, 20}};
  const auto only_one = [](edge_id edge) { return edge.index == 3 ? 2 : 0; };
  CHECK(total_area(setback(fork, only_one, {.mitre_limit = 2})) == 162 - 3 * 18 - 4 * 2);
}

TEST_CASE("Random setbacks on irregular plots keep each distance, and no more") {
  for (const family& kind : families) {
    for (std::uint64_t seed = 1; seed <= 3; ++seed) {
      const shape plot = kind.make(6 * seed, seed);
      if (plot.is_graph()) continue;
      INFO(kind.name << ' ' << described(plot));
      random_source random(seed);
      const double size = std::sqrt(total_area(offset(plot, 0)));
      std::vector<edge_with_setback> edges;
      // Few values, so that neighbours are often equal.
      const std::vector<polygon> left = setback(plot, [&](point from, point to) {
        const double kept = size / 30 * (seed == 1 ? random.between(0, 4) : random.whole(0, 3));
        if (from != to) edges.push_back({from, to, kept});
        return kept;
      });
      const std::vector<point_list> rings = all_rings(left);
      CHECK(worst_shortfall(rings, edges) < 1e-8 * size);
      CHECK(count_misjudged(plot, rings, edges, random) == 0);
      CHECK(broken_rule(left).empty());
    }
  }
}

TEST_CASE("A setback refuses what is wrong, and can be cancelled") {
  const point_list plot = box_ring(0, 0, 10, 6);
  CHECK_THROWS_AS(setback(plot, {1, 1, 1}), wrong_speed_count);
  CHECK_THROWS_WITH(setback(plot, {1, -1, 1, 1}), Catch::Contains("edge 1 of ring 0"));
  CHECK_THROWS_AS(setback(plot, std::numeric_limits<double>::quiet_NaN()), invalid_speed);
  CHECK_THROWS_AS(setback(plot, 1, {.mitre_limit = 1}), invalid_argument);
  CHECK_THROWS_AS(setback(graph_of({plot}), 1), invalid_argument);
  CHECK_THROWS_AS(setback(point_list{{0, 0}, {4, 4}, {4, 0}, {0, 4}}, 1), crossing_edges);
  CHECK_THROWS_AS(setback(coast(200, 1), 1e-3, {.on_progress = [](double share) { return share == 0; }}),
                  cancelled);
}

}  // namespace rafter::test
