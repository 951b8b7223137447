#pragma once

#include <algorithm>
#include <concepts>
#include <map>
#include <utility>
#include <vector>

#include "rafter/detail/wavefront/foresight.hpp"

namespace rafter::detail::weighted {

/// Events in the exact order of their times. They wait in a heap by their lower bounds, and only those whose
/// bounds overlap the first one's are ever compared exactly.
class agenda {
 public:
  agenda(front& state, foresight& window)
      : front_(state), window_(window), close_(is_earlier{&state.tests}) {}

  void clear() {
    waiting_.clear();
    events_.clear();
    close_.clear();
  }

  void add(const event& added) {
    waiting_.push_back({added.when.least, count_of(events_)});
    events_.push_back({added});
    std::push_heap(waiting_.begin(), waiting_.end());
  }

  /// Takes all the events of the earliest time; none if none is left. An outdated event goes to `pass_on`,
  /// which may add others of the same time, and returns whether it may have.
  void take_first(std::vector<event>& batch, std::predicate<const event&> auto pass_on) {
    batch.clear();
    while (batch.empty() && !(waiting_.empty() && close_.empty())) {
      while (!waiting_.empty() &&
             (close_.empty() || waiting_.front().least <= close_.begin()->first.when.most)) {
        const index number = waiting_.front().number;
        std::pop_heap(waiting_.begin(), waiting_.end());
        waiting_.pop_back();
        event& first = events_[number].own;
        if (!first.is_current(front_)) {
          pass_on(event(first));
          continue;
        }
        if (first.what == event::kind::unsure_hit && !window_.settle(first)) continue;
        if (close_.empty() && (waiting_.empty() || waiting_.front().least > first.when.most)) {
          if (first.what == event::kind::miss) continue;
          batch.push_back(first);
          return;
        }
        events_[number].next = std::exchange(list_at(first.when), number);
      }
      if (!close_.empty()) take_first_list(batch, pass_on);
    }
  }

 private:
  struct entry {
    double least;
    index number;

    friend bool operator<(entry a, entry b) { return a.least > b.least; }
  };
  struct listed_event {
    event own;
    index next = none;  ///< Of the same time.
  };
  struct time_key {
    mutable moving::fine_moment when;
  };
  struct is_earlier {
    moving::predicates* tests;
    bool operator()(const time_key& a, const time_key& b) const { return tests->compare(a.when, b.when) < 0; }
  };

  /// If events may have been added, the list stays for them to join.
  void take_first_list(std::vector<event>& batch, std::predicate<const event&> auto pass_on) {
    bool is_whole = true;
    for (index* link = &close_.begin()->second; *link != none;) {
      if (events_[*link].own.is_current(front_)) {
        link = &events_[*link].next;
      } else {
        outdated_.push_back(events_[*link].own);
        *link = events_[*link].next;
      }
    }
    for (; !outdated_.empty(); outdated_.pop_back()) is_whole = !pass_on(outdated_.back()) && is_whole;
    if (!is_whole) return;
    for (index number = close_.begin()->second; number != none; number = events_[number].next) {
      if (events_[number].own.what != event::kind::miss) batch.push_back(events_[number].own);
    }
    close_.erase(close_.begin());
  }

  /// Equality costs the most to prove, and the map would prove it twice.
  [[nodiscard]] index& list_at(const moving::moment& when) {
    time_key key{{when}};
    if (!close_.empty()) {
      const int order = front_.tests.compare(key.when, close_.begin()->first.when);
      if (order == 0) return close_.begin()->second;
    }
    return close_.try_emplace(std::move(key), none).first->second;
  }

  front& front_;
  foresight& window_;
  std::vector<entry> waiting_;
  std::vector<listed_event> events_;
  std::vector<event> outdated_;
  std::map<time_key, index, is_earlier> close_;
};

}  // namespace rafter::detail::weighted
