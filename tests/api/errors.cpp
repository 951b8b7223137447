#include <algorithm>
#include <cmath>
#include <concepts>
#include <limits>
#include <optional>

#include "rafter/straight_skeleton.hpp"
#include "rafter/types/limits.hpp"
#include "support/catch.hpp"
#include "support/shapes.hpp"

namespace rafter::test {
namespace {

template <std::derived_from<invalid_input> Error>
Error refusal_of(const shape& input) {
  std::optional<Error> refusal;
  try {
    static_cast<void>(straight_skeleton(input));
  } catch (const Error& caught) {
    refusal = caught;
  }
  REQUIRE(refusal);
  return *refusal;
}

bool blames(const invalid_input& refusal, edge_id edge) {
  return std::ranges::count(refusal.edges(), edge) > 0;
}

bool blames_part(const invalid_input& refusal, std::size_t part) {
  return std::ranges::count(refusal.edges(), part, &edge_id::part) > 0;
}

point_list square_from(double low, double high) {
  return {{low, low}, {high, low}, {high, high}, {low, high}};
}

}  // namespace

TEST_CASE("edges that cross are named, with the place") {
  const auto in_a_ring = refusal_of<crossing_edges>(polygon_of({{{0, 0}, {6, 6}, {6, 0}, {0, 3}}}));
  CHECK(in_a_ring.place() == point{2, 2});
  CHECK(blames(in_a_ring, {0, 0}));
  CHECK(blames(in_a_ring, {0, 2}));

  const auto in_a_graph = refusal_of<crossing_edges>(graph_of({{{9, 9}, {0, 4}, {4, 0}}, {{0, 0}, {3, 3}}}));
  CHECK(in_a_graph.place() == point{2, 2});
  CHECK(blames(in_a_graph, {0, 1}));
  CHECK(blames(in_a_graph, {1, 0}));
}

TEST_CASE("a ring that always turns one way is still refused if it goes round twice") {
  const point_list pentagram{{0, 10}, {-6, -8}, {10, 3}, {-10, 3}, {6, -8}};
  CHECK(blames_part(refusal_of<crossing_edges>(polygon_of({pentagram})), 0));
  CHECK(blames_part(refusal_of<crossing_edges>(polygon_of({{pentagram.rbegin(), pentagram.rend()}})), 0));
}

TEST_CASE("a ring may not cross itself at a vertex") {
  const shape input = polygon_of({{{0, 0}, {2, 2}, {5, 5}, {5, -1}, {2, 2}, {0, 4}}});
  CHECK(refusal_of<crossing_edges>(input).place() == point{2, 2});
}

TEST_CASE("rings may not cross or be run twice") {
  CHECK(blames_part(refusal_of<crossing_edges>(polygon_of({square_from(0, 4), square_from(2, 6)})), 1));
  CHECK(blames_part(
      refusal_of<crossing_edges>(polygon_of({{{0, 0}, {4, 0}, {0, 4}, {0, 0}, {4, 0}, {0, 4}}})), 0));
}

TEST_CASE("a ring in the wrong place is named") {
  CHECK(blames_part(refusal_of<misplaced_ring>(polygon_of({square_from(0, 4), square_from(5, 6)})), 1));
  const shape nested_holes = polygon_of({square_from(0, 9), square_from(1, 8), square_from(3, 4)});
  CHECK(blames_part(refusal_of<misplaced_ring>(nested_holes), 2));
  const shape nested_polygons =
      to_shape(std::vector<std::vector<point_list>>{{square_from(0, 9)}, {square_from(1, 2)}});
  CHECK(blames_part(refusal_of<misplaced_ring>(nested_polygons), 1));
}

TEST_CASE("a ring with no area is refused") {
  for (const point_list& ring : {point_list{}, {{1, 1}}, {{0, 0}, {1, 1}}, {{0, 0}, {1, 1}, {2, 2}}}) {
    CHECK_THROWS_AS(straight_skeleton(ring), degenerate_ring);
  }
}

TEST_CASE("a point on no edge is named") {
  const point_list points{{0, 0}, {7, 5}, {2, 0}};
  const std::vector<std::pair<int, int>> pairs{{0, 2}};
  CHECK(refusal_of<lone_point>(graph_of_edges(points, pairs)).place() == point{7, 5});
}

TEST_CASE("a coordinate outside the limits is refused") {
  constexpr double infinity = std::numeric_limits<double>::infinity();
  for (const double bad :
       {std::nan(""), infinity, -infinity, std::nextafter(limits::largest_coordinate, infinity),
        std::nextafter(limits::smallest_coordinate, 0.0)}) {
    CHECK(blames(refusal_of<invalid_coordinate>(polygon_of({{{0, 0}, {4, 0}, {bad, 4}}})), {0, 2}));
  }
}

}  // namespace rafter::test
