#include "rafter/offset.hpp"

#include <cmath>
#include <limits>
#include <vector>

#include "derived/samples.hpp"
#include "derived/validity.hpp"

namespace rafter::test {
namespace {

point_list box_hole(double left, double bottom, double right, double top) {
  return {{left, bottom}, {left, top}, {right, top}, {right, bottom}};
}

bool has_rings(const std::vector<polygon>& polygons, const std::vector<point_list>& rings) {
  return in_fixed_order(all_rings(polygons)) == in_fixed_order(rings);
}

/// The count of holes in each polygon, in rising order.
std::vector<std::size_t> hole_counts(const std::vector<polygon>& polygons) {
  std::vector<std::size_t> counts;
  counts.reserve(polygons.size());
  for (const polygon& each : polygons) counts.push_back(each.holes.size());
  std::sort(counts.begin(), counts.end());
  return counts;
}

void check_offset(const skeleton& source, double distance, double area,
                  const std::vector<std::size_t>& holes) {
  CAPTURE(distance);
  const std::vector<polygon> result = offset(source, distance);
  CHECK(broken_rule(result).empty());
  CHECK(total_area(result) == Approx(area).epsilon(1e-12));
  CHECK(hole_counts(result) == holes);
}

TEST_CASE("A box shrinks and grows by each distance, until its ridge") {
  const skeleton box = both_sides_of(polygon_of({box_ring(0, 0, 4, 2)}));
  CHECK(has_rings(offset(box, -0.1), {box_ring(0.1, 0.1, 4 - 0.1, 2 - 0.1)}));
  CHECK(has_rings(offset(box, 0), {box_ring(0, 0, 4, 2)}));
  CHECK(has_rings(offset(box, 3), {box_ring(-3, -3, 7, 5)}));
  CHECK(offset(box, std::nextafter(-1.0, 0)).size() == 1);
  CHECK(offset(box, -1).empty());
  CHECK(offset(box, -1e100).empty());
}

TEST_CASE("A courtyard widens until the building is gone, and narrows until it closes") {
  const skeleton frame = both_sides_of(courtyard());
  CHECK(has_rings(offset(frame, -0.5), {box_ring(0.5, 0.5, 5.5, 5.5), box_hole(1.5, 1.5, 4.5, 4.5)}));
  CHECK(offset(frame, -1).empty());
  CHECK(has_rings(offset(frame, 0.5), {box_ring(-0.5, -0.5, 6.5, 6.5), box_hole(2.5, 2.5, 3.5, 3.5)}));
  CHECK(has_rings(offset(frame, 1), {box_ring(-1, -1, 7, 7)}));
}

TEST_CASE("A corridor vanishes at exactly half its width and leaves no thread") {
  const skeleton upright = inside_of({two_rooms()});
  check_offset(upright, -0.5, 2 * 9 + 5, {0});
  check_offset(upright, -1, 2 * 4, {0, 0});
  check_offset(upright, -2, 0, {});

  // Five times the size, and turned so that no normal is a double.
  const shape turned = mapped(polygon_of({two_rooms()}), [](point p) {
    return point{3 * p.x - 4 * p.y, 4 * p.x + 3 * p.y};
  });
  check_offset(straight_skeleton(turned), -5, 2 * 100, {0, 0});
  check_offset(straight_skeleton(turned), -10, 0, {});
}

TEST_CASE("Mitres that meet at the distance leave polygons that touch at a point") {
  // The tips are 10 apart and move at 5/3.
  const skeleton spikes = inside_of(
      {{{0, 0}, {7, 0}, {10, 4}, {13, 0}, {20, 0}, {20, 18}, {13, 18}, {10, 14}, {7, 18}, {0, 18}}});
  check_offset(spikes, -3, 2 * 57, {0, 0});
  CHECK(offset(spikes, -2.999999).size() == 1);

  shape diagonal = polygon_of({box_ring(0, 0, 1, 1)});
  add_part(diagonal, part_kind::outer_ring, box_ring(3, 3, 4, 4));
  CHECK(has_rings(offset(both_sides_of(diagonal), 1), {box_ring(-1, -1, 2, 2), box_ring(2, 2, 5, 5)}));
  check_offset(both_sides_of(diagonal), 1.5, 2 * 16 - 1, {0});
}

TEST_CASE("Rings that touch at the distance stay separate rings") {
  const skeleton two_holes = inside_of({box_ring(0, 0, 12, 12), box_ring(3, 3, 5, 5), box_ring(7, 7, 9, 9)});
  CHECK(has_rings(offset(two_holes, -1),
                  {box_ring(1, 1, 11, 11), box_hole(2, 2, 6, 6), box_hole(6, 6, 10, 10)}));

  const skeleton pinched =
      both_sides_of(polygon_of({{{0, 0}, {5, 0}, {3, 4}, {7, 4}, {5, 0}, {10, 0}, {10, 8}, {0, 8}}}));
  check_offset(pinched, 0, 80 - 8, {1});
}

TEST_CASE("A slit opens into a square notch") {
  const skeleton slit = inside_of({box_with_slit()});
  CHECK(has_rings(offset(slit, -1), {{{1, 1}, {3, 1}, {3, 4}, {5, 4}, {5, 1}, {9, 1}, {9, 7}, {1, 7}}}));
  check_offset(slit, 0, 80, {0});
}

TEST_CASE("Lines grow square ends and mitred bends") {
  const skeleton bend = straight_skeleton(graph_of({{{0, 0}, {4, 0}, {4, 3}}}));
  CHECK(has_rings(offset(bend, 1), {{{-1, -1}, {5, -1}, {5, 4}, {3, 4}, {3, 1}, {-1, 1}}}));
  CHECK(offset(bend, 0).empty());
  CHECK(offset(bend, -1).empty());
  check_offset(straight_skeleton(graph_of({{{0, 0}, {3, 4}}})), 2, 9 * 4, {0});

  const skeleton side_by_side = straight_skeleton(graph_of({{{0, 0}, {0, 4}}, {{2, 0}, {2, 4}}}));
  check_offset(side_by_side, 0.5, 2 * 5, {0, 0});
  check_offset(side_by_side, 1, 4 * 6, {0});
}

TEST_CASE("Mitres that run into the side of another line close a hole") {
  // The tips move at 5/3 and reach the wall's offset at time 3. At 4 the hole is 16 wide below and 10 above.
  const point_list wall{{-20, 0}, {40, 0}};
  const point_list teeth{{-9, 20}, {0, 8}, {3, 12}, {17, 12}, {20, 8}, {29, 20}};
  for (const shape& input : {graph_of({wall, teeth}), graph_of({teeth, wall})}) {
    for (const double flip : {1.0, -1.0}) {
      const shape turned = mapped(input, [=](point p) { return point{flip * p.y, p.x}; });
      const std::vector<polygon> result = offset(straight_skeleton(turned), 4);
      REQUIRE(hole_counts(result) == std::vector<std::size_t>{1});
      CHECK(ring_area(result[0].holes[0]) == Approx(-52));
    }
  }
}

TEST_CASE("Islands in holes are polygons of their own, with their own holes") {
  std::vector<point_list> loops{box_ring(0, 0, 20, 20), box_ring(4, 4, 16, 16), box_ring(8, 8, 12, 12)};
  shape nested = polygon_of({loops[0], loops[1]});
  add_part(nested, part_kind::outer_ring, box_ring(6, 6, 14, 14));
  add_part(nested, part_kind::hole, loops[2]);
  const skeleton outside = straight_skeleton(nested, {.side = side::outside});
  check_offset(outside, 0.5, 21 * 21 - 11 * 11 + 9 * 9 - 3 * 3, {1, 1});
  check_offset(outside, 1.5, 23 * 23 - 1, {1});

  for (point_list& loop : loops) loop.push_back(loop.front());
  const skeleton graph = straight_skeleton(graph_of(loops));
  check_offset(graph, 1, 2 * 4 * (20 + 12 + 4), {1, 1, 1});
  check_offset(graph, 2, 24 * 24, {0});
}

TEST_CASE("A mitre far longer than its shape does not disturb the rest") {
  const skeleton needle = both_sides_of(polygon_of({{{0, 0}, {1, 0}, {0, 0x1p-60}}}));
  const std::vector<polygon> grown = offset(needle, 0.1);
  REQUIRE(grown.size() == 1);
  const point_list ring = in_fixed_order({grown[0].outer})[0];
  REQUIRE(ring.size() == 3);
  CHECK(ring[0] == point{-0.1, -0.1});
  CHECK(ring[1].x == Approx(0.2 * 0x1p60));
}

TEST_CASE("An offset refuses a bad distance, and a skeleton without the side") {
  const shape box = polygon_of({box_ring(0, 0, 4, 2)});
  CHECK_THROWS_AS(offset(straight_skeleton(box), 1), invalid_argument);
  CHECK_THROWS_AS(offset(straight_skeleton(box, {.side = side::outside}), -1), invalid_argument);
  using doubles = std::numeric_limits<double>;
  for (const double distance : {doubles::quiet_NaN(), doubles::infinity(), -1e101, 1e-101}) {
    CHECK_THROWS_AS(offset(both_sides_of(box), distance), invalid_argument);
  }
  CHECK(offset(skeleton(), 1).empty());
}

TEST_CASE("Offsets are valid and have the wavefront's area, at events and beside them") {
  for_each_generated_skeleton([](const skeleton& source) {
    for (const double sign : {-1.0, 1.0}) {
      for (const double time : some_event_times(source, sign < 0, 2)) {
        for (const double size :
             {0.37 * time, std::nextafter(time, 0), time, std::nextafter(time, 2 * time)}) {
          CAPTURE(sign * size);
          const std::vector<polygon> result = offset(source, sign * size);
          REQUIRE(broken_rule(result).empty());
          const double blur = 1e-6 * std::abs(area_within_wavefront(source, sign * 1e-100));
          REQUIRE(total_area(result) ==
                  Approx(area_within_wavefront(source, sign * size)).epsilon(1e-6).margin(blur));
        }
      }
    }
  });
}

}  // namespace
}  // namespace rafter::test
