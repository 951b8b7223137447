#include <algorithm>
#include <cmath>
#include <limits>
#include <span>
#include <utility>

#include "rafter/detail/assembly/compute.hpp"
#include "rafter/detail/base/quiet_floats.hpp"
#include "rafter/detail/wavefront/engine.hpp"
#include "rafter/detail/weighted/speeds.hpp"

namespace rafter::detail::weighted {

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

RAFTER_DECL skeleton skeleton_of(const shape& input, std::span<const double> speeds, const options& settings,
                                 const weighted_options& rules, double horizon) {
  const quiet_floats quiet;
  check_speeds(input, speeds, rules.slide_limit);
  if (!(horizon >= 0)) throw invalid_argument("a horizon must be zero or more");
  const bool has_flat_ends = input.is_graph() && rules.flat_ends;
  const line_side sides = input.is_graph() ? rules.sides : line_side::both;
  if (const double speed = shared_speed(input, speeds);
      speed > 0 && !has_flat_ends && sides == line_side::both)
    return at_speed(detail::compute(input, settings), speed);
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
