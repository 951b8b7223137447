#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "support/by_wavefront.hpp"
#include "weighted/samples.hpp"

namespace rafter::test {
namespace {

const options both_sides{.side = side::both};

/// Unit edges along a direction.
shape straight_line(std::size_t size, point step) {
  return graph_of({sampled(static_cast<int>(size), [&](double share) {
    const double along = std::round(share * static_cast<double>(size));
    return point{along * step.x, along * step.y};
  })});
}
shape level_line(std::size_t size, std::uint64_t /*seed*/) { return straight_line(size, {1, 0}); }
shape diagonal_line(std::size_t size, std::uint64_t /*seed*/) { return straight_line(size, {1, 1}); }
shape turned_line(std::size_t size, std::uint64_t /*seed*/) {
  return straight_line(size, {std::cos(0.3), std::sin(0.3)});
}

/// Its walls lean a little, so that they reach the pillars one after another.
shape hall_of_pillars(std::size_t size, std::uint64_t /*seed*/) {
  const double length = 0.75 * static_cast<double>(size);
  std::vector<point_list> rings{{{-2, -2}, {length + 1, -2.3}, {length + 1, 3.2}, {-2, 3}}};
  for (std::size_t k = 0; k < size / 4; ++k)
    rings.push_back(box_ring(3 * static_cast<double>(k), 0, 3 * static_cast<double>(k) + 1, 1));
  return polygon_of(rings);
}

shape nested_diamonds(std::size_t size, std::uint64_t /*seed*/) {
  std::vector<point_list> lines;
  for (std::size_t k = 1; k <= size / 4; ++k) {
    const auto radius = static_cast<double>(k);
    lines.push_back({{radius, 0}, {0, radius}, {-radius, 0}, {0, -radius}, {radius, 0}});
  }
  return graph_of(lines);
}

constexpr family hard_drawings[] = {{"level line", level_line},
                                    {"diagonal line", diagonal_line},
                                    {"turned line", turned_line},
                                    {"hall of pillars", hall_of_pillars},
                                    {"nested diamonds", nested_diamonds}};

TEST_CASE("Rounds and trees find every event that trying all pairs does") {
  const auto check = [](const family& kind) {
    for (std::uint64_t seed = 1; seed <= 2; ++seed) {
      CAPTURE(kind.name, seed);
      const shape input = kind.make(80 * seed, seed);
      CHECK(agrees_with_all_pairs(input, drawn_speeds(input, seed), both_sides));
    }
  };
  for (const family& kind : families) check(kind);
  for (const family& kind : drawings) check(kind);
  for (const family& kind : hard_drawings) check(kind);
}

shape polygons_of(const std::vector<point_list>& outlines) {
  shape made;
  for (const point_list& ring : outlines) add_part(made, part_kind::outer_ring, ring);
  return made;
}

TEST_CASE("Corners that slide along a wall on the middle line of the input meet") {
  const shape input = polygons_of({{{-4, 0}, {0, 0}, {0, 2}, {-4, 1}},
                                   {{-4, 6}, {0, 5}, {0, 8}, {-4, 8}},
                                   {{3, 100}, {4, 100}, {4, 101}}});
  const std::vector<double> speeds{1, 0, 1, 1, 1, 0, 1, 1, 1, 1, 1};
  const skeleton result =
      run_wavefront(input, speeds, {.side = side::outside}, {.few = 0, .has_wedges = true}).result;
  // Each leaves its place at the rate of the root of 17, over 4.
  CHECK(std::ranges::any_of(result.nodes(), [](skeleton::node node) {
    return node.position().x == 0 && node.position().y == Approx(3.5) &&
           node.time() == Approx(6 / std::sqrt(17.0));
  }));
}

TEST_CASE("A hit that is too late for a double comes after all others") {
  using namespace detail::weighted;
  const shape input = polygons_of({{{0, 0}, {1e100, -1e99}, {1e100, 1e-100}}, box_ring(0, 5e99, 1e99, 6e99)});
  const options outside{.side = side::outside};
  detail::work job(outside);
  front state;
  start_front(
      input, [](const detail::face_row& face) { return face.edge == 4 ? 1e-100 : 0.0; }, outside, job, state);
  foresight window(state);
  window.until = never;
  for (piece& each : state.pieces) window.time_collapse(each);
  int late_hits = 0;
  for (detail::index owner = 0; owner < state.pieces.size(); ++owner) {
    for (detail::index target = 0; target < state.pieces.size(); ++target) {
      const std::optional<event> hit = window.hit_of(owner, target);
      late_hits += hit && hit->when.least > 1e300 ? 1 : 0;
    }
  }
  CHECK(late_hits == 2);
}

TEST_CASE("With mixed speeds, eight times the size takes less than three times the steps for each face") {
  const auto check = [](const family& kind) {
    const auto steps_at = [&](std::size_t size) {
      const shape input = kind.make(size, 1);
      return run_wavefront(input, drawn_speeds(input, 1), both_sides).steps_for_each_face;
    };
    CAPTURE(kind.name);
    CHECK(steps_at(3200) < 3 * steps_at(400));
  };
  for (const family& kind : hard_drawings) check(kind);
  for (const char* name : {"hatch", "densified", "row", "star"}) check(family_named(name));
}

TEST_CASE("Speeds that rise evenly along a turned line cost no more for each face as it grows") {
  const auto steps_at = [](std::size_t size) {
    std::vector<double> speeds;
    for (std::size_t k = 0; k < size; ++k)
      speeds.push_back(1 + static_cast<double>(k) / static_cast<double>(size));
    return run_wavefront(turned_line(size, 1), speeds, both_sides).steps_for_each_face;
  };
  CHECK(steps_at(3200) < 3 * steps_at(400));
}

}  // namespace
}  // namespace rafter::test
