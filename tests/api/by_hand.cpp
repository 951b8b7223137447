#include <algorithm>
#include <set>
#include <vector>

#include "support/check_core_cases.hpp"

namespace rafter::test {

TEST_CASE("skeletons worked out by hand") { check_core_cases<default_kernel>(); }

TEST_CASE("a face starts with its edge and goes round counter-clockwise") {
  const skeleton result = straight_skeleton(point_list{{0, 0}, {0, 2}, {4, 2}, {4, 0}});
  const auto bottom = *std::ranges::find(result.faces(), 3U, &skeleton::face::edge_index);
  point_list corners;
  for (const auto node : bottom.nodes()) corners.push_back(node.position());
  CHECK(corners == point_list{{0, 0}, {4, 0}, {3, 1}, {1, 1}});
  CHECK(bottom.is_reversed());
  CHECK(bottom.is_inside());
  CHECK(bottom.is_bounded());
  CHECK(bottom.arcs()[1].right_face().edge_index() == 1);
}

TEST_CASE("an unbounded face lists the far ends of both its rays") {
  const skeleton result =
      straight_skeleton(point_list{{0, 0}, {2, 0}, {2, 2}, {0, 2}}, {.side = side::outside});
  const auto bottom = *std::ranges::find(result.faces(), 0U, &skeleton::face::edge_index);
  point_list corners;
  for (const auto node : bottom.nodes()) corners.push_back(node.position());
  CHECK(corners == point_list{{2, 0}, {0, 0}, {-1, -1}, {1, -1}});
  CHECK(std::isinf(bottom.nodes()[2].time()));
  CHECK_FALSE(bottom.is_bounded());
}

TEST_CASE("a face reaches infinity on both sides of something in front of it") {
  const shape input = graph_of({{{-20, 0}, {20, 0}}, {{0, 2}, {2, 2}}});
  const skeleton result = straight_skeleton(input);
  const auto upper = *std::ranges::find_if(result.faces(), [](auto face) {
    return face.edge_index() == 0 && !face.is_cap() && !face.is_reversed();
  });
  point_list corners;
  for (const auto node : upper.nodes()) corners.push_back(node.position());
  CHECK(corners == point_list{{-20, 0}, {20, 0}, {1, 1}, {1, 1}, {3, 1}, {-1, 1}, {-1, 1}, {-1, 1}});
  CHECK(verify(result, input).fault == "");
}

TEST_CASE("edges keep the caller's numbers past repeated points and through rings") {
  const skeleton result =
      straight_skeleton(polygon_of({{{0, 0}, {9, 0}, {9, 0}, {9, 9}, {0, 9}}, {{2, 2}, {4, 2}, {2, 4}}}));
  std::set<std::size_t> numbers;
  for (const auto face : result.faces()) numbers.insert(face.edge_index());
  CHECK(numbers == std::set<std::size_t>{0, 2, 3, 4, 5, 6, 7});
  CHECK((*std::ranges::find(result.faces(), 6U, &skeleton::face::edge_index)).edge() == edge_id{1, 1});
}

TEST_CASE("arcs are directed so that time does not fall") {
  for (const core_case& each : inside_cases()) {
    const skeleton result = straight_skeleton(each.input);
    for (const auto arc : result.arcs()) CHECK(arc.source().time() <= arc.target().time() + 1e-12);
  }
}

TEST_CASE("a copy outlives the original, handles and all") {
  skeleton original = straight_skeleton(point_list{{0, 0}, {4, 0}, {0, 3}});
  const skeleton copy = original;
  const auto peak = original.nodes().back();
  CHECK(copy == original);
  original = {};
  CHECK(copy != original);
  CHECK(peak.time() == Approx(1));
}

TEST_CASE("nothing has an empty skeleton") {
  CHECK(straight_skeleton(shape{}).faces().empty());
  CHECK(straight_skeleton(std::vector<point_list>{}, {.side = side::both}).nodes().empty());
}

TEST_CASE("nodes are accurate at the limits of the coordinates") {
  for (const double unit : {0x1p-330, 0x1p329}) {
    const skeleton result = straight_skeleton(point_list{{0, 0}, {4 * unit, 0}, {0, 3 * unit}});
    CHECK(result.nodes().back().time() / unit == Approx(1).epsilon(1e-12));
    CHECK(result.nodes().back().position().x / unit == Approx(1).epsilon(1e-12));
  }
}

}  // namespace rafter::test
