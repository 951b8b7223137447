#include <cmath>
#include <list>
#include <vector>

#include "rafter/centre_lines.hpp"
#include "weighted/samples.hpp"

namespace rafter::test {
namespace {

TEST_CASE("A faster edge pushes the ridge away") {
  const skeleton result = weighted_skeleton(box_ring(0, 0, 10, 6), {2, 1, 1, 0});
  CHECK(result.nodes().size() == 6);
  CHECK(has_node(result, {0, 4}, 2));
  CHECK(has_node(result, {8, 4}, 2));
  std::vector<double> speeds;
  for (const skeleton::face face : result.faces()) speeds.push_back(face.speed());
  CHECK(speeds == std::vector<double>{2, 1, 1, 0});
}

TEST_CASE("A wall that changes speed gets a step") {
  const skeleton result = weighted_skeleton(bent_box(0), {2, 1, 0, 1, 0});
  REQUIRE(count_steps(result) == 1);
  const skeleton::face step = result.faces().back();
  CHECK(step.speed() == 0);
  CHECK(step.edge_index() == 0);
  CHECK(step.normal() == point{1, 0});
  CHECK(step.source() == step.target());
  CHECK(step.nodes().size() == 4);
  CHECK(has_node(result, {5, 4}, 2));
  CHECK(has_node(result, {5, 3}, 3));
}

TEST_CASE("The slide limit is decided exactly") {
  // The cosine is 12/13 and the sine 5/13, so the corner slides at (12 - 2) / 5 times the faster speed.
  const point_list plan{{-12, 5}, {0, 0}, {20, 0}, {20, 30}, {-12, 30}};
  const auto steps_at = [&](double limit) {
    const skeleton result = weighted_skeleton(plan, {2, 13, 13, 13, 13}, {}, {.slide_limit = limit});
    return std::ranges::count_if(
        result.faces(), [](skeleton::face face) { return face.is_step() && face.source().time() == 0; });
  };
  CHECK(steps_at(2) == 0);
  CHECK(steps_at(std::nextafter(2.0, 0)) == 1);
  const std::vector<double> speeds{2, 1, 0, 1, 0};
  CHECK(count_steps(weighted_skeleton(bent_box(1e-15), speeds)) == 1);
  CHECK(count_steps(weighted_skeleton(bent_box(1e-15), speeds, {}, {.slide_limit = HUGE_VAL})) == 0);
  CHECK(count_steps(weighted_skeleton(bent_box(0), speeds, {}, {.slide_limit = HUGE_VAL})) == 1);
}

TEST_CASE("A step begins at the event where a fast edge draws level with a slow one") {
  const point_list plan{{0, 0}, {5, 0}, {5, 1}, {10, 1}, {10, 20}, {0, 20}};
  const skeleton result = weighted_skeleton(plan, {2, 0, 1, 0, 1, 0});
  REQUIRE(count_steps(result) == 1);
  CHECK(result.faces().back().source().position() == point{5, 2});
  CHECK(result.faces().back().source().time() == 1);
}

TEST_CASE("A fast edge passes both sides of a tower, and meets itself") {
  const shape plan = polygon_of({box_ring(0, 0, 10, 20), {{5, 2}, {4, 3}, {5, 4}, {6, 3}}});
  const skeleton result = weighted_skeleton(plan, {1, 0, 0, 0, 0, 0, 0, 0});
  const auto is_seam = [](skeleton::arc arc) { return arc.left_face() == arc.right_face(); };
  REQUIRE(std::ranges::count_if(result.arcs(), is_seam) == 1);
  const skeleton::arc seam = *std::ranges::find_if(result.arcs(), is_seam);
  CHECK(seam.kind() == arc_kind::flat);
  CHECK(seam.source().position() == point{5, 4});
  CHECK(seam.target().position() == point{5, 20});
  CHECK(verify(result, plan));
  const mesh solid = roof_mesh(result);
  CHECK(is_watertight(solid));
  CHECK(volume_of(solid) == 200 * 10 - 2 * 3);
}

TEST_CASE("Speeds come in the caller's own terms") {
  const shape plan = courtyard();
  const skeleton wanted = weighted_skeleton(plan, {1, 2, 1, 2, 1, 2, 1, 2});
  CHECK(weighted_skeleton(plan, std::list<int>{1, 2, 1, 2, 1, 2, 1, 2}) == wanted);
  CHECK(weighted_skeleton(plan, std::vector<std::vector<float>>(2, {1, 2, 1, 2})) == wanted);
  CHECK(weighted_skeleton(plan, [](edge_id edge) { return 1 + edge.index % 2; }) == wanted);
  CHECK(weighted_skeleton(plan, [](point from, point to) { return from.x == to.x ? 2 : 1; }) == wanted);
  const point_list closed_clockwise{{0, 0}, {0, 6}, {10, 6}, {10, 0}, {0, 0}};
  CHECK(has_node(weighted_skeleton(closed_clockwise, {0, 1, 1, 2}), {8, 4}, 2));
}

template <std::derived_from<invalid_input> Fault>
edge_id edge_at_fault(const shape& input, const auto& speeds) {
  try {
    static_cast<void>(weighted_skeleton(input, speeds));
  } catch (const Fault& fault) {
    return fault.edges().front();
  }
  return {99, 99};
}

TEST_CASE("Bad speeds get a typed error that names the edge") {
  using list = std::vector<double>;
  const shape plan = courtyard();
  CHECK(edge_at_fault<wrong_speed_count>(plan, list(5, 1)) == edge_id{1, 1});
  CHECK(edge_at_fault<wrong_speed_count>(plan, list(9, 1)) == edge_id{1, 3});
  CHECK(edge_at_fault<wrong_speed_count>(plan, std::vector{list(3, 1), list(5, 1)}) == edge_id{0, 3});
  CHECK(edge_at_fault<wrong_speed_count>(plan, std::vector<list>(1, list(4, 1))) == edge_id{1, 0});
  for (const double bad : {-1.0, HUGE_VAL, std::nan(""), 1e-200})
    CHECK(edge_at_fault<invalid_speed>(plan, list{1, 1, 1, 1, 1, 1, bad, 1}) == edge_id{1, 2});
  CHECK_THROWS_AS(weighted_skeleton(plan, 1, {}, {.slide_limit = 0.5}), invalid_argument);
  CHECK(weighted_skeleton(shape(), list()).faces().empty());
}

TEST_CASE("A roof that never closes is refused") {
  CHECK(edge_at_fault<roof_never_closes>(courtyard(), 0).part == 0);
  CHECK_THROWS_AS(weighted_skeleton(courtyard(), {1, 1, 1, 1, 0, 0, 0, 0}, {.side = side::outside}),
                  roof_never_closes);
  // Every edge moves, but four steps wall a pocket in.
  const point_list plan{{0, 0},  {13, 0}, {13, 2}, {9, 2},  {9, 5},  {11, 5}, {11, 18},
                        {9, 18}, {9, 23}, {7, 23}, {7, 21}, {5, 21}, {5, 23}, {0, 23}};
  CHECK_THROWS_WITH(weighted_skeleton(plan, {2, 0.5, 0.5, 2, 0.5, 1, 2, 1, 0.5, 1, 2, 0.5, 1, 0.5}),
                    Catch::Contains("ring of steps"));
}

TEST_CASE("An open roof, if allowed, ends in upright rays") {
  const weighted_options open{.allow_open_roof = true};
  const skeleton shaft = weighted_skeleton(courtyard(), {1, 1, 1, 1, 0, 0, 0, 0}, {.side = side::both}, open);
  CHECK(std::ranges::count_if(shaft.nodes(), [](skeleton::node each) {
          return each.is_infinite() && each.position() == point{0, 0};
        }) == 4);
  CHECK_FALSE(roof_mesh(shaft).triangles.empty());

  const skeleton walls = weighted_skeleton(courtyard(), 0, {}, open);
  CHECK(std::ranges::none_of(walls.faces(), &skeleton::face::is_bounded));
  CHECK(offset(walls, -5).at(0).holes.size() == 1);
  CHECK_THROWS_AS(roof_mesh(walls), roof_never_closes);
  CHECK_THROWS_AS(centre_lines(walls), roof_never_closes);
  CHECK_FALSE(verify(walls, courtyard()));

  const std::vector<double> speeds{1, 2, 1, 2, 0, 0, 0, 0};
  CHECK(weighted_skeleton(courtyard(), speeds, {}, open) == weighted_skeleton(courtyard(), speeds));
}

TEST_CASE("Mixed speeds give skeletons that verify, and that mirror") {
  for (const double limit : {HUGE_VAL, 1.2}) {
    const options settings{.side = side::both, .mitre_limit = limit};
    const weighted_options rules{.slide_limit = limit < 2 ? 1.0 : 8.0};
    const auto check = [&](const shape& input, const std::vector<double>& speeds, const skeleton& result) {
      REQUIRE(verify(result, input, side::both).fault.empty());
      const skeleton image = weighted_skeleton(mirrored(input), speeds, settings, rules);
      REQUIRE(image.nodes().size() == result.nodes().size());
      REQUIRE(count_steps(image) == count_steps(result));
      const double time =
          some_event_times(result, false, 3).empty() ? 1 : some_event_times(result, false, 3).front();
      REQUIRE(total_area(offset(image, 1.1 * time)) ==
              Approx(total_area(offset(result, 1.1 * time))).epsilon(1e-7));
    };
    CHECK(for_each_weighted_skeleton(settings, check, rules) > 40);
  }
}

TEST_CASE("verify sees a weighted skeleton that has been tampered with") {
  const point_list plan = bent_box(0);
  const skeleton sound = weighted_skeleton(plan, {2, 1, 0, 1, 0});
  const auto fault_after = [&](auto change) {
    auto tables = detail::skeleton_access::tables_of(sound);
    change(tables);
    return verify(skeleton(std::move(tables)), plan).fault;
  };
  CHECK(fault_after([](auto&) {}).empty());
  CHECK_THAT(fault_after([](auto& tables) { tables.speeds[0] = 3; }), Catch::Contains("off the plane"));
  CHECK_THAT(fault_after([](auto& tables) { tables.speeds.back() = 1; }), Catch::Contains("a step moves"));
  CHECK_THAT(fault_after([](auto& tables) { tables.nodes.back().x += 0.01; }),
             Catch::Contains("off the plane"));
  CHECK_THAT(fault_after([](auto& tables) { tables.arc_kinds[0] = arc_kind::valley; }),
             Catch::Contains("kind"));
}

TEST_CASE("The wavefront reports its progress, and can be cancelled") {
  const shape input = family_named("coast").make(200, 1);
  const auto stop_halfway = [](double share) { return share < 0.5; };
  CHECK_THROWS_AS(weighted_skeleton(input, drawn_speeds(input, 1), {.on_progress = stop_halfway}), cancelled);
}

}  // namespace
}  // namespace rafter::test
