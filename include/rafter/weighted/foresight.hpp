#pragma once

#include <cmath>
#include <limits>
#include <optional>

#include "rafter/weighted/agenda.hpp"

namespace rafter::detail::weighted {

inline constexpr double never = std::numeric_limits<double>::infinity();

/// Tells exactly which events the pieces would have if nothing else happened first.
class foresight {
 public:
  /// The bounds of an event's time are no further apart than this share of it.
  static constexpr double vagueness = 0x1p-24;

  double since = 0;  ///< No event to come is earlier.
  double until = 0;  ///< Later events may be left out.
  std::optional<moving::fine_moment> now;

  explicit foresight(front& state) : front_(state) {}

  void time_collapse(piece& own) {
    own.collapse_least = own.collapse_most = never;
    const moving::drift length = own.line.span(own.corner, front_.pieces[own.next].corner);
    if (length.rate.is_positive()) return;
    const moving::triple planes = collapse_planes(own);
    if (!length.rate.is_negative() && front_.tests.gain(planes) * front_.end_facing(own) <= 0) return;
    const rough time = time_of(length, planes);
    if (!std::isfinite(time.most())) moving::refuse_distance();
    own.collapse_least = time.least();
    own.collapse_most = time.most();
  }

  [[nodiscard]] event collapse_of(index which) const {
    const piece& own = front_.pieces[which];
    return {{own.collapse_least, own.collapse_most, collapse_planes(own)},
            which,
            which,
            own.stamp,
            event::kind::collapse};
  }

  /// Of the corner of `owner` on `target`, from the front.
  [[nodiscard]] std::optional<event> hit_of(index owner, index target) {
    const piece& own = front_.pieces[owner];
    const piece& other = front_.pieces[target];
    // A corner reaches the next piece but one only where the piece between them collapses.
    if (other.plane == own.plane || other.plane == own.guide || target == own.previous ||
        target == own.next || other.next == own.previous || other.is_inside != own.is_inside)
      return {};
    const moving::drift lead = other.line.lead_of(own.corner);
    if (lead.rate.is_positive() || lead.at({since}).is_negative()) return {};
    const double last = std::min({until, own.collapse_most, other.collapse_most});
    if (last < never && lead.at({last}).is_positive()) return {};
    const piece& beyond = front_.pieces[other.next];
    if (own.birth == other.birth || own.birth == beyond.birth) return {};
    const moving::triple planes{own.plane, own.guide, other.plane};
    if (!lead.rate.is_negative() && front_.tests.gain(planes) >= 0) return {};

    const moving::drift from_start = other.line.span(other.corner, own.corner);
    const moving::drift to_end = other.line.span(own.corner, beyond.corner);
    rough time = lead.time_of_zero();
    if (from_start.at(time).is_negative() || to_end.at(time).is_negative()) return {};
    if (!now && !time.is_positive() && front_.tests.time_sign(planes) <= 0) return {};
    time = time_of(lead, planes);
    if (time.most() < since || time.least() > last) return {};
    const int past_start = from_start.at(time).is_positive()
                               ? 1
                               : front_.tests.side(planes, other.guide) * front::start_facing(other);
    if (past_start < 0) return {};
    const int short_of_end =
        to_end.at(time).is_positive()
            ? 1
            : -front_.tests.side(planes, front_.end_guide(other)) * front_.end_facing(other);
    if (short_of_end < 0) return {};
    moving::fine_moment when{{time.least(), time.most(), planes}};
    if (now && front_.tests.compare(when, *now) <= 0) return {};
    return event{when, owner, target, std::max(own.stamp, other.stamp),
                 past_start == 0     ? event::kind::hit_start
                 : short_of_end == 0 ? event::kind::hit_end
                                     : event::kind::hit_middle};
  }

 private:
  [[nodiscard]] moving::triple collapse_planes(const piece& own) const {
    return {own.plane, own.guide, front_.end_guide(own)};
  }

  [[nodiscard]] rough time_of(const moving::drift& gap, const moving::triple& planes) {
    const rough time = gap.time_of_zero();
    return 4 * time.error < vagueness * time.size() ? time : front_.tests.locate(planes).time;
  }

  front& front_;
};

}  // namespace rafter::detail::weighted
