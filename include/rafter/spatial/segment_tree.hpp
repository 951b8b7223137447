#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <span>
#include <utility>

#include "rafter/base/function_ref.hpp"
#include "rafter/base/index.hpp"
#include "rafter/spatial/box_group.hpp"

namespace rafter::detail {

/// A tree of bounding boxes over segments in their given order, four children to a node. A boundary is
/// already in a good order, so building takes linear time. Segments may grow and shrink in place.
class segment_tree {
 public:
  static constexpr index arity = 4;

  segment_tree() = default;
  RAFTER_NEVER_INLINE explicit segment_tree(table<segment> segments) : segments_(std::move(segments)) {
    index total = 0;
    for (index count = groups(size()); count > 1 || (levels_ == 0 && count == 1); ++levels_) {
      level_starts_[levels_] = total;
      total += count = groups(count);
    }
    boxes_.resize(total);
    for (index level = 0; level < levels_; ++level) {
      for (index node = 0; node < node_count(level); ++node)
        group_of(level, node).set(node % arity, fitted(level, node));
    }
  }

  [[nodiscard]] index size() const { return count_of(segments_); }
  [[nodiscard]] index leaf_count() const { return groups(size()); }
  [[nodiscard]] std::span<const segment> segments() const { return segments_; }
  [[nodiscard]] bool has_wedges() const { return !wedges_.empty(); }
  [[nodiscard]] box bounds() const { return levels_ == 0 ? box{} : boxes_.back().bounds(); }

  /// Also bounds each node by two strips, along its first and last long segment. Where long thin segments
  /// lie side by side, or fan out, boxes all overlap but these wedges do not.
  RAFTER_NEVER_INLINE void fit_wedges() {
    wedges_ = table<wedge>(arity * boxes_.size());
    for (index level = 0; level < levels_; ++level) {
      const index width = arity << (2 * level);
      for (index node = 0; node < node_count(level); ++node) {
        wedges_[arity * level_starts_[level] + node] =
            wedge_round(segments().subspan(node * width, std::min(width, size() - node * width)));
      }
    }
  }

  /// Moves the far end of a segment outward.
  RAFTER_NEVER_INLINE void lengthen(index slot, point to) {
    segments_[slot].to = to;
    for (index level = 0, node = slot / arity; level < levels_; ++level, node /= arity) {
      box around = group_of(level, node)[node % arity];
      if (!wedges_.empty()) {
        for (strip& band : wedges_[arity * level_starts_[level] + node]) band.add(to);
      } else if (around.meets({to.x, to.y, to.x, to.y})) {
        return;
      }
      around.add(to);
      group_of(level, node).set(node % arity, around);
    }
  }

  /// Moves the far end of a segment back along it.
  RAFTER_NEVER_INLINE void shorten(index slot, point to) {
    segments_[slot].to = to;
    for (index level = 0, node = slot / arity; level < levels_; ++level, node /= arity) {
      const box around = fitted(level, node);
      if (around == group_of(level, node)[node % arity]) return;
      group_of(level, node).set(node % arity, around);
    }
  }

  /// Calls `visit(slot)` for each segment that may meet the probe, which `visit` may shrink. It works
  /// outward from slot `near`, so that what is close comes first. Returns the number of nodes opened.
  template <probe Probe>
  RAFTER_NEVER_INLINE std::size_t search(const Probe& region, index near, function_ref<void(index)> visit,
                                         bool later_only = false) const {
    if (levels_ == 0) return 0;
    visit_leaf(region, near / arity, visit);
    std::size_t opened = 0;
    for (index level = 0, node = near / arity; level < levels_; ++level, node /= arity) {
      const unsigned mask = siblings_meeting(region.bounds, level, node, later_only);
      if (mask != 0) opened += descend(region, level, node - node % arity, mask, visit);
    }
    return opened;
  }

  /// Calls `visit(first, second)` once for each two segments within `slack` of each other, and perhaps for
  /// others, where `first` is the smaller slot and lies in the leaves from `begin` to `end`.
  void for_each_close_pair(index begin, index end, double slack,
                           function_ref<void(index, index)> visit) const {
    for (index leaf = begin; leaf < end; ++leaf) {
      const index last = std::min((leaf + 1) * arity, size());
      if (wedges_.empty()) {
        pair_leaf(leaf, last, slack, visit);
        continue;
      }
      for (index slot = leaf * arity; slot < last; ++slot) {
        const auto visit_later = [&](index other) {
          if (other > slot) visit(slot, other);
        };
        search(segment_probe::of(segments_[slot], slack), slot, visit_later, true);
      }
    }
  }

 private:
  static constexpr index most_levels = 16;

  /// The boxes of one leaf's segments, searched for together.
  struct leaf_probe {
    box_group boxes;
    box bounds;
    index first;
    function_ref<void(index, index)> visit;
  };

  [[nodiscard]] static index first_of(unsigned mask) { return static_cast<index>(std::countr_zero(mask)); }
  [[nodiscard]] static index last_of(unsigned mask) {
    return static_cast<index>(31 - std::countl_zero(mask));
  }
  [[nodiscard]] static index groups(index count) { return (count + arity - 1) / arity; }
  [[nodiscard]] index node_count(index level) const { return ((size() - 1) >> (2 * level + 2)) + 1; }
  [[nodiscard]] box_group& group_of(index level, index node) {
    return boxes_[level_starts_[level] + node / arity];
  }
  [[nodiscard]] const box_group& group_of(index level, index node) const {
    return boxes_[level_starts_[level] + node / arity];
  }

  [[nodiscard]] box fitted(index level, index node) const {
    if (level > 0) return group_of(level - 1, node * arity).bounds();
    box around;
    for (index slot = node * arity; slot < std::min((node + 1) * arity, size()); ++slot)
      around.add(segments_[slot].bounds());
    return around;
  }

  [[nodiscard]] static wedge wedge_round(std::span<const segment> run) {
    double longest = 0;
    for (const segment& each : run) longest = std::max(longest, each.bounds().half_perimeter());
    std::size_t ends[2] = {0, run.size() - 1};
    while (3 * run[ends[0]].bounds().half_perimeter() < longest) ++ends[0];
    while (3 * run[ends[1]].bounds().half_perimeter() < longest) --ends[1];
    wedge around;
    for (const std::size_t k : {0U, 1U}) {
      const point along = segment_probe::of(run[ends[k]], 0).direction;
      around[k].normal = {-along.y, along.x};
      for (const segment& each : run) {
        around[k].add(each.from);
        around[k].add(each.to);
      }
    }
    return around;
  }

  [[nodiscard]] RAFTER_ALWAYS_INLINE unsigned siblings_meeting(const box& bounds, index level, index node,
                                                               bool later_only) const {
    const unsigned own = 1U << (node % arity);
    return group_of(level, node).meeting(bounds) & ~(later_only ? 2 * own - 1 : own);
  }

  template <probe Probe>
  RAFTER_NEVER_INLINE void visit_leaf(const Probe& region, index leaf,
                                      function_ref<void(index)> visit) const {
    for (index slot = leaf * arity; slot < std::min((leaf + 1) * arity, size()); ++slot) {
      if (region.may_meet(segments_[slot])) visit(slot);
    }
  }

  template <probe Probe>
  RAFTER_NEVER_INLINE std::size_t descend(const Probe& region, index level, index first, unsigned mask,
                                          function_ref<void(index)> visit) const {
    std::size_t opened = 0;
    const box_group& boxes = group_of(level, first);
    // A ray across a row of segments then meets the near ones first, and can stop short of the rest.
    const bool runs_backward =
        level > 0 && region.rank(boxes[last_of(mask)]) < region.rank(boxes[first_of(mask)]);
    while (mask != 0) {
      const index child = runs_backward ? last_of(mask) : first_of(mask);
      mask ^= 1U << child;
      const index node = first + child;
      const box around = boxes[child];
      if (!region.bounds.meets(around)) continue;
      if (!(wedges_.empty() ? region.may_meet(around)
                            : region.may_meet(around, wedges_[arity * level_starts_[level] + node])))
        continue;
      ++opened;
      if (level == 0) {
        visit_leaf(region, node, visit);
      } else if (const unsigned below = group_of(level - 1, node * arity).meeting(region.bounds)) {
        opened += descend(region, level - 1, node * arity, below, visit);
      }
    }
    return opened;
  }

  void pair_leaf(index leaf, index last, double slack, function_ref<void(index, index)> visit) const {
    leaf_probe region{{}, group_of(0, leaf)[leaf % arity].grown(slack), leaf * arity, visit};
    for (index slot = region.first; slot < last; ++slot) {
      pair_segment(region, slot);
      region.boxes.set(slot % arity, segments_[slot].bounds().grown(slack));
    }
    for (index level = 0, node = leaf; level < levels_; ++level, node /= arity) {
      const unsigned mask = siblings_meeting(region.bounds, level, node, true);
      if (mask != 0) pair_below(region, level, node - node % arity, mask);
    }
  }

  RAFTER_NEVER_INLINE void pair_segment(const leaf_probe& region, index slot) const {
    for (unsigned mask = region.boxes.meeting(segments_[slot].bounds()); mask != 0; mask &= mask - 1) {
      region.visit(region.first + first_of(mask), slot);
    }
  }

  RAFTER_NEVER_INLINE void pair_below(const leaf_probe& region, index level, index first,
                                      unsigned mask) const {
    for (; mask != 0; mask &= mask - 1) {
      const index node = first + first_of(mask);
      // A leaf that spans a jump between two parts has a box far larger than its segments.
      if (region.boxes.meeting(group_of(level, node)[node % arity]) == 0) continue;
      if (level > 0) {
        pair_below(region, level - 1, node * arity, group_of(level - 1, node * arity).meeting(region.bounds));
        continue;
      }
      for (index slot = node * arity; slot < std::min((node + 1) * arity, size()); ++slot)
        pair_segment(region, slot);
    }
  }

  table<segment> segments_;
  table<box_group> boxes_;  ///< Level by level, from the leaves up.
  table<wedge> wedges_;
  std::array<index, most_levels> level_starts_{};
  index levels_ = 0;
};

}  // namespace rafter::detail
