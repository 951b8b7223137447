#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>

#include "rafter/detail/parts/slab.hpp"

namespace rafter::detail {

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

[[nodiscard]] inline site start_of(const roof_arc& arc, const merge_context& context) {
  return arc.previous[0] != none ? context.end_of(context.roofs.arc(arc.previous[0]))
                                 : context.joint_of(arc.face[1]);
}

/// Its node or, if it is open, where it first leaves one of its slabs. Empty for a ray.
[[nodiscard]] inline std::optional<site> end_of(const roof_arc& arc, const merge_context& context) {
  if (arc.ends != ending::open) return context.end_of(arc);
  const index edge = context.slabs[arc.face[0]].edge;
  const merge_context::line along = context.line_of(arc, 0);
  std::optional<site> first;
  const auto leave_by = [&](plane border, int outside) {
    if (along.sense * context.tests.heading(edge, along.cutter, border) != outside) return;
    if (!first || context.tests.side(*first, border) == outside)
      first = context.tests.locate({roof_of(edge), along.cutter, border});
  };
  leave_by(ground, 1);
  for (const index face : arc.face) {
    const slab& own = context.slabs[face];
    for (const index end : {left_end, right_end}) {
      if (own.fence[end] != ground) leave_by(own.fence[end], end == left_end ? -1 : 1);
      for (index each = own.first_track[end]; each != none; each = context.slabs.next_track(each, end))
        leave_by(roof_of(context.slabs.arm_across(each, end)), 1);
    }
  }
  return first;
}

[[nodiscard]] inline rafter::roof_arc describe_arc(const reduction& stages, const roof_arc& arc,
                                                   const merge_context& context) {
  const roof_point start = rounded_point(stages, start_of(arc, context), context.tests);
  rafter::roof_arc found{arc.face[0], arc.face[1], arc.kind(), start, direction_of(arc, context), {}};
  if (const std::optional<site> end = end_of(arc, context))
    found.end = rounded_point(stages, *end, context.tests);
  return found;
}

}  // namespace rafter::detail
