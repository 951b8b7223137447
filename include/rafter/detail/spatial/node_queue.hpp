#pragma once

#include <array>
#include <cstring>
#include <span>
#include <utility>

#include "rafter/detail/base/index.hpp"

namespace rafter::detail {

/// The nodes that a breadth-first search of a `box_tree` has yet to open. Adding takes no branch: in a
/// short search, those that the processor guesses wrong cost more than all the tests.
class node_queue {
 public:
  /// Of the four nodes of a level from `first` on, adds those that have a bit in `mask`.
  void add(index level, index first, unsigned mask) {
    const index base = level << level_shift | first;
    const places& found = places_of[mask];
    const std::array<index, 4> entries{base + found[0], base + found[1], base + found[2], base + found[3]};
    std::memcpy(inner_ + inner_count_, entries.data(), sizeof(entries));
    std::memcpy(leaves_ + leaf_count_, entries.data(), sizeof(entries));
    const auto count = static_cast<index>(0x4332322132212110U >> 4 * mask & 15U);
    const index if_leaves = count & (0 - static_cast<index>(level == 0));
    leaf_count_ += if_leaves;
    inner_count_ += count - if_leaves;
  }

  [[nodiscard]] index added() const { return inner_count_ + leaf_count_; }
  [[nodiscard]] bool is_full() const { return added() >= room; }
  [[nodiscard]] bool has_inner() const { return taken_ < inner_count_; }
  [[nodiscard]] std::span<const index> leaves() const { return {leaves_, leaf_count_}; }

  /// The level of the next inner node's children, and the first of them.
  [[nodiscard]] std::pair<index, index> take_inner() {
    const index entry = inner_[taken_++];
    return {(entry >> level_shift) - 1, (entry & ((index{1} << level_shift) - 1)) * 4};
  }

 private:
  using places = std::array<index, 4>;

  static constexpr index level_shift = 28;
  static constexpr index room = 48;

  /// The bits that each mask has.
  static constexpr std::array<places, 16> places_of = [] {
    std::array<places, 16> all{};
    for (unsigned mask = 0; mask < 16; ++mask) {
      for (index bit = 0, count = 0; bit < 4; ++bit) {
        if ((mask >> bit & 1U) != 0) all[mask][count++] = bit;
      }
    }
    return all;
  }();

  index inner_[room + 8];
  index leaves_[room + 8];
  index inner_count_ = 0;
  index leaf_count_ = 0;
  index taken_ = 0;
};

}  // namespace rafter::detail
