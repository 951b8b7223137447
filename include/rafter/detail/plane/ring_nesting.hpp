#pragma once

#include <cstddef>
#include <iterator>
#include <set>
#include <span>
#include <vector>

#include "rafter/detail/numbers/big_float.hpp"
#include "rafter/detail/plane/predicates.hpp"
#include "rafter/detail/plane/sorted_by.hpp"
#include "rafter/types/bounding_box.hpp"

namespace rafter::detail::products {

/// Positive if the ring runs counter-clockwise. This is exact, also where it has spikes.
[[nodiscard]] inline int area_sign(std::span<const point> ring) {
  big_float sum;
  for (std::size_t k = 0; k < ring.size(); ++k) {
    const point next = ring[(k + 1) % ring.size()];
    sum = sum + big_float(ring[k].x) * big_float(next.y) - big_float(ring[k].y) * big_float(next.x);
  }
  return sum.sign();
}

/// Finds which ring lies directly within which, by the side just below each ring's first vertex in a sweep.
/// Rings may touch. Of two that cross, neither holds the other unless its box does.
class ring_nesting {
 public:
  struct place {
    index parent = none;
    bool is_hole = false;
  };

  void add(std::span<const point> ring) {
    const bool is_counter_clockwise = area_sign(ring) > 0;
    const index number = count_of(boxes_);
    bounding_box& box = boxes_.emplace_back();
    for (std::size_t k = 0; k < ring.size(); ++k) {
      const point from = ring[k];
      const point to = ring[(k + 1) % ring.size()];
      box.include(from);
      if (from == to) continue;
      const bool is_forward = precedes(from, to);
      sides_.push_back(
          {is_forward ? segment{from, to} : segment{to, from}, number, is_forward == is_counter_clockwise});
    }
  }

  /// Of each ring, in the order of adding.
  [[nodiscard]] std::vector<place> places() && {
    sides_ = sorted_by(sides_, [](const ring_side& a, const ring_side& b) {
      return a.first != b.first ? precedes(a.first, b.first) : turn(a.first, a.last, b.last) > 0;
    });
    table<index> by_last = first_numbers(count_of(sides_));
    sort_numbers(by_last, [&](index a, index b) { return precedes(sides_[a].last, sides_[b].last); });
    const auto from_below = [this](index a, index b) {
      return a > b ? starts_below(sides_[a], sides_[b]) : a < b && !starts_below(sides_[b], sides_[a]);
    };
    std::multiset<index, decltype(from_below)> crossed(from_below);
    std::vector<decltype(crossed.begin())> started;
    std::vector<place> found(boxes_.size());
    std::vector<bool> is_placed(boxes_.size());
    for (const index ending : by_last) {
      while (started.size() < sides_.size() && precedes(sides_[started.size()].first, sides_[ending].last)) {
        const auto at = started.emplace_back(crossed.insert(count_of(started)));
        const index ring = sides_[*at].ring;
        if (!is_placed[ring] && at != crossed.begin())
          found[ring] = place_above(sides_[*std::prev(at)], ring, found);
        is_placed[ring] = true;
      }
      crossed.erase(started[ending]);
    }
    return found;
  }

 private:
  struct ring_side : segment {
    index ring = none;
    bool has_inside_above = false;
  };

  [[nodiscard]] place place_above(const ring_side& below, index ring, const std::vector<place>& found) const {
    index parent = below.has_inside_above ? below.ring : found[below.ring].parent;
    while (parent != none && !boxes_[parent].holds(boxes_[ring])) parent = found[parent].parent;
    return {parent, parent != none && !found[parent].is_hole};
  }

  std::vector<ring_side> sides_;
  std::vector<bounding_box> boxes_;
};

}  // namespace rafter::detail::products
