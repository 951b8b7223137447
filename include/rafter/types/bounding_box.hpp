#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>
#include <utility>

#include "rafter/types/point.hpp"

namespace rafter {

/// An upright rectangle, which is empty until it includes a point.
struct bounding_box {
  static constexpr double infinity = std::numeric_limits<double>::infinity();

  point low{infinity, infinity};
  point high{-infinity, -infinity};

  [[nodiscard]] bool empty() const { return low.x > high.x; }
  [[nodiscard]] double width() const { return empty() ? 0 : high.x - low.x; }
  [[nodiscard]] double height() const { return empty() ? 0 : high.y - low.y; }
  [[nodiscard]] double diagonal() const { return std::hypot(width(), height()); }

  /// Its border counts as part of it.
  [[nodiscard]] bool meets(const bounding_box& other) const {
    return low.x <= other.high.x && other.low.x <= high.x && low.y <= other.high.y && other.low.y <= high.y;
  }
  [[nodiscard]] bool holds(const bounding_box& other) const {
    return low.x <= other.low.x && other.high.x <= high.x && low.y <= other.low.y && other.high.y <= high.y;
  }

  void include(point at) {
    low = {std::min<double>(low.x, at.x), std::min<double>(low.y, at.y)};
    high = {std::max<double>(high.x, at.x), std::max<double>(high.y, at.y)};
  }

  void include(const bounding_box& other) {
    if (other.empty()) return;
    include(other.low);
    include(other.high);
  }

  [[nodiscard]] bounding_box widened(double margin) const {
    return {{low.x - margin, low.y - margin}, {high.x + margin, high.y + margin}};
  }

  /// The part within the rectangle of `from + t * step`, for t from 0 to `last`, which may be infinite.
  [[nodiscard]] std::optional<std::pair<point, point>> clip(point from, point step, double last) const {
    double first = 0;
    for (const auto axis : {&point::x, &point::y}) {
      if (step.*axis == 0) {
        if (from.*axis < low.*axis || from.*axis > high.*axis) return std::nullopt;
        continue;
      }
      const double at_low = (low.*axis - from.*axis) / step.*axis;
      const double at_high = (high.*axis - from.*axis) / step.*axis;
      first = std::max<double>(first, std::min<double>(at_low, at_high));
      last = std::min<double>(last, std::max<double>(at_low, at_high));
    }
    if (first > last || last == infinity) return std::nullopt;
    // The clamp holds where `from` is so far away that rounding exceeds the rectangle.
    const auto at = [&](double t) {
      return point{std::clamp(from.x + t * step.x, low.x, high.x),
                   std::clamp(from.y + t * step.y, low.y, high.y)};
    };
    return std::pair{at(first), at(last)};
  }
};

}  // namespace rafter
