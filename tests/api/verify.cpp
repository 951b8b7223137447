#include "rafter/verify.hpp"

#include <cmath>
#include <string>
#include <utility>

#include "rafter/straight_skeleton.hpp"
#include "support/catch.hpp"
#include "support/drawn_roof.hpp"
#include "support/shapes.hpp"

namespace rafter::test {
namespace {

drawn_roof hip_roof() {
  return {{{0, 0, 0}, {4, 0, 0}, {4, 2, 0}, {0, 2, 0}, {1, 1, 1}, {3, 1, 1}},
          {{0, 1, 5, 4}, {1, 2, 5}, {2, 3, 4, 5}, {3, 0, 4}}};
}

std::string fault_in(const drawn_roof& roof, const drawn_roof::tables& assembled) {
  point_list outline;
  for (std::size_t at = 0; at < assembled.vertex_count; ++at)
    outline.push_back({roof.nodes[at].x, roof.nodes[at].y});
  const std::string fault =
      verify(skeleton(assembled), outline, roof.inside ? side::inside : side::outside).fault;
  return fault.substr(0, fault.find(" near"));
}

std::string fault_in(const drawn_roof& roof) { return fault_in(roof, roof.assemble()); }

/// A ray from each vertex of a ring, and no events.
drawn_roof rays_from(const std::vector<std::pair<point, point>>& starts) {
  drawn_roof roof{.nodes = {}, .faces = {}, .inside = false};
  for (const auto& [at, velocity] : starts) roof.nodes.push_back({at.x, at.y, 0});
  for (const auto& [at, velocity] : starts) roof.nodes.push_back({velocity.x, velocity.y, HUGE_VAL});
  const detail::index count = detail::count_of(starts);
  for (detail::index at = 0; at < count; ++at) {
    const detail::index next = (at + 1) % count;
    roof.faces.push_back({next, at, count + at, count + next});
  }
  return roof;
}

}  // namespace

TEST_CASE("verify finds one thing spoiled in a right skeleton") {
  const drawn_roof roof = hip_roof();
  REQUIRE(fault_in(roof) == "");
  const auto spoiled = [&](auto spoil) {
    drawn_roof::tables tables = roof.assemble();
    spoil(tables);
    return fault_in(roof, tables);
  };
  CHECK(spoiled([](auto& t) { t.nodes[4].x += 1e-6; }) == "a node is off the plane of its face");
  CHECK(spoiled([](auto& t) { t.nodes[5].time += 1e-6; }) == "a node is off the plane of its face");
  CHECK(spoiled([](auto& t) { t.nodes[5].y = std::nan(""); }) == "a node is not finite");
  CHECK(spoiled([](auto& t) { t.nodes[0].time = 1e-30; }) == "a node has an impossible time");
  CHECK(spoiled([](auto& t) { t.nodes[0].x = 1e-30; }) != "");
  CHECK(spoiled([](auto& t) { t.arc_kinds[1] = arc_kind::valley; }) == "a ridge has another kind");
  CHECK(spoiled([](auto& t) { std::swap(t.arcs[0].face[0], t.arcs[0].face[1]); }) ==
        "an arc names the wrong face");
  CHECK(spoiled([](auto& t) { t.face_arcs[1] ^= 1U; }) == "the arcs of a face do not join");
  CHECK(spoiled([](auto& t) { t.node_arcs[0] ^= 1U; }) == "a node lists an arc of another");
  CHECK(spoiled([](auto& t) { t.faces[0].edge = 1; }) == "a face is off its edge");
  CHECK(spoiled([](auto& t) { t.faces[0].edge = 9; }) == "a face names no edge of the input");
  CHECK(spoiled([](auto& t) { t.faces[0].reversed = true; }) == "a face runs the wrong way");
  CHECK(spoiled([](auto& t) { t.faces[0].cap = true; }) == "a face is wrong about being a cap");
  CHECK(spoiled([](auto& t) { t.faces[0].bounded = false; }) == "a face is wrong about being bounded");
}

TEST_CASE("verify refuses the inside given out as the outside") {
  drawn_roof roof = hip_roof();
  drawn_roof::tables tables = roof.assemble();
  for (auto& face : tables.faces) face.inside = false;
  CHECK(fault_in(roof, tables) == "a face is on a side that was not asked for");
  roof.inside = false;
  CHECK(fault_in(roof, tables) == "an edge has no face");
}

TEST_CASE("verify refuses a node in the middle of an arc") {
  drawn_roof roof = hip_roof();
  roof.nodes.push_back({2, 1, 1});
  roof.faces[0] = {0, 1, 5, 6, 4};
  roof.faces[2] = {2, 3, 4, 6, 5};
  CHECK(fault_in(roof) == "a node has too few arcs");
}

TEST_CASE("verify refuses faces that have run through each other") {
  drawn_roof roof = hip_roof();
  roof.nodes[4] = {2, 2, 2};
  roof.nodes[5] = {2, 0, 2};
  roof.faces = {{0, 1, 4}, {1, 2, 5, 4}, {2, 3, 5}, {3, 0, 4, 5}};
  CHECK(fault_in(roof) == "a face is not monotone");
}

TEST_CASE("verify refuses a sound roof that is not the straight skeleton") {
  // Two pyramids pushed into each other: every face is in its plane, but a level gutter lies between them.
  // clang-format off
  const drawn_roof roof{{{0, 0, 0}, {6, 0, 0}, {6, 3, 0}, {10, 3, 0}, {10, 9, 0}, {4, 9, 0}, {4, 6, 0}, {0, 6, 0},
                         {3, 3, 3}, {7, 6, 3}, {5, 4, 1}, {5, 5, 1}},
                        {{0, 1, 8}, {1, 2, 10, 11, 8}, {2, 3, 9, 10}, {3, 4, 9},
                         {4, 5, 9}, {5, 6, 11, 10, 9}, {6, 7, 8, 11}, {7, 0, 8}}};
  // clang-format on
  CHECK(fault_in(roof) == "a node lies beyond a valley of its face");
}

TEST_CASE("verify follows rays to infinity") {
  std::vector<std::pair<point, point>> starts{
      {{0, 2}, {-1, 1}}, {{0, 0}, {-1, -1}}, {{6, 0}, {1, -1}}, {{6, 2}, {1, 1}}};
  CHECK(fault_in(rays_from(starts)) == "");

  auto too_fast = starts;
  too_fast[0].second = {-2, 2};
  CHECK(fault_in(rays_from(too_fast)) == "a node is off the plane of its face");

  starts.insert(starts.end(), {{{4, 2}, {-1, 1}}, {{4, 1}, {-1, 1}}, {{2, 1}, {1, 1}}, {{2, 2}, {1, 1}}});
  CHECK(fault_in(rays_from(starts)) == "two rays of a face will cross");
}

TEST_CASE("verify refuses the skeleton of a part of the input") {
  const point_list walls{{4, 0}, {8, 0}, {8, 4}, {0, 4}, {0, 0}};
  const skeleton result = straight_skeleton(walls);
  CHECK(verify(result, walls));
  CHECK_FALSE(verify(result, walls, side::outside));
  CHECK_FALSE(verify(result, walls, side::both));
  CHECK_FALSE(verify(result, polygon_of({walls, {{1, 1}, {2, 1}, {1, 2}}})));
  CHECK_FALSE(verify(skeleton(), walls));

  // Of three detours that change no other edge, only an antenna has no faces.
  const auto passes_with = [&](const point_list& detour) {
    point_list ring = walls;
    ring.push_back(ring.front());
    ring.insert(ring.end(), detour.begin(), detour.end());
    return static_cast<bool>(verify(result, ring));
  };
  CHECK(passes_with({{4, -2}}));
  CHECK_FALSE(passes_with({{4, 2}}));
  CHECK_FALSE(passes_with({{3, -2}, {5, -2}}));

  // An edge run three times is an edge, whichever pass its face names.
  const point_list thrice{{4, 0}, {8, 0}, {4, 0}, {8, 0}, {8, 4}, {0, 4}, {0, 0}};
  for (const side asked : {side::inside, side::outside, side::both}) {
    CHECK(verify(straight_skeleton(thrice, {.side = asked}), thrice, asked).fault == "");
  }

  const shape one = graph_of({{{0, 0}, {2, 0}}});
  CHECK_FALSE(verify(straight_skeleton(one), graph_of({{{0, 0}, {2, 0}}, {{5, 5}, {6, 6}}})));
}

}  // namespace rafter::test
