#pragma once

#include <algorithm>
#include <array>
#include <cmath>

#include "rafter/detail/base/index.hpp"
#include "rafter/detail/numbers/ball.hpp"
#include "rafter/detail/predicates/point_predicates.hpp"

/// The planes of edges that have speeds of their own, and exact predicates on them.
namespace rafter::detail::moving {

/// Three planes with one common point.
using triple = std::array<index, 3>;

/// At time t, the line through `site` has moved `speed * t` along its normal, which is exactly `head - tail`.
struct plane {
  point tail;
  point head;
  point unit;
  double speed;
  index site;

  /// Half of four roundoffs for the squared length, and one each for the difference, root and quotient.
  [[nodiscard]] basic_point<rough> normal() const {
    return {{unit.x, 6 * rough::u * std::abs(unit.x)}, {unit.y, 6 * rough::u * std::abs(unit.y)}};
  }
};

/// A point in space and time, measured from an input vertex.
template <ball_centre Value>
struct place {
  ball<Value> x, y, time;
};

/// An input vertex, or the point common to three planes.
struct site {
  point anchor;
  place<double> at = {};
  triple planes = {none, none, none};
  /// The longest chain of events in its definition: a standing plane may pass through an earlier event.
  index depth = 0;

  [[nodiscard]] bool is_vertex() const { return depth == 0; }
};

struct plane_set {
  table<plane> planes;
  table<site> sites;

  index add_vertex(point at) {
    sites.push_back({at});
    return count_of(sites) - 1;
  }

  /// `at` is from the anchor of the first plane.
  index add_crossing(const triple& three, const place<double>& at = {}) {
    sites.push_back({anchor_of(three[0]), at, three, depth_of(three) + 1});
    return count_of(sites) - 1;
  }

  /// The plane of an edge that runs the way from `from` to `to`, and moves to its left.
  index add_edge(point from, point to, index through, double speed) {
    const point tail = quarter_turn(from);
    const point head = quarter_turn(to);
    const point step{head.x - tail.x, head.y - tail.y};
    const double length = std::sqrt(step.x * step.x + step.y * step.y);
    planes.push_back({tail, head, {step.x / length, step.y / length}, speed, through});
    return count_of(planes) - 1;
  }

  /// A standing plane that is square to another, and faces along its edge or against it.
  index add_square(index other, index through, bool faces_along) {
    const plane& edge = planes[other];
    // The sign of a zero must not depend on the way that a plane faces.
    const point along{edge.unit.y + 0.0, 0.0 - edge.unit.x};
    planes.push_back({quarter_turn(faces_along ? edge.head : edge.tail),
                      quarter_turn(faces_along ? edge.tail : edge.head),
                      faces_along ? along : point{0.0 - along.x, 0.0 - along.y}, 0, through});
    return count_of(planes) - 1;
  }

  [[nodiscard]] point anchor_of(index number) const { return sites[planes[number].site].anchor; }
  [[nodiscard]] index depth_of(index number) const { return sites[planes[number].site].depth; }
  [[nodiscard]] index depth_of(const triple& three) const {
    return std::max({depth_of(three[0]), depth_of(three[1]), depth_of(three[2])});
  }

  /// Positive if the second plane's edge turns left from the first one's.
  [[nodiscard]] int turn(index a, index b) const {
    return cross_sign(planes[a].tail, planes[a].head, planes[b].tail, planes[b].head);
  }
  /// Whether a site is an input vertex that lies on or behind the line where a plane starts, if that is known
  /// at once.
  [[nodiscard]] bool starts_behind(index at, index number) const {
    const plane& own = planes[number];
    return sites[at].is_vertex() && sites[own.site].is_vertex() &&
           dot_sign(own.tail, own.head, anchor_of(number), sites[at].anchor) <= 0;
  }
  /// For parallel planes.
  [[nodiscard]] bool face_one_way(index a, index b) const {
    return planes[a].unit.x * planes[b].unit.x + planes[a].unit.y * planes[b].unit.y > 0;
  }
};

/// The least speed, rounded up, at which `other` keeps clear of what the edge of `own` sweeps straight ahead.
[[nodiscard]] inline double clearing_speed(const plane& own, const plane& other) {
  const auto [a, b] = own.normal();
  const auto [c, d] = other.normal();
  return std::min(own.speed, (rough{own.speed} * (a * c + b * d)).most());
}

/// Whether f cos a - s > limit f |sin a|, for the two speeds and the angle between the two planes' edges.
[[nodiscard]] inline bool outruns(const plane& fast, const plane& slow, double limit) {
  if (fast.speed <= slow.speed) return false;
  const auto [a, b] = fast.normal();
  const auto [c, d] = slow.normal();
  if (std::isinf(limit))
    return (a * c + b * d).is_positive() && cross_sign(fast.tail, fast.head, slow.tail, slow.head) == 0;
  rough sine = a * d - b * c;
  sine.value = sine.size();
  const rough lead = rough{fast.speed} * (a * c + b * d - rough{limit} * sine) - rough{slow.speed};
  if (const auto sure = lead.sign()) return *sure > 0;

  const auto normal_of = [](const plane& each) {
    return basic_point<big_float>{big_float(each.head.x) - big_float(each.tail.x),
                                  big_float(each.head.y) - big_float(each.tail.y)};
  };
  const auto m = normal_of(fast);
  const auto n = normal_of(slow);
  const big_float cross = m.x * n.y - m.y * n.x;
  const big_float left =
      big_float(fast.speed) * (m.x * n.x + m.y * n.y - big_float(limit * cross.sign()) * cross);
  const big_float speed(slow.speed);
  return left.sign() > 0 &&
         (left * left - speed * speed * (m.x * m.x + m.y * m.y) * (n.x * n.x + n.y * n.y)).sign() > 0;
}

}  // namespace rafter::detail::moving
