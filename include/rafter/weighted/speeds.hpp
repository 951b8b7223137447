#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <span>
#include <utility>

#include "rafter/compute.hpp"
#include "rafter/weighted/edge_values.hpp"
#include "rafter/weighted/engine.hpp"
#include "rafter/weighted/options.hpp"

#include "rafter/base/hide_macros.inc"

namespace rafter::detail::weighted {

inline void check_speeds(const shape& input, std::span<const double> speeds, double slide_limit) {
  if (!(slide_limit >= 1)) throw invalid_argument("a slide limit must be at least 1");
  edge_list(input).check_each(
      speeds, [](double speed) { return speed >= 0 && is_within_limits(speed); },
      "a speed must be 0, or between 1e-100 and 1e100");
}

/// The speed of all edges that have a length, or zero if they differ.
[[nodiscard]] inline double shared_speed(const shape& input, std::span<const double> speeds) {
  double least = never;
  double most = 0;
  const double* speed = speeds.data();
  edge_list(input).for_each([&](edge_id /*edge*/, point from, point to) {
    const double own = *speed++;
    if (from == to) return;
    least = std::min(least, own);
    most = std::max(most, own);
  });
  return least == most ? most : 0;
}

/// The skeleton that edges leave when all move at `speed` rather than at 1.
[[nodiscard]] inline skeleton at_speed(const skeleton& source, double speed) {
  if (speed == 1) return source;
  skeleton_tables<double> tables = skeleton_access::tables_of(source);
  tables.speeds.assign(tables.faces.size(), speed);
  for (node_row<double>& node : tables.nodes) {
    const bool is_ray = std::isinf(node.time);
    node = is_ray ? node_row<double>{node.x * speed, node.y * speed, never}
                  : node_row<double>{node.x, node.y, node.time / speed};
    if (!std::isfinite(is_ray ? node.x + node.y : node.time)) moving::refuse_distance();
  }
  return skeleton(std::move(tables));
}

/// Checks the speeds, and picks the engine. `horizon` is as for `compute`.
[[nodiscard]] inline skeleton skeleton_of(const shape& input, std::span<const double> speeds,
                                          const options& settings, const weighted_options& rules,
                                          double horizon = never) {
  check_speeds(input, speeds, rules.slide_limit);
  const bool has_flat_ends = input.is_graph() && rules.flat_ends;
  const line_side sides = input.is_graph() ? rules.sides : line_side::both;
  if (const double speed = shared_speed(input, speeds);
      speed > 0 && !has_flat_ends && sides == line_side::both)
    return at_speed(detail::compute<default_kernel>(input, settings), speed);
  const auto speed_of = [&](const face_row& face) {
    const bool stands =
        face.cap ? has_flat_ends : sides == (face.reversed ? line_side::left : line_side::right);
    return stands ? 0 : speeds[face.edge];
  };
  // Any finite horizon waives the check that the roof closes, and no event lies beyond this one.
  if (rules.allow_open_roof) horizon = std::min(horizon, std::numeric_limits<double>::max());
  return compute(input, speed_of, settings, rules.slide_limit, horizon);
}

}  // namespace rafter::detail::weighted

#include "rafter/base/restore_macros.inc"
