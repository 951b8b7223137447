#pragma once

#include <iterator>
#include <set>
#include <span>
#include <vector>

#include "rafter/detail/base/sorting.hpp"
#include "rafter/detail/plane/detour.hpp"

namespace rafter::detail::products {

/// One sweep over borders that are sorted by their first ends, and from below at each.
class border_sweep {
 public:
  explicit border_sweep(std::span<const border> borders)
      : borders_(borders), crossed_(from_below{borders}), places_(borders.size(), crossed_.end()) {
    table<index> by_last = first_numbers(count_of(borders));
    sort_numbers(by_last, [&](index a, index b) { return precedes(borders[a].last, borders[b].last); });
    index started = 0;
    for (const index ending : by_last) {
      while (started < borders.size() && precedes(borders[started].first, borders[ending].last)) {
        start(started++);
      }
      if (places_[ending] != crossed_.end()) check_downward(remove(places_[ending]));
    }
  }

  /// Empty exactly if the borders meet only end to end.
  std::vector<detour> detours;
  /// If there are no detours: the border just below the first end of each, or `none`.
  std::vector<index> below;

 private:
  struct from_below {
    std::span<const border> borders;
    bool operator()(index a, index b) const {
      return a > b ? starts_below(borders[a], borders[b]) : a < b && !starts_below(borders[b], borders[a]);
    }
  };
  using place = std::set<index, from_below>::iterator;

  void start(index number) {
    const place at = places_[number] = crossed_.insert(number).first;
    below.push_back(at == crossed_.begin() ? none : *std::prev(at));
    check_downward(std::next(at));
    check_downward(places_[number]);
  }

  place remove(place at) {
    places_[*at] = crossed_.end();
    return crossed_.erase(at);
  }

  /// Of two neighbours that meet, one leaves the sweep, so the order of the rest stays true. The bent one
  /// stays, so that a long border collects all its detours in one sweep.
  void check_downward(place upper) {
    while (upper != crossed_.begin() && upper != crossed_.end()) {
      const auto lower = std::prev(upper);
      const std::optional<detour> found = find_detour(borders_, *lower, *upper);
      if (!found) return;
      detours.push_back(*found);
      upper = remove(found->bent == *lower ? upper : lower);
    }
  }

  std::span<const border> borders_;
  std::set<index, from_below> crossed_;
  std::vector<place> places_;
};

}  // namespace rafter::detail::products
