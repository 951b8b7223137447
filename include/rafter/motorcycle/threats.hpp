#pragma once

#include <algorithm>
#include <cstdint>
#include <map>
#include <utility>

#include "rafter/motorcycle/collision_rule.hpp"

namespace rafter::detail {

/// A point where a motorcycle would crash: an edge, or a ray whose owner is due there no later.
struct threat {
  enum class verdict : std::uint8_t { open, real, empty };

  mark place;
  mark rival_place;
  index rival;  ///< `none` for an edge.
  index next;
  bool is_tie;
  verdict state;
};

/// The threats to each motorcycle, and which are real. A threat is real if its rival gets that far, which
/// depends only on earlier threats, so they are judged on demand and no global order of events is needed.
class threat_list {
 public:
  threat_list(const fleet& riders, const predicates& tests) : riders_(riders), tests_(tests) {
    threats_.reserve(riders.size() + riders.size() / 2);
    admit_launched();
  }

  void admit_launched() { fates_.resize(riders_.size()); }

  [[nodiscard]] const threat& operator[](index number) const { return threats_[number]; }
  /// The threat at which `m` has crashed, or `none`.
  [[nodiscard]] index crash_of(index m) const { return fates_[m].crash; }
  /// A launched motorcycle takes no part while its collision is not found to happen.
  [[nodiscard]] bool takes_part(index m) const { return fates_[m].takes_part; }
  void set_taking_part(index m, bool takes_part) { fates_[m].takes_part = takes_part; }
  /// Those that have crashed since the last `commit`.
  [[nodiscard]] const table<index>& newly_crashed() const { return newly_crashed_; }

  void add_edge(index m, const mark& place) {
    add(m, {place, place, none, none, false, threat::verdict::real});
  }

  void add_crossing(index m, index other, const crossing& found) {
    const bool is_tie = found.lateness == 0;
    if (found.lateness >= 0) add(m, {found.own, found.other, other, none, is_tie, threat::verdict::open});
    if (found.lateness <= 0) add(other, {found.other, found.own, m, none, is_tie, threat::verdict::open});
    if (!is_tie) return;
    const int turn = riders_.turn(m, other);
    if (turn > 0) note_tie(m, other, count_of(threats_) - 2);
    if (turn < 0) note_tie(other, m, count_of(threats_) - 1);
  }

  /// Judges the ties that could launch a motorcycle by `time`, since nothing later is known without them.
  /// Returns the time up to which that succeeded: a little less, if a tie is too close to call.
  [[nodiscard]] double settle_ties(double time) {
    if (fertile_ties_.empty()) return time;
    const auto due = fertile_ties_.upper_bound(time);
    for (auto tie = due; tie != fertile_ties_.begin();) {
      --tie;
      const threat& own = threats_[tie->second];
      const double latest = own.place.most() * riders_[owner_of_tie(own)].pace * time_margin;
      if (tie->first <= time && latest > time) time = std::nextafter(tie->first, -infinity);
    }
    for (auto tie = fertile_ties_.begin(); tie != due && tie->first <= time; ++tie) {
      const index m = owner_of_tie(threats_[tie->second]);
      while (fates_[m].takes_part && fates_[m].crash == none &&
             threats_[tie->second].state != threat::verdict::empty) {
        if (const index first = earliest(m); is_real(first)) crash(m, first);
      }
    }
    return time;
  }

  /// Judges the threats to `m` that are surely due by `time`. All tracks must be laid up to that time.
  void ride(index m, double time) {
    while (fates_[m].crash == none) {
      const index first = earliest(m);
      if (first == none || !(threats_[first].place.most() * riders_[m].pace * time_margin <= time)) return;
      if (is_real(first)) crash(m, first);
    }
  }

  /// The others that crash where and when `m` does. Empty if an edge or an older track is there too.
  void find_collision(index m, table<index>& others) {
    others.clear();
    const mark place = threats_[fates_[m].crash].place;
    for (index each = fates_[m].first_threat; each != none; each = threats_[each].next) {
      const threat& found = threats_[each];
      if (found.state == threat::verdict::empty || riders_.order(m, found.place, place) != 0 ||
          !is_real(each))
        continue;
      if (!found.is_tie) {
        others.clear();
        return;
      }
      others.push_back(found.rival);
    }
    sort_uniquely(others);
  }

  /// Makes the verdicts since the last commit, which are those up to `time`, final.
  void commit(double time) {
    fertile_ties_.erase(fertile_ties_.begin(), fertile_ties_.upper_bound(time));
    newly_crashed_.clear();
    newly_judged_.clear();
  }

  /// Takes them back.
  void reopen() {
    for (const index m : newly_crashed_) fates_[m].crash = none;
    for (const index each : newly_judged_) threats_[each].state = threat::verdict::open;
    newly_crashed_.clear();
    newly_judged_.clear();
  }

 private:
  struct fate {
    index first_threat = none;
    index unsorted_count = 0;  ///< The threats after so many are in the order of their least distance.
    index crash = none;
    bool takes_part = true;
  };

  /// A fertile tie is never head-on, so its cutter along the rival's ray is its owner's track.
  [[nodiscard]] static index owner_of_tie(const threat& tie) { return tie.rival_place.cutter.number(); }

  RAFTER_NEVER_INLINE void note_tie(index left, index right, index number) {
    if (offspring_of(tests_, riders_.arms(left), riders_.arms(right)) != offspring::motorcycle) return;
    const mark& place = threats_[number].place;
    fertile_ties_.insert({place.least() * riders_[left].pace / time_margin, number});
  }

  void add(index m, threat found) {
    if (count_of(threats_) == none) throw limit_exceeded("too many motorcycle tracks cross");
    found.next = std::exchange(fates_[m].first_threat, count_of(threats_));
    ++fates_[m].unsorted_count;
    threats_.push_back(found);
  }

  void crash(index m, index at) {
    fates_[m].crash = at;
    newly_crashed_.push_back(m);
  }

  /// The first threat along the ray that is not known to be empty.
  [[nodiscard]] RAFTER_NEVER_INLINE index earliest(index m) {
    if (fates_[m].unsorted_count > 8) sort_threats(m);
    index first = none;
    for (index each = fates_[m].first_threat, place = 0; each != none; each = threats_[each].next, ++place) {
      const threat& found = threats_[each];
      if (first != none && place >= fates_[m].unsorted_count &&
          threats_[first].place.bound(1) < found.place.bound(-1))
        break;
      if (found.state == threat::verdict::empty) continue;
      if (first == none || riders_.order(m, found.place, threats_[first].place) > 0) first = each;
    }
    return first;
  }

  RAFTER_NEVER_INLINE void sort_threats(index m) {
    sorted_.clear();
    index rest = fates_[m].first_threat;
    for (; fates_[m].unsorted_count > 0; --fates_[m].unsorted_count)
      sorted_.push_back(std::exchange(rest, threats_[rest].next));
    // Many threats may lie within a few roundoffs, where exact predicates would have to order them all.
    for (const index each : sorted_) {
      threat& own = threats_[each];
      if (own.rival == none) continue;
      crossing place{own.place, own.rival_place, 0};
      riders_.sharpen(m, own.rival, place);
      own.place = place.own;
      own.rival_place = place.other;
    }
    const auto precedes = [&](index a, index b) {
      return threats_[a].place.bound(-1) < threats_[b].place.bound(-1);
    };
    sort_numbers(sorted_, precedes);
    index* link = &fates_[m].first_threat;
    for (const index each : sorted_) {
      for (; rest != none && precedes(rest, each); rest = *link) {
        *link = rest;
        link = &threats_[rest].next;
      }
      *link = each;
      link = &threats_[each].next;
    }
    *link = rest;
  }

  [[nodiscard]] RAFTER_NEVER_INLINE bool is_real(index number) {
    if (threats_[number].state == threat::verdict::open) pending_.push_back(number);
    // Each threat on the stack is due strictly before the one under it, so this ends.
    while (!pending_.empty()) {
      const index rival = threats_[pending_.back()].rival;
      if (!fates_[rival].takes_part) {
        judge_pending(threat::verdict::empty);
        continue;
      }
      const index first = fates_[rival].crash != none ? fates_[rival].crash : earliest(rival);
      if (first == none ||
          riders_.order(rival, threats_[first].place, threats_[pending_.back()].rival_place) <= 0) {
        judge_pending(threat::verdict::real);
      } else if (threats_[first].state == threat::verdict::real) {
        if (fates_[rival].crash == none) crash(rival, first);
        judge_pending(threat::verdict::empty);
      } else {
        pending_.push_back(first);
      }
    }
    return threats_[number].state == threat::verdict::real;
  }

  void judge_pending(threat::verdict state) {
    threats_[pending_.back()].state = state;
    newly_judged_.push_back(pending_.back());
    pending_.pop_back();
  }

  const fleet& riders_;
  const predicates& tests_;
  std::multimap<double, index> fertile_ties_;  ///< Threats to leftmost parents, by their earliest time.
  table<threat> threats_;
  table<fate> fates_;
  table<index> newly_crashed_;
  table<index> newly_judged_;
  table<index> pending_;
  table<index> sorted_;
};

}  // namespace rafter::detail
