#include <cmath>
#include <cstddef>
#include <vector>

#include "derived/samples.hpp"
#include "derived/validity.hpp"
#include "rafter/detail/offset/borders.hpp"
#include "rafter/detail/offset/exact_time.hpp"
#include "rafter/detail/offset/nested_rings.hpp"
#include "rafter/offset.hpp"

namespace rafter::test {
namespace {

using detail::products::exact_time;

TEST_CASE("An irrational time falls between the right two doubles") {
  // 1 - sqrt(1/2) is 0.292893218813452475599, and the nearest double 0.292893218813452482775.
  const skeleton triangle = inside_of({{{0, 0}, {1, 0}, {0, 1}}});
  const skeleton::node apex = triangle.nodes().back();
  CHECK(exact_time::compare(triangle, apex, 0.292893218813452482775) == -1);
  CHECK(exact_time::compare(triangle, apex, std::nextafter(0.292893218813452482775, 0)) == 1);
}

TEST_CASE("The end of a flat arc on a sloping ridge has an exact time") {
  // The incircle's centre is (15, 5); the ridge to it from the origin passes over (6, 0) at time 2.
  const skeleton source = inside_of({{{0, 0}, {6, 0}, {20, 0}, {20, 15}}});
  const std::vector<double> times = some_event_times(source, true, 100);
  REQUIRE(times.front() == Approx(2));
  for (const skeleton::node node : source.nodes()) {
    if (!node.is_input_vertex()) CHECK(exact_time::compare(source, node, std::round(node.time())) == 0);
  }
}

TEST_CASE("Every node's exact time is within the bound on its rounded one") {
  for_each_generated_skeleton([](const skeleton& source) {
    const detail::products::rounding_bound rounding(source);
    for (const skeleton::node node : source.nodes()) {
      if (node.is_input_vertex() || node.is_infinite()) continue;
      REQUIRE(exact_time::compare(source, node, node.time() - rounding.at(node.position())) == 1);
      REQUIRE(exact_time::compare(source, node, node.time() + rounding.at(node.position())) == -1);
    }
  });
}

TEST_CASE("The skeleton nests rings as the sweep does") {
  namespace products = detail::products;
  const auto sorted = [](const std::vector<polygon>& polygons) {
    std::vector<point_list> joined;
    for (const polygon& each : polygons) {
      point_list& points = joined.emplace_back();
      for (const auto& ring : in_fixed_order(all_rings({each})))
        points.insert(points.end(), ring.begin(), ring.end());
    }
    return in_fixed_order(joined);
  };
  int compared = 0;
  for_each_generated_skeleton([&](const skeleton& source) {
    for (const bool inside : {true, false}) {
      for (const double time : some_event_times(source, inside, 3)) {
        const products::level_curve curve(source, inside, 0.83 * time);
        if (!curve.is_clear()) continue;
        const auto nested = products::nested_rings(source, curve, inside);
        REQUIRE(nested.has_value());
        REQUIRE(sorted(*nested) == sorted(products::enclosed_polygons(products::borders_of(curve, inside))));
        ++compared;
      }
    }
  });
  CHECK(compared > 300);
}

}  // namespace
}  // namespace rafter::test
