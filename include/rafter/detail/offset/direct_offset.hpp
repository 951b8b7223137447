#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

#include "rafter/detail/offset/early_crashes.hpp"
#include "rafter/detail/offset/front_rings.hpp"
#include "rafter/detail/offset/ring_owners.hpp"

namespace rafter::detail::products {

/// An offset as the union of the slabs up to its time, with no skeleton. It works in doubles with error
/// bounds, and gives nothing if they leave a doubt about the rings, or if the skeleton would be quicker.
[[nodiscard]] inline std::optional<std::vector<polygon>> direct_offset(const geometry& shapes,
                                                                       const boundary& edges, double distance,
                                                                       work& job) {
  // In rounding bounds. Ample for both ends of two sides to move.
  constexpr double clearance = 4;
  if (edges.is_graph && distance <= 0) return std::vector<polygon>{};
  if (shapes.slack != 0 || edges.edge_count() == 0) return std::nullopt;
  strip_set strips(shapes, edges, std::abs(distance));
  if (!(strips.time() > clearance * strips.rounding()) || !strips.find_neighbours(job)) return std::nullopt;
  early_crashes crashes(strips);
  if (!crashes.run(job)) return std::nullopt;
  auto rings = front_rings(strips, clearance * strips.rounding() + crashes.most_slip()).trace(job);
  if (!rings) return std::nullopt;
  if (distance > 0) {
    for (std::vector<point>& ring : *rings) std::reverse(ring.begin(), ring.end());
  }
  return polygons_of(std::move(*rings));
}

}  // namespace rafter::detail::products
