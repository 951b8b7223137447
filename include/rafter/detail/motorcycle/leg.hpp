#pragma once

#include <algorithm>
#include <optional>

#include "rafter/detail/motorcycle/obstacle_search.hpp"
#include "rafter/detail/motorcycle/schedule.hpp"

namespace rafter::detail {

/// Lays an open track on by one *leg*. That stops at the first edge, or the first track whose owner is there
/// no later. On its way it cuts back each track whose owner comes later. So laid tracks never cross.
class leg_layer {
 public:
  leg_layer(const motorcycle_set& motorcycles, laid_tracks& tracks, obstacle_search& obstacles,
            schedule& turns)
      : motorcycles_(motorcycles), tracks_(tracks), obstacles_(obstacles), turns_(turns) {}

  void lay(index m) {
    m_ = m;
    from_ = tracks_[m].reach;
    look(turns_.begin_leg(m), !tracks_[m].was_taken_back);
    // A stop counts only if all is known up to where it may lie, which is further only by its rounding.
    while (stop_ && stop_by_ > to_) look(stop_by_, false);
    met_.erase_if([&](const meeting& each) { return !is_reached(each.place.own); });
    if (!stop_) {
      tracks_.extend(m, to_);
    } else if (stop_->lateness > 0) {
      tracks_.crash(m, stop_->place.own, stop_->rival, stop_->place.other.most());
    } else {
      collide();
    }
    for (const meeting& each : met_) {
      if (each.lateness < 0) tracks_.crash(each.rival, each.place.other, m, each.place.own.most());
    }
    tracks_.withdraw_orphans();
  }

 private:
  struct meeting {
    crossing place;
    index rival;   ///< `none` for an edge.
    int lateness;  ///< Positive if the rival is there first, as an edge always is; zero in a collision.
    bool is_at_collision;  ///< Whether the rival is in a collision at this place already.
  };

  /// Finds the stop and the meetings before it, and changes no end.
  void look(double to, bool may_end_early) {
    to_ = to;
    stop_.reset();
    stop_by_ = infinity;
    met_.clear();
    obstacles_.for_each_hit(m_, from_, to_, [&](const mark& place) {
      offer_stop({{place, place}, none, 1, false});
    });
    obstacles_.for_each_track(m_, from_, to_, [&](index other) {
      if (tracks_[other].is == laid_track::state::withdrawn) return;
      if (may_end_early) to_ = std::min(to_, turns_.note_track(other));
      const std::optional<meeting> found = meeting_with(other);
      if (!found) return;
      if (found->lateness >= 0) offer_stop(*found);
      if (found->lateness > 0) return;
      met_.push_back(*found);
      if (may_end_early && found->place.own.least() > from_)
        to_ = std::min(to_, turns_.note_crossing(found->place.own.most()));
    });
    if (stop_ && stop_->place.own.least() > to_) stop_.reset();
  }

  /// Where the leg, as far as it is known to go, meets the laid track of `other`, if that changes anything.
  [[nodiscard]] std::optional<meeting> meeting_with(index other) {
    const laid_track& rival = tracks_[other];
    ++motorcycles_.tests().counts().tracks;
    const std::optional<crossing> place = motorcycles_.cross(m_, other, to_, rival.reach);
    if (!place || place->own.most() < from_) return {};
    // A crossing too far off for a double lies beyond every leg that ends.
    if (place->own.error == infinity && to_ < infinity) return {};
    if (!rival.has_end() && place->other.most() > rival.reach) {
      // An open track has no exact end, and may or may not get here. Taken back, it meets this one in its
      // turn.
      tracks_.take_back(other, place->other.least());
      return {};
    }
    const int room = rival.has_end() ? motorcycles_.order(other, place->other, rival.end) : 1;
    if (room < 0 || (stop_ && !is_reached(place->own))) return {};
    const meeting found{*place, other, motorcycles_.lateness(m_, other, *place),
                        room == 0 && rival.is_in_collision()};
    // A later rival that has crashed just here may as well keep that crash.
    if (found.lateness < 0 && room == 0 && !found.is_at_collision) return {};
    return found;
  }

  /// At one place, an edge or an earlier track goes before a collision, which then launches nothing.
  void offer_stop(const meeting& next) {
    const int room = stop_ ? motorcycles_.order(m_, next.place.own, stop_->place.own) : 1;
    if (room < 0 || (room == 0 && stop_->lateness >= next.lateness)) return;
    stop_ = next;
    stop_by_ = std::min(stop_by_, next.place.own.most());
    to_ = std::min(to_, stop_by_);
  }

  [[nodiscard]] bool is_reached(const mark& place) const {
    return stop_ ? motorcycles_.order(m_, place, stop_->place.own) >= 0 : place.least() <= to_;
  }

  /// Joins the collision at the stop, or begins one, and brings in all others that are there at that time.
  void collide() {
    index member = m_;
    for (const meeting& each : met_) {
      if (each.lateness == 0 && each.is_at_collision) member = each.rival;
    }
    tracks_.collide(m_, stop_->place.own, stop_->rival, member);
    for (const meeting& each : met_) {
      if (each.lateness == 0 && !each.is_at_collision) tracks_.collide(each.rival, each.place.other, m_, m_);
    }
  }

  const motorcycle_set& motorcycles_;
  laid_tracks& tracks_;
  obstacle_search& obstacles_;
  schedule& turns_;

  // Of the leg in hand:
  index m_ = none;
  double from_ = 0;
  double to_ = 0;                ///< The search goes this far, and is cut short as stops are found.
  std::optional<meeting> stop_;  ///< The first one so far.
  double stop_by_ = 0;           ///< That stop is no further than this.
  table<meeting> met_;           ///< With tracks whose owners come no earlier.
};

}  // namespace rafter::detail
