#pragma once

#include "rafter/detail/predicates/moving/planes.hpp"

// Corners and edges as functions of time, in doubles. They rule out most events and time the rest, and what
// they leave in doubt goes to the exact predicates. All are measured in one `frame`.

namespace rafter::detail::moving {

/// A quantity that changes at a steady rate.
struct drift {
  rough start;  ///< At time zero.
  rough rate;

  [[nodiscard]] rough at(const rough& time) const { return start + rate * time; }
  [[nodiscard]] rough time_of_zero() const { return -start / rate; }
};

struct corner_motion {
  drift x;
  drift y;

  [[nodiscard]] double pace() const { return x.rate.size() + y.rate.size(); }
};

struct edge_motion {
  point unit;  ///< Each part is within six roundoffs of itself, and `unit_blur` more.
  double speed = 0;
  rough offset;

  edge_motion() = default;
  edge_motion(point normal, double own_speed, const basic_point<rough>& through)
      : unit(normal), speed(own_speed), offset(weighed(unit.x, through.x, unit.y, through.y)) {}

  [[nodiscard]] basic_point<rough> normal() const {
    return {{unit.x, 6 * rough::u * std::abs(unit.x) + unit_blur},
            {unit.y, 6 * rough::u * std::abs(unit.y) + unit_blur}};
  }

  /// How far a corner is ahead of the edge's line.
  [[nodiscard]] drift lead_of(const corner_motion& corner) const {
    return {weighed(unit.x, corner.x.start, unit.y, corner.y.start) - offset,
            weighed(unit.x, corner.x.rate, unit.y, corner.y.rate) - rough{speed}};
  }

  /// How far the second corner is beyond the first, along the edge.
  [[nodiscard]] drift span(const corner_motion& from, const corner_motion& to) const {
    return {weighed(unit.y, to.x.start - from.x.start, -unit.x, to.y.start - from.y.start),
            weighed(unit.y, to.x.rate - from.x.rate, -unit.x, to.y.rate - from.y.rate)};
  }

  /// How fast a corner moves along the edge.
  [[nodiscard]] rough slide_of(const corner_motion& corner) const {
    return weighed(unit.y, corner.x.rate, -unit.x, corner.y.rate);
  }

 private:
  /// What turning a normal in pairs of doubles leaves in doubt.
  static constexpr double unit_blur = 64 * roundoff<double_double>;

  /// `a * x + b * y` for a unit normal: six roundoffs in that, one in each product and one in their sum.
  [[nodiscard]] static rough weighed(double a, const rough& x, double b, const rough& y) {
    const double x_size = x.size() + x.error;
    const double y_size = y.size() + y.error;
    return {a * x.value + b * y.value, std::abs(a) * (x.error + 8 * rough::u * x_size) +
                                           std::abs(b) * (y.error + 8 * rough::u * y_size) +
                                           unit_blur * (x_size + y_size) + underflow_allowance};
  }
};

}  // namespace rafter::detail::moving
