#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <optional>

#include "rafter/detail/wavefront/front.hpp"

namespace rafter::detail::weighted {

/// A piece shrinks to nothing, or the corner of one piece hits another.
struct event {
  enum class kind : std::uint8_t { collapse, hit_start, hit_middle, hit_end, unsure_hit, miss };

  moving::moment when;
  index owner;
  index target;  ///< The owner again, for a collapse.
  index stamp;   ///< The newer of theirs.
  kind what;

  [[nodiscard]] bool is_current(const front& state) const {
    return state.pieces[owner].is_unchanged_since(stamp) && state.pieces[target].is_unchanged_since(stamp);
  }
};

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
    rough time = length.time_of_zero();
    if (is_vague(time)) time = front_.tests.time_of(planes, vagueness / 4);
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

  /// Of the corner of `owner` on `target`, from the front. If the target is long, the corner need only cross
  /// its line.
  [[nodiscard]] std::optional<event> hit_of(index owner, index target) {
    const piece& own = front_.pieces[owner];
    const piece& other = front_.pieces[target];
    if (other.plane == own.plane || other.plane == own.guide || target == own.previous ||
        target == own.next || other.is_inside != own.is_inside)
      return {};
    // A corner reaches the next piece but one only where the piece between them collapses. A long
    // target can outlast that piece without being searched again.
    if (other.next == own.previous && !other.is_long) return {};
    const moving::drift lead = other.line.lead_of(own.corner);
    if (lead.rate.is_positive() || lead.at({since}).is_negative()) return {};
    const double last = std::min({until, own.collapse_most, other.is_long ? never : other.collapse_most});
    if (last < never && lead.at({last}).is_positive()) return {};
    const piece& beyond = front_.pieces[other.next];
    if (own.birth == other.birth || own.birth == beyond.birth) return {};
    if (!lead.start.is_positive() && front_.shapes.starts_behind(own.birth, other.plane)) return {};
    const moving::triple planes{own.plane, own.guide, other.plane};
    if (!lead.rate.is_negative() && front_.tests.gain(planes) >= 0) return {};

    const moving::drift from_start = other.line.span(other.corner, own.corner);
    const moving::drift to_end = other.line.span(own.corner, beyond.corner);
    const auto misses = [&](const rough& at) {
      return !other.is_long && (from_start.at(at).is_negative() || to_end.at(at).is_negative());
    };
    rough time = lead.time_of_zero();
    if (misses(time) || (!now && !time.is_positive() && front_.tests.time_sign(planes) <= 0)) return {};
    if (is_vague(time)) {
      time = front_.tests.time_of(planes, vagueness / 4);
      if (misses(time)) return {};
    }
    const index stamp = std::max(own.stamp, other.stamp);
    if (!std::isfinite(time.most())) {
      // Too late for a double. That is an error only if nothing outdates it.
      constexpr double latest = std::numeric_limits<double>::max() / 2;
      if (time.value < 0 || last < latest) return {};
      return event{{latest, never, planes}, owner, target, stamp, event::kind::unsure_hit};
    }
    if (time.most() < since || time.least() > last) return {};
    const bool is_sure = from_start.at(time).is_positive() && to_end.at(time).is_positive() &&
                         (!now || time.least() > now->most);
    return event{{time.least(), time.most(), planes},
                 owner,
                 target,
                 stamp,
                 is_sure ? event::kind::hit_middle : event::kind::unsure_hit};
  }

  /// Decides a hit that doubles left in doubt, and returns whether to keep it. Most are outdated before
  /// anyone asks. A miss of a long piece is kept, since that may yet change in time to be hit.
  [[nodiscard]] bool settle(event& hit) {
    hit.what = kind_of(hit);
    if (hit.what == event::kind::miss && !front_.pieces[hit.target].is_long) return false;
    moving::fine_moment when{hit.when};
    return !now || front_.tests.compare(when, *now) > 0;
  }

 private:
  [[nodiscard]] event::kind kind_of(const event& hit) {
    const piece& other = front_.pieces[hit.target];
    const moving::corner_motion& corner = front_.pieces[hit.owner].corner;
    const rough time{hit.when.most, hit.when.most - hit.when.least};
    const auto within = [&](const moving::drift& gap, index guide, int facing) {
      const rough at = gap.at(time);
      return at.has_sure_sign() ? at.rounded_sign() : front_.tests.side(hit.when.planes, guide) * facing;
    };
    const int past_start =
        within(other.line.span(other.corner, corner), other.guide, front::start_facing(other));
    if (past_start < 0) return event::kind::miss;
    const int short_of_end = within(other.line.span(corner, front_.pieces[other.next].corner),
                                    front_.end_guide(other), -front_.end_facing(other));
    if (short_of_end < 0) return event::kind::miss;
    return past_start == 0     ? event::kind::hit_start
           : short_of_end == 0 ? event::kind::hit_end
                               : event::kind::hit_middle;
  }

  [[nodiscard]] moving::triple collapse_planes(const piece& own) const {
    return {own.plane, own.guide, front_.end_guide(own)};
  }

  [[nodiscard]] static bool is_vague(const rough& time) {
    return !(4 * time.error < vagueness * time.size());
  }

  front& front_;
};

}  // namespace rafter::detail::weighted
