#pragma once

#include <algorithm>
#include <cmath>

#include "rafter/detail/base/index.hpp"
#include "rafter/detail/numbers/ball.hpp"
#include "rafter/detail/plane/vectors.hpp"

namespace rafter::detail::products {

/// The plan of an edge's slab, cut off at the time of an offset. Its far side is its *front*.
struct strip {
  point normal;
  /// How fast the corner at its end moves along the edge. A motorcycle starts there if this is positive.
  double lean = 0;
  /// The time from which the front ends square, and no longer at that corner: the crash of a motorcycle.
  double stop = infinity;
  index first_vertex = 0;
  index last_vertex = 0;
  index before = 0;
  index after = 0;

  [[nodiscard]] bool has_length() const { return first_vertex != last_vertex; }
  [[nodiscard]] bool has_motorcycle() const { return lean > 0; }
  /// Whether its front ends where the next one starts.
  [[nodiscard]] bool is_mitred() const { return stop == infinity; }
  [[nodiscard]] point direction() const { return {normal.y, -normal.x}; }
  /// The vector that goes so far along the edge, and so far away from it.
  [[nodiscard]] point vector(double along, double away) const {
    return {along * normal.y + away * normal.x, away * normal.y - along * normal.x};
  }
  [[nodiscard]] point velocity() const { return vector(lean, 1); }
  [[nodiscard]] double speed() const { return std::sqrt(1 + lean * lean); }
};

/// The strip of an edge with length, followed by the *fan* of caps and bevels at its end. The strips of one
/// wing cannot overlap, and nor can its fan and the next wing.
struct wing {
  index edge = 0;  ///< In the boundary, which counts no bevels.
  index first = 0;
  index end = 0;
  index before = 0;
  index after = 0;
  double speed = 0;  ///< Of its fastest motorcycle, or 0 with none.
};

struct index_range {
  index first = 0;
  index end = 0;

  [[nodiscard]] bool is_empty() const { return first == end; }
  [[nodiscard]] bool holds(index_range inner) const { return first <= inner.first && inner.end <= end; }
};

/// The part of the way from `from` to `to` that lies along a unit vector.
[[nodiscard]] inline double way_along(point unit, point from, point to) {
  return dot_of(unit, step_between(from, to));
}

/// A piece of a line, with the unit normal on its left.
struct line_piece {
  point first;
  point last;
  point normal;

  [[nodiscard]] point direction() const { return {normal.y, -normal.x}; }
  /// Negative if its ends have passed each other.
  [[nodiscard]] double length() const { return way_along(direction(), first, last); }
  /// How far a point is ahead of its line.
  [[nodiscard]] double lead_of(point at) const { return way_along(normal, first, at); }
  [[nodiscard]] double squared_distance(point at) const {
    const double beyond =
        std::max({0.0, way_along(direction(), at, first), way_along(direction(), last, at)});
    return beyond * beyond + lead_of(at) * lead_of(at);
  }
};

/// A closed range of one variable, which linear conditions narrow.
struct stretch {
  double low;
  double high;

  [[nodiscard]] bool is_empty() const { return low > high; }

  /// Keeps the x for which `value + slope * x` is at most `most`.
  void keep_below(double value, double slope, double most) {
    if (slope > 0) high = std::min(high, (most - value) / slope);
    if (slope < 0) low = std::max(low, (most - value) / slope);
    if (slope == 0 && value > most) low = infinity;
  }
  void keep_between(double value, double slope, double least, double most) {
    keep_below(value, slope, most);
    keep_below(-value, -slope, -least);
  }
};

}  // namespace rafter::detail::products
