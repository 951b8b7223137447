#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

#include "rafter/detail/offset/boundary_survey.hpp"
#include "rafter/detail/offset/convex_front.hpp"
#include "rafter/detail/offset/front_rings.hpp"
#include "rafter/detail/offset/ring_owners.hpp"

namespace rafter::detail::products {

/// The border of the union of strips, with the swept ground on its right. `clearance` is how near its
/// corners may come to other sides.
[[nodiscard]] inline std::optional<std::vector<std::vector<point>>> border_of(strip_set& strips,
                                                                              const boundary& edges,
                                                                              double clearance, work& job) {
  step_budget budget(edges.edge_count(), strips.size());
  const wing_tree tree(strips, edges);
  const swept_ground ground(strips, tree, budget);
  early_crashes crashes(strips, ground, budget);
  exposed_fronts exposed(strips, tree, budget);
  if (!exposed.find(crashes, clearance, job)) return std::nullopt;
  if (!crashes.run(job)) return std::nullopt;
  const double margin = clearance + crashes.most_slip();
  front_crossings crossed(strips, ground, budget, margin);
  if (!crossed.find(exposed, job)) return std::nullopt;
  return front_rings(strips, exposed, crossed).trace(ground, margin, job);
}

/// An offset as the union of the slabs up to its time, with no skeleton. It works in doubles with error
/// bounds, and gives nothing if they leave a doubt about the rings, or if the skeleton would be quicker. The
/// boundary has no bevels yet.
[[nodiscard]] inline std::optional<std::vector<polygon>> direct_offset(geometry& shapes,
                                                                       const boundary& edges, double distance,
                                                                       double mitre_limit, work& job) {
  if (edges.is_graph && distance <= 0) return std::vector<polygon>{};
  if (shapes.slack != 0 || edges.edge_count() == 0) return std::nullopt;
  rounded_bevels bevels(shapes, mitre_limit);
  const boundary_survey survey(shapes, edges, bevels);
  if (survey.is_far_beyond_detail(std::abs(distance))) return std::nullopt;
  strip_set strips(shapes, edges, bevels, survey.strip_count(), std::abs(distance));
  // Ample for both ends of two sides to move.
  const double clearance = 4 * strips.rounding();
  if (!(strips.time() > clearance)) return std::nullopt;
  const auto put_result_on_left = [&](std::vector<point>& ring) {
    if (distance > 0) std::reverse(ring.begin(), ring.end());
  };
  if (auto ring = convex_front(strips, clearance)) {
    put_result_on_left(*ring);
    std::vector<polygon> polygons(1);
    polygons.front().outer = std::move(*ring);
    return polygons;
  }
  auto rings = border_of(strips, edges, clearance, job);
  if (!rings) return std::nullopt;
  std::ranges::for_each(*rings, put_result_on_left);
  return polygons_of(std::move(*rings));
}

}  // namespace rafter::detail::products
