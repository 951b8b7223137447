#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

#include "rafter/offset.hpp"

namespace rafter::test {

/// Whether two rings have the same corners in the same order, to rounding, from whichever start.
inline bool same_ring(const std::vector<point>& a, const std::vector<point>& b, double distance) {
  // A corner between nearly parallel sides is much less sure along them than across.
  const auto is_near = [&](std::size_t corner, point other) {
    const point own = a[corner];
    const point gap{other.x - own.x, other.y - own.y};
    const double tolerance = 1e-10 * std::abs(distance) + 1e-11 * (std::abs(own.x) + std::abs(own.y));
    const auto is_on_side_to = [&](point end) {
      return std::abs(gap.x * (end.y - own.y) - gap.y * (end.x - own.x)) <=
             tolerance * std::hypot(end.x - own.x, end.y - own.y);
    };
    return std::abs(gap.x) + std::abs(gap.y) <= 0.05 * std::abs(distance) + tolerance &&
           is_on_side_to(a[(corner + 1) % a.size()]) && is_on_side_to(a[(corner + a.size() - 1) % a.size()]);
  };
  for (std::size_t shift = 0; a.size() == b.size() && shift < a.size(); ++shift) {
    std::size_t same = 0;
    while (same < a.size() && is_near(same, b[(same + shift) % a.size()])) ++same;
    if (same == a.size()) return true;
  }
  return false;
}

/// Whether two offsets have the same polygons with the same holes, in any order.
inline bool same_offset(const std::vector<polygon>& a, const std::vector<polygon>& b, double distance) {
  const auto same_polygon = [&](const polygon& p, const polygon& q) {
    const auto is_in_q = [&](const std::vector<point>& hole) {
      return std::ranges::any_of(q.holes,
                                 [&](const auto& other) { return same_ring(hole, other, distance); });
    };
    return p.holes.size() == q.holes.size() && same_ring(p.outer, q.outer, distance) &&
           std::ranges::all_of(p.holes, is_in_q);
  };
  return a.size() == b.size() && std::ranges::all_of(a, [&](const polygon& p) {
           return std::ranges::any_of(b, [&](const polygon& q) { return same_polygon(p, q); });
         });
}

/// Distances on the sides that a skeleton has: the times of `count` of its nodes, the doubles next to them,
/// and some way off.
inline std::vector<double> telling_distances(const skeleton& whole, std::size_t count) {
  std::vector<double> events;
  for (const skeleton::node node : whole.nodes()) {
    if (node.is_infinite() || node.time() < 1e-90 || node.time() > 1e90) continue;
    events.push_back(node.arcs().front().left_face().is_inside() ? -node.time() : node.time());
  }
  std::vector<double> distances;
  for (std::size_t k = 0; k < std::min(count, events.size()); ++k) {
    const double time = events[k * events.size() / std::min(count, events.size())];
    distances.insert(distances.end(), {time, std::nextafter(time, 0), std::nextafter(time, 2 * time),
                                       time * (1 + 1e-9), time * 0.37, time * 1.21});
  }
  return distances;
}

}  // namespace rafter::test
