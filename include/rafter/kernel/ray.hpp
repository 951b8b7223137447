#pragma once

#include <cmath>

#include "rafter/base/hints.hpp"
#include "rafter/kernel/estimator.hpp"
#include "rafter/kernel/mark.hpp"

namespace rafter::detail {

/// The rounded ride of a corner.
struct ray {
  point origin;  ///< Where it is, or would have been, at time zero.
  point direction;
  double pace;
  double slack;  ///< The error of `origin`.
  /// What `direction` and `pace` leave out. The latter is infinite if that is unknown, or `origin` is not
  /// exact.
  point direction_rest;
  double pace_rest;

  [[nodiscard]] basic_point<double_double> fine_direction() const {
    return {{direction.x, direction_rest.x}, {direction.y, direction_rest.y}};
  }
};

/// The rungs that round, for where rays cross. They are quicker than those for planes, and as good where arms
/// are nearly parallel.
namespace rays {

inline constexpr double u = roundoff<double>;
inline constexpr double sine_error = 12 * u;
/// Below this sine, a crossing is worth locating at higher precision.
inline constexpr double steep_enough = 0x1p-32;

[[nodiscard]] inline double cross(point p, point q) { return p.x * q.y - p.y * q.x; }
[[nodiscard]] inline double gap_error(point gap, double slack) {
  return 8 * u * (std::abs(gap.x) + std::abs(gap.y)) + 2 * slack;
}

[[nodiscard]] RAFTER_NEVER_INLINE inline double fine_cross(const basic_point<double_double>& p,
                                                           const basic_point<double_double>& q) {
  return nearest(product_difference(p.x, q.y, p.y, q.x));
}

[[nodiscard]] inline basic_point<double_double> gap_between(const ray& p, const ray& q) {
  return {exact_sum(q.origin.x, -p.origin.x), exact_sum(q.origin.y, -p.origin.y)};
}

[[nodiscard]] inline bounded<double> fine_sine(const ray& p, const ray& q) {
  return {fine_cross(p.fine_direction(), q.fine_direction()),
          p.pace_rest + q.pace_rest < infinity ? 256 * roundoff<double_double> : infinity};
}

/// Whether a ray that is nearly parallel to `q` meets its line only behind its start or beyond `reach`.
[[nodiscard]] inline bool surely_miss(const ray& p, const ray& q, double reach) {
  const bounded<double> sine = fine_sine(p, q);
  const basic_point<double_double> gap = gap_between(p, q);
  const double offset = fine_cross(gap, q.fine_direction());
  const double least =
      std::abs(offset) - sine.error * (magnitude(gap.x) + magnitude(gap.y)) - underflow_allowance;
  return least > 0 && ((sine.has_sure_sign() && sine.sign() != sign_of(offset)) ||
                       least > 1.001 * reach * (std::abs(sine.value) + sine.error));
}

[[nodiscard]] inline mark divided(double offset, double sine, double offset_error, plane cutter) {
  const double inverse = 1 / sine;
  const double distance = offset * inverse;
  const double size = std::abs(distance);
  return {distance, 1.01 * (offset_error + size * sine_error) * std::abs(inverse) + 4 * u * size, cutter};
}

/// Zero if the marks cannot tell.
[[nodiscard]] inline int sure_lateness(const ray& p, const ray& q, const crossing& found) {
  const double own_time = found.own.distance * p.pace;
  const double delay = own_time - found.other.distance * q.pace;
  const double error = 1.01 * (found.own.error * p.pace + found.other.error * q.pace) +
                       2 * (time_margin - 1) * std::abs(own_time);
  return std::abs(delay) > error + underflow_allowance ? sign_of(delay) : 0;
}

/// Works a crossing out again at twice the precision, where that is known. It also sets the lateness, if
/// that is then sure.
RAFTER_FLATTEN inline void sharpen(const ray& p, const ray& q, crossing& found) {
  if (!std::isnan(found.own.excess)) return;
  if (!(p.pace_rest + q.pace_rest < infinity) || std::abs(cross(p.direction, q.direction)) < steep_enough)
    return;
  using wide = double_double;
  const basic_point<wide> gap = gap_between(p, q);
  const basic_point<wide> own = p.fine_direction();
  const basic_point<wide> other = q.fine_direction();
  const wide inverse = reciprocal(product_difference(own.x, other.y, own.y, other.x));
  const wide own_distance = product_difference(gap.x, other.y, gap.y, other.x) * inverse;
  const wide other_distance = product_difference(gap.x, own.y, gap.y, own.x) * inverse;
  const double size =
      magnitude(gap.x) + magnitude(gap.y) + magnitude(own_distance) + magnitude(other_distance);
  const double error = 256 * roundoff<wide> * size * (1 + magnitude(inverse)) + underflow_allowance;
  const auto assign = [error](mark& place, wide distance) {
    place.distance = distance.high;
    place.error = 2.5 * u * magnitude(distance) + error;
    if (2 * error < mark::fine_error * magnitude(distance))
      place.excess = static_cast<float>(distance.low / distance.high);
  };
  assign(found.own, own_distance);
  assign(found.other, other_distance);
  const double delay =
      nearest(product_difference(own_distance, {p.pace, p.pace_rest}, other_distance, {q.pace, q.pace_rest}));
  if (std::abs(delay) > 4 * error) found.lateness = sign_of(delay);
}

}  // namespace rays
}  // namespace rafter::detail
