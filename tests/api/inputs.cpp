#include <array>
#include <cstdint>
#include <forward_list>
#include <limits>
#include <list>
#include <ranges>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "rafter/straight_skeleton.hpp"
#include "rafter/types/polygon.hpp"
#include "support/catch.hpp"
#include "support/shapes.hpp"

namespace rafter::test {
namespace {

struct member_point {
  float x;
  float y;
};

struct function_point {
  [[nodiscard]] short x() const { return values[0]; }
  [[nodiscard]] short y() const { return values[1]; }

  std::array<short, 2> values;
};

struct survey_point {
  int east;
  int north;
};

struct fence {
  std::vector<survey_point> posts;
};

struct whole_kernel {
  using coordinate = std::int32_t;
  static fraction to_fraction(coordinate value) { return {value, 1}; }
};

}  // namespace
}  // namespace rafter::test

template <>
struct rafter::point_traits<rafter::test::survey_point> {
  static int x(const test::survey_point& at) { return at.east; }
  static int y(const test::survey_point& at) { return at.north; }
};

template <>
struct rafter::shape_traits<rafter::test::fence> {
  using point_type = test::survey_point;
  static void for_each_part(const test::fence& input, auto&& visit) {
    visit(part_kind::polyline, input.posts);
  }
};

namespace rafter::test {

static_assert(!point_like<std::array<double, 3>>);
static_assert(!point_like<std::pair<int, double>>);
static_assert(!point_like<std::pair<point, point>>);
static_assert(!point_like<std::array<survey_point, 2>>);
static_assert(!skeleton_input<std::vector<double>>);
static_assert(!skeleton_input<std::vector<std::pair<std::string, std::string>>>);
static_assert(!skeleton_input<point_list, int>);

TEST_CASE("every kind of point gives the same outline") {
  const shape expected = polygon_of({{{0, 0}, {4, 0}, {0, 3}}});
  const double plain_array[3][2] = {{0, 0}, {4, 0}, {0, 3}};
  CHECK(to_shape(plain_array) == expected);
  CHECK(to_shape(std::vector<std::array<double, 2>>{{0, 0}, {4, 0}, {0, 3}}) == expected);
  CHECK(to_shape(std::list<std::pair<int, int>>{{0, 0}, {4, 0}, {0, 3}}) == expected);
  CHECK(to_shape(std::forward_list<std::tuple<unsigned, unsigned>>{{0, 0}, {4, 0}, {0, 3}}) == expected);
  CHECK(to_shape(std::vector<member_point>{{0, 0}, {4, 0}, {0, 3}}) == expected);
  CHECK(to_shape(std::vector<function_point>{{{0, 0}}, {{4, 0}}, {{0, 3}}}) == expected);
  CHECK(to_shape(std::vector<survey_point>{{0, 0}, {4, 0}, {0, 3}}) == expected);
  CHECK(to_shape(expected.points()) == expected);
}

TEST_CASE("a view that cannot be const is an outline") {
  const point_list points{{0, 0}, {4, 0}, {-1, -1}, {0, 3}};
  auto kept = points | std::views::filter([](point at) { return at.x >= 0; });
  CHECK(straight_skeleton(kept).faces().size() == 3);
}

TEST_CASE("the depth of nesting tells a polygon from several") {
  const point_list outer{{0, 0}, {9, 0}, {0, 9}};
  const point_list hole{{1, 1}, {2, 1}, {1, 2}};
  const point_list apart{{20, 0}, {29, 0}, {20, 9}};
  shape expected = polygon_of({outer, hole});
  CHECK(to_shape(std::vector{outer, hole}) == expected);
  CHECK(to_shape(polygon{outer, {hole}}) == expected);

  add_part(expected, part_kind::outer_ring, apart);
  CHECK(to_shape(std::vector<std::vector<point_list>>{{outer, hole}, {apart}}) == expected);
  CHECK(to_shape(std::vector<polygon>{{outer, {hole}}, {apart, {}}}) == expected);
}

TEST_CASE("every form of graph gives the same segments") {
  const std::vector<point_list> lines{{{0, 0}, {4, 0}}, {{4, 3}, {4, 0}}};
  const shape expected = graph_of(lines);
  CHECK(graph_of_polylines(lines) == expected);
  CHECK(graph_of_segments(std::vector<std::pair<point, point>>{{{0, 0}, {4, 0}}, {{4, 3}, {4, 0}}}) ==
        expected);
  CHECK(to_shape(std::vector<fence>{{{{0, 0}, {4, 0}}}, {{{4, 3}, {4, 0}}}}) == expected);

  const std::vector<survey_point> points{{4, 0}, {4, 3}, {0, 0}};
  CHECK(to_shape(graph_of_edges(points, std::vector<std::array<std::size_t, 2>>{{2, 0}, {1, 0}})) ==
        expected);
}

TEST_CASE("a face of a graph has the number of its index pair") {
  const point_list points{{4, 0}, {4, 3}, {0, 0}, {9, 3}};
  const std::vector<std::pair<std::size_t, std::size_t>> pairs{{2, 0}, {3, 1}, {1, 0}};
  const skeleton result = straight_skeleton(graph_of_edges(points, pairs));
  REQUIRE(result.faces().size() == 8);
  for (const auto face : result.faces()) {
    if (face.is_cap()) continue;
    const auto [from, to] = pairs.at(face.edge_index());
    CHECK(face.source().position() == points[face.is_reversed() ? to : from]);
    CHECK(face.target().position() == points[face.is_reversed() ? from : to]);
  }
}

TEST_CASE("an index that names no point is refused") {
  const point_list points{{0, 0}, {1, 0}};
  for (const int bad : {-1, 2}) {
    CHECK_THROWS_AS(graph_of_edges(points, std::vector{std::pair{0, bad}}), invalid_argument);
  }
}

TEST_CASE("a coordinate that a named kernel would round is refused") {
  const auto outline = [](auto value) {
    return std::vector<basic_point<decltype(value)>>{{0, 0}, {value, 0}, {0, 1}};
  };
  constexpr std::int64_t big = std::int64_t{1} << 53;
  CHECK(to_shape<default_kernel>(outline(big)).points()[1].x == 0x1p53);
  CHECK_THROWS_AS(to_shape<default_kernel>(outline(big + 1)), invalid_coordinate);
  CHECK_THROWS_AS(to_shape<default_kernel>(outline(std::numeric_limits<std::int64_t>::max())),
                  invalid_coordinate);
  CHECK_THROWS_AS(to_shape<default_kernel>(outline(std::numeric_limits<std::uint64_t>::max())),
                  invalid_coordinate);

  CHECK(to_shape<whole_kernel>(outline(-7.0)).points()[1].x == -7);
  for (const double bad : {0.5, 0x1p31, std::numeric_limits<double>::quiet_NaN()}) {
    CHECK_THROWS_AS(to_shape<whole_kernel>(outline(bad)), invalid_coordinate);
  }
  CHECK_THROWS_AS(to_shape<whole_kernel>(outline(big)), invalid_coordinate);
}

}  // namespace rafter::test
