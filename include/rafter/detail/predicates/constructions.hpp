#pragma once

#include <cmath>

#include "rafter/detail/predicates/predicates.hpp"

namespace rafter::detail {

[[noreturn]] inline void refuse_size() { throw limit_exceeded("the input has too many edges"); }

inline void check_plane_count(index count) {
  if (count >= plane::most) refuse_size();
}

[[nodiscard]] inline edge_frame frame_of(const geometry& shapes, index edge) {
  const point from = shapes.vertices[shapes.ends[edge].from];
  if (shapes.slack != 0) {
    const auto normal =
        shapes.source->measure(shapes, {question::topic::normal, {roof_of(edge), ground, ground, ground}});
    return {from.x, from.y, normal[0], normal[1]};
  }
  const auto [x, y] = vertex_predicates(shapes).rounded(shapes.ends[edge].normal());
  const double length = std::sqrt(x * x + y * y);
  // Division, unlike a reciprocal, keeps the normal of an edge along an axis exact.
  return {from.x, from.y, x / length, y / length};
}

inline void add_edge(geometry& shapes, edge_ends ends) {
  const index edge = count_of(shapes.ends);
  check_plane_count(edge);
  shapes.ends.push_back(ends);
  shapes.frames.push_back(frame_of(shapes, edge));
}

/// The unit normal of each edge. That of a bevel is exact.
[[nodiscard]] inline table<point> normals_of(const geometry& shapes) {
  table<point> normals;
  normals.reserve(shapes.ends.size());
  for (index edge = 0; edge < count_of(shapes.ends); ++edge) {
    const point normal = shapes.ends[edge].bevel
                             ? vertex_predicates(shapes).rounded(shapes.ends[edge].normal())
                             : point{shapes.frames[edge].normal_x, shapes.frames[edge].normal_y};
    normals.push_back({normal.x + 0.0, normal.y + 0.0});
  }
  return normals;
}

/// The plane through a site that is square to `edge`.
[[nodiscard]] inline plane add_fence(geometry& shapes, const predicates& tests, index edge, const site& at) {
  check_plane_count(count_of(shapes.fences));
  const ball<double> along = tests.along(at, edge);
  shapes.fences.push_back({edge, at.planes, along.value, along.error});
  return {plane_kind::fence, count_of(shapes.fences) - 1};
}

/// Makes room for cuts that are set later, and returns the number of the first.
[[nodiscard]] inline index add_cuts(geometry& shapes, index count) {
  check_plane_count(count_of(shapes.cuts) + count);
  shapes.cuts.resize_for_overwrite(shapes.cuts.size() + count);
  return count_of(shapes.cuts) - count;
}

/// Only once for each number, as predicates remember planes by their names.
inline plane set_cut(geometry& shapes, predicates& tests, index number, cut_line line) {
  const plane named(plane_kind::cut, number);
  cut_line& added = shapes.cuts[number] = line;
  if (shapes.slack == 0) {
    const auto direction = tests.fine().direction(line);
    added.direction = {direction.x.high, direction.y.high};
  } else {
    const auto normal = tests.measure({question::topic::normal, {named, ground, ground, ground}});
    added.direction = {-normal[1], normal[0]};
  }
  return named;
}

[[nodiscard]] inline plane add_cut(geometry& shapes, predicates& tests, cut_line line) {
  return set_cut(shapes, tests, add_cuts(shapes, 1), line);
}

/// A site's place among the vertices, rounded.
[[nodiscard]] inline point position_of(const geometry& shapes, const site& at) {
  return {shapes.frames[at.anchor()].x + at.x, shapes.frames[at.anchor()].y + at.y};
}

/// How a corner moves: a unit direction, and the time for one unit of distance.
struct motion {
  basic_point<double_double> direction;
  double_double pace;
  /// Whether the direction is within 64 roundoffs at twice the precision, and the pace, as a difference, too.
  /// The leading doubles are within 4 and, as a share, 64 roundoffs in any case.
  bool is_fine;

  [[nodiscard]] point rounded_direction() const { return {direction.x.high, direction.y.high}; }
};

/// The arms must not be opposite.
[[nodiscard]] inline motion motion_of(predicates& tests, corner arms) {
  if (tests.shapes().slack == 0) {
    const auto p = tests.fine().normal(arms.left);
    const auto q = tests.fine().normal(arms.right);
    // At a sharp corner the normals cancel, but the directions of the arms do not.
    const bool is_sharp = p.x.high * q.x.high + p.y.high * q.y.high < 0;
    const auto ahead = is_sharp ? basic_point<double_double>{p.y - q.y, q.x - p.x}
                                : basic_point<double_double>{p.x + q.x, p.y + q.y};
    const double_double scale = reciprocal_root(ahead.x * ahead.x + ahead.y * ahead.y);
    const basic_point<double_double> direction{ahead.x * scale, ahead.y * scale};
    const double_double pace = direction.x * p.x + direction.y * p.y;
    if (pace.high > 0x1p-48) return {direction, pace, true};
    if (pace.high < -0x1p-48) return {{-direction.x, -direction.y}, -pace, true};
  }
  const auto [x, y, pace] =
      tests.measure({question::topic::motion, {roof_of(arms.left), roof_of(arms.right), ground, ground}});
  return {{{x}, {y}}, {pace}, false};
}

[[nodiscard]] inline point velocity_of(predicates& tests, corner arms) {
  const edge_frame& p = tests.shapes().frames[arms.left];
  const edge_frame& q = tests.shapes().frames[arms.right];
  // This form gives whole numbers at a right angle between the axes.
  const double scale = 1 + p.normal_x * q.normal_x + p.normal_y * q.normal_y;
  if (scale > 0.875) return {(p.normal_x + q.normal_x) / scale, (p.normal_y + q.normal_y) / scale};
  const motion moves = motion_of(tests, arms);
  return {moves.direction.x.high / moves.pace.high, moves.direction.y.high / moves.pace.high};
}

}  // namespace rafter::detail
