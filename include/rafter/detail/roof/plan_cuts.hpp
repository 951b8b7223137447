#pragma once

#include <algorithm>
#include <cmath>
#include <concepts>
#include <span>
#include <utility>

#include "rafter/detail/roof/roof_plan.hpp"

// Straight cuts through a plan: at levels of the roof, and round a window.
namespace rafter::detail::products::houses {

/// The line where the time, or one coordinate, has a value.
struct cut_line {
  double point::*axis;  ///< Null for the time.
  double value;
  double blur;  ///< A corner so near is on the line.

  /// Positive above the value.
  [[nodiscard]] double excess_of(const timed_corner& corner) const {
    const double excess = (axis != nullptr ? corner.at.*axis : corner.time) - value;
    return std::abs(excess) <= blur ? 0 : excess;
  }

  /// Both facets of a side get the same point, as they name its ends alike.
  [[nodiscard]] timed_corner crossing(const timed_corner& below, const timed_corner& above) const {
    const double share = excess_of(below) / (excess_of(below) - excess_of(above));
    timed_corner found{between(below.at, above.at, share), std::lerp(below.time, above.time, share)};
    if (axis == nullptr) found.time = value;
    if (axis != nullptr && share < 1) found.at.*axis = value;
    return found;
  }
};

/// Parts the sides of one facet into those below a line, which runs `along`, and the rest. Both are closed
/// again along the line.
inline void part_sides(std::span<const facet_side> sides, const cut_line& line, point along,
                       table<facet_side>& below, table<facet_side>& above) {
  table<timed_corner> ups;
  table<timed_corner> downs;
  for (const facet_side& side : sides) {
    const bool starts_below = line.excess_of(side.from) < 0;
    table<facet_side>& first = starts_below ? below : above;
    first.push_back(side);
    if (starts_below == (line.excess_of(side.to) < 0)) continue;
    const timed_corner middle =
        starts_below ? line.crossing(side.from, side.to) : line.crossing(side.to, side.from);
    first.back().to = (starts_below ? above : below).push_back(side).from = middle;
    (starts_below ? ups : downs).push_back(middle);
  }
  const auto place = [&](const timed_corner& each) {
    return dot_of(along, step_between(sides.front().from.at, each.at));
  };
  std::ranges::sort(ups, {}, place);
  std::ranges::sort(downs, {}, place);
  for (std::size_t k = 0; k < ups.size(); ++k) {
    below.push_back({ups[k], downs[k], sides.front().facet});
    above.push_back({downs[k], ups[k], sides.front().facet});
  }
}

template <std::invocable<std::span<const facet_side>> Visit>
void for_each_facet(std::span<const facet_side> sides, Visit visit) {
  for (std::size_t first = 0, end = 0; first < sides.size(); first = end) {
    while (end < sides.size() && sides[end].facet == sides[first].facet) ++end;
    visit(sides.subspan(first, end - first));
  }
}

/// Splits the facets at rising times. If the roof `is_capped`, it is flat from the last of them on.
[[nodiscard]] inline roof_plan split_at(const roof_plan& plan, std::span<const double> levels,
                                        bool is_capped) {
  roof_plan result{{}, {}, plan.blur, plan.has_steps};
  if (is_capped) result.facets.push_back({{{}, levels.back()}, {}});
  table<facet_side> cap;
  double steepest = 0;
  for (const facet& each : plan.facets) steepest = std::max(steepest, length_of(each.gradient));
  for_each_facet(plan.sides, [&](std::span<const facet_side> sides) {
    const facet& plane = plan.facets[sides.front().facet];
    const auto name_new_sides = [&](std::size_t first) {
      if (first == result.sides.size()) return;
      for (facet_side& side : std::span(result.sides).subspan(first)) side.facet = count_of(result.facets);
      result.facets.push_back(plane);
    };
    table<facet_side> rest;
    for (const facet_side& side : sides) rest.push_back(side);
    for (std::size_t k = 0; k < levels.size() && !rest.empty(); ++k) {
      const std::size_t first = result.sides.size();
      // However low a level is, the foot of the roof stays below it.
      const cut_line line{nullptr, levels[k], std::min(plan.blur * steepest, levels[k] / 2)};
      part_sides(std::exchange(rest, {}), line, quarter_turn(plane.gradient), result.sides, rest);
      name_new_sides(first);
    }
    const std::size_t first = result.sides.size();
    (is_capped ? cap : result.sides).append(rest);
    name_new_sides(first);
  });
  for (const facet_side& side : cap) result.sides.push_back(side).facet = 0;
  return result;
}

/// The part of a plan that lies in a window.
[[nodiscard]] inline roof_plan within(const roof_plan& plan, const box& window) {
  roof_plan result{{}, {}, plan.blur, plan.has_steps};
  table<facet_side> kept;
  table<facet_side> below;
  table<facet_side> above;
  for_each_facet(plan.sides, [&](std::span<const facet_side> sides) {
    box bounds;
    for (const facet_side& side : sides) bounds.add(side.from.at);
    if (!bounds.meets(window)) return;
    kept.clear();
    for (const facet_side& side : sides) kept.push_back(side);
    const auto cut = [&](double point::*axis, double value, bool keeps_below) {
      below.clear();
      above.clear();
      part_sides(kept, {axis, value, 0}, axis == &point::x ? point{0, 1} : point{1, 0}, below, above);
      std::swap(kept, keeps_below ? below : above);
    };
    if (bounds.low_x < window.low_x) cut(&point::x, window.low_x, false);
    if (bounds.high_x > window.high_x) cut(&point::x, window.high_x, true);
    if (bounds.low_y < window.low_y) cut(&point::y, window.low_y, false);
    if (bounds.high_y > window.high_y) cut(&point::y, window.high_y, true);
    for (const facet_side& side : kept) result.sides.push_back(side).facet = count_of(result.facets);
    result.facets.push_back(plan.facets[sides.front().facet]);
  });
  return result;
}

}  // namespace rafter::detail::products::houses
