#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <numbers>
#include <vector>

#include "derived/bands.hpp"
#include "derived/samples.hpp"
#include "derived/validity.hpp"

namespace rafter::test {
namespace {

using detail::products::place_of;

constexpr centre_line_options tidy_to_ends{.extend_to_boundary = true, .tidy = true};
constexpr centre_line_options single_to_ends{.extend_to_boundary = true, .single = true};

std::vector<centre_line> lines_in(const std::vector<point_list>& rings, const centre_line_options& wanted) {
  return centre_lines(polygon_of(rings), wanted);
}

void check_one_line(const std::vector<centre_line>& lines, point from, point to) {
  REQUIRE(lines.size() == 1);
  CHECK(detail::products::distance(place_of(lines[0].front()), from) < 1e-9);
  CHECK(detail::products::distance(place_of(lines[0].back()), to) < 1e-9);
}

point_list disc_ring(double radius) {
  point_list ring;
  for (int k = 0; k < 48; ++k)
    ring.push_back(
        {radius * std::cos(k * std::numbers::pi / 24), radius * std::sin(k * std::numbers::pi / 24)});
  return ring;
}

/// Exact: the line has length, crosses no edge, and has a point inside.
bool is_valid_inside(const centre_line& line, const shape& input) {
  using detail::products::turn;
  if (line.size() < 2) return false;
  const point probe = place_of(detail::products::between(line[0], line[1], 0.5));
  int rings_round = 0;
  for (std::size_t part = 0; part < input.part_count(); ++part) {
    const point_list ring(input.part(part).begin(), input.part(part).end());
    rings_round += std::abs(winding_round(ring, probe));
    for (std::size_t k = 1; k < line.size(); ++k) {
      const point a = place_of(line[k - 1]);
      const point b = place_of(line[k]);
      if (a == b || !std::isfinite(b.x + b.y + line[k].time)) return false;
      for (point c = ring.back(); const point d : ring) {
        if (turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0) return false;
        c = d;
      }
    }
  }
  return rings_round % 2 == 1;
}

TEST_CASE("A tidy line runs straight on through the ends of a road") {
  const std::vector<centre_line> middle{{{0, 5, 0}, {5, 5, 5}, {95, 5, 5}, {100, 5, 0}}};
  CHECK(lines_in({{{0, 0}, {100, 0}, {100, 10}, {0, 10}, {0, 3}}}, tidy_to_ends) == middle);
  CHECK(lines_in({{{0, 0}, {40, 0}, {100, 0}, {100, 10}, {0, 10}}}, tidy_to_ends) == middle);
  CHECK(lines_in({{{0, 1}, {1, 0}, {99, 0}, {100, 1}, {100, 9}, {99, 10}, {1, 10}, {0, 9}}}, tidy_to_ends) ==
        middle);
  check_one_line(lines_in({box_ring(0, 0, 100, 10)}, {.tidy = true}), {5, 5}, {95, 5});
  // Slanting ends, and ends with a notch.
  check_one_line(lines_in({{{0, 0}, {100, 0}, {90, 10}, {6, 10}}}, tidy_to_ends), {3, 5}, {95, 5});
  check_one_line(lines_in({{{0, 0}, {100, 0}, {96, 5}, {100, 10}, {0, 10}, {8, 5}}}, tidy_to_ends), {8, 5},
                 {96, 5});
}

TEST_CASE("A tidy line follows a tapering arm into its tip") {
  check_one_line(lines_in({{{0, 0}, {100, 4}, {0, 8}}}, tidy_to_ends), {0, 4}, {100, 4});
  CHECK(lines_in({{{0, 0}, {100, 4}, {0, 8}}}, {.tidy = true}).at(0).back() == timed_point{100, 4, 0});
  check_one_line(lines_in({{{0, 0}, {80, 0}, {90, 6}, {80, 10}, {0, 10}}}, tidy_to_ends), {0, 5}, {90, 6});
  const auto lines =
      lines_in({{{0, 0}, {100, 0}, {100, 10}, {55, 10}, {52, 40}, {45, 10}, {0, 10}}}, {.tidy = true});
  CHECK(lines.size() == 3);
  CHECK(distance_to(lines, {52, 40}) < 1e-12);
}

TEST_CASE("A bay has no tidy line, and a branch has one unless it is pruned by length") {
  const auto with_arm = [](double top) {
    return point_list{{0, 0}, {100, 0}, {100, 10}, {55, 10}, {55, top}, {45, top}, {45, 10}, {0, 10}};
  };
  CHECK(lines_in({with_arm(15)}, tidy_to_ends).size() == 1);
  CHECK(total_length(lines_in({with_arm(25)}, tidy_to_ends)) == 120);
  CHECK(lines_in({with_arm(25)}, {.min_spur_length = 20, .tidy = true}).size() == 1);
}

TEST_CASE("A nick in one bank does not push a tidy line to the other") {
  const shape nicked = polygon_of({{{0, 0}, {100, 0}, {100, 10}, {50.1, 10}, {50.05, 9}, {50, 10}, {0, 10}}});
  const std::vector<centre_line> middle{{{0, 5}, {100, 5}}};
  CHECK(gap_between(centre_lines(nicked, tidy_to_ends), middle) < 0.6);
  CHECK(gap_between(centre_lines(nicked, tidy_to_ends, {.mitre_limit = 100}), middle) > 3);
}

TEST_CASE("Roads that cross at a slant have one tidy junction") {
  const point_list roads{{-50, -5}, {-9, -5}, {-29, -45}, {-17, -45}, {3, -5}, {50, -5},
                         {50, 5},   {9, 5},   {29, 45},   {17, 45},   {-3, 5}, {-50, 5}};
  const auto lines = lines_in({roads}, {.tidy = true});
  REQUIRE(lines.size() == 4);
  for (const centre_line& line : lines) CHECK(distance_to({line}, {0, 0}) < 1e-9);
}

TEST_CASE("A single line passes islands and reaches both ends") {
  for (const double left : {4, 10, 30}) {
    const std::vector<point_list> rings{box_ring(0, 0, 100, 10), box_ring(left, 4, left + 2, 6)};
    check_one_line(lines_in(rings, single_to_ends), {0, 5}, {100, 5});
    CHECK(lines_in(rings, tidy_to_ends).size() == 4);
  }
  check_one_line(lines_in({box_ring(0, 0, 30, 10), box_ring(14, 4, 16, 6)}, single_to_ends), {0, 5}, {30, 5});
  const auto past_wide_side = lines_in({box_ring(0, 0, 100, 10), box_ring(40, 2, 60, 4)}, single_to_ends);
  CHECK(distance_to(past_wide_side, {50, 7}) < 1e-9);
}

TEST_CASE("A single line prefers wide water to a long hairline") {
  for (const double x : {70, 94}) {
    const point_list lake{{0, 0},         {100, 0}, {100, 10}, {x + 0.5, 10},
                          {x + 0.5, 200}, {x, 200}, {x, 10},   {0, 10}};
    const auto lines = lines_in({lake}, single_to_ends);
    CHECK(gap_between(lines, {{{0, 5}, {100, 5}}}) < 0.5);
    CHECK(distance_to(lines_in({lake}, tidy_to_ends), {x + 0.25, 200}) < 1e-9);
  }
}

TEST_CASE("The single line of a shape that is all loop is the loop") {
  const auto check_loop = [](const std::vector<point_list>& rings, double length) {
    const auto lines = lines_in(rings, single_to_ends);
    REQUIRE(lines.size() == 1);
    CHECK(lines[0].front() == lines[0].back());
    CHECK(total_length(lines) == Approx(length).epsilon(0.01));
  };
  check_loop({box_ring(0, 0, 6, 6), box_ring(2, 2, 4, 4)}, 16);
  check_loop({disc_ring(30), disc_ring(20)}, 50 * std::numbers::pi);
  check_loop({box_ring(0, 0, 90, 50), box_ring(10, 10, 40, 40), box_ring(50, 10, 80, 40)}, 240);
  const auto past_island =
      lines_in({box_ring(0, 0, 90, 50), box_ring(10, 10, 80, 40), box_ring(40, 2, 50, 4)}, single_to_ends);
  CHECK(distance_to(past_island, {45, 7}) < 1e-9);
}

TEST_CASE("Each polygon gets a line of its own, also a square or a disc") {
  shape parts = polygon_of({{{0, 0}, {50, 4}, {0, 8}}});
  add_part(parts, part_kind::outer_ring, {{100, 0}, {100, 8}, {50, 4}});
  add_part(parts, part_kind::outer_ring, box_ring(0, 20, 10, 30));
  CHECK(centre_lines(parts, single_to_ends).size() == 3);
  check_one_line(lines_in({box_ring(0, 0, 4, 4)}, {.tidy = true}), {1, 2}, {3, 2});
  check_one_line(lines_in({box_ring(0, 0, 4, 4)}, {.smooth = true}), {1, 2}, {3, 2});
  check_one_line(lines_in({box_ring(0, 0, 10, 11)}, single_to_ends), {5, 0}, {5, 11});
  CHECK(total_length(lines_in({disc_ring(5)}, tidy_to_ends)) == Approx(10).epsilon(0.01));
  CHECK(centre_lines(skeleton(), {.single = true, .smooth = true}).empty());
}

TEST_CASE("Tidy lines find the curves that bands were made round, at any scale and place") {
  random_source random(14);
  for (int round = 0; round < 160; ++round) {
    const auto end = static_cast<band_end>(round % 4);
    const int arms = 2 + round / 4 % 2 + round / 8 % 2 * (round / 4 % 2);
    const bool is_ragged = round / 16 % 2 == 1;
    const band made(random, arms, end, !is_ragged ? 0 : end == band_end::tapered ? 0.05 : 0.15);
    const double scale = std::pow(10, random.between(-6, 6));
    const double angle = random.between(0, 7);
    const point axis{scale * std::cos(angle), scale * std::sin(angle)};
    const double shift = random.chance(0.5) ? 1e6 * scale : 0;
    const auto placed = [&](point p) {
      return point{shift + axis.x * p.x - axis.y * p.y, shift + axis.y * p.x + axis.x * p.y};
    };
    const shape input = mapped(polygon_of({made.outline}), placed);
    std::vector<centre_line> middles = made.middles;
    for (centre_line& middle : middles) {
      for (timed_point& each : middle) each = detail::products::timed(placed(place_of(each)), 0);
    }
    INFO(described(input));
    const auto lines =
        centre_lines(input, {.extend_to_boundary = true, .tidy = true, .smooth = round % 3 == 0});
    CHECK(lines.size() == static_cast<std::size_t>(arms == 2 ? 1 : arms));
    CHECK(gap_between(lines, middles) < 0.5 * scale);
    CHECK(total_length(lines) == Approx(total_length(middles)).epsilon(0.1));
  }
}

TEST_CASE("Smoothing evens out a line, and keeps its ends, junctions and widths") {
  const auto turning = [](const centre_line& line) {
    using detail::products::direction_between;
    double sum = 0;
    for (std::size_t k = 2; k < line.size(); ++k) {
      sum += detail::products::distance(direction_between(place_of(line[k - 2]), place_of(line[k - 1])),
                                        direction_between(place_of(line[k - 1]), place_of(line[k])));
    }
    return sum;
  };
  random_source random(3);
  for (int round = 0; round < 6; ++round) {
    const band made(random, 3, band_end::round, 0.15);
    const auto rough = lines_in({made.outline}, {.tidy = true});
    const auto smooth = lines_in({made.outline}, {.tidy = true, .smooth = true});
    REQUIRE(smooth.size() == rough.size());
    for (std::size_t k = 0; k < rough.size(); ++k) {
      CHECK(smooth[k].front() == rough[k].front());
      CHECK(smooth[k].back() == rough[k].back());
      CHECK(turning(smooth[k]) < 0.6 * turning(rough[k]));
      const auto [least, most] = std::ranges::minmax(rough[k], {}, &timed_point::time);
      CHECK(std::ranges::min(smooth[k], {}, &timed_point::time).time == Approx(least.time).margin(0.1));
      CHECK(std::ranges::max(smooth[k], {}, &timed_point::time).time == Approx(most.time).margin(0.1));
    }
  }
}

TEST_CASE("Tidy, single and smooth lines of every family are valid and inside") {
  for (const family& kind : families) {
    for (std::uint64_t seed = 1; seed <= 3; ++seed) {
      const shape input = kind.make(15 * seed, seed);
      INFO(kind.name << ' ' << described(input));
      const skeleton source = straight_skeleton(input, {.mitre_limit = tidy_mitre_limit});
      for (const centre_line_options& wanted :
           {tidy_to_ends, single_to_ends, {0, true, true, false, true}, {0, true, false, false, true}}) {
        const std::vector<centre_line> lines = centre_lines(source, wanted);
        CHECK((input.is_graph() || !lines.empty()));
        CHECK(std::ranges::all_of(lines, [&](const centre_line& line) {
          return input.is_graph() ? line.size() > 1 : is_valid_inside(line, input);
        }));
      }
    }
  }
}

}  // namespace
}  // namespace rafter::test
