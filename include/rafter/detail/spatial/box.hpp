#pragma once

#include <algorithm>
#include <cmath>
#include <limits>

#include "rafter/types/point.hpp"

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

  [[nodiscard]] bool meets(const box& other) const {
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

  /// A unit vector; any one if it has no length.
  [[nodiscard]] point direction() const {
    const point step{to.x - from.x, to.y - from.y};
    const double length = std::sqrt(step.x * step.x + step.y * step.y);
    return length > 0 ? point{step.x / length, step.y / length} : point{1, 0};
  }
};

/// For each coordinate by itself.
[[nodiscard]] inline point rounding_within(const box& bounds) {
  return {search_roundoff * std::max(-bounds.low_x, bounds.high_x),
          search_roundoff * std::max(-bounds.low_y, bounds.high_y)};
}

[[nodiscard]] inline double rounding_at(point at) {
  return search_roundoff * (std::abs(at.x) + std::abs(at.y));
}

}  // namespace rafter::detail
