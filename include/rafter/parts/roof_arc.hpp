#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>

#include "rafter/parts/slab.hpp"

namespace rafter {

/// An arc of a partial roof, directed away from the edges. Coordinates are rounded.
struct roof_arc {
  std::size_t left_slab = 0;
  std::size_t right_slab = 0;
  arc_kind kind = arc_kind::ridge;
  roof_point start;
  /// Its movement in one unit of distance on the ground.
  roof_point direction;
  /// Where it meets other arcs or leaves one of its slabs. Empty for a ray.
  std::optional<roof_point> end;
};

namespace detail {

[[nodiscard]] inline roof_point direction_of(const roof_arc& arc, const merge_context& context) {
  const corner arms{context.slabs[arc.face[0]].edge, context.slabs[arc.face[1]].edge};
  const int turn = context.tests.turn(arms.left, arms.right);
  if (turn == 0 && !arc.is_flat()) {
    const edge_frame& frame = context.tests.shapes().frames[arms.left];
    return {-frame.normal_y, frame.normal_x, 0};
  }
  const motion moves = motion_of(context.tests, arms);
  const double way = (arc.runs == course::ridge ? turn > 0 : arc.runs < course::ridge) ? 1 : -1;
  return {way * moves.direction.x.high, way * moves.direction.y.high, way * moves.pace.high};
}

/// How far an open arc runs on the ground before it leaves the slab on one hand.
[[nodiscard]] inline double length_within(const roof_arc& arc, index hand, const site& start,
                                          roof_point direction, const merge_context& context) {
  const slab& own = context.slabs[arc.face[hand]];
  const auto& frames = context.tests.shapes().frames;
  double length = infinity;
  const auto stop_at = [&](double room, double rate) {
    if (rate > 0) length = std::min(length, std::max(room, 0.0) / rate);
  };
  const double along = context.tests.along(start, own.edge).value;
  const double drift =
      arc.is_flat() ? 0 : frames[own.edge].normal_y * direction.x - frames[own.edge].normal_x * direction.y;
  stop_at(own.fence_along[right_end] - along, drift);
  stop_at(along - own.fence_along[left_end], -drift);
  stop_at(start.t, -direction.time);
  for (const index end : {left_end, right_end}) {
    for (index each = own.first_track[end]; each != none; each = context.slabs.next_track(each, end)) {
      const index other = context.slabs.arm_across(each, end);
      if (context.tests.heading(own.edge, context.line_of(arc, hand).cutter, roof_of(other)) == 0) continue;
      stop_at(-context.tests.height_over(start, other).value,
              frames[other].normal_x * direction.x + frames[other].normal_y * direction.y - direction.time);
    }
  }
  return length;
}

[[nodiscard]] inline rafter::roof_arc describe_arc(const reduction& stages, const roof_arc& arc,
                                                   const merge_context& context) {
  const site start = context.tests.sharpened(arc.previous[0] != none ? context.roofs.arc(arc.previous[0]).end
                                                                     : context.joint_of(arc.face[1]));
  rafter::roof_arc found{arc.face[0],
                         arc.face[1],
                         arc.kind(),
                         rounded_point(stages, start, context.tests),
                         direction_of(arc, context),
                         {}};
  if (arc.ends != ending::open) {
    found.end = rounded_point(stages, arc.end, context.tests);
    return found;
  }
  const double length = std::min(length_within(arc, 0, start, found.direction, context),
                                 length_within(arc, 1, start, found.direction, context));
  if (length < infinity) {
    found.end = {found.start.x + length * found.direction.x, found.start.y + length * found.direction.y,
                 found.start.time + length * found.direction.time};
  }
  return found;
}

}  // namespace detail
}  // namespace rafter
