#pragma once

#include <array>
#include <bit>
#include <concepts>
#include <cstddef>

#include "rafter/base/index.hpp"
#include "rafter/spatial/box_group.hpp"

namespace rafter::detail::weighted {

/// A tree of boxes in a given order, four children to a node. Boxes may change at any time.
class box_tree {
 public:
  /// All boxes are then empty.
  void reset(index count) {
    index total = 0;
    levels_ = 0;
    do {
      level_starts_[levels_++] = total;
      total += count = (count + 3) / 4;
    } while (count > 1);
    groups_.assign(total, {});
  }

  /// Leaves the nodes above it to `fit`.
  void put(index slot, const box& to) { groups_[slot / 4].set(slot % 4, to); }

  void fit() {
    for (index level = 1; level < levels_; ++level) {
      for (index node = 0; node < level_starts_[level] - level_starts_[level - 1]; ++node)
        group_of(level, node).set(node % 4, groups_[level_starts_[level - 1] + node].bounds());
    }
  }

  [[nodiscard]] box operator[](index slot) const { return groups_[slot / 4][slot % 4]; }

  void set(index slot, box to) {
    for (index level = 0, node = slot; level < levels_; ++level, node /= 4) {
      box_group& group = group_of(level, node);
      if (group[node % 4] == to) return;
      group.set(node % 4, to);
      to = group.bounds();
    }
  }

  /// Calls `visit(slot)` for each box that meets `region`, working outward from slot `home`.
  template <std::invocable<index> Visit>
  void search(const box& region, index home, Visit visit) {
    for (index level = 0, node = home; level < levels_; ++level, node /= 4) {
      const unsigned skipped = level == 0 ? 0 : 1U << node % 4;
      const unsigned mask = group_of(level, node).meeting(region) & ~skipped;
      if (mask != 0) descend(region, level, node - node % 4, mask, visit);
    }
  }

  std::size_t opened = 0;  ///< Counts the work of searches.

 private:
  [[nodiscard]] box_group& group_of(index level, index node) {
    return groups_[level_starts_[level] + node / 4];
  }

  template <std::invocable<index> Visit>
  void descend(const box& region, index level, index first, unsigned mask, Visit& visit) {
    for (; mask != 0; mask &= mask - 1) {
      const index node = first + static_cast<index>(std::countr_zero(mask));
      ++opened;
      if (level == 0) {
        visit(node);
      } else if (const unsigned below = group_of(level - 1, 4 * node).meeting(region); below != 0) {
        descend(region, level - 1, 4 * node, below, visit);
      }
    }
  }

  table<box_group> groups_;  ///< Level by level, from the slots up.
  std::array<index, 17> level_starts_{};
  index levels_ = 0;
};

}  // namespace rafter::detail::weighted
