#pragma once

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <utility>
#include <vector>

#include "rafter/detail/offset/nested_rings.hpp"
#include "rafter/detail/plane/overlay.hpp"
#include "rafter/types/bounding_box.hpp"

namespace rafter::detail::products {

[[nodiscard]] inline bounding_box box_round(const std::vector<point>& ring) {
  bounding_box found;
  for (const point each : ring) found.include(each);
  return found;
}

/// Gives each hole to the one polygon whose box holds it. Fails if there are two, or if a sweep is quicker.
[[nodiscard]] inline bool place_by_boxes(std::vector<std::vector<point>>& holes,
                                         std::vector<polygon>& polygons) {
  // A sweep takes longer over one corner than this many tests of boxes do.
  constexpr std::size_t tests_for_each_corner = 128;
  std::vector<bounding_box> boxes;
  std::size_t corners = 0;
  for (const polygon& each : polygons) {
    boxes.push_back(box_round(each.outer));
    corners += each.outer.size();
  }
  if (holes.size() / tests_for_each_corner > corners / polygons.size()) return false;
  std::vector<std::size_t> owners;
  for (const std::vector<point>& hole : holes) {
    const auto holds = [inner = box_round(hole)](const bounding_box& outer) { return outer.holds(inner); };
    const auto owner = std::find_if(boxes.begin(), boxes.end(), holds);
    if (owner == boxes.end() || std::any_of(std::next(owner), boxes.end(), holds)) return false;
    owners.push_back(static_cast<std::size_t>(owner - boxes.begin()));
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
