#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "rafter/detail/plane/enclosed_polygons.hpp"
#include "rafter/detail/spatial/segment_index.hpp"

namespace rafter::detail::products {

inline void add_borders(std::vector<border>& borders, const polygon& area, int weight = 1) {
  for (std::size_t part = 0; part <= area.holes.size(); ++part) {
    const std::vector<point>& ring = part == 0 ? area.outer : area.holes[part - 1];
    for (std::size_t k = 0; k < ring.size(); ++k)
      add_border(borders, ring[k], ring[(k + 1) % ring.size()], weight);
  }
}

inline void add_borders(std::vector<border>& borders, std::span<const polygon> areas, int weight = 1) {
  for (const polygon& each : areas) add_borders(borders, each, weight);
}

/// Whether each has the ends of the other strictly on either side.
[[nodiscard]] inline bool cross_properly(const border& a, const border& b) {
  return turn(a.first, a.last, b.first) * turn(a.first, a.last, b.last) < 0 &&
         turn(b.first, b.last, a.first) * turn(b.first, b.last, a.last) < 0;
}

/// Within rounding of both borders, however nearly parallel they are, and exactly on one that runs along an
/// axis.
[[nodiscard]] inline point rounded_crossing(border a, border b) {
  if (distance(a.first, a.last) > distance(b.first, b.last)) std::swap(a, b);
  const double before = distance_from_line(b, a.first);
  const double after = distance_from_line(b, a.last);
  point at = between(a.first, a.last, before + after > 0 ? before / (before + after) : 0.5);
  for (const border& each : {a, b}) {
    at = {std::clamp(at.x, each.first.x, each.last.x),
          std::clamp(at.y, std::min(each.first.y, each.last.y), std::max(each.first.y, each.last.y))};
  }
  return at;
}

/// After this, borders cross only by rounding, which `untangle` mends.
inline void split_at_crossings(std::vector<border>& borders) {
  if (borders.empty()) return;
  table<detail::segment> segments;
  segments.reserve(borders.size());
  for (const border& each : borders) segments.push_back({each.first, each.last});
  segment_index tree(std::move(segments));
  tree.tune();
  std::vector<detour> detours;
  for (index a = 0; a < borders.size(); ++a) {
    tree.search(segment_probe::of({borders[a].first, borders[a].last}, 0), a, [&](index b) {
      if (b <= a || !cross_properly(borders[a], borders[b])) return;
      const point via = rounded_crossing(borders[a], borders[b]);
      detours.insert(detours.end(), {{a, via}, {b, via}});
    });
  }
  take_detours(borders, std::move(detours));
}

/// As `enclosed_polygons`, for curves that may truly cross.
[[nodiscard]] inline std::vector<polygon> overlay(std::vector<border> borders) {
  split_at_crossings(borders);
  return enclosed_polygons(std::move(borders));
}

}  // namespace rafter::detail::products
