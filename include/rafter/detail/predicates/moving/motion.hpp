#pragma once

#include "rafter/detail/predicates/moving/planes.hpp"

// Corners and edges as functions of time, in doubles. They rule out most events and time the rest, and what
// they leave in doubt goes to the exact predicates. Positions are measured from one centre.

namespace rafter::detail::moving {

[[nodiscard]] inline basic_point<rough> position_of(const site& at, point centre) {
  return {rough{at.anchor.x} - rough{centre.x} + at.at.x, rough{at.anchor.y} - rough{centre.y} + at.at.y};
}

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

  [[nodiscard]] static corner_motion from(const site& birth, const basic_point<rough>& velocity,
                                          point centre) {
    const basic_point<rough> at = position_of(birth, centre);
    return {{at.x - velocity.x * birth.at.time, velocity.x}, {at.y - velocity.y * birth.at.time, velocity.y}};
  }
  [[nodiscard]] double pace() const { return x.rate.size() + y.rate.size(); }
};

struct edge_motion {
  point unit;
  double speed;
  rough offset;

  [[nodiscard]] static edge_motion from(const plane& own, const site& through, point centre) {
    edge_motion made{own.unit, own.speed, {}};
    const basic_point<rough> at = position_of(through, centre);
    made.offset = weighed(own.unit.x, at.x, own.unit.y, at.y);
    return made;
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
  /// `a * x + b * y` for a unit normal: six roundoffs in that, one in each product and one in their sum.
  [[nodiscard]] static rough weighed(double a, const rough& x, double b, const rough& y) {
    return {a * x.value + b * y.value, std::abs(a) * (x.error + 8 * rough::u * x.size()) +
                                           std::abs(b) * (y.error + 8 * rough::u * y.size()) +
                                           underflow_allowance};
  }
};

}  // namespace rafter::detail::moving
