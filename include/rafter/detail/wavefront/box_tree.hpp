#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <concepts>
#include <cstddef>
#include <span>

#include "rafter/detail/spatial/box_group.hpp"
#include "rafter/detail/wavefront/hull.hpp"

namespace rafter::detail::weighted {

/// A tree over hulls in a given order, four children to a node. Unlike segments in a `segment_tree`, a hull
/// may be replaced by any other.
class box_tree {
 public:
  std::size_t opened = 0;  ///< Counts the work of searches.

  /// All slots are then empty.
  void reset(index count) {
    index total = 0;
    levels_ = 0;
    do {
      level_starts_[levels_++] = total;
      total += count = (count + 3) / 4;
    } while (count > 1);
    groups_.assign(total, {});
    wedges_.clear();
  }

  /// Also bounds each node by two strips, along the first and the last long one of its slots' `axes`. Where
  /// long thin hulls lie side by side, or fan out, boxes all overlap but these do not. It comes before `put`.
  void aim_wedges(std::span<const point> axes) {
    wedges_.assign(4 * groups_.size(), {});
    for (index level = 0; level < levels_; ++level) {
      const std::size_t width = std::size_t{1} << (2 * level);
      for (index node = 0; node * width < axes.size(); ++node) {
        const std::span<const point> run =
            axes.subspan(node * width, std::min(width, axes.size() - node * width));
        const double longest = hull::size_of(std::ranges::max(run, {}, hull::size_of));
        const auto is_long = [=](point axis) { return 3 * hull::size_of(axis) >= longest; };
        wedge_of(level, node) = {hull::strip_along(*std::find_if(run.begin(), run.end(), is_long)),
                                 hull::strip_along(*std::find_if(run.rbegin(), run.rend(), is_long))};
      }
    }
  }

  /// Leaves the boxes above it to `fit`.
  void put(index slot, const hull& region) {
    groups_[slot / 4].set(slot % 4, region.bounds());
    widen_wedges(slot, region);
  }

  void fit() {
    for (index level = 1; level < levels_; ++level) {
      for (index node = 0; node < level_starts_[level] - level_starts_[level - 1]; ++node)
        group_of(level, node).set(node % 4, groups_[level_starts_[level - 1] + node].bounds());
    }
  }

  /// Replaces what a slot holds, or if it `is_shared`, adds to that.
  void set(index slot, const hull& region, bool is_shared) {
    widen_wedges(slot, region);
    box to = region.bounds();
    if (is_shared) to.add(groups_[slot / 4][slot % 4]);
    for (index level = 0, node = slot; level < levels_; ++level, node /= 4) {
      box_group& group = group_of(level, node);
      if (group[node % 4] == to) return;
      group.set(node % 4, to);
      to = group.bounds();
    }
  }

  /// Calls `visit(slot)` for each slot that may meet `region`, working outward from slot `home`.
  template <std::invocable<index> Visit>
  void search(const hull& region, index home, Visit visit) {
    sought wanted{region, region.bounds(), {}};
    if (!wedges_.empty()) region.add_to(wanted.band = hull::strip_along(region.axis()));
    for (index level = 0, node = home; level < levels_; ++level, node /= 4) {
      const unsigned skipped = level == 0 ? 0 : 1U << node % 4;
      const unsigned mask = group_of(level, node).meeting(wanted.bounds) & ~skipped;
      if (mask != 0) descend(wanted, level, node - node % 4, mask, visit);
    }
  }

 private:
  struct sought {
    const hull& region;
    box bounds;
    strip band;
  };

  [[nodiscard]] box_group& group_of(index level, index node) {
    return groups_[level_starts_[level] + node / 4];
  }
  [[nodiscard]] wedge& wedge_of(index level, index node) { return wedges_[4 * level_starts_[level] + node]; }

  void widen_wedges(index slot, const hull& region) {
    if (wedges_.empty()) return;
    for (index level = 0, node = slot; level < levels_; ++level, node /= 4) {
      for (strip& band : wedge_of(level, node)) region.add_to(band);
    }
  }

  [[nodiscard]] bool is_ruled_out(const sought& wanted, index level, index node) {
    strip across{wanted.band.normal};
    hull::add_box(group_of(level, node)[node % 4], across);
    const wedge& bands = wedge_of(level, node);
    return across.high < wanted.band.low || across.low > wanted.band.high ||
           !wanted.region.may_meet(bands[0]) || !wanted.region.may_meet(bands[1]);
  }

  template <std::invocable<index> Visit>
  void descend(const sought& wanted, index level, index first, unsigned mask, Visit& visit) {
    for (; mask != 0; mask &= mask - 1) {
      const index node = first + static_cast<index>(std::countr_zero(mask));
      if (!wedges_.empty() && is_ruled_out(wanted, level, node)) continue;
      ++opened;
      if (level == 0) {
        visit(node);
      } else if (const unsigned below = group_of(level - 1, 4 * node).meeting(wanted.bounds); below != 0) {
        descend(wanted, level - 1, 4 * node, below, visit);
      }
    }
  }

  table<box_group> groups_;  ///< Level by level, from the slots up.
  table<wedge> wedges_;
  std::array<index, 17> level_starts_{};
  index levels_ = 0;
};

}  // namespace rafter::detail::weighted
