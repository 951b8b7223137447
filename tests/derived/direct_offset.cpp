#include "rafter/detail/offset/direct_offset.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <numbers>
#include <vector>

#include "derived/samples.hpp"
#include "derived/validity.hpp"
#include "rafter/detail/assembly/reduction.hpp"
#include "support/same_offset.hpp"

namespace rafter::test {
namespace {

bool needs_no_skeleton(const shape& input, double distance, options settings = {}) {
  settings.side = distance > 0 ? side::outside : side::inside;
  detail::reduction stages(detail::reduction::bare{}, input, settings);
  return detail::products::direct_offset(stages.shapes, stages.edges, distance, settings.mitre_limit,
                                         stages.job)
      .has_value();
}

/// Says whether the offset was found without a skeleton.
bool check_against_skeleton(const shape& input, const skeleton& whole, double distance,
                            const options& settings = {}) {
  CAPTURE(distance, settings.mitre_limit);
  const std::vector<polygon> found = offset(input, distance, settings);
  CHECK(same_offset(found, offset(whole, distance), distance));
  const bool is_direct = needs_no_skeleton(input, distance, settings);
  if (is_direct && settings.mitre_limit > round_corners) CHECK(broken_rule(found).empty());
  return is_direct;
}

TEST_CASE("One call gives the rings of the whole skeleton, also at the times of its events") {
  std::uint64_t seed = 0;
  int direct = 0;
  const auto check_family = [&](const family& kind) {
    for (const double limit : {std::numeric_limits<double>::infinity(), 2.0, round_corners}) {
      const shape input = kind.make(limit == round_corners ? 8 : 20, ++seed);
      INFO(kind.name << ' ' << described(input));
      const options settings{.side = side::both, .mitre_limit = limit};
      const skeleton whole = straight_skeleton(input, settings);
      for (const double distance : telling_distances(whole, limit == round_corners ? 1 : 2))
        direct += check_against_skeleton(input, whole, distance, settings) ? 1 : 0;
    }
  };
  for (const family& kind : families) check_family(kind);
  for (const family& kind : drawings) check_family(kind);
  CHECK(direct > 200);
}

TEST_CASE("Events before the distance need no skeleton, but one at it does") {
  // The two tips meet head-on at 0.4.
  const shape waist =
      polygon_of({{{0, 0}, {4, 0}, {6, 1.5}, {8, 0}, {12, 0}, {12, 4}, {8, 4}, {6, 2.5}, {4, 4}, {0, 4}}});
  CHECK(needs_no_skeleton(waist, -0.3));
  CHECK_FALSE(needs_no_skeleton(waist, -0.4));
  CHECK(needs_no_skeleton(waist, -1));
  CHECK(offset(waist, -1).size() == 2);
  CHECK(needs_no_skeleton(courtyard(), 1.5));
  CHECK(offset(courtyard(), 1.5).front().holes.empty());
}

TEST_CASE("A mitre that crashes into a thin wall does not come out behind it") {
  shape input = polygon_of({{{-20, -1}, {0, 0}, {-20, 1}}});
  input.start_part(part_kind::outer_ring);
  for (const point each : box_ring(3, -9, 3.5, 8)) input.add_point(each);
  CHECK(check_against_skeleton(input, both_sides_of(input), 1));
  const std::vector<polygon> grown = offset(input, 1);
  REQUIRE(grown.size() == 1);
  for (const point each : grown.front().outer) CHECK(each.x <= 4.5);
}

TEST_CASE("A tie that launches a motorcycle is left to the skeleton") {
  const shape input =
      polygon_of({{{-9, -4}, {9, -4}, {9, -2}, {1, 0}, {2, -3}, {-2, -3}, {-1, 0}, {-9, -2}}});
  CHECK_FALSE(check_against_skeleton(input, both_sides_of(input), 3));
}

TEST_CASE("A notch in a straight wall closes without a skeleton, and leaves a corner there") {
  const shape input = polygon_of({{{0, 0}, {10, 0}, {10, 5}, {6, 5}, {6, 2}, {4, 2}, {4, 5}, {0, 5}}});
  const skeleton whole = both_sides_of(input);
  CHECK_FALSE(check_against_skeleton(input, whole, 1));
  CHECK(check_against_skeleton(input, whole, 1.5));
  CHECK(same_ring(offset(input, 1.5).front().outer,
                  {{-1.5, -1.5}, {11.5, -1.5}, {11.5, 6.5}, {5, 6.5}, {-1.5, 6.5}}, 0));
}

TEST_CASE("Fronts that close a ring across a hole leave nothing") {
  const shape input = polygon_of({box_ring(0, 0, 7.5, 4), box_ring(2.5, 2, 3.5, 3), box_ring(5, 2, 6, 3)});
  CHECK(needs_no_skeleton(input, -1.3));
  CHECK(offset(input, -1.3).empty());
}

TEST_CASE("A corner within rounding of the mitre limit gets the skeleton's bevels") {
  const shape input = polygon_of({{{0, 0}, {3, 4}, {-1, 7}, {-4, 3}}});
  for (const double nearest : {std::numbers::sqrt2, 1 / std::cos(std::numbers::pi / 8)}) {
    for (const double limit : {std::nextafter(nearest, 1), nearest, std::nextafter(nearest, 2)}) {
      const options settings{.side = side::outside, .mitre_limit = limit};
      CHECK(check_against_skeleton(input, straight_skeleton(input, settings), 1, settings));
    }
  }
}

TEST_CASE("A bevel along an axis stays exactly so") {
  const shape diamond = polygon_of({{{0, 0}, {7, 7}, {4, 10}, {-3, 3}}});
  const std::vector<point> ring = offset(diamond, 100, {.mitre_limit = 1.2}).front().outer;
  CHECK(std::ranges::count(ring, -100.0, &point::y) == 2);
}

TEST_CASE("Round corners need no skeleton, at loose ends or far beyond a coast's detail") {
  const options round{.side = side::outside, .mitre_limit = round_corners};
  shape dashes;
  for (const double y : {0, 1}) {
    dashes.start_part(part_kind::polyline);
    dashes.add_point({0, y});
    dashes.add_point({5, y + 0.5 * y});
  }
  CHECK(check_against_skeleton(dashes, straight_skeleton(dashes, round), 0.6, round));
  const shape shore = coast(300, 1);
  CHECK(check_against_skeleton(shore, straight_skeleton(shore, round), 100, round));
}

TEST_CASE("A hatching needs no skeleton, though the boxes of its lines all overlap") {
  const shape input = family_named("hatch").make(1100, 1);
  CHECK(check_against_skeleton(input, straight_skeleton(input, {.side = side::outside}), 0.3));
}

TEST_CASE("A finely flattened curve needs no skeleton at many times the length of its edges") {
  const shape input = family_named("washer").make(2000, 1);
  CHECK(check_against_skeleton(input, straight_skeleton(input, {.side = side::outside}), 3.3));
}

TEST_CASE("A hole goes to the innermost ring round it, not to one whose box holds it") {
  shape input = polygon_of({box_ring(0, 0, 40, 40), {{2, 2}, {38, 2}, {2, 38}}, box_ring(26, 26, 30, 30)});
  input.start_part(part_kind::outer_ring);
  for (const point each : {point{4, 4}, {33, 4}, {4, 33}}) input.add_point(each);
  input.start_part(part_kind::hole);
  for (const point each : box_ring(8, 8, 12, 12)) input.add_point(each);
  CHECK(check_against_skeleton(input, both_sides_of(input), 0.25));
}

TEST_CASE("An offset that needs no skeleton reports its progress, and can be cancelled") {
  const shape input = coast(3000, 1);
  std::vector<double> shares;
  const auto record = [&](double share) {
    shares.push_back(share);
    return true;
  };
  REQUIRE(needs_no_skeleton(input, 1e-4));
  CHECK_FALSE(offset(input, 1e-4, {.on_progress = record}).empty());
  CHECK(std::is_sorted(shares.begin(), shares.end()));
  CHECK(shares.back() == 1);
  std::size_t reports_left = shares.size() - 1;
  CHECK_THROWS_AS(offset(input, 1e-4, {.on_progress = [&](double) { return --reports_left > 0; }}),
                  cancelled);
}

}  // namespace
}  // namespace rafter::test
