#pragma once

#include <algorithm>
#include <cmath>

#include "rafter/detail/predicates/ray.hpp"
#include "rafter/detail/predicates/skew.hpp"

namespace rafter::detail {

/// A ray as a spatial index sees it: at distance `d` it is near `start + (d - start_distance) * step`.
struct lane {
  point start;
  point step;
  double start_distance;
  double error;  ///< Of `start`, across the ray.

  [[nodiscard]] point at(double distance) const {
    return {start.x + (distance - start_distance) * step.x, start.y + (distance - start_distance) * step.y};
  }
};

/// The lane of a ray from a vertex, measured from `centre` and starting where it passes that. Its motion must
/// be fine.
[[nodiscard]] inline lane lane_past(point centre, const ray& own, const motion& moves) {
  const basic_point<double_double> gap{exact_sum(own.origin.x, -centre.x),
                                       exact_sum(own.origin.y, -centre.y)};
  const double distance = -nearest(gap.x * moves.direction.x + gap.y * moves.direction.y);
  const point start{nearest(gap.x + moves.direction.x * double_double{distance}),
                    nearest(gap.y + moves.direction.y * double_double{distance})};
  // The direction is within 64 roundoffs and the two steps add 2, of the distance; then comes the rounding.
  return {
      start, moves.rounded_direction(), distance,
      rays::fine_sine_error * std::abs(distance) + rays::stray(rays::size_of(start)) + underflow_allowance};
}

/// Coordinates in which doubles can tell apart nearly parallel rays far away: across the ray of one of them,
/// and, shrunk, along it. The map is affine, so rays cross in it just where they do in the plane.
class far_chart {
 public:
  /// A ray's direction, as a unit vector along and across the axis, and how fast a lane so aimed may part
  /// from it.
  struct aim {
    point step;
    double drift;
  };

  /// The axis is the ray of `arms`, and distances along it are multiplied by `scale`. Directions are worked
  /// out exactly where they would drift by more than `most_drift`.
  far_chart(const motion& axis, corner arms, double scale, double most_drift)
      : axis_(axis), arms_(arms), scale_(scale), most_drift_(most_drift) {}

  [[nodiscard]] aim aim_of(const motion& moves, corner arms, predicates& tests) const {
    const double along = rays::dot(axis_.rounded_direction(), moves.rounded_direction());
    bounded<double> across = rays::fine_sine(axis_, moves);
    if (across.error > most_drift_ && along > 0 && std::abs(across.value) < skew::largest)
      across = skew_of(tests, arms_, arms).angle;
    return {{along, across.value}, across.error};
  }

  /// Of a ray whose origin is a vertex, or else whose line is that of `track`. `step` is that of its aim.
  [[nodiscard]] lane lane_of(const ray& own, const motion& moves, point step, plane track, bool is_launched,
                             predicates& tests) const {
    const edge_frame& centre = tests.shapes().frames[arms_.left];
    point from{own.origin.x - centre.x, own.origin.y - centre.y};
    double distance = 0;
    double error = own.slack;
    if (is_launched && moves.is_fine) {
      // The origin is rounded and may be far off, so take the point of the line that is nearest the centre.
      const auto form = tests.fine().form_of(track, arms_.left);
      const double gradient = std::hypot(form.x.high, form.y.high);
      const double offset = form.constant.high / gradient;
      // The gradient is within 14 roundoffs; doubling covers the second order.
      const double offset_error =
          2 * (form.error + 14 * roundoff<double_double> * std::abs(offset)) / gradient;
      if (offset_error < error && gradient > rays::fine_sine_error) {
        distance = -rays::dot(own.direction, from);
        from = {-offset * own.direction.y, offset * own.direction.x};
        error = offset_error;
      }
    }
    const point axis = axis_.rounded_direction();

    return {{scale_ * rays::dot(axis, from), rays::cross(axis, from)},
            {scale_ * step.x, step.y},
            distance,
            error + rays::gap_error(from, 0)};
  }

 private:
  motion axis_;
  corner arms_;
  double scale_;
  double most_drift_;
};

}  // namespace rafter::detail
