#include "rafter/detail/offset/direct_offset.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

#include "derived/samples.hpp"
#include "derived/validity.hpp"
#include "rafter/detail/assembly/reduction.hpp"
#include "support/same_offset.hpp"

namespace rafter::test {
namespace {

bool needs_no_skeleton(const shape& input, double distance, options settings = {}) {
  settings.side = distance > 0 ? side::outside : side::inside;
  detail::reduction stages(input, settings);
  return detail::products::direct_offset(stages.shapes, stages.edges, distance, stages.job).has_value();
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
