#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <concepts>
#include <cstdint>
#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "rafter/detail/base/limits.hpp"
#include "rafter/detail/input/input_parts.hpp"
#include "rafter/detail/numbers/double_double.hpp"
#include "rafter/detail/predicates/geometry.hpp"

namespace rafter::detail {

/// Sets the grain of exact vertices, and whether 40 bits of it hold every coordinate.
inline void find_grain(geometry& shapes) {
  double largest = limits::smallest_coordinate;
  double grain = 2 * limits::largest_coordinate;
  for (const point each : shapes.vertices) {
    for (const double size : {std::abs(each.x), std::abs(each.y)}) {
      const auto bits = std::bit_cast<std::uint64_t>(size);
      const double lowest = bits << 12U == 0 ? size : size - std::bit_cast<double>(bits & (bits - 1));
      largest = std::max(largest, size);
      grain = size == 0 ? grain : std::min(grain, lowest);
    }
  }
  shapes.grain = grain;
  shapes.on_grid = largest < 0x1p39 * grain;
}

[[noreturn]] inline void refuse_coordinate(point at, edge_id edge, bool of_graph) {
  message text;
  text << "point " << edge.index << " of " << message::part{edge.part, of_graph} << ", " << at << ",";
  if (!std::isfinite(at.x) || !std::isfinite(at.y))
    refuse<invalid_coordinate>(text << " is not finite", at, {edge});
  text << " is out of range: a coordinate must be 0, or between " << limits::smallest_coordinate << " and "
       << limits::largest_coordinate << " in size";
  refuse<invalid_coordinate>(text, at, {edge});
}

inline void check_coordinates(std::span<const point> points, const input_parts& input) {
  for (index k = 0; k < count_of(points); ++k) {
    if (!is_within_limits(points[k].x) || !is_within_limits(points[k].y))
      refuse_coordinate(points[k], input.edge_from(k), input.is_graph);
  }
}

/// The caller's input as the engine reads it, with no trace of the kernel's types.
struct engine_input {
  input_parts parts;
  /// The caller's own doubles, or else those of `rounded`.
  std::span<const point> points;
  std::vector<point> rounded;
  /// If doubles do not hold the points: each less the first one, rounded, which keeps their detail.
  std::vector<point> shifted;
  /// Goes with `shifted`, and knows the true points.
  std::shared_ptr<const exact_source> source;
  bool allows_threads = true;
  /// Whether the skeleton must say which planes define its nodes, as exact results need.
  bool wants_definitions = false;

  explicit engine_input(input_parts divided) : parts(std::move(divided)) {}
  engine_input(const shape& input) : parts(input), points(input.points()) {}
  // A copy's `points` would lie in the original.
  engine_input(engine_input&&) = default;

  /// Checks the coordinates, and gives `shapes` its vertices. `doubles` answers for those that are exact.
  void describe(geometry& shapes, const exact_source& doubles) const {
    check_coordinates(points, parts);
    shapes.source = source ? source.get() : &doubles;
    shapes.vertices = shifted.empty() ? points : shifted;
    if (shifted.empty()) return find_grain(shapes);
    shapes.origin = points.front();
    double largest = limits::smallest_coordinate;
    for (const point each : shifted) largest = std::max({largest, std::abs(each.x), std::abs(each.y)});
    shapes.slack = 8 * roundoff<double> * largest;
  }
};

}  // namespace rafter::detail
