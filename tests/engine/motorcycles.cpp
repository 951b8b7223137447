#include <algorithm>
#include <boost/graph/adjacency_list.hpp>
#include <optional>

#include "engine/brute_force_motorcycles.hpp"
#include "engine/engine_inputs.hpp"
#include "rafter/adapt/boost_graph/motorcycles.hpp"
#include "rafter/motorcycle_graph.hpp"
#include "support/catch.hpp"
#include "support/same_skeleton.hpp"

namespace {

using rafter::motorcycle_crash;
using rafter::motorcycle_start;
using rafter::test::brute_force_motorcycles;

rafter::options both_sides() { return {.side = rafter::side::both}; }

std::vector<rafter::shape> motorcycle_inputs() {
  return rafter::test::engine_inputs(
      {"coast", "star", "floorplan", "octagonal", "lattice", "streets", "paths"}, 14, 8);
}

bool is_same_ride(const rafter::motorcycle& own, const brute_force_motorcycles::rider& other) {
  const auto is_near = [](rafter::point a, brute_force_motorcycles::vector b) {
    return std::abs(brute_force_motorcycles::vector(a.x, a.y) - b) <= 1e-8L * (1 + std::abs(b));
  };
  if (!is_near(own.start_position, other.from) || !is_near(own.velocity, other.velocity())) return false;
  if (other.crash == motorcycle_crash::never()) return !own.crash_position;
  return own.crash_position && is_near(*own.crash_position, other.at(other.crash_time));
}

rafter::motorcycle_lists lists_of(const rafter::motorcycle_graph& graph) {
  rafter::motorcycle_lists lists;
  for (const rafter::motorcycle& each : graph) {
    lists.starts.push_back(each.start);
    lists.crashes.push_back(each.crash);
  }
  return lists;
}

void spoil(rafter::motorcycle_lists& lists, rafter::test::random_source& random, std::size_t point_count) {
  const std::size_t victim = random.below(lists.size());
  const std::size_t other = random.below(lists.size() + 1);
  switch (random.below(7)) {
    case 0:
      lists.crashes[victim] = motorcycle_crash::never();
      break;
    case 1:
      lists.crashes[victim] = motorcycle_crash::into_motorcycle(other);
      break;
    case 2:
      lists.crashes[victim] = motorcycle_crash::into_edge(random.below(point_count + 2));
      break;
    case 3:
      lists.starts[victim] = motorcycle_start::at_vertex(random.below(point_count + 2));
      break;
    case 4:
      lists.starts[victim] = motorcycle_start::at_collision(other, random.below(lists.size()));
      break;
    case 5:
      lists.starts.pop_back();
      break;
    default:
      lists.starts.push_back(motorcycle_start::at_collision(victim, other));
      lists.crashes.push_back(motorcycle_crash::never());
  }
}

}  // namespace

TEST_CASE("a collision launches a slower motorcycle") {
  const rafter::motorcycle_graph graph = rafter::induced_motorcycle_graph(rafter::test::launching_outline());
  REQUIRE(graph.size() == 3);
  CHECK(graph.start(0) == motorcycle_start::at_vertex(2));
  CHECK(graph.start(1) == motorcycle_start::at_vertex(5));
  CHECK(graph.crash(0) == motorcycle_crash::into_motorcycle(1));
  CHECK(graph.start(2) == motorcycle_start::at_collision(0, 1));
  CHECK(graph.crash(2) == motorcycle_crash::into_edge(8));
  // The outer arms rise by 6 in 10, so their corner moves up at sqrt(136) / 10.
  CHECK(graph[2].velocity.y == Approx(std::sqrt(136.0) / 10));
  CHECK(graph[2].crash_position->x == Approx(0).margin(1e-12));
  CHECK(graph[2].crash_position->y == Approx(40));
}

TEST_CASE("the motorcycle graph is the one that brute force finds, which gives the same skeleton") {
  std::size_t launched = 0;
  for (const rafter::shape& input : motorcycle_inputs()) {
    INFO(rafter::test::described(input));
    const rafter::motorcycle_graph own = rafter::induced_motorcycle_graph(input, both_sides());
    const brute_force_motorcycles other(input);
    REQUIRE(own.size() == other.riders.size());
    for (const auto& rider : other.riders) {
      REQUIRE(
          std::any_of(own.begin(), own.end(), [&](const auto& each) { return is_same_ride(each, rider); }));
      launched += static_cast<std::size_t>(rider.start_time > 0);
    }
    const rafter::skeleton expected = rafter::straight_skeleton(input, both_sides());
    REQUIRE(rafter::test::same_skeleton(rafter::straight_skeleton(input, other, both_sides()), expected));
    REQUIRE(rafter::test::same_skeleton(rafter::straight_skeleton(input, own, both_sides()), expected));
  }
  CHECK(launched > 3);
}

TEST_CASE("nearly parallel motorcycles that cross far away pass the check of a caller's graph") {
  rafter::test::random_source random(2);
  std::vector<rafter::test::point_list> lines;
  const int length = random.whole(100, 200);
  for (int k = 0, x = -500; k < 12; ++k, x += random.chance(0.7) ? 1 : random.whole(1, 200))
    lines.push_back({{0.1 * x, -127.1}, {0.1 * (x - length), -127.1 - 0.1 * length}});
  lines.push_back({{1e4, 0}, {1e4, 1}});
  const rafter::shape input = rafter::test::graph_of(lines);
  CHECK(rafter::straight_skeleton(input, rafter::induced_motorcycle_graph(input)).faces().size() ==
        4 * lines.size());
}

TEST_CASE("a spoiled motorcycle graph is refused, unless it still names the same crash sites") {
  rafter::test::random_source random(6);
  int refused = 0;
  int tried = 0;
  for (const rafter::shape& input : motorcycle_inputs()) {
    const rafter::motorcycle_lists right = lists_of(rafter::induced_motorcycle_graph(input, both_sides()));
    const rafter::skeleton expected = rafter::straight_skeleton(input, both_sides());
    for (int round = 0; round < 12; ++round, ++tried) {
      rafter::motorcycle_lists spoiled = right;
      spoil(spoiled, random, input.points().size());
      try {
        const rafter::skeleton found = rafter::straight_skeleton(input, spoiled, both_sides());
        REQUIRE(rafter::test::same_skeleton(found, expected));
      } catch (const rafter::invalid_motorcycle_graph&) {
        ++refused;
      }
    }
  }
  CHECK(refused > tried * 3 / 4);
}

TEST_CASE("each fault of a motorcycle graph is named") {
  const rafter::shape input = rafter::test::launching_outline();
  rafter::motorcycle_lists graph = lists_of(rafter::induced_motorcycle_graph(input));
  const auto fault = [&] {
    try {
      return "accepted, with " + std::to_string(rafter::straight_skeleton(input, graph).faces().size()) +
             " faces";
    } catch (const rafter::invalid_motorcycle_graph& refusal) {
      return std::string(refusal.what());
    }
  };
  SECTION("none") { CHECK(fault() == "accepted, with 10 faces"); }
  SECTION("a launch is missing") {
    graph.starts.pop_back();
    CHECK(fault() == "motorcycle 0, from (-2, 6), and motorcycle 1 launch a motorcycle that the graph lacks");
  }
  SECTION("a track runs on") {
    graph.crashes[0] = motorcycle_crash::never();
    CHECK(fault().starts_with("motorcycle 0, from (-2, 6), runs through edge"));
  }
  SECTION("parents are swapped") {
    graph.starts[2] = motorcycle_start::at_collision(1, 0);
    CHECK(fault().ends_with("which launch none"));
  }
  SECTION("all are missing") {
    graph = {};
    CHECK(fault() == "the graph lacks a motorcycle that starts at point 2");
  }
}

TEST_CASE("a Boost graph serves as a motorcycle graph") {
  struct rider {
    motorcycle_start start;
    std::optional<std::size_t> wall;
  };
  boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, rider> graph(3);
  graph[0] = {motorcycle_start::at_collision(2, 1), 8};
  graph[1] = {motorcycle_start::at_vertex(5), {}};
  graph[2] = {motorcycle_start::at_vertex(2), {}};
  add_edge(1, 2, graph);
  add_edge(2, 1, graph);
  const auto convert = [&] {
    return rafter::motorcycles_of_boost_graph(graph, get(&rider::start, graph), get(&rider::wall, graph));
  };
  const rafter::shape input = rafter::test::launching_outline();
  CHECK(rafter::test::same_skeleton(rafter::straight_skeleton(input, convert()),
                                    rafter::straight_skeleton(input)));
  add_edge(0, 1, graph);
  CHECK_THROWS_AS(convert(), rafter::invalid_motorcycle_graph);
}
