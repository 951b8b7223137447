#include <algorithm>
#include <cmath>
#include <numbers>
#include <vector>

#include "derived/samples.hpp"
#include "derived/validity.hpp"
#include "rafter/rafter.hpp"

namespace rafter::test {
namespace {

double highest_y(const std::vector<polygon>& polygons) {
  return std::ranges::max(polygons.at(0).outer, {}, &point::y).y;
}

point_list box_with_nick(double tip) {
  return {{0, 0}, {20, 0}, {20, 10}, {10.001, 10}, {10, tip}, {10, 10}, {0, 10}};
}

TEST_CASE("A mitre limit stops the spike of a thin tooth, of a nick and of a sliver") {
  CHECK(highest_y(offset(box_with_nick(10.05), 1)) > 100);
  CHECK(highest_y(offset(box_with_nick(10.05), 1, {.mitre_limit = 2})) < 12.05);
  CHECK(offset(box_with_nick(9.95), -1).size() == 2);
  CHECK(offset(box_with_nick(9.95), -1, {.mitre_limit = 2}).size() == 1);
  const std::vector<polygon> sliver = offset(point_list{{0, 0}, {20, 0}, {20, 2.01}, {0, 1.99}}, -1);
  const std::vector<polygon> regrown = offset(sliver.at(0).outer, 1, {.mitre_limit = 2});
  CHECK(std::ranges::min(regrown.at(0).outer, {}, &point::x).x > 0);
}

TEST_CASE("Right angles stay under a limit of two, and corners and ends can be round") {
  CHECK(total_area(offset(box_ring(0, 0, 4, 2), 1, {.mitre_limit = 2})) == 24);
  CHECK(total_area(offset(box_ring(0, 0, 4, 2), 1, {.mitre_limit = round_corners})) ==
        Approx(20 + 32 * std::tan(std::numbers::pi / 32)));
  CHECK(total_area(offset(graph_of({{{0, 0}, {3, 4}}}), 1, {.mitre_limit = round_corners})) ==
        Approx(10 + 32 * std::tan(std::numbers::pi / 32)));
}

TEST_CASE("Offsets and roofs of bevelled skeletons are sound, also at the times of events") {
  for (const char* name : {"star", "floorplan", "octagonal", "islands", "streets"}) {
    const shape input = family_named(name).make(40, 1);
    const skeleton source = straight_skeleton(input, {.side = side::both, .mitre_limit = 1.1});
    for (const bool inside : {false, true}) {
      if (inside && input.is_graph()) continue;
      for (const double time : some_event_times(source, inside, 5)) {
        CAPTURE(name, inside, time);
        const double distance = inside ? -time : time;
        const std::vector<polygon> result = offset(source, distance);
        CHECK(broken_rule(result).empty());
        CHECK(total_area(result) == Approx(area_within_wavefront(source, distance)).margin(1e-6));
      }
    }
    if (input.is_graph()) continue;
    CHECK(is_watertight(roof_mesh(source, {.max_height = 0.3, .wall_height = 2})));
    CHECK(is_watertight(roof_mesh(source)));
    CHECK(volume_of(roof_mesh(source)) == Approx(integral_of_time(source, 1e4)));
  }
}

}  // namespace
}  // namespace rafter::test
