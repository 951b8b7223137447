#pragma once

#include <algorithm>
#include <array>
#include <cmath>

#include "rafter/detail/offset/strips.hpp"

namespace rafter::detail::products {

/// Stops the motorcycles that crash before the time of an offset.
///
/// The slabs give the roof with any tracks that cover their valleys and never get below it. A track can get
/// below it only across an edge or an earlier track. So each stops as soon as it may be touching one, and
/// that is right if it is surely above the roof there, since its valley has then ended.
class early_crashes {
 public:
  explicit early_crashes(strip_set& strips) : strips_(strips), rounding_(strips.rounding()) {}

  /// Fails at a tie that may launch a motorcycle, or that doubles cannot settle.
  [[nodiscard]] bool run(work& job) {
    for (const neighbour_list::pair& both : strips_.neighbours().pairs()) {
      foresee(both.items[0], both.items[1]);
      foresee(both.items[1], both.items[0]);
      job.tick();
    }
    if (!agenda_.empty()) slips_.resize(strips_.size());
    while (!agenda_.empty()) {
      std::pop_heap(agenda_.begin(), agenda_.end(), is_later);
      const contact next = agenda_.back();
      agenda_.pop_back();
      if (strips_[next.rider].crash == infinity && !settle(next)) return false;
      job.tick();
    }
    return true;
  }

  /// How far a true valley may go on past the end of its track.
  [[nodiscard]] double most_slip() const { return most_slip_; }

 private:
  /// In rounding bounds: how long after a tie a motorcycle is looked for above the roof. It rises slowly if
  /// the faces that close over it are nearly parallel.
  static constexpr std::array<double, 4> delays{0, 0x1p4, 0x1p9, 0x1p14};

  struct contact {
    double time = infinity;
    double swept = 0;  ///< The roof there is no higher than this.
    index rider = none;
    index track = none;  ///< `none` for an edge.
  };

  [[nodiscard]] static bool is_later(const contact& a, const contact& b) { return a.time > b.time; }

  void expect(const contact& found) {
    if (found.time == infinity) return;
    agenda_.push_back(found);
    std::push_heap(agenda_.begin(), agenda_.end(), is_later);
  }

  void foresee(index rider, index edge) {
    const strip& own = strips_[rider];
    const strip& other = strips_[edge];
    if (!own.has_motorcycle() || own.last_vertex == other.last_vertex) return;
    if (other.has_length() && own.last_vertex != other.first_vertex) expect(with_edge(rider, other));
    if (other.has_motorcycle()) expect(with_track(rider, edge, 0));
  }

  /// The times at which a motorcycle is within `reach` of the line through `origin` with a unit `normal`.
  [[nodiscard]] stretch times_near(const strip& own, point origin, point normal, double reach) const {
    const double first = way_along(normal, origin, strips_.end_of(own));
    const double slope = dot_of(normal, own.velocity());
    const double last = first + slope * strips_.time();
    if (std::min(first, last) > reach || std::max(first, last) < -reach) return {infinity, 0};
    stretch times{0, strips_.time()};
    times.keep_between(first, slope, -reach, reach);
    return times;
  }

  [[nodiscard]] contact with_edge(index rider, const strip& wall) const {
    const strip& own = strips_[rider];
    stretch times = times_near(own, wall.start, wall.normal, rounding_);
    if (times.is_empty()) return {};
    times.keep_between(way_along(wall.direction(), wall.start, strips_.end_of(own)),
                       dot_of(wall.direction(), own.velocity()), -rounding_, wall.length + rounding_);
    return times.is_empty() ? contact{} : contact{times.low, 4 * rounding_, rider};
  }

  [[nodiscard]] contact with_track(index rider, index track, double slip) const {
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
    const double length = speed * std::min(other.crash, strips_.time());
    times.keep_between(first, slope, -rounding_, length + slip + rounding_);
    times.keep_below(first, slope - speed, speed * rounding_);
    if (times.is_empty()) return {};
    return {times.low, (first + slope * times.low) / speed + slip + 4 * rounding_, rider, track};
  }

  [[nodiscard]] bool settle(contact found) {
    if (found.track != none && strips_[found.track].crash != infinity) {
      const double expected = found.time;
      found = with_track(found.rider, found.track, slips_[found.track]);
      if (found.time > expected) {
        expect(found);
        return true;
      }
    }
    strip& own = strips_[found.rider];
    own.crash = found.time;
    if (found.time > found.swept) return true;
    return std::any_of(delays.begin(), delays.end(), [&](double delay) {
      const double later = found.time + delay * rounding_;
      const point at = moved(strips_.end_of(own), own.velocity(), later);
      if (strips_.arrival(found.rider, at, found.time).value_or(infinity) + 2 * rounding_ >= later)
        return false;
      slips_[found.rider] = delay * rounding_ * own.speed();
      most_slip_ = std::max(most_slip_, slips_[found.rider]);
      return true;
    });
  }

  strip_set& strips_;
  double rounding_;
  table<contact> agenda_;  ///< A heap, with the earliest on top.
  table<double> slips_;
  double most_slip_ = 0;
};

}  // namespace rafter::detail::products
