#pragma once

#include <utility>

#include "rafter/detail/spatial/hilbert_order.hpp"
#include "rafter/detail/wavefront/front.hpp"

namespace rafter::detail::weighted {

/// Renumbers the pieces of a front between rounds. Each then has a slot of its own, and their order is that
/// of the leaves of the trees.
class piece_order {
 public:
  explicit piece_order(front& state) : front_(state) {}

  /// Drops the pieces that are gone, and keeps the order of the slots.
  void compact() {
    const table<piece>& pieces = front_.pieces;
    order_.clear();
    for (index slot = 0; slot < count_of(pieces) && pieces[slot].slot == slot; ++slot) {
      for (index which = slot; which != none; which = pieces[which].next_in_slot) {
        if (pieces[which].is_alive()) order_.push_back(which);
      }
    }
    arrange();
  }

  /// Once rings have merged, this brings together what is now side by side.
  void sort_along_rings() {
    table<bool> is_seen(front_.pieces.size());
    order_.clear();
    for (index first = 0; first < count_of(is_seen); ++first) {
      for (index which = first; !std::exchange(is_seen[which], true); which = front_.pieces[which].next)
        order_.push_back(which);
    }
    arrange();
  }

  /// The order of the rings suits most inputs, but not a spiral or nested rings. Pieces do not cross, so
  /// long ones whose middles are close also lie side by side.
  void sort_by_middles(double time) {
    table<point> middles;
    for (const piece& each : front_.pieces)
      middles.push_back(
          segment{place_of(each, time), place_of(front_.pieces[each.next], time)}.bounds().centre());
    order_ = hilbert_order(middles);
    arrange();
  }

  void undo_sorting() {
    order_ = numbers_;
    arrange();
  }

 private:
  /// Roughly, and within the range that a sort can take.
  [[nodiscard]] static point place_of(const piece& own, double time) {
    const point at{own.corner.x.at({time}).value, own.corner.y.at({time}).value};
    return std::abs(at.x) + std::abs(at.y) < 1e150 ? at : point{};
  }

  /// Keeps the pieces in `order_`, and leaves their new numbers in `numbers_`.
  void arrange() {
    table<piece>& pieces = front_.pieces;
    numbers_.assign(pieces.size(), none);
    for (index k = 0; k < count_of(order_); ++k) numbers_[order_[k]] = k;
    for (index which = 0; which < count_of(pieces); ++which) {
      piece& each = pieces[which];
      each.slot = numbers_[which];
      if (each.slot == none) continue;
      each.previous = numbers_[each.previous];
      each.next = numbers_[each.next];
      each.next_in_slot = none;
      each.is_long = false;
    }
    // In place, since the pieces are a large share of all memory.
    for (index which = 0; which < count_of(pieces); ++which) {
      while (pieces[which].slot != none && pieces[which].slot != which)
        std::swap(pieces[which], pieces[pieces[which].slot]);
    }
    pieces.resize_for_overwrite(order_.size());
  }

  front& front_;
  table<index> order_;
  table<index> numbers_;
};

}  // namespace rafter::detail::weighted
