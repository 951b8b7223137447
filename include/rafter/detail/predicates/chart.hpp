#pragma once

#include <algorithm>
#include <cmath>

#include "rafter/detail/predicates/ray.hpp"
#include "rafter/detail/predicates/skew.hpp"

namespace rafter::detail {

/// A ray as a spatial index sees it: at distance `d` it is near `start + (d - start_distance) * step`.
struct drawn_ray {
  point start;
  point step;
  double start_distance;
  double error;  ///< Of `start`, across the ray.

  [[nodiscard]] point at(double distance) const {
    return {start.x + (distance - start_distance) * step.x, start.y + (distance - start_distance) * step.y};
  }
};

/// Coordinates in which doubles can tell apart nearly parallel rays far away: across the ray of one of them,
/// and, shrunk, along it. The map is affine, so rays cross in it just where they do in the plane.
class far_chart {
 public:
  /// A ray's direction, as a unit vector along and across the axis, and how fast a line so aimed may part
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
    ball<double> across = rays::fine_sine(axis_, moves);
    if (across.error > most_drift_ && along > 0 && std::abs(across.value) < skew::largest)
      across = skew_of(tests, arms_, arms).angle;
    return {{along, across.value}, across.error};
  }

  /// `step` is that of the ray's aim.
  [[nodiscard]] drawn_ray draw(const ray& own, point step, const geometry& shapes) const {
    const edge_frame& centre = shapes.frames[arms_.left];
    const point from{own.origin.x - centre.x, own.origin.y - centre.y};
    const point axis = axis_.rounded_direction();
    return {{scale_ * rays::dot(axis, from), rays::cross(axis, from)},
            {scale_ * step.x, step.y},
            0,
            own.slack + rays::gap_error(from, 0)};
  }

 private:
  motion axis_;
  corner arms_;
  double scale_;
  double most_drift_;
};

}  // namespace rafter::detail
