#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "rafter/detail/plane/untangle.hpp"
#include "rafter/types/polygon.hpp"

namespace rafter::detail::products {

/// A border of the area, which lies on its left.
struct outline_step {
  point from;
  point to;
  index below = none;   ///< The step just below its first end in the sweep.
  index next = none;    ///< The step that follows it round its ring.
  index corner = none;  ///< The same for all steps that leave one point.
};

/// The borders between positive winding numbers and the rest, in the order of the sweep.
[[nodiscard]] inline std::vector<outline_step> outline_of(std::vector<border> borders) {
  const std::vector<index> below = untangle(borders);
  std::vector<outline_step> steps;
  std::vector<int> winding_above(borders.size());
  std::vector<index> step_at_or_below(borders.size());
  for (index k = 0; k < borders.size(); ++k) {
    const int winding_below = below[k] == none ? 0 : winding_above[below[k]];
    winding_above[k] = winding_below + borders[k].weight;
    step_at_or_below[k] = below[k] == none ? none : step_at_or_below[below[k]];
    if ((winding_below > 0) == (winding_above[k] > 0)) continue;
    outline_step step{borders[k].first, borders[k].last, std::exchange(step_at_or_below[k], count_of(steps))};
    if (winding_below > 0) std::swap(step.from, step.to);
    steps.push_back(step);
  }
  return steps;
}

/// Links each step to the next round the same wedge of area, so that parts that only touch stay apart.
inline void link_round_wedges(std::vector<outline_step>& steps) {
  struct spoke {
    point hub;
    point rim;
    index step;
  };
  std::vector<spoke> spokes;
  spokes.reserve(2 * steps.size());
  for (index k = 0; k < steps.size(); ++k) {
    spokes.push_back({steps[k].from, steps[k].to, k});
    spokes.push_back({steps[k].to, steps[k].from, k});
  }
  spokes = sorted_by(spokes, [](const spoke& a, const spoke& b) {
    if (a.hub != b.hub) return precedes(a.hub, b.hub);
    const bool a_leads = precedes(a.hub, a.rim);
    return a_leads != precedes(b.hub, b.rim) ? a_leads : turn(a.hub, a.rim, b.rim) > 0;
  });
  for (index first = 0, end = 0; first < spokes.size(); first = end) {
    while (end < spokes.size() && spokes[end].hub == spokes[first].hub) ++end;
    for (index k = first; k < end; ++k) {
      outline_step& step = steps[spokes[k].step];
      if (step.from == spokes[k].hub) {
        step.corner = first;
      } else {
        step.next = spokes[(k == first ? end : k) - 1].step;
      }
    }
  }
}

/// Whether rings meet only at corners, and each corner is that of one wedge of the area on their left.
[[nodiscard]] inline bool bounds_an_area(std::span<const point> corners, std::span<const index> next) {
  std::vector<border> borders;
  std::vector<outline_step> given;
  for (index k = 0; k < corners.size(); ++k) {
    add_border(borders, corners[k], corners[next[k]]);
    given.push_back({corners[k], corners[next[k]], none, next[k]});
  }
  std::vector<outline_step> found = outline_of(std::move(borders));
  link_round_wedges(found);
  const auto wedges_of = [](const std::vector<outline_step>& steps) {
    std::vector<std::array<point, 3>> wedges;
    wedges.reserve(steps.size());
    for (const outline_step& each : steps) wedges.push_back({each.from, each.to, steps[each.next].to});
    return sorted_by(wedges, [](const auto& a, const auto& b) {
      return a[0] != b[0] ? precedes(a[0], b[0]) : precedes(a[1], b[1]);
    });
  };
  return wedges_of(found) == wedges_of(given);
}

/// Splits each walk that comes back to a point into rings that do not, as the GIS rules ask.
inline void split_where_walks_touch(std::vector<outline_step>& steps) {
  std::vector<bool> walked(steps.size());
  std::vector<index> place_in_path(2 * steps.size(), none);
  std::vector<index> path;
  for (index start = 0; start < steps.size(); ++start) {
    for (index at = start; !walked[at];) {
      walked[at] = true;
      place_in_path[steps[at].corner] = count_of(path);
      path.push_back(at);
      const index next = steps[at].next;
      if (const index ring = place_in_path[steps[next].corner]; ring != none) {
        steps[at].next = path[ring];
        for (; path.size() > ring; path.pop_back()) place_in_path[steps[path.back()].corner] = none;
        if (!path.empty()) steps[path.back()].next = next;
      }
      at = next;
    }
  }
}

/// What closed curves wind round a positive number of times, as valid polygons. No new point is made.
[[nodiscard]] inline std::vector<polygon> enclosed_polygons(std::vector<border> borders) {
  std::vector<outline_step> steps = outline_of(std::move(borders));
  link_round_wedges(steps);
  split_where_walks_touch(steps);

  std::vector<polygon> polygons;
  std::vector<index> owner(steps.size(), none);
  for (index first = 0; first < steps.size(); ++first) {
    if (owner[first] != none) continue;
    // The first step of a hole has its polygon below it, as far as a step that is already placed.
    const bool is_outer = precedes(steps[first].from, steps[first].to);
    const index number = is_outer ? count_of(polygons) : owner[steps[first].below];
    std::vector<point>& ring =
        is_outer ? polygons.emplace_back().outer : polygons[number].holes.emplace_back();
    for (index at = first; owner[at] == none; at = steps[at].next) {
      owner[at] = number;
      ring.push_back(steps[at].from);
    }
  }
  return polygons;
}

}  // namespace rafter::detail::products
