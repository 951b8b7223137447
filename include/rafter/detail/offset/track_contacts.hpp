#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>

#include "rafter/detail/offset/strips.hpp"

namespace rafter::detail::products {

/// The first time at which a motorcycle may be touching an edge, or a track that was there no later.
struct track_contact {
  double time = infinity;
  double swept = 0;         ///< The roof there is no higher than this.
  double surely_swept = 0;  ///< The same, even if that track turns out to have ended before.
  index rider = none;
  index track = none;  ///< `none` for an edge.
};

/// Finds contacts, with each motorcycle going as far as its strip now says.
class track_contacts {
 public:
  explicit track_contacts(const strip_set& strips) : strips_(strips), rounding_(strips.rounding()) {}

  /// Visits the contacts of one wing's motorcycles with another wing, and returns the steps that took.
  template <std::invocable<const track_contact&> Visit>
  std::size_t for_each(const wing& own, index number, const Visit& visit) const {
    if (own.speed == 0 || number == own.after) return 0;
    const wing& other = strips_.wings()[number];
    const strip& wall = strips_[other.first];
    const index vertex = strips_[own.first].last_vertex;
    if (vertex == wall.last_vertex) return 0;
    const line_piece edge = strips_.edge_of(wall);
    const point origin = strips_.end_of(strips_[own.first]);
    const point gap = step_between(edge.last, origin);
    const bool has_edge = vertex != wall.first_vertex;
    const bool has_fan = other.speed != 0 && number != own.before;
    const double speed = std::max(own.speed, other.speed);
    // A motorcycle must get to the edge, or halfway to the fan.
    const double square_of_way = std::min(has_edge ? edge.squared_distance(origin) : infinity,
                                          has_fan ? square_of(gap) / 4 : infinity);
    if (square_of_way > squared_reach(speed, strips_.time())) return 0;

    std::size_t steps = 0;
    for (index rider = own.first; rider < own.end; ++rider) {
      const double last = strips_.last_time_of(strips_[rider]);
      if (square_of_way > squared_reach(speed, last)) continue;
      steps += 2;
      const path way = path_of(strips_[rider]);
      if (has_edge && way.may_part(edge.first, edge.last)) visit(with_edge(rider, edge));
      // Once it is in a disc round the fan that grows at least as fast as it moves, it stays there.
      if (!has_fan || square_of(moved(gap, way.velocity, last)) > squared_reach(speed, last)) continue;
      steps += other.end - other.first;
      for (index track = other.first; track < other.end; ++track) {
        const path across = path_of(strips_[track]);
        if (way.may_part(across.first, across.last) && across.may_part(way.first, way.last))
          visit(with_track(rider, track, 0));
      }
    }
    return steps;
  }

  /// The track counts as longer by `slip`.
  [[nodiscard]] track_contact with_track(index rider, index track, double slip) const {
    const strip& own = strips_[rider];
    const strip& other = strips_[track];
    const point origin = strips_.end_of(other);
    const double speed = other.speed();
    const point heading = other.vector(other.lean / speed, 1 / speed);
    stretch times = times_near(own, origin, quarter_turn(heading), rounding_);
    if (times.is_empty()) return {};
    // How far along the other's track the rider is.
    const double first = way_along(heading, origin, strips_.end_of(own));
    const double slope = dot_of(heading, own.velocity());
    const double length = speed * strips_.last_time_of(other);
    times.keep_between(first, slope, -rounding_, length + slip + rounding_);
    times.keep_below(first, slope - speed, speed * rounding_);
    if (times.is_empty()) return {};
    const double along = first + slope * times.low;
    return {times.low, along / speed + slip + 4 * rounding_, along + 8 * rounding_, rider, track};
  }

 private:
  struct path {
    point first;
    point last;
    point velocity;
    double room;  ///< For rounding, in a product with the velocity.

    /// Whether two points are not plainly on one side of its line. This rules out most pairs cheaply.
    [[nodiscard]] bool may_part(point a, point b) const {
      const double one = cross_of(velocity, step_between(first, a));
      const double two = cross_of(velocity, step_between(first, b));
      return std::max(std::min(one, two), -std::max(one, two)) <= room;
    }
  };

  [[nodiscard]] path path_of(const strip& own) const {
    const point origin = strips_.end_of(own);
    return {origin, moved(origin, own.velocity(), strips_.last_time_of(own)), own.velocity(),
            4 * rounding_ * (1 + own.lean)};
  }

  [[nodiscard]] double squared_reach(double speed, double time) const {
    const double reach = speed * (time + 8 * rounding_);
    return reach * reach;
  }

  /// The times at which a motorcycle is within `reach` of the line through `origin` with a unit `normal`.
  [[nodiscard]] stretch times_near(const strip& own, point origin, point normal, double reach) const {
    const double first = way_along(normal, origin, strips_.end_of(own));
    const double slope = dot_of(normal, own.velocity());
    stretch times{0, strips_.last_time_of(own)};
    const double last = first + slope * times.high;
    if (std::min(first, last) > reach || std::max(first, last) < -reach) return {infinity, 0};
    times.keep_between(first, slope, -reach, reach);
    return times;
  }

  [[nodiscard]] track_contact with_edge(index rider, const line_piece& wall) const {
    const strip& own = strips_[rider];
    stretch times = times_near(own, wall.first, wall.normal, rounding_);
    if (times.is_empty()) return {};
    times.keep_between(way_along(wall.direction(), wall.first, strips_.end_of(own)),
                       dot_of(wall.direction(), own.velocity()), -rounding_, wall.length() + rounding_);
    return times.is_empty() ? track_contact{} : track_contact{times.low, 4 * rounding_, 4 * rounding_, rider};
  }

  const strip_set& strips_;
  double rounding_;
};

}  // namespace rafter::detail::products
