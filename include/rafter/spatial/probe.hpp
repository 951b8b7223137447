#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <concepts>
#include <limits>

#include "rafter/base/hints.hpp"
#include "rafter/base/point.hpp"

namespace rafter::detail {

/// Everything in this folder rounds, and so only ever rules out what is far enough to be sure of.
inline constexpr double search_roundoff = 0x1p-50;

struct box {
  double low_x = std::numeric_limits<double>::infinity();
  double low_y = std::numeric_limits<double>::infinity();
  double high_x = -std::numeric_limits<double>::infinity();
  double high_y = -std::numeric_limits<double>::infinity();

  void add(const box& other) {
    low_x = std::min(low_x, other.low_x);
    low_y = std::min(low_y, other.low_y);
    high_x = std::max(high_x, other.high_x);
    high_y = std::max(high_y, other.high_y);
  }
  void add(point at) { add(box{at.x, at.y, at.x, at.y}); }

  [[nodiscard]] box grown(double by) const { return {low_x - by, low_y - by, high_x + by, high_y + by}; }
  [[nodiscard]] point centre() const { return {(low_x + high_x) / 2, (low_y + high_y) / 2}; }
  [[nodiscard]] double half_perimeter() const { return (high_x - low_x) + (high_y - low_y); }

  [[nodiscard]] RAFTER_ALWAYS_INLINE bool meets(const box& other) const {
    return std::max(std::max(low_x - other.high_x, other.low_x - high_x),
                    std::max(low_y - other.high_y, other.low_y - high_y)) <= 0;
  }

  friend bool operator==(const box&, const box&) = default;
};

struct segment {
  point from;
  point to;

  [[nodiscard]] box bounds() const {
    return {std::min(from.x, to.x), std::min(from.y, to.y), std::max(from.x, to.x), std::max(from.y, to.y)};
  }
};

[[nodiscard]] inline double rounding_at(point at) {
  return search_roundoff * (std::abs(at.x) + std::abs(at.y));
}

/// The points whose product with a unit normal lies between two values.
struct strip {
  point normal{1, 0};
  double low = std::numeric_limits<double>::infinity();
  double high = -std::numeric_limits<double>::infinity();

  [[nodiscard]] double across(point at) const { return normal.x * at.x + normal.y * at.y; }
  void add(point at) {
    low = std::min(low, across(at) - rounding_at(at));
    high = std::max(high, across(at) + rounding_at(at));
  }
};

/// Two strips that, with a box, hold a bundle of long thin segments tightly.
using wedge = std::array<strip, 2>;

/// A region to search. Each test may answer yes when in doubt. Boxes of lower rank are searched first.
template <class Probe>
concept probe = requires(const Probe& region, box rectangle, wedge bands, segment stretch) {
  { region.bounds } -> std::convertible_to<box>;
  { region.rank(rectangle) } -> std::same_as<double>;
  { region.may_meet(rectangle) } -> std::same_as<bool>;
  { region.may_meet(rectangle, bands) } -> std::same_as<bool>;
  { region.may_meet(stretch) } -> std::same_as<bool>;
};

/// The points within `margin` of a segment.
struct segment_probe {
  segment ends;
  point direction;
  double margin;
  box bounds;

  /// `unit_direction` is that of the line that `stretch` lies on.
  segment_probe(segment stretch, point unit_direction, double slack)
      : ends(stretch),
        direction(unit_direction),
        margin(slack + 3 * (rounding_at(stretch.from) + rounding_at(stretch.to))),
        bounds(stretch.bounds().grown(margin)) {}

  [[nodiscard]] static segment_probe of(segment stretch, double slack) {
    const point step{stretch.to.x - stretch.from.x, stretch.to.y - stretch.from.y};
    const double length = std::sqrt(step.x * step.x + step.y * step.y);
    return {stretch, length > 0 ? point{step.x / length, step.y / length} : point{1, 0}, slack};
  }

  [[nodiscard]] double rank(const box& other) const {
    return direction.x * (other.low_x + other.high_x) + direction.y * (other.low_y + other.high_y);
  }

  [[nodiscard]] double leftward(point at) const {
    return direction.x * (at.y - ends.from.y) - direction.y * (at.x - ends.from.x);
  }

  [[nodiscard]] bool may_meet(const box& other) const {
    const double width = other.high_x - other.low_x;
    const double height = other.high_y - other.low_y;
    const double spread = (std::abs(direction.x) * height + std::abs(direction.y) * width) / 2;
    return std::abs(leftward(other.centre())) <= spread + margin + 2 * search_roundoff * (width + height);
  }

  [[nodiscard]] bool may_meet(const box& other, const wedge& bands) const {
    double enters = 0;
    double leaves = 1;
    const auto clip = [&](double first, double second, double low, double high) {
      const double inverse = 1 / (second - first);
      const double one = (low - margin - first) * inverse;
      const double two = (high + margin - first) * inverse;
      // A probe along the strip gives infinities, or on its border no number, which these comparisons pass
      // over.
      enters = std::max(enters, one < two ? one : two <= one ? two : 0);
      leaves = std::min(leaves, one < two ? two : two <= one ? one : 1);
    };
    for (const strip& band : bands) clip(band.across(ends.from), band.across(ends.to), band.low, band.high);
    if (enters > leaves) return false;
    clip(ends.from.x, ends.to.x, other.low_x, other.high_x);
    clip(ends.from.y, ends.to.y, other.low_y, other.high_y);
    return enters <= leaves;
  }

  [[nodiscard]] bool may_meet(const segment& other) const {
    const double first = leftward(other.from);
    const double second = leftward(other.to);
    const double first_room = margin + rounding_at(other.from);
    const double second_room = margin + rounding_at(other.to);
    const double leftmost = std::max(first + first_room, second + second_room);
    const double rightmost = std::min(first - first_room, second - second_room);
    return std::min(leftmost, -rightmost) >= 0 && bounds.meets(other.bounds());
  }
};

struct disk_probe {
  point centre;
  double radius;
  box bounds;

  disk_probe(point middle, double reach)
      : centre(middle),
        radius(reach * (1 + 0x1p-40) + 8 * rounding_at(middle)),
        bounds(box{middle.x, middle.y, middle.x, middle.y}.grown(radius)) {}

  [[nodiscard]] static double rank(const box& /*other*/) { return 0; }

  [[nodiscard]] bool may_meet(const box& other) const {
    const double x = std::max({other.low_x - centre.x, centre.x - other.high_x, 0.0});
    const double y = std::max({other.low_y - centre.y, centre.y - other.high_y, 0.0});
    return x * x + y * y <= radius * radius;
  }

  [[nodiscard]] bool may_meet(const box& other, const wedge& bands) const {
    const auto is_near = [&](const strip& band) {
      return band.across(centre) - radius <= band.high && band.across(centre) + radius >= band.low;
    };
    return may_meet(other) && is_near(bands[0]) && is_near(bands[1]);
  }

  [[nodiscard]] bool may_meet(const segment& other) const {
    if (!may_meet(other.bounds())) return false;
    const segment_probe line = segment_probe::of(other, 0);
    return std::abs(line.leftward(centre)) <= radius + line.margin;
  }
};

}  // namespace rafter::detail
