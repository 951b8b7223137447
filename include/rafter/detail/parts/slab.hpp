#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <vector>

#include "rafter/detail/assembly/reduction.hpp"
#include "rafter/detail/predicates/constructions.hpp"
#include "rafter/types/roof_parts.hpp"

namespace rafter::detail {

[[nodiscard]] inline roof_point rounded_point(const reduction& stages, const site& at, predicates& tests) {
  const node_row<double> node = stages.rounded_node(at, tests);
  return {node.x, node.y, node.time};
}

/// A corner of a slab's floor, and how far along the edge it lies.
struct floor_corner {
  double along;
  roof_point at;
};

/// The floor from one end of the edge outward.
inline void add_floor_side(reduction& stages, index edge, index end, std::vector<floor_corner>& corners,
                           std::optional<point>& ray) {
  predicates& tests = stages.tests;
  const site vertex = tests.start_of(end == left_end ? edge : stages.edges.next(edge));
  const point place = stages.input.points[stages.shapes.ends[vertex.anchor()].from];
  corners.push_back({tests.along(vertex, edge).value, {place.x, place.y, 0}});
  for (index each = (*stages.slabs)[edge].first_track[end]; each != none;
       each = stages.slabs->next_track(each, end)) {
    const track& own = stages.graph.tracks[each];
    if (own.escapes()) {
      ray = stages.velocity_of(stages.shapes.corners[own.corner]);
    } else {
      const site crash = tests.sharpened(tests.locate(end_planes(stages.shapes, own)));
      corners.push_back({tests.along(crash, edge).value, rounded_point(stages, crash, tests)});
    }
  }
}

/// The point of a floor at a distance along its edge.
[[nodiscard]] inline roof_point floor_at(const std::vector<floor_corner>& corners, const rafter::slab& whole,
                                         double along) {
  const auto after = std::find_if(corners.begin(), corners.end(),
                                  [&](const floor_corner& each) { return each.along > along; });
  const floor_corner& from = after == corners.begin() ? *after : *(after - 1);
  const std::optional<point>& ray = after == corners.begin() ? whole.left_ray : whole.right_ray;
  roof_point step{};
  double run = 1;
  if (after != corners.begin() && after != corners.end()) {
    step = {after->at.x - from.at.x, after->at.y - from.at.y, after->at.time - from.at.time};
    run = after->along - from.along;
  } else if (ray) {
    step = {ray->x, ray->y, 1};
    run = ray->x * whole.normal.y - ray->y * whole.normal.x;
  }
  const double share = run != 0 ? (along - from.along) / run : 0;
  return {from.at.x + share * step.x, from.at.y + share * step.y, from.at.time + share * step.time};
}

[[nodiscard]] inline rafter::slab describe_slab(reduction& stages, index number) {
  const slab& piece = (*stages.slabs)[number];
  const edge_frame& frame = stages.shapes.frames[piece.edge];
  rafter::slab found{piece.edge, {frame.normal_x, frame.normal_y}, {}, {}, {}};
  std::vector<floor_corner> corners;
  add_floor_side(stages, piece.edge, left_end, corners, found.left_ray);
  std::reverse(corners.begin(), corners.end());
  add_floor_side(stages, piece.edge, right_end, corners, found.right_ray);
  const bool is_cut_left = number != piece.edge;
  const bool is_cut_right = number != stages.parts.last_piece(piece.edge);
  if (is_cut_left) found.floor.push_back(floor_at(corners, found, piece.fence_along[left_end]));
  for (const floor_corner& each : corners) {
    if (is_cut_left && each.along <= piece.fence_along[left_end]) continue;
    if (is_cut_right && each.along >= piece.fence_along[right_end]) continue;
    if (found.floor.empty() || found.floor.back() != each.at) found.floor.push_back(each.at);
  }
  if (is_cut_right) found.floor.push_back(floor_at(corners, found, piece.fence_along[right_end]));
  if (is_cut_left) found.left_ray.reset();
  if (is_cut_right) found.right_ray.reset();
  return found;
}

}  // namespace rafter::detail
