#pragma once

#include <cstddef>
#include <vector>

#include "rafter/detail/plane/predicates.hpp"
#include "rafter/detail/plane/sorted_by.hpp"

namespace rafter::detail::products {

/// Counter-clockwise. There must be a point.
[[nodiscard]] inline std::vector<point> convex_hull(const std::vector<point>& points) {
  const std::vector<point> sorted = sorted_by(points, precedes);
  std::vector<point> hull;
  for (const bool is_lower : {true, false}) {
    const std::size_t start = hull.size();
    for (std::size_t k = 0; k < sorted.size(); ++k) {
      const point next = sorted[is_lower ? k : sorted.size() - 1 - k];
      while (hull.size() >= start + 2 && turn(hull[hull.size() - 2], hull.back(), next) <= 0) hull.pop_back();
      hull.push_back(next);
    }
    hull.pop_back();
  }
  return hull;
}

}  // namespace rafter::detail::products
