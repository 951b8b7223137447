#pragma once

#include <optional>
#include <vector>

#include "rafter/detail/offset/strips.hpp"

namespace rafter::detail::products {

/// The corners of the fronts, if they make one convex ring. The only event that a lone convex walk can have
/// is that a front vanishes, so nothing need be searched for. Most of a town's footprints are such walks.
[[nodiscard]] inline std::optional<std::vector<point>> convex_front(const strip_set& strips, double margin) {
  if (!strips.is_convex()) return std::nullopt;
  std::vector<point> ring;
  ring.reserve(strips.size());
  for (index edge = 0; edge < strips.size(); ++edge) {
    const strip& own = strips[strips[edge].after];
    if (!own.is_mitred() || strips.front_length(own) <= strips.length_error(own, margin)) return std::nullopt;
    ring.push_back(strips.corner_before(own));
  }
  return ring;
}

}  // namespace rafter::detail::products
