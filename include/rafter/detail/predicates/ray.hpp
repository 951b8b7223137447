#pragma once

#include <cmath>
#include <optional>

#include "rafter/detail/predicates/constructions.hpp"
#include "rafter/detail/predicates/mark.hpp"

namespace rafter::detail {

/// The rounded ride of a corner.
struct ray {
  point origin;  ///< Where it is, or would have been, at time zero.
  point direction;
  double pace;
  double slack;  ///< The error of `origin`.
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
/// Below this sine, a crossing is worth locating at higher precision.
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

[[nodiscard]] inline bounded<double> fine_sine(const motion& p, const motion& q) {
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
[[nodiscard]] inline bounded<double> leftward(const ray& own, const edge_frame& vertex, double slack) {
  const point gap{vertex.x - own.origin.x, vertex.y - own.origin.y};
  return {cross(own.direction, gap), gap_error(gap, own.slack + 2 * slack)};
}

/// How fast a ray nears the line of an edge from its front.
[[nodiscard]] inline bounded<double> approach(const ray& own, const edge_frame& wall) {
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

/// Zero if the marks cannot tell.
[[nodiscard]] inline int sure_lateness(const ray& p, const ray& q, const crossing& found) {
  const double delay = found.own.distance * p.pace - found.other.distance * q.pace;
  // Twice `pace_error` also covers the rounding of the products.
  const double error = found.own.error * (p.pace + pace_error) + found.other.error * (q.pace + pace_error) +
                       2 * pace_error * (std::abs(found.own.distance) + std::abs(found.other.distance));
  return std::abs(delay) > 1.01 * error + underflow_allowance ? sign_of(delay) : 0;
}

/// Two rays from vertices, at twice the precision.
class fine_pair {
 public:
  /// Both motions must be fine.
  fine_pair(const ray& p, const motion& own, const ray& q, const motion& other)
      : own_(own),
        other_(other),
        gap_{exact_sum(q.origin.x, -p.origin.x), exact_sum(q.origin.y, -p.origin.y)},
        span_(magnitude(gap_.x) + magnitude(gap_.y)),
        sine_(product_difference(own.direction.x, other.direction.y, own.direction.y, other.direction.x)) {}

  [[nodiscard]] bool is_steep_enough() const { return magnitude(sine_) > 0x1p16 * sine_error_; }

  /// Whether the start of each is well off the line of the other.
  [[nodiscard]] bool are_side_by_side() const {
    return std::abs(fine_cross(gap_, other_.direction)) > 0x1p48 * fine_sine_error * span_;
  }

  void set_sine(bounded<double> sine) {
    sine_ = {sine.value};
    sine_error_ = sine.error;
  }

  /// Whether the first ray meets the line of the second only behind its start or beyond `reach`.
  [[nodiscard]] bool surely_miss(double reach) const {
    const double offset = fine_cross(gap_, other_.direction);
    const double least = std::abs(offset) - fine_sine_error * span_ - underflow_allowance;
    return least > 0 && ((magnitude(sine_) > fine_sine_error && sign_of(sine_.high) != sign_of(offset)) ||
                         least > 1.001 * reach * (magnitude(sine_) + fine_sine_error));
  }

  /// Fills in the distances, and the lateness if that is sure. The rays must cross steeply enough.
  void locate(crossing& found) const {
    const wide inverse = reciprocal(sine_);
    const wide own = product_difference(gap_.x, other_.direction.y, gap_.y, other_.direction.x) * inverse;
    const wide other = product_difference(gap_.x, own_.direction.y, gap_.y, own_.direction.x) * inverse;
    // As in `divided`; `fine_sine_error` has room for the second order and for the steps.
    const double error = (fine_sine_error * span_ + sine_error_ * (magnitude(own) + magnitude(other))) *
                             (1 + magnitude(inverse)) +
                         underflow_allowance;
    assign(found.own, own, error);
    assign(found.other, other, error);
    const bounded<wide> delay =
        magnitude(sine_) < steep_enough && dot(own_.rounded_direction(), other_.rounded_direction()) > 0
            ? delay_side_by_side(other, error)
            : bounded<wide>{product_difference(own, own_.pace, other, other_.pace), 4 * error};
    if (delay.has_sure_sign()) found.lateness = delay.sign();
  }

 private:
  using wide = double_double;

  static void assign(mark& place, wide distance, double error) {
    place.distance = distance.high;
    place.error = 2.5 * u * magnitude(distance) + error;
    if (2 * error < mark::fine_error * magnitude(distance))
      place.excess = static_cast<float>(distance.low / distance.high);
  }

  /// Two long distances differ by the gap along the sum of the directions, over 1 + cos, with no
  /// cancellation.
  [[nodiscard]] bounded<wide> delay_side_by_side(wide other_distance, double distance_error) const {
    const basic_point<wide> sum{own_.direction.x + other_.direction.x, own_.direction.y + other_.direction.y};
    const wide lead = (gap_.x * sum.x + gap_.y * sum.y) * reciprocal(sum.x * sum.x + sum.y * sum.y) * wide{2};
    const wide slower = own_.pace - other_.pace;
    // The lead is within 3 * 64 roundoffs of the gap and the paces within 64 each, all well under 4 * 256.
    return {lead * own_.pace + other_distance * slower,
            4 * fine_sine_error * (span_ + magnitude(other_distance)) +
                2 * distance_error * magnitude(slower) + underflow_allowance};
  }

  const motion& own_;
  const motion& other_;
  basic_point<wide> gap_;
  double span_;
  wide sine_;
  double sine_error_ = fine_sine_error;
};

/// How far a rounded point of a ray may be from its line, at this size of its coordinates and its way from
/// the start.
[[nodiscard]] inline double stray(double way) { return (direction_error + 4 * u) * way; }

}  // namespace rays
}  // namespace rafter::detail
