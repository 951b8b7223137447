#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <span>
#include <stdexcept>
#include <string>
#include "rafter/detail/base/describe.hpp"
#include "rafter/types/point.hpp"

/// The check shares no geometry with the algorithm, so that a fault in one does not hide in the other.
namespace rafter::detail::checking {

/// Ends the check at the first thing that is wrong. It never leaves `verify`.
struct fault : std::runtime_error {
  fault(const char* what, point near) : std::runtime_error(what + (" near " + describe(near))) {}
};

inline void demand(bool holds, const char* otherwise, point near) {
  if (!holds) throw fault(otherwise, near);
}

[[nodiscard]] inline point step_between(point from, point to) { return {to.x - from.x, to.y - from.y}; }
[[nodiscard]] inline double dot(point a, point b) { return a.x * b.x + a.y * b.y; }
[[nodiscard]] inline double cross(point a, point b) { return a.x * b.y - a.y * b.x; }
[[nodiscard]] inline double size_of(point vector) { return std::abs(vector.x) + std::abs(vector.y); }

[[nodiscard]] inline point heading(point from, point to) {
  const point span = step_between(from, to);
  const double length = std::hypot(span.x, span.y);
  return {span.x / length, span.y / length};
}

struct point_hash {
  std::size_t operator()(point at) const noexcept {
    // Adding zero turns -0 into 0, which it equals.
    const std::uint64_t x = std::bit_cast<std::uint64_t>(at.x + 0.0);
    const std::uint64_t y = std::bit_cast<std::uint64_t>(at.y + 0.0);
    const std::uint64_t mixed = (x ^ x >> 32U) * 0x9e3779b97f4a7c15U + (y ^ y >> 32U) * 0xc2b2ae3d27d4eb4fU;
    return static_cast<std::size_t>(mixed ^ mixed >> 32U);
  }
};

/// How far rounding may have moved a node.
class tolerance {
 public:
  /// As a share of a length. Thousands of times what the skeleton promises, since the check rounds too.
  static constexpr double relative = 1e-9;
  /// As a share of a coordinate: 64 units of its last digit. It counts where a small shape lies far out.
  static constexpr double of_coordinate = 0x1p-46;
  /// In full turns. A wrong sum of angles is out by a whole one, so this need only exceed the rounding.
  static constexpr double of_turns = 1e-3;

  explicit tolerance(std::span<const point> input) {
    if (input.empty()) return;
    const auto [left, right] = std::ranges::minmax(input, {}, &point::x);
    const auto [bottom, top] = std::ranges::minmax(input, {}, &point::y);
    const double extent = std::max(right.x - left.x, top.y - bottom.y);
    const double largest = std::max({-left.x, right.x, -bottom.y, top.y});
    at_input_ = relative * extent + of_coordinate * largest;
  }

  /// For a node that lies `distance` from the edge that it is measured against.
  [[nodiscard]] double at(double distance) const { return at_input_ + relative * distance; }

 private:
  double at_input_ = 0;
};

}  // namespace rafter::detail::checking
