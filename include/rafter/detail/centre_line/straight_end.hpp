#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numbers>
#include <optional>
#include <utility>

#include "rafter/detail/centre_line/shore.hpp"

namespace rafter::detail::products {

/// Takes a line on from its first point to the boundary. Lengths are in units of the time at that point.
class straight_end {
 public:
  straight_end(const shore& banks, centre_line line)
      : banks_(banks), line_(std::move(line)), end_(line_.points().front()) {}

  /// Where it lands. That is `corner`, a sharp one that the line was cut back from, if it lies nearly ahead.
  [[nodiscard]] std::optional<point> landing(std::optional<point> corner) const {
    const point direction = outward();

    if (corner && leads_to(direction, *corner)) return corner;
    return banks_.landing(end_, direction);
  }

 private:
  static constexpr double nearly_ahead = 0.95;  // The cosine of 18 degrees.
  static constexpr double unnoticed = 0.01;
  static constexpr double bend = 0.4;  ///< A ragged bank makes a line stray less than this.
  static constexpr double farthest_sight = 3;
  static constexpr int rays = 16;

  [[nodiscard]] timed_point behind(double span) const { return line_.at(span * end_.time); }
  [[nodiscard]] point chord(double span) const {
    return direction_between(place_of(behind(span)), place_of(end_));
  }

  /// The water has to lie round the way there, which it does not at one of a blunt end's two corners.
  [[nodiscard]] bool leads_to(point direction, point corner) const {
    const point way_there = direction_between(place_of(end_), corner);
    return dot_of(way_there, line_.length() > 2 * end_.time ? chord(2) : direction) > nearly_ahead &&
           banks_.is_clear(place_of(end_), corner) &&
           dot_of(way_there, direction_between({}, water_ahead(way_there))) > 0.985;
  }

  /// How far the line strays from the chord over its first `span`.
  [[nodiscard]] double stray(double span) const {
    const point direction = chord(span);
    double most = 0;
    for (std::size_t k = 1; k < line_.count_to(span * end_.time); ++k) {
      const point offset = step_between(place_of(end_), place_of(line_.points()[k]));
      most = std::max(most, std::abs(cross_of(direction, offset)));
    }
    return most / end_.time;
  }

  [[nodiscard]] bool is_straight(double span, double within) const {
    return line_.length() > span * end_.time && stray(span) < within;
  }

  /// A straight line keeps its direction. Any other wavers with each bump of the banks, so its direction is
  /// taken between two means: that of its last stretch, and that of the water ahead.
  [[nodiscard]] point outward() const {
    if (is_straight(2, unnoticed)) return chord(2);
    if (is_straight(5, 10 * unnoticed)) return chord(5);
    const bool is_level = std::abs(behind(0.5).time - end_.time) < unnoticed / 10 * end_.time;
    if (is_level && stray(0.5) < unnoticed / 10) return chord(0.5);
    double span = 2;
    while (span > 0.6 && stray(span) > bend) span *= 0.75;
    point base;
    for (int k = 0; k < 8; ++k)
      base = moved(base, step_between(place_of(end_), place_of(behind(span * (k + 0.5) / 8))), 1.0 / 8);
    const point direction = direction_between(base, water_ahead(chord(span)));
    const auto aim = banks_.landing(timed(moved(place_of(end_), base, 1), end_.time), direction);
    const point to_aim = aim ? direction_between(place_of(end_), *aim) : point{};
    return dot_of(to_aim, direction) > 0.8 ? to_aim : direction;
  }

  /// The step from the end to the centroid of what can be seen from there, within a right angle of `ahead`.
  [[nodiscard]] point water_ahead(point ahead) const {
    point moment;
    double area = 0;
    const auto turned = [](point p, double angle) {
      return moved(moved({}, p, std::cos(angle)), quarter_turn(p), std::sin(angle));
    };
    constexpr double spacing = std::numbers::pi / rays;
    point ray = turned(ahead, (spacing - std::numbers::pi) / 2);
    for (int k = 0; k < rays; ++k, ray = turned(ray, spacing)) {
      const double depth = banks_.sight(place_of(end_), ray, farthest_sight * end_.time) / end_.time;
      area += depth * depth / 2;
      moment = moved(moment, ray, depth * depth * depth / 3);
    }
    return area > 0 ? moved({}, moment, end_.time / area) : point{};
  }

  const shore& banks_;
  measured_line line_;
  timed_point end_;
};

}  // namespace rafter::detail::products
