#pragma once

#include <span>
#include <vector>

#include "rafter/detail/plane/enclosed_polygons.hpp"
#include "rafter/detail/plane/joints.hpp"
#include "rafter/detail/plane/layered_overlay.hpp"

namespace rafter::detail::products::houses {

/// The border of what closed walls wind round a positive number of times. Each piece keeps its owner.
[[nodiscard]] inline table<wall> united_walls(std::span<const wall> walls) {
  table<stroke> strokes;
  box bounds;
  for (index k = 0; k < count_of(walls); ++k) {
    strokes.push_back({walls[k].from, walls[k].to, {.inner = 1}, k});
    bounds.add(walls[k].from);
  }
  table<wall> border;
  for (const stroke& piece : layered_overlay::of(std::move(strokes), blur_within(bounds))) {
    const bool has_left = piece.left.inner > 0;
    if (has_left == (piece.left.inner > piece.step.inner)) continue;
    wall& added = border.push_back(walls[piece.source]);
    added.from = has_left ? piece.from : piece.to;
    added.to = has_left ? piece.to : piece.from;
  }
  return border;
}

/// The walls must not cross.
[[nodiscard]] inline std::vector<polygon> polygons_within(std::span<const wall> walls) {
  std::vector<border> borders;
  borders.reserve(walls.size());
  for (const wall& each : walls) add_border(borders, each.from, each.to);
  return enclosed_polygons(std::move(borders));
}

[[nodiscard]] inline shape shape_of(std::span<const polygon> polygons) {
  shape result;
  const auto add = [&](part_kind kind, const std::vector<point>& ring) {
    result.start_part(kind);
    for (const point at : ring) result.add_point(at);
  };
  for (const polygon& each : polygons) {
    add(part_kind::outer_ring, each.outer);
    for (const std::vector<point>& hole : each.holes) add(part_kind::hole, hole);
  }
  return result;
}

}  // namespace rafter::detail::products::houses
