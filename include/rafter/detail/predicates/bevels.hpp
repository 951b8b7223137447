#pragma once

#include <algorithm>
#include <cmath>

#include "rafter/detail/base/function_ref.hpp"
#include "rafter/detail/predicates/vertex_predicates.hpp"

namespace rafter::detail {

/// A unit vector within four roundoffs. It depends on the direction alone, and is the same under a mirror and
/// with fused multiply-adds, so that parallel corners get parallel bevels on every machine.
[[nodiscard]] inline point normalised(point v) {
  const double larger = std::max(std::abs(v.x), std::abs(v.y));
  const double smaller = std::min(std::abs(v.x), std::abs(v.y)) / larger;
  const double length = std::sqrt(1 + exact_product(smaller, smaller).high);
  return {v.x / larger / length, v.y / larger / length};
}

/// An exact direction, and a unit vector within ten roundoffs of it.
struct bearing {
  vertex_vector exact;
  point unit;
};

[[nodiscard]] inline bearing bearing_of(const geometry& shapes, vertex_vector v) {
  if (shapes.slack == 0 || v.is_of_bevel()) return {v, normalised(vertex_predicates(shapes).rounded(v))};
  const auto unit = shapes.source->measure(shapes, {.about = question::topic::unit, .vectors = {v, v}});
  return {v, normalised({unit[0], unit[1]})};
}

/// Whether the corner between two directions is faster than `limit`.
[[nodiscard]] inline bool is_faster(const geometry& shapes, const bearing& in, const bearing& out,
                                    double limit) {
  const double room = 1 + (in.unit.x * out.unit.x + in.unit.y * out.unit.y) - 2 / (limit * limit);
  // The cosine is within 2 * 10 + 3 roundoffs, and the other steps add 10.
  if (std::abs(room) > 64 * roundoff<double>) return room < 0;
  return shapes.source->sign(
             shapes, {.about = question::topic::mitre, .vectors = {in.exact, out.exact}, .limit = limit}) > 0;
}

/// A vector halfway round a turn to the right, between two unit vectors.
[[nodiscard]] inline point halfway_round(point in, point out) {
  // At a sharp turn the sum cancels, but the difference does not. Either serves near a right angle.
  const point sum{in.x + out.x, in.y + out.y};
  const bool is_sharp = std::max(std::abs(sum.x), std::abs(sum.y)) < 0.875;
  return is_sharp ? point{in.y - out.y, out.x - in.x} : sum;
}

[[nodiscard]] inline bearing add_halfway(geometry& shapes, point in, point out) {
  const point unit = normalised(halfway_round(in, out));
  const auto on_grid = [](double value) { return 0x1p-53 * std::round(0x1p53 * value) + 0.0; };
  shapes.bevels.push_back({on_grid(unit.x), on_grid(unit.y)});
  return bearing_of(shapes, {none, count_of(shapes.bevels) - 1});
}

inline void bevel_turn(geometry& shapes, const bearing& in, const bearing& out, double limit,
                       function_ref<void(index)> add) {
  if (!is_faster(shapes, in, out, limit)) return;
  const bearing halfway = add_halfway(shapes, in.unit, out.unit);
  bevel_turn(shapes, in, halfway, limit, add);
  add(halfway.exact.to);
  bevel_turn(shapes, halfway, out, limit, add);
}

/// Calls `add` with the direction of each bevel, in order, that a corner needs to keep to a limit.
inline void bevel_corner(geometry& shapes, corner arms, double limit, function_ref<void(index)> add) {
  // Most corners are plainly slow enough, and their bearings would cost more than the rest of the edge.
  const edge_frame& left = shapes.frames[arms.left];
  const edge_frame& right = shapes.frames[arms.right];
  if (1 + left.normal_x * right.normal_x + left.normal_y * right.normal_y >
      2 / (limit * limit) + 64 * roundoff<double>)
    return;
  const vertex_vector in = shapes.ends[arms.left].direction();
  const vertex_vector out = shapes.ends[arms.right].direction();
  if (vertex_predicates(shapes).cross(in, out) < 0)
    bevel_turn(shapes, bearing_of(shapes, in), bearing_of(shapes, out), limit, add);
}

}  // namespace rafter::detail
