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
  /// A stretch of the line from its end, and how far it may stray from its chord and still be straight.
  struct straightness {
    double span;
    double within;
  };

  /// One width: the stretch that gives the line's direction, long enough to even out a bump of the bank.
  static constexpr double usual_span = 2;
  static constexpr double unnoticed = 0.01;  ///< Too little to see beside the width.
  /// A line between straight banks.
  static constexpr straightness ruled{usual_span, unnoticed};
  /// One between rough banks, where a longer chord makes up for more straying.
  static constexpr straightness roughly_straight{5, 10 * unnoticed};
  /// A short leg after a bend. Only parallel banks keep its course and its time as steady as this.
  static constexpr straightness short_leg{0.5, unnoticed / 10};

  /// A ragged bank makes a line stray less than this. More is a bend, and the span shrinks to leave it out.
  static constexpr double bend = 0.4;
  static constexpr double shrinkage = 0.75;  ///< Gently, to keep as much of the span as will do.
  static constexpr double least_span = 0.6;  ///< Shorter than this, a chord follows single bumps.
  static constexpr int samples = 8;          ///< For the mean of a span: four to a radius, or more.

  /// The end's own water lies within this. A ray that slips down a side arm must not outweigh it.
  static constexpr double farthest_sight = 3;
  static constexpr int rays = 16;  ///< One for every 11 degrees, so several fall on each side of an end.

  // Cosines.
  static constexpr double nearly_ahead = 0.95;  ///< 18 degrees: a turn to a corner that looks like no hook.
  static constexpr double amid_water = 0.985;   ///< 10 degrees: the water lies evenly round the way.
  static constexpr double most_turn = 0.8;      ///< 37 degrees: a sharper turn to the aim would be a hook.

  [[nodiscard]] timed_point behind(double span) const { return line_.at(span * end_.time); }
  [[nodiscard]] point chord(double span) const {
    return direction_between(place_of(behind(span)), place_of(end_));
  }

  /// The water has to lie round the way there, which it does not at one of a blunt end's two corners.
  [[nodiscard]] bool leads_to(point direction, point corner) const {
    const point way_there = direction_between(place_of(end_), corner);
    return dot_of(way_there, line_.length() > usual_span * end_.time ? chord(usual_span) : direction) >
               nearly_ahead &&
           banks_.is_clear(place_of(end_), corner) &&
           dot_of(way_there, direction_between({}, water_ahead(way_there))) > amid_water;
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

  [[nodiscard]] bool is_straight(straightness test) const {
    return line_.length() > test.span * end_.time && stray(test.span) < test.within;
  }

  [[nodiscard]] bool ends_in_short_leg() const {
    const bool is_level = std::abs(behind(short_leg.span).time - end_.time) < short_leg.within * end_.time;
    return is_level && stray(short_leg.span) < short_leg.within;
  }

  /// The step from the end to the mean of the line's first `span`.
  [[nodiscard]] point mean_behind(double span) const {
    point mean;
    for (int k = 0; k < samples; ++k) {
      const point sample = place_of(behind(span * (k + 0.5) / samples));
      mean = moved(mean, step_between(place_of(end_), sample), 1.0 / samples);
    }
    return mean;
  }

  /// A straight line keeps its direction. Any other wavers with each bump of the banks, so its direction is
  /// taken between two means: that of its last stretch, and that of the water ahead.
  [[nodiscard]] point outward() const {
    if (is_straight(ruled)) return chord(ruled.span);
    if (is_straight(roughly_straight)) return chord(roughly_straight.span);
    if (ends_in_short_leg()) return chord(short_leg.span);
    double span = usual_span;
    while (span > least_span && stray(span) > bend) span *= shrinkage;
    const point base = mean_behind(span);
    const point direction = direction_between(base, water_ahead(chord(span)));
    const auto aim = banks_.landing(timed(moved(place_of(end_), base, 1), end_.time), direction);
    const point to_aim = aim ? direction_between(place_of(end_), *aim) : point{};
    return dot_of(to_aim, direction) > most_turn ? to_aim : direction;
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
