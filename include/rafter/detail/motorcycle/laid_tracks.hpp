#pragma once

#include <algorithm>
#include <concepts>
#include <cstdint>
#include <utility>

#include "rafter/detail/motorcycle/motorcycle_set.hpp"

namespace rafter::detail {

/// How far one motorcycle's track is laid, and what ends it there for now.
struct laid_track {
  enum class state : std::uint8_t {
    open,       ///< Nothing ends it. If that is still so when the race is over, it escapes.
    crashed,    ///< Into an edge, or into the track of a rival that is there earlier.
    collided,   ///< With others that are there at the same time. What that launches is yet to be decided.
    judged,     ///< The same, once that is decided.
    withdrawn,  ///< It was launched by a collision that has since been undone, so it has no track.
  };

  /// The distance along its ray up to which it is laid. If it has an end, this is `end.most()`, and if it
  /// is withdrawn, minus infinity.
  double reach;
  mark end = {};
  /// If crashed into a rival: that lies no further along the rival's ray than this.
  double on_rival = 0;
  index rival = none;  ///< One that it crashes into or collides with; `none` at an edge.
  /// Those that have crashed into this track are its victims. They form a list.
  index first_victim = none;
  index previous_victim = none;
  index next_victim = none;
  index next_member = none;  ///< The members of a collision form a ring.
  index launched = none;     ///< What its collision has launched, if this is the leftmost member.
  state is = state::open;
  bool was_taken_back = false;  ///< Since its last leg.

  [[nodiscard]] bool is_in_collision() const { return is == state::collided || is == state::judged; }
  [[nodiscard]] bool has_end() const { return is == state::crashed || is_in_collision(); }
};

/// Changes tracks, and undoes whatever rested on a part that is gone: victims ride on, a collision that loses
/// a member opens the tracks of the others, and what it had launched is withdrawn.
class laid_tracks {
 public:
  using state = laid_track::state;

  laid_tracks(table<laid_track>& tracks, const motorcycle_set& motorcycles)
      : tracks_(tracks), motorcycles_(motorcycles) {}

  [[nodiscard]] const laid_track& operator[](index m) const { return tracks_[m]; }

  /// The motorcycles whose tracks have changed, for the caller to read and clear.
  table<index> changed;

  /// Lays an open track on.
  void extend(index m, double reach) {
    tracks_[m].reach = reach;
    tracks_[m].was_taken_back = false;
    changed.push_back(m);
  }

  /// Opens a track, and shortens it to `reach`. Its victims stay, even those beyond that. An open track is
  /// always laid on: either it escapes, and passes them all again, or it gets an end, which decides exactly
  /// which of them it still reaches.
  void reopen(index m, double reach) {
    lift_end(m);
    extend(m, std::max(std::min(reach, tracks_[m].reach), motorcycles_.start_distance(m)));
  }

  /// For an open track that ends too near a crossing to tell whether it gets there. Its next leg is not cut
  /// short, so that two tracks cannot take each other back for ever.
  void take_back(index m, double reach) {
    reopen(m, reach);
    tracks_[m].was_taken_back = true;
  }

  /// `rival` is `none` for an edge.
  void crash(index m, const mark& place, index rival, double on_rival) {
    end_at(m, place, state::crashed, rival);
    if (rival == none) return;
    laid_track& own = tracks_[m];
    own.on_rival = on_rival;
    own.next_victim = std::exchange(tracks_[rival].first_victim, m);
    if (own.next_victim != none) tracks_[own.next_victim].previous_victim = m;
  }

  /// Adds `m` to the collision of `member`, or begins one if they are the same.
  void collide(index m, const mark& place, index rival, index member) {
    end_at(m, place, state::collided, rival);
    if (tracks_[member].is == state::judged) set_members(member, state::collided);
    tracks_[m].next_member = m == member ? m : std::exchange(tracks_[member].next_member, m);
  }

  /// Records what the collision of `leftmost` launches: the newest motorcycle, or `none`.
  void judge(index leftmost, index launched) {
    set_members(leftmost, state::judged);
    if (launched == none) return;
    tracks_[leftmost].launched = launched;
    tracks_.push_back({motorcycles_.start_distance(launched)});
    changed.push_back(launched);
  }

  /// Withdraws what undone collisions had launched. It comes last in a step, and in a loop, since launches
  /// can form chains too long for recursion.
  void withdraw_orphans() {
    while (!orphans_.empty()) {
      const index m = orphans_.back();
      orphans_.pop_back();
      lift_end(m);
      tracks_[m].is = state::withdrawn;
      extend(m, -infinity);
      release_victims(m);
    }
  }

  void for_each_member(index first, std::invocable<index> auto visit) const {
    index each = first;
    do {
      visit(each);
      each = tracks_[each].next_member;
    } while (each != first);
  }

 private:
  void end_at(index m, const mark& place, state ending, index rival) {
    lift_end(m);
    laid_track& own = tracks_[m];
    own.end = place;
    own.rival = rival;
    own.is = ending;
    extend(m, place.most());
    release_victims(m);
  }

  /// A collision is undone as a whole.
  void lift_end(index m) {
    laid_track& own = tracks_[m];
    if (own.is_in_collision()) {
      set_members(m, state::open);
      for_each_member(m, [&](index each) {
        if (each != m) reopen(each, tracks_[each].end.least());
      });
    } else if (own.is == state::crashed && own.rival != none) {
      const index before = std::exchange(own.previous_victim, none);
      const index after = std::exchange(own.next_victim, none);
      (before != none ? tracks_[before].next_victim : tracks_[own.rival].first_victim) = after;
      if (after != none) tracks_[after].previous_victim = before;
    }
    own.is = state::open;
  }

  /// Whatever the collision had launched is then an orphan.
  void set_members(index member, state next) {
    for_each_member(member, [&](index each) {
      tracks_[each].is = next;
      if (tracks_[each].launched != none) orphans_.push_back(std::exchange(tracks_[each].launched, none));
    });
  }

  /// Exactly those that the track no longer reaches: what is right must stay, or the race might not end.
  void release_victims(index m) {
    for (index each = tracks_[m].first_victim; each != none;) {
      const index victim = std::exchange(each, tracks_[each].next_victim);
      if (!still_reaches(m, victim)) reopen(victim, tracks_[victim].end.least());
    }
  }

  [[nodiscard]] bool still_reaches(index m, index victim) const {
    const laid_track& own = tracks_[m];
    if (!own.has_end()) return false;
    return tracks_[victim].on_rival < own.end.least() ||
           motorcycles_.order(m, motorcycles_.cross(m, victim).value().own, own.end) >= 0;
  }

  table<laid_track>& tracks_;
  const motorcycle_set& motorcycles_;
  table<index> orphans_;
};

}  // namespace rafter::detail
