#include <cstdint>

#include "support/by_wavefront.hpp"
#include "support/same_skeleton.hpp"
#include "weighted/samples.hpp"

namespace rafter::test {
namespace {

/// Both engines number faces alike, so even bevels, which share their base, can be matched.
void check_engines_agree(const shape& input, const options& settings) {
  INFO(described(input));
  const skeleton ours = by_wavefront(input, settings);
  const skeleton theirs = straight_skeleton(input, settings);
  if (std::isinf(settings.mitre_limit) && !input.is_graph()) REQUIRE(same_skeleton(ours, theirs));
  REQUIRE(ours.nodes().size() == theirs.nodes().size());
  REQUIRE(ours.faces().size() == theirs.faces().size());
  const auto is_same = [](skeleton::arc a, skeleton::arc b) {
    const point p = a.target().position();
    const point q = b.target().position();
    return a.kind() == b.kind() && a.right_face().index() == b.right_face().index() &&
           a.target().degree() == b.target().degree() &&
           std::hypot(p.x - q.x, p.y - q.y) <= 1e-9 * (1 + std::hypot(p.x, p.y));
  };
  REQUIRE(std::ranges::all_of(ours.faces(), [&](skeleton::face face) {
    return std::ranges::equal(face.arcs(), theirs.faces()[face.index()].arcs(), is_same);
  }));
}

TEST_CASE("At one speed, the wavefront leaves the paper's skeleton") {
  for (const family& kind : families) {
    for (std::uint64_t seed = 1; seed <= 8; ++seed)
      check_engines_agree(kind.make(seed < 8 ? 6 * seed : 300, seed), {.side = side::both});
  }
}

TEST_CASE("Rounds end where hundreds of corners close in on one point") {
  check_engines_agree(polygon_of({toothed_ring(210, {100, 84})}), {});
}

TEST_CASE("The two engines agree on bevels") {
  for (const family& kind : families) {
    for (const double limit : {1.05, 2.0})
      check_engines_agree(kind.make(16, 3), {.side = side::both, .mitre_limit = limit});
  }
}

TEST_CASE("The two engines agree on slits, touching rings and the ends of the range of coordinates") {
  const shape touching = polygon_of({box_ring(0, 0, 10, 8), {{5, 0}, {3, 4}, {7, 4}}});
  check_engines_agree(touching, {.side = side::both});
  check_engines_agree(polygon_of({box_with_slit()}), {.side = side::both});
  for (const double scale : {1e-95, 1e90}) {
    const auto scaled = [=](point at) { return point{(at.x + 2e3) * scale, (at.y + 2e3) * scale}; };
    for (const char* name : {"coast", "octagonal"})
      check_engines_agree(mapped(family_named(name).make(60, 1), scaled), {.side = side::both});
  }
}

TEST_CASE("One shared speed scales the paper's times and rays") {
  const point_list box = box_ring(0, 0, 10, 6);
  CHECK(weighted_skeleton(box, 1) == straight_skeleton(box));
  const skeleton quick = weighted_skeleton(box, {2, 2, 2, 2}, {.side = side::both});
  CHECK(quick.is_weighted());
  CHECK(quick.faces().front().speed() == 2);
  CHECK(has_node(quick, {3, 3}, 1.5));
  CHECK(has_node(quick, {2, 2}, HUGE_VAL));
  CHECK(verify(quick, box, side::both));
  CHECK(total_area(offset(quick, 1)) == 14 * 10);
}

}  // namespace
}  // namespace rafter::test
