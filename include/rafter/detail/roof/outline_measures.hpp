#pragma once

#include <algorithm>
#include <cmath>
#include <span>
#include <vector>

#include "rafter/detail/plane/measures.hpp"

namespace rafter::detail::products::houses {

/// The unit vector of a compass direction. It is exact along the axes.
[[nodiscard]] inline point compass_vector(double degrees) {
  int quarters = 0;
  const double rest = std::remquo(degrees, 90.0, &quarters) / degrees_in_radian;
  point result{std::sin(rest), std::cos(rest)};
  for (int turns = (4 - quarters % 4) % 4; turns > 0; --turns) result = quarter_turn(result);
  return result;
}

/// The direction of the first of a ring's longest sides.
[[nodiscard]] inline point longest_side_of(std::span<const point> ring) {
  std::size_t longest = 0;
  const auto length = [&](std::size_t k) { return length_between(ring[k], ring[(k + 1) % ring.size()]); };
  for (std::size_t k = 1; k < ring.size(); ++k) {
    if (length(k) > length(longest)) longest = k;
  }
  return direction_between(ring[longest], ring[(longest + 1) % ring.size()]);
}

/// The direction of the longest side that is turned from a unit vector, or from its opposite, by less than
/// `degrees`; with none, the vector itself.
[[nodiscard]] inline point side_near(point wanted, double degrees, std::span<const point> ring) {
  point found = wanted;
  double longest = 0;
  for (std::size_t k = 0; k < ring.size(); ++k) {
    const point step = step_between(ring[k], ring[(k + 1) % ring.size()]);
    const double angle = std::atan2(std::abs(cross_of(wanted, step)), std::abs(dot_of(wanted, step)));
    if (!(degrees_in_radian * angle < degrees) || length_of(step) <= longest) continue;
    longest = length_of(step);
    found = direction_between({}, moved({}, step, dot_of(wanted, step) < 0 ? -1 : 1));
  }
  return found;
}

/// The least rectangle round some points that has a side in a given direction.
struct rectangle {
  point origin;
  point along;
  box extent;  ///< From the origin: x is along, and y is to the left of that.

  rectangle(std::span<const point> points, point direction) : origin(points.front()), along(direction) {
    for (const point at : points)
      extent.add(point{dot_of(along, step_between(origin, at)), cross_of(along, step_between(origin, at))});
  }

  [[nodiscard]] double length() const { return extent.high_x - extent.low_x; }
  [[nodiscard]] double width() const { return extent.high_y - extent.low_y; }
  [[nodiscard]] point at(double x, double y) const {
    return moved(origin, moved(moved({}, along, x), quarter_turn(along), y), 1);
  }
  /// Counter-clockwise, starting with a side in the direction.
  [[nodiscard]] std::vector<point> ring() const {
    return {at(extent.low_x, extent.low_y), at(extent.high_x, extent.low_y), at(extent.high_x, extent.high_y),
            at(extent.low_x, extent.high_y)};
  }
};

[[nodiscard]] inline point centroid_of(std::span<const point> ring) {
  point sum;
  const double area = area_within(ring);
  for (std::size_t k = 2; k < ring.size(); ++k) {
    const point both = moved(step_between(ring[0], ring[k - 1]), step_between(ring[0], ring[k]), 1);
    sum = moved(sum, both, doubled_area(ring[0], ring[k - 1], ring[k]) / (2 * area));
  }
  return {ring[0].x + sum.x / 3, ring[0].y + sum.y / 3};
}

}  // namespace rafter::detail::products::houses
