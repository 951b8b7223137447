#pragma once

#include <cstdint>
#include <utility>

#include "rafter/detail/motorcycle/fleet.hpp"

namespace rafter::detail {

/// How far one motorcycle's track is laid, and what ends it there.
struct laid_track {
  enum class ending : std::uint8_t {
    open,       ///< Nothing: it is to be laid on.
    crash,      ///< An edge, or the track of a rival that is there earlier.
    tie,        ///< A collision, of which `next` leads round the members.
    judged,     ///< The same, once it has launched whatever it does.
    withdrawn,  ///< It was launched by a collision that has since been undone.
  };

  mark threat;  ///< Where it ends, unless open.
  double reach;
  /// With a crash, at least its distance along the rival's track. While open, how far the next leg must go.
  double noted = 0;
  index rival = none;
  /// The motorcycles that crash into one track form a list. A judged collision keeps what it launched as
  /// `previous`.
  index first_victim = none;
  index previous = none;
  index next = none;
  index founder = none;  ///< The same for all members of one collision.
  ending ends = ending::open;
  bool is_waiting = false;
  std::uint8_t quiet_legs = 0;  ///< How many of its last legs came near no other track.

  [[nodiscard]] bool has_threat() const { return ends != ending::open && ends != ending::withdrawn; }
  [[nodiscard]] bool is_tie() const { return ends == ending::tie || ends == ending::judged; }
};

/// Each track has at most one threat, at which it ends for as long as its rival's track is laid that far.
/// This keeps that true as tracks are cut back, and lists the motorcycles for which it changes something.
class threat_book {
 public:
  using ending = laid_track::ending;

  explicit threat_book(table<laid_track>& tracks, const fleet& riders) : tracks_(tracks), riders_(riders) {}

  [[nodiscard]] laid_track& operator[](index m) const { return tracks_[m]; }

  /// Those whose tracks are open again, or whose collision is to be judged, or which are withdrawn.
  table<index> changed;

  void crash(index m, const mark& place, index rival, double on_rival) {
    end_at(m, place, ending::crash, rival);
    laid_track& own = tracks_[m];
    if (rival == none) return;
    own.noted = on_rival;
    own.next = std::exchange(tracks_[rival].first_victim, m);
    if (own.next != none) tracks_[own.next].previous = m;
  }

  /// Adds `m` to the collision of `member`, or starts one if they are the same.
  void collide(index m, const mark& place, index rival, index member) {
    end_at(m, place, ending::tie, rival);
    if (tracks_[member].ends == ending::judged) {
      for_each_member(member, [&](index each) {
        tracks_[each].ends = ending::tie;
        doom_offspring(each);
      });
    }
    tracks_[m].founder = m == member ? m : tracks_[member].founder;
    tracks_[m].next = m == member ? m : std::exchange(tracks_[member].next, m);
    changed.push_back(m);
  }

  /// Takes a track up from a distance on.
  void reopen(index m, double reach) {
    lift_threat(m);
    tracks_[m].reach = std::max(std::min(reach, tracks_[m].reach), riders_.start_distance(m));
    changed.push_back(m);
  }

  /// For an open track that ends too close to a place to tell whether it gets there. Its next leg spans the
  /// place.
  void lay_again_over(index m, const mark& place) {
    reopen(m, place.least());
    tracks_[m].noted = std::max(tracks_[m].noted, place.most());
  }

  /// Withdraws what undone collisions had launched. Call it after each change.
  void withdraw_offspring() {
    while (!doomed_.empty()) {
      const index m = doomed_.back();
      doomed_.pop_back();
      lift_threat(m);
      tracks_[m].ends = ending::withdrawn;
      tracks_[m].reach = -infinity;
      release_victims(m);
      changed.push_back(m);
    }
  }

  void for_each_member(index first, std::invocable<index> auto visit) const {
    index each = first;
    do {
      visit(std::exchange(each, tracks_[each].next));
    } while (each != first);
  }

 private:
  void end_at(index m, const mark& place, ending ends, index rival) {
    lift_threat(m);
    laid_track& own = tracks_[m];
    own.threat = place;
    own.reach = place.most();
    own.rival = rival;
    own.ends = ends;
    own.noted = 0;
    release_victims(m);
  }

  [[nodiscard]] bool still_reaches(index m, index victim) const {
    if (!tracks_[m].has_threat()) return false;
    if (tracks_[victim].noted < tracks_[m].threat.least()) return true;
    crossing found = riders_.cross(m, victim, infinity).value();
    if (found.own.least() <= tracks_[m].reach) riders_.sharpen(m, victim, found);
    return riders_.order(m, found.own, tracks_[m].threat) >= 0;
  }

  /// Exactly those that the track no longer reaches: what is settled must stay so, or this might not end.
  void release_victims(index m) {
    for (index each = tracks_[m].first_victim; each != none;) {
      const index victim = std::exchange(each, tracks_[each].next);
      if (!still_reaches(m, victim)) reopen(victim, tracks_[victim].threat.least());
    }
  }

  void doom_offspring(index member) {
    if (const index launched = std::exchange(tracks_[member].previous, none); launched != none)
      doomed_.push_back(launched);
  }

  /// A collision is undone as a whole.
  void lift_threat(index m) {
    laid_track& own = tracks_[m];
    if (own.is_tie()) {
      for_each_member(m, [&](index each) {
        doom_offspring(each);
        tracks_[each].ends = ending::open;
        tracks_[each].next = none;
        if (each != m) reopen(each, tracks_[each].threat.least());
      });
    } else if (own.ends == ending::crash && own.rival != none) {
      (own.previous != none ? tracks_[own.previous].next : tracks_[own.rival].first_victim) = own.next;
      if (own.next != none) tracks_[own.next].previous = own.previous;
      own.previous = own.next = none;
    }
    if (own.has_threat()) own.noted = 0;
    own.ends = ending::open;
  }

  table<laid_track>& tracks_;
  const fleet& riders_;
  table<index> doomed_;
};

}  // namespace rafter::detail
