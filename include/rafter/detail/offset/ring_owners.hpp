#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "rafter/detail/base/sorting.hpp"
#include "rafter/detail/offset/nested_rings.hpp"
#include "rafter/detail/plane/overlay.hpp"
#include "rafter/types/bounding_box.hpp"

namespace rafter::detail::products {

[[nodiscard]] inline bounding_box box_round(const std::vector<point>& ring) {
  bounding_box found;
  for (const point each : ring) found.include(each);
  return found;
}

/// For a point that is not on the ring.
[[nodiscard]] inline bool surrounds(const std::vector<point>& ring, point at) {
  bool is_inside = false;
  point from = ring.back();
  for (const point to : ring) {
    if ((from.y > at.y) != (to.y > at.y) && (turn(from, to, at) > 0) == (to.y > at.y)) is_inside = !is_inside;
    from = to;
  }
  return is_inside;
}

/// Gives each hole to the innermost polygon round it. Fails if a sweep is quicker.
[[nodiscard]] inline bool place_by_boxes(std::vector<std::vector<point>>& holes,
                                         std::vector<polygon>& polygons) {
  // A sweep takes longer over one corner than this many tests of boxes or sides do.
  constexpr std::size_t tests_for_each_corner = 128;
  std::vector<bounding_box> boxes;
  std::size_t corners = 0;
  for (const polygon& each : polygons) {
    boxes.push_back(box_round(each.outer));
    corners += each.outer.size();
  }
  for (const std::vector<point>& hole : holes) corners += hole.size();
  if (holes.size() / tests_for_each_corner > corners / polygons.size()) return false;
  // Of two rings round one point, the inner starts further right.
  table<index> inner_first = first_numbers(count_of(polygons));
  sort_numbers(inner_first, [&](index a, index b) { return boxes[a].low.x > boxes[b].low.x; });
  std::size_t side_tests = 0;
  std::vector<index> owners;
  for (const std::vector<point>& hole : holes) {
    const bounding_box inner = box_round(hole);
    index owner = none;
    for (const index each : inner_first) {
      if (!boxes[each].holds(inner)) continue;
      // The last candidate, which is often by far the largest, needs no test.
      if (owner != none) side_tests += polygons[owner].outer.size();
      if (owner != none && surrounds(polygons[owner].outer, hole.front())) break;
      owner = each;
    }
    if (owner == none || side_tests / tests_for_each_corner > corners) return false;
    owners.push_back(owner);
  }
  for (std::size_t k = 0; k < holes.size(); ++k) polygons[owners[k]].holes.push_back(std::move(holes[k]));
  return true;
}

/// The polygons on the left of simple rings that keep clear of each other.
[[nodiscard]] inline std::vector<polygon> polygons_of(std::vector<std::vector<point>> rings) {
  std::vector<polygon> polygons;
  std::vector<std::vector<point>> holes;
  for (std::vector<point>& ring : rings)
    (is_counter_clockwise(ring) ? polygons.emplace_back().outer : holes.emplace_back()) = std::move(ring);
  if (holes.empty()) return polygons;
  ensure(!polygons.empty(), "an offset has no outer ring");
  if (polygons.size() > 1 && place_by_boxes(holes, polygons)) return polygons;
  polygons.front().holes = std::move(holes);
  if (polygons.size() == 1) return polygons;
  std::vector<border> borders;
  add_borders(borders, polygons);
  return enclosed_polygons(std::move(borders));
}

}  // namespace rafter::detail::products
