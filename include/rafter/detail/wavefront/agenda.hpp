#pragma once

#include <algorithm>
#include <concepts>
#include <map>
#include <utility>
#include <vector>

#include "rafter/detail/wavefront/foresight.hpp"

namespace rafter::detail::weighted {

/// Events in the exact order of their times. They wait in a heap by their lower bounds. One whose bounds
/// overlap the next gets sharper ones and waits again, and only those that still overlap are compared
/// exactly.
class agenda {
 public:
  agenda(front& state, foresight& window)
      : front_(state), window_(window), close_(is_earlier{&state.tests}) {}

  void clear() {
    waiting_.clear();
    events_.clear();
    spare_.clear();
    close_.clear();
  }

  void add(const event& added) {
    if (spare_.empty()) {
      spare_.push_back(count_of(events_));
      events_.push_back({});
    }
    events_[spare_.back()] = {added, {added.when.most}};
    wait({added.when.least}, spare_.back());
    spare_.pop_back();
  }

  /// Takes all the events of the earliest time; none if none is left. An outdated event goes to `pass_on`,
  /// which may add others of the same time, and returns whether it may have.
  void take_first(std::vector<event>& batch, std::predicate<const event&> auto pass_on) {
    batch.clear();
    while (batch.empty() && !(waiting_.empty() && close_.empty())) {
      if (!close_.empty() && !may_be_due_by(close_.begin()->first.most)) {
        take_first_list(batch, pass_on);
        continue;
      }
      const index number = waiting_[0].number;
      std::pop_heap(waiting_.begin(), waiting_.end());
      waiting_.pop_back();
      listed_event& first = events_[number];
      if (!first.own.is_current(front_)) {
        spare_.push_back(number);
        pass_on(event(first.own));
        continue;
      }
      const bool is_alone = close_.empty() && !may_be_due_by(first.most);
      if (!is_alone && sharpen(number)) continue;
      if (first.own.what == event::kind::unsure_hit && !window_.settle(first.own)) continue;
      if (!is_alone) {
        first.next = std::exchange(list_for(first), number);
      } else if (first.own.what != event::kind::miss) {
        batch.push_back(first.own);
      }
    }
  }

 private:
  /// With fewer events than this, comparing them costs less.
  static constexpr std::size_t least_sharpened = 256;

  struct entry {
    double_double least;
    index number;

    friend bool operator<(const entry& a, const entry& b) { return b.least < a.least; }
  };
  struct listed_event {
    event own;
    double_double most;
    index next = none;  ///< Of the same time.
    bool is_sharp = false;
  };
  struct time_key {
    mutable moving::fine_moment when;
    double_double most;
  };
  struct is_earlier {
    moving::predicates* tests;
    bool operator()(const time_key& a, const time_key& b) const { return tests->compare(a.when, b.when) < 0; }
  };

  void wait(double_double least, index number) {
    waiting_.push_back({least, number});
    std::push_heap(waiting_.begin(), waiting_.end());
  }

  [[nodiscard]] bool may_be_due_by(double_double time) const {
    return !waiting_.empty() && !(time < waiting_[0].least);
  }

  /// Gives an event the bounds of pairs of doubles, once, and returns whether it then waits again.
  bool sharpen(index number) {
    listed_event& listed = events_[number];
    if (events_.size() < least_sharpened || std::exchange(listed.is_sharp, true)) return false;
    const auto time = front_.tests.sharper_time(listed.own.when);
    if (!time) return false;
    const double_double doubt{time->radius() + 2 * time->u * time->size()};
    listed.most = time->value + doubt;
    wait(time->value - doubt, number);
    return true;
  }

  /// If events may have been added, the list stays for them to join.
  void take_first_list(std::vector<event>& batch, std::predicate<const event&> auto pass_on) {
    for (index* link = &close_.begin()->second; *link != none;) {
      if (events_[*link].own.is_current(front_)) {
        link = &events_[*link].next;
      } else {
        outdated_.push_back(events_[*link].own);
        *link = events_[*link].next;
      }
    }
    bool is_whole = true;
    for (; !outdated_.empty(); outdated_.pop_back()) is_whole = !pass_on(outdated_.back()) && is_whole;
    if (!is_whole) return;
    for (index number = close_.begin()->second; number != none; number = events_[number].next) {
      if (events_[number].own.what != event::kind::miss) batch.push_back(events_[number].own);
    }
    close_.erase(close_.begin());
  }

  /// Equality costs the most to prove, and the map would prove it twice.
  [[nodiscard]] index& list_for(const listed_event& listed) {
    time_key key{{listed.own.when}, listed.most};
    if (!close_.empty() && front_.tests.compare(key.when, close_.begin()->first.when) == 0)
      return close_.begin()->second;
    return close_.try_emplace(std::move(key), none).first->second;
  }

  front& front_;
  foresight& window_;
  table<entry> waiting_;
  table<listed_event> events_;
  table<index> spare_;  ///< Rows of outdated events.
  std::vector<event> outdated_;
  std::map<time_key, index, is_earlier> close_;
};

}  // namespace rafter::detail::weighted
