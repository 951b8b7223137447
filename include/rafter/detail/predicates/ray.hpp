#pragma once

#include <cmath>
#include <optional>

#include "rafter/detail/predicates/constructions.hpp"

namespace rafter::detail {

/// The rounded ride of a corner.
struct ray {
  point origin;  ///< Where it is, or would have been, at time zero.
  point direction;
  double pace;
  double slack;  ///< The error of `origin`.
};

/// A point on a ray: exactly where the plane `cutter` crosses it, which is within `error` of `distance` from
/// its origin.
struct mark {
  double distance;
  double error;
  plane cutter;

  [[nodiscard]] double least() const { return distance - error; }
  [[nodiscard]] double most() const { return distance + error; }
};

/// Where the rays of two motorcycles meet, as a point of each. The cutter is the other's track, or if they
/// meet head-on, a roof of the other.
struct crossing {
  mark own;
  mark other;

  [[nodiscard]] bool is_head_on() const { return own.cutter.is_roof(); }
};

/// The rungs that round, for where rays cross. They are quicker than those for planes, and as good where arms
/// are nearly parallel.
namespace rays {

inline constexpr double u = roundoff<double>;
/// Two normals, each within 6u, add up within 14u to a length of at least the root of 2. Scaling adds 3u.
inline constexpr double direction_error = 16 * u;
/// A pace is a direction times a normal: 16u + 6u, and 2u for the product. A launched one's is 64u, as a
/// share.
inline constexpr double pace_error = 64 * u;
/// Of the cross product of two directions: 2 * 16u, and 3u for the product.
inline constexpr double sine_error = 40 * u;
/// The same at twice the precision, where directions and paces are within 64 roundoffs: 2 * 64 + 3, doubled.
inline constexpr double fine_sine_error = 256 * roundoff<double_double>;
/// Below this sine, doubles would leave a crossing fewer than half of its digits.
inline constexpr double steep_enough = 0x1p-26;

[[nodiscard]] inline double cross(point p, point q) { return p.x * q.y - p.y * q.x; }
[[nodiscard]] inline double dot(point p, point q) { return p.x * q.x + p.y * q.y; }
[[nodiscard]] inline double size_of(point p) { return std::abs(p.x) + std::abs(p.y); }

/// Of a difference of two points times a direction: 16u for that, u for the difference, and 3u for the
/// product.
[[nodiscard]] inline double gap_error(point gap, double slack) { return 20 * u * size_of(gap) + 2 * slack; }

/// From the vertex between the arms, which form a reflex corner.
[[nodiscard]] inline ray from_vertex(predicates& tests, corner arms) {
  const edge_frame& p = tests.shapes().frames[arms.left];
  const edge_frame& q = tests.shapes().frames[arms.right];
  // At a sharp corner the normals cancel, but the directions of the arms do not.
  const bool is_sharp = p.normal_x * q.normal_x + p.normal_y * q.normal_y < 0;
  const point ahead = is_sharp ? point{p.normal_y - q.normal_y, q.normal_x - p.normal_x}
                               : point{p.normal_x + q.normal_x, p.normal_y + q.normal_y};
  const double scale = 1 / std::sqrt(dot(ahead, ahead));
  const point direction{ahead.x * scale, ahead.y * scale};
  return {
      {q.x, q.y}, direction, std::max(dot(direction, {p.normal_x, p.normal_y}), u), 2 * tests.shapes().slack};
}

/// The ray through a site.
[[nodiscard]] inline ray through(const geometry& shapes, const site& from, const motion& moves) {
  const point place = position_of(shapes, from);
  const point direction = moves.rounded_direction();
  const double distance = from.t / moves.pace.high;
  // The site's error moves its place, and through its time the distance. The pace adds 64u, the direction 4u
  // and the steps 3u of that distance; the last two sums add 2u of the place.
  const double slack =
      from.error * (2 + 1 / moves.pace.high) + 128 * u * std::abs(distance) + 8 * u * size_of(place);
  return {{place.x - distance * direction.x, place.y - distance * direction.y},
          direction,
          moves.pace.high,
          slack};
}

[[nodiscard]] inline double fine_cross(const basic_point<double_double>& p,
                                       const basic_point<double_double>& q) {
  return nearest(product_difference(p.x, q.y, p.y, q.x));
}

[[nodiscard]] inline ball<double> fine_sine(const motion& p, const motion& q) {
  return {fine_cross(p.direction, q.direction), p.is_fine && q.is_fine ? fine_sine_error : sine_error};
}

[[nodiscard]] inline mark divided(double offset, double sine, double offset_error, plane cutter) {
  const double inverse = 1 / sine;
  const double distance = offset * inverse;
  const double size = std::abs(distance);
  // The sine is over 2^20 times its error, so 1.01 covers the second order. The two steps add 2u.
  return {distance, 1.01 * (offset_error + size * sine_error) * std::abs(inverse) + 4 * u * size, cutter};
}

/// About how far along a ray a point lies.
[[nodiscard]] inline double distance_along(const ray& own, point at) {
  return dot(own.direction, {at.x - own.origin.x, at.y - own.origin.y});
}

/// How far left of a ray's line a vertex lies.
[[nodiscard]] inline ball<double> leftward(const ray& own, const edge_frame& vertex, double slack) {
  const point gap{vertex.x - own.origin.x, vertex.y - own.origin.y};
  return {cross(own.direction, gap), gap_error(gap, own.slack + 2 * slack)};
}

/// How fast a ray nears the line of an edge from its front.
[[nodiscard]] inline ball<double> approach(const ray& own, const edge_frame& wall) {
  return {-dot(own.direction, {wall.normal_x, wall.normal_y}), sine_error};
}

/// Where a ray meets the line of an edge, which it nears steeply enough.
[[nodiscard]] inline mark at_wall(const ray& own, const edge_frame& wall, double slack, plane cutter) {
  const point gap{own.origin.x - wall.x, own.origin.y - wall.y};
  return divided(dot(gap, {wall.normal_x, wall.normal_y}), approach(own, wall).value,
                 gap_error(gap, own.slack + 2 * slack), cutter);
}

/// The mark of a site on a ray. One too far off for a double is ordered by the exact predicates alone.
[[nodiscard]] inline mark at_site(const ray& own, const geometry& shapes, const site& at) {
  const edge_frame& anchor = shapes.frames[at.anchor()];
  const point gap{anchor.x - own.origin.x, anchor.y - own.origin.y};
  const double distance = dot(own.direction, {gap.x + at.x, gap.y + at.y});
  const double error = 2 * at.error + gap_error(gap, own.slack) + gap_error({at.x, at.y}, 0);
  return error < infinity ? mark{distance, error, at.planes[2]} : mark{0, infinity, at.planes[2]};
}

/// How much later the first ray reaches a crossing than the second.
[[nodiscard]] inline ball<double> delay(const ray& p, const ray& q, const crossing& found) {
  // Twice `pace_error` also covers the rounding of the products.
  const double error = found.own.error * (p.pace + pace_error) + found.other.error * (q.pace + pace_error) +
                       2 * pace_error * (std::abs(found.own.distance) + std::abs(found.other.distance));
  return {found.own.distance * p.pace - found.other.distance * q.pace, 1.01 * error + underflow_allowance};
}

/// The crossing of two rays from vertices, in double-doubles.
class fine_crossing {
 public:
  /// Both motions must be fine.
  fine_crossing(const ray& p, const motion& own, const ray& q, const motion& other)
      : own_(own),
        other_(other),
        gap_{exact_sum(q.origin.x, -p.origin.x), exact_sum(q.origin.y, -p.origin.y)},
        span_(magnitude(gap_.x) + magnitude(gap_.y)),
        sine_(product_difference(own.direction.x, other.direction.y, own.direction.y, other.direction.x)) {}

  /// Whether the first ray meets the line of the second only behind its start or beyond `reach`.
  [[nodiscard]] bool surely_miss(double reach) const {
    const double offset = fine_cross(gap_, other_.direction);
    const double least = std::abs(offset) - fine_sine_error * span_ - underflow_allowance;
    return least > 0 && ((magnitude(sine_) > fine_sine_error && sign_of(sine_.high) != sign_of(offset)) ||
                         least > 1.001 * reach * (magnitude(sine_) + fine_sine_error));
  }

  /// The functions below need this.
  [[nodiscard]] bool is_steep_enough() const { return magnitude(sine_) > 0x1p16 * fine_sine_error; }

  [[nodiscard]] ball<double_double> own_distance() const { return distance_to(other_); }
  [[nodiscard]] ball<double_double> other_distance() const { return distance_to(own_); }

  [[nodiscard]] ball<double_double> delay() const {
    const ball<double_double> own = own_distance();
    const ball<double_double> other = other_distance();
    // Paces are at most 1, and their own errors add less than those of the distances do.
    return {product_difference(own.value, own_.pace, other.value, other_.pace),
            2 * (own.error + other.error)};
  }

 private:
  /// As in `divided`; `fine_sine_error` has room for the second order and for the steps.
  [[nodiscard]] ball<double_double> distance_to(const motion& line) const {
    const double_double inverse = reciprocal(sine_);
    const double_double way =
        product_difference(gap_.x, line.direction.y, gap_.y, line.direction.x) * inverse;
    return {way, fine_sine_error * (span_ + magnitude(way)) * (1 + magnitude(inverse)) + underflow_allowance};
  }

  const motion& own_;
  const motion& other_;
  basic_point<double_double> gap_;
  double span_;
  double_double sine_;
};

/// The error has room for the rounding of `least` and `most`.
[[nodiscard]] inline mark rounded_mark(const ball<double_double>& distance, plane cutter) {
  return {distance.value.high, 2.5 * u * distance.size() + distance.error, cutter};
}

/// How far a rounded point of a ray may be from its line, at this size of its coordinates and its way from
/// the start.
[[nodiscard]] inline double stray(double way) { return (direction_error + 4 * u) * way; }

}  // namespace rays
}  // namespace rafter::detail
