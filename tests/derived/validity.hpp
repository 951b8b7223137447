#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

#include "derived/measures.hpp"
#include "rafter/detail/plane/predicates.hpp"

namespace rafter::test {

/// The same rings in a fixed order, each from its least point.
inline std::vector<std::vector<point>> in_fixed_order(std::vector<std::vector<point>> rings) {
  using detail::products::precedes;
  for (auto& ring : rings)
    std::rotate(ring.begin(), std::min_element(ring.begin(), ring.end(), precedes), ring.end());
  std::sort(rings.begin(), rings.end(), [](const auto& a, const auto& b) {
    return std::lexicographical_compare(a.begin(), a.end(), b.begin(), b.end(), precedes);
  });
  return rings;
}

/// Whether a -> b crosses c -> d, is the same segment, or has c in its interior.
inline bool segments_clash(point a, point b, point c, point d) {
  using detail::dot_sign;
  using detail::products::turn;
  if ((a == c && b == d) || (a == d && b == c)) return true;
  if (turn(a, b, c) == 0) return dot_sign(c, a, c, b) < 0;
  return turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
}

/// How many times a ring winds round a point, which must not lie on it.
inline int winding_round(const std::vector<point>& ring, point p) {
  int winding = 0;
  for (std::size_t k = 0; k < ring.size(); ++k) {
    const point a = ring[k];
    const point b = ring[(k + 1) % ring.size()];
    const int upward = a.y < b.y ? 1 : -1;
    if ((a.y <= p.y) != (b.y <= p.y) && detail::products::turn(a, b, p) == upward) winding += upward;
  }
  return winding;
}

/// The first GIS rule that trying all pairs shows to be broken, or nothing.
inline std::string broken_rule(const std::vector<polygon>& polygons) {
  std::vector<std::pair<point, point>> sides;
  for (const auto& ring : in_fixed_order(all_rings(polygons))) {
    if (ring.size() < 3) return "a ring has no area";
    for (std::size_t k = 0; k < ring.size(); ++k) {
      if (std::count(ring.begin(), ring.end(), ring[k]) > 1) return "a ring repeats a point";
      sides.emplace_back(ring[k], ring[(k + 1) % ring.size()]);
    }
  }
  for (const auto& p : sides) {
    for (const auto& q : sides) {
      if (&p != &q && segments_clash(p.first, p.second, q.first, q.second))
        return "two sides cross or overlap";
    }
  }
  const auto sense = [](const std::vector<point>& any_start) {
    const std::vector<point> ring = in_fixed_order({any_start}).front();
    return detail::products::turn(ring.back(), ring[0], ring[1]);
  };
  for (const polygon& each : polygons) {
    if (sense(each.outer) <= 0) return "an outer ring is clockwise";
    for (const auto& hole : each.holes) {
      if (sense(hole) >= 0) return "a hole is counter-clockwise";
      const auto touches = [&](point p) { return std::count(each.outer.begin(), each.outer.end(), p) > 0; };
      if (std::count_if(hole.begin(), hole.end(), touches) > 1) return "a hole cuts its polygon in two";
      if (winding_round(each.outer, touches(hole[0]) ? hole[1] : hole[0]) != 1) return "a hole is misplaced";
    }
  }
  return "";
}

}  // namespace rafter::test
