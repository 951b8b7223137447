#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <concepts>
#include <cstddef>
#include <span>
#include <utility>

#include "rafter/detail/base/index.hpp"
#include "rafter/detail/spatial/node_queue.hpp"
#include "rafter/detail/spatial/probe.hpp"

namespace rafter::detail {

/// The lowest and the highest bit of a mask.
[[nodiscard]] inline index first_of(unsigned mask) { return static_cast<index>(std::countr_zero(mask)); }
[[nodiscard]] inline index last_of(unsigned mask) { return static_cast<index>(31 - std::countl_zero(mask)); }

/// A tree of bounding boxes over leaves in their given order, four children to a node. What a leaf holds is
/// up to the owner: a few segments, or what a piece of the wavefront sweeps. Level 0 is that of the leaves.
class box_tree {
 public:
  static constexpr index arity = 4;

  /// All leaves are then empty.
  void reset(index leaf_count) {
    index total = 0;
    levels_ = 0;
    for (index count = leaf_count; count > 1 || (levels_ == 0 && count == 1); ++levels_) {
      level_starts_[levels_] = total;
      total += count = groups(count);
    }
    boxes_.assign(total, {});
    wedges_.clear();
  }

  [[nodiscard]] static index groups(index count) { return (count + arity - 1) / arity; }
  [[nodiscard]] index levels() const { return levels_; }
  [[nodiscard]] box bounds() const { return levels_ == 0 ? box{} : boxes_.back().bounds(); }
  /// The boxes of a node and its three siblings.
  [[nodiscard]] const box_group& group_of(index level, index node) const {
    return boxes_[group_number(level, node)];
  }
  [[nodiscard]] box box_of(index level, index node) const { return group_of(level, node)[node % arity]; }

  /// Leaves the boxes above it to `fit`.
  void put(index leaf, const box& around) { boxes_[leaf / arity].set(leaf % arity, around); }

  void fit() {
    for (index level = 1; level < levels_; ++level) {
      for (index node = 0; node < level_starts_[level] - level_starts_[level - 1]; ++node)
        boxes_[group_number(level, node)].set(node % arity, group_of(level - 1, node * arity).bounds());
    }
  }

  /// Changes the box of a leaf, and those above it.
  void set(index leaf, box around) {
    for (index level = 0, node = leaf; level < levels_ && around != box_of(level, node);
         ++level, node /= arity) {
      box_group& group = boxes_[group_number(level, node)];
      group.set(node % arity, around);
      around = group.bounds();
    }
  }

  [[nodiscard]] bool has_wedges() const { return !wedges_.empty(); }

  /// Also bounds each node by a *wedge*: two strips, along its long segments that turn furthest each way.
  /// Where long thin things lie side by side, or fan out, boxes all overlap but wedges do not. Each leaf has
  /// `per_leaf` of the segments. The wedges hold nothing yet.
  void aim_wedges(std::span<const segment> segments, index per_leaf) {
    wedges_.assign(boxes_.size(), {});
    // Above the leaves, each node passes only its two outermost segments up.
    table<segment> outermost;
    outermost.resize_for_overwrite(2 * (segments.size() / (arity * per_leaf) + 1));
    std::size_t width = per_leaf;
    for (index level = 0; level < levels_; ++level) {
      index node = 0;
      for (std::size_t first = 0; first < segments.size(); first += width, ++node) {
        const auto run = segments.subspan(first, std::min(width, segments.size() - first));
        const std::array<segment, 2> ends = wedges_[group_number(level, node)].aim(node % arity, run);
        if (level > 0) std::ranges::copy(ends, &outermost[2 * node]);
      }
      if (level > 0) segments = std::span(outermost).first(2 * node);
      width = arity * (level > 0 ? 2 : width);
    }
  }

  /// Gives it empty wedges that run as those of a tree with as many leaves do.
  void aim_wedges_like(const box_tree& other) {
    wedges_.clear();
    wedges_.append(other.wedges_);
    for (wedge_group& each : wedges_) {
      for (strip_group& side : each.sides) side.clear();
    }
  }

  /// Widens the wedges above a leaf, as `wedge_group::widen` does. They never shrink.
  void widen_wedges(index leaf, std::span<const point> points, point margin) {
    for (index level = 0, node = leaf; level < levels_; ++level, node /= arity)
      wedges_[group_number(level, node)].widen(node % arity, points, margin);
  }

  /// Calls `visit(leaf)` for each leaf but `start` that may meet the probe, which `visit` may shrink. It
  /// works outward from `start`, so that what is close comes first, and may keep to the leaves before that.
  /// Returns the number of nodes opened.
  template <probe Probe, std::invocable<index> Visit>
  std::size_t search_others(const Probe& region, index start, const Visit& visit,
                            bool earlier_only = false) const {
    node_queue queue;
    double entries[arity];
    for (index level = 0, node = start; level < levels_; ++level, node /= arity) {
      const index first = node - node % arity;
      const unsigned wanted = earlier_only ? (1U << node % arity) - 1 : 15U ^ 1U << node % arity;
      // Few siblings meet the bounds, unless boxes are so loose that there are wedges.
      queue.add(level, first,
                wanted & (has_wedges() ? passing(region, level, first, entries)
                                       : group_of(level, node).meeting(region.bounds)));
    }
    while (!has_wedges() && queue.has_inner() && !queue.is_full()) {
      const auto [level, first] = queue.take_inner();
      queue.add(level, first, passing(region, level, first, entries));
    }
    for (const index leaf : queue.leaves()) visit(leaf);
    // A long search, or one among long segments, goes on depth first, so that it can stop short.
    std::size_t opened = queue.added();
    while (queue.has_inner()) {
      const auto [level, first] = queue.take_inner();
      opened += descend(region, level, first, visit);
    }
    return opened;
  }

 private:
  static constexpr index most_levels = 16;

  [[nodiscard]] index group_number(index level, index node) const {
    return level_starts_[level] + node / arity;
  }

  /// A bit for each of the four nodes from `first` on that may meet the probe.
  template <probe Probe>
  [[nodiscard]] RAFTER_ALWAYS_INLINE unsigned passing(const Probe& region, index level, index first,
                                                      double* entries) const {
    const box_group& boxes = group_of(level, first);
    const unsigned mask = boxes.meeting(region.bounds);
    if (wedges_.empty())
      return mask & (region.may_meet(boxes.pair_from(0)) | region.may_meet(boxes.pair_from(2)) << 2U);
    unsigned found = 0;
    for (std::size_t k = 0; k < arity; k += 2) {
      if ((mask >> k & 3U) != 0)
        found |= region.may_meet(boxes.pair_from(k), wedges_[group_number(level, first)], k, entries + k)
                 << k;
    }
    return mask & found;
  }

  template <probe Probe, std::invocable<index> Visit>
  std::size_t descend(const Probe& region, index level, index first, const Visit& visit) const {
    const box_group& boxes = group_of(level, first);
    double entries[arity] = {};
    unsigned mask = passing(region, level, first, entries);
    // A ray across a row of segments then meets the near ones first, and can stop short of the rest.
    const bool runs_backward = (mask & (mask - 1)) != 0 &&
                               std::pair(entries[last_of(mask)], region.rank(boxes[last_of(mask)])) <
                                   std::pair(entries[first_of(mask)], region.rank(boxes[first_of(mask)]));
    std::size_t opened = 0;
    for (; mask != 0; ++opened) {
      const index child = runs_backward ? last_of(mask) : first_of(mask);
      mask ^= 1U << child;
      if (level == 0) {
        visit(first + child);
      } else {
        opened += descend(region, level - 1, (first + child) * arity, visit);
      }
    }
    return opened;
  }

  table<box_group> boxes_;     ///< Level by level, from the leaves up.
  table<wedge_group> wedges_;  ///< Beside `boxes_`, if fitted.
  std::array<index, most_levels> level_starts_{};
  index levels_ = 0;
};

}  // namespace rafter::detail
