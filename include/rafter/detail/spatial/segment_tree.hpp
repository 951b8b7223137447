#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <span>
#include <utility>

#include "rafter/detail/base/function_ref.hpp"
#include "rafter/detail/base/index.hpp"
#include "rafter/detail/spatial/node_queue.hpp"
#include "rafter/detail/spatial/probe.hpp"

namespace rafter::detail {

/// A tree of bounding boxes over segments in their given order, four children to a node. A boundary is
/// already in a good order, so building takes linear time. Segments may grow and shrink in place.
class segment_tree {
 public:
  static constexpr index arity = 4;

  segment_tree() = default;
  /// Leaves room for `capacity` segments.
  explicit segment_tree(table<segment> segments, index capacity = 0)
      : segments_(std::move(segments)), capacity_(std::max(capacity, size())) {
    index total = 0;
    for (index count = groups(capacity_); count > 1 || (levels_ == 0 && count == 1); ++levels_) {
      level_starts_[levels_] = total;
      total += count = groups(count);
    }
    boxes_.resize(total);
    for (index level = 0; level < levels_; ++level) {
      for (index node = 0; node < node_count(level); ++node)
        group_of(level, node).set(node % arity, fitted(level, node));
    }
  }

  [[nodiscard]] index capacity() const { return capacity_; }
  [[nodiscard]] index size() const { return count_of(segments_); }
  [[nodiscard]] index leaf_count() const { return groups(size()); }
  [[nodiscard]] std::span<const segment> segments() const { return segments_; }
  [[nodiscard]] bool has_wedges() const { return !wedges_.empty(); }
  [[nodiscard]] box bounds() const { return levels_ == 0 ? box{} : boxes_.back().bounds(); }

  /// Also bounds each node by two strips, along the long segments that turn furthest each way. Where long
  /// thin segments lie side by side, or fan out, boxes all overlap but these wedges do not.
  void fit_wedges() {
    wedges_ = table<wedge_group>(boxes_.size());
    for (index level = 0; level < levels_; ++level) {
      const index width = arity << (2 * level);
      for (index node = 0; node < node_count(level); ++node)
        fit_wedge(wedges_[group_number(level, node)], node % arity,
                  segments().subspan(node * width, std::min(width, size() - node * width)));
    }
  }

  /// There must be room.
  void push_back(const segment& added) {
    segments_.push_back({added.from, added.from});
    move_end(size() - 1, added.from);
    move_end(size() - 1, added.to);
  }

  void move_end(index slot, point to) {
    segments_[slot].to = to;
    for (index level = 0, node = slot / arity; level < levels_ && has_wedges(); ++level, node /= arity) {
      for (strip_group& side : wedges_[group_number(level, node)].sides) side.add(node % arity, to);
    }
    for (index level = 0, node = slot / arity; level < levels_; ++level, node /= arity) {
      const box around = fitted(level, node);
      if (around == group_of(level, node)[node % arity]) return;
      group_of(level, node).set(node % arity, around);
    }
  }

  /// Calls `visit(slot)` for each segment that may meet the probe, which `visit` may shrink. It works outward
  /// from slot `start`, so that what is close comes first, and may keep to the slots before that. Returns the
  /// number of nodes opened.
  template <probe Probe>
  std::size_t search(const Probe& region, index start, function_ref<void(index)> visit,
                     bool earlier_only = false) const {
    if (levels_ == 0) return 0;
    const auto wanted = [earlier_only](index own) {
      return earlier_only ? (1U << own % arity) - 1 : 15U ^ 1U << own % arity;
    };
    visit_leaf(region, start / arity, earlier_only ? wanted(start) : 15, visit);
    node_queue queue;
    double entries[arity];
    for (index level = 0, node = start / arity; level < levels_; ++level, node /= arity) {
      const index first = node - node % arity;
      // Few siblings meet the bounds, unless boxes are so loose that there are wedges.
      queue.add(level, first,
                wanted(node) & (has_wedges() ? passing(region, level, first, entries)
                                             : group_of(level, node).meeting(region.bounds)));
    }
    while (!has_wedges() && queue.has_inner() && !queue.is_full()) {
      const auto [level, first] = queue.take_inner();
      queue.add(level, first, passing(region, level, first, entries));
    }
    for (const index leaf : queue.leaves()) visit_leaf(region, leaf, 15, visit);
    // A long search, or one among long segments, goes on depth first, so that it can stop short.
    std::size_t opened = queue.added();
    while (queue.has_inner()) {
      const auto [level, first] = queue.take_inner();
      opened += descend(region, level, first, visit);
    }
    return opened;
  }

  /// Calls `visit(first, second)` once for each two segments whose boxes are within `slack` of each other,
  /// where `first` is the smaller slot and lies in the leaves from `begin` to `end`. It gives up after
  /// `budget` steps, which are boxes opened and calls, and returns how many it took.
  [[nodiscard]] std::size_t for_each_close_pair(index begin, index end, double slack, std::size_t budget,
                                                function_ref<void(index, index)> visit) const {
    leaf_probe region{{}, {}, 0, visit};
    for (index leaf = begin; leaf < end && region.steps <= budget; ++leaf) pair_leaf(region, leaf, slack);
    return region.steps;
  }

 private:
  static constexpr index most_levels = 16;

  /// The boxes of one leaf's segments, searched for together.
  struct leaf_probe {
    box_group boxes;
    box bounds;
    index first;
    function_ref<void(index, index)> visit;
    std::size_t steps = 0;
  };

  [[nodiscard]] static index first_of(unsigned mask) { return static_cast<index>(std::countr_zero(mask)); }
  [[nodiscard]] static index last_of(unsigned mask) {
    return static_cast<index>(31 - std::countl_zero(mask));
  }
  [[nodiscard]] static index groups(index count) { return (count + arity - 1) / arity; }
  [[nodiscard]] index node_count(index level) const {
    return size() == 0 ? 0 : ((size() - 1) >> (2 * level + 2)) + 1;
  }
  [[nodiscard]] index group_number(index level, index node) const {
    return level_starts_[level] + node / arity;
  }
  [[nodiscard]] box_group& group_of(index level, index node) { return boxes_[group_number(level, node)]; }
  [[nodiscard]] const box_group& group_of(index level, index node) const {
    return boxes_[group_number(level, node)];
  }

  [[nodiscard]] box fitted(index level, index node) const {
    if (level > 0) return group_of(level - 1, node * arity).bounds();
    box around;
    for (index slot = node * arity; slot < std::min((node + 1) * arity, size()); ++slot)
      around.add(segments_[slot].bounds());
    return around;
  }

  static void fit_wedge(wedge_group& group, index place, std::span<const segment> run) {
    const auto length = [](const segment& each) {
      return std::abs(each.to.x - each.from.x) + std::abs(each.to.y - each.from.y);
    };
    double longest = 0;
    double largest = 0;
    for (const segment& each : run) {
      longest = std::max(longest, length(each));
      largest = std::max(largest, rounding_at(each.from));
    }
    std::size_t ends[2] = {0, 0};
    while (3 * length(run[ends[0]]) < longest) ends[1] = ++ends[0];
    const point axis{run[ends[0]].to.x - run[ends[0]].from.x, run[ends[0]].to.y - run[ends[0]].from.y};
    double slopes[2] = {0, 0};
    for (std::size_t k = ends[0] + 1; k < run.size(); ++k) {
      if (3 * length(run[k]) < longest) continue;
      const point step{run[k].to.x - run[k].from.x, run[k].to.y - run[k].from.y};
      const double slope = (axis.x * step.y - axis.y * step.x) / (axis.x * step.x + axis.y * step.y);
      const std::size_t side = slope < 0 ? 0 : 1;
      if (std::abs(slope) > std::abs(slopes[side])) {
        slopes[side] = slope;
        ends[side] = k;
      }
    }
    for (const std::size_t k : {0U, 1U}) {
      const point along = segment_probe::of(run[ends[k]], 0).direction;
      double low = strip_group::endless;
      double high = -low;
      for (const segment& each : run) {
        const double from = along.x * each.from.y - along.y * each.from.x;
        const double to = along.x * each.to.y - along.y * each.to.x;
        low = std::min(low, std::min(from, to));
        high = std::max(high, std::max(from, to));
      }
      strip_group& side = group.sides[k];
      side.normal_x[place] = -along.y;
      side.normal_y[place] = along.x;
      side.low[place] = low - (largest + search_roundoff * longest);
      side.high[place] = high + (largest + search_roundoff * longest);
    }
  }

  template <probe Probe>
  void visit_leaf(const Probe& region, index leaf, unsigned wanted, function_ref<void(index)> visit) const {
    const index first = leaf * arity;
    const index last = std::min(first + arity, size()) - 1;
    unsigned found = 0;
    for (index k = 0; k < arity; k += 2) {
      const segment_pair two(segments_[std::min(first + k, last)], segments_[std::min(first + k + 1, last)]);
      found |= (two.bounds().meeting(region.bounds) & region.may_meet(two)) << k;
    }
    for (unsigned mask = found & wanted & ((2U << (last - first)) - 1); mask != 0; mask &= mask - 1)
      visit(first + first_of(mask));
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

  template <probe Probe>
  std::size_t descend(const Probe& region, index level, index first, function_ref<void(index)> visit) const {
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
        visit_leaf(region, first + child, 15, visit);
      } else {
        opened += descend(region, level - 1, (first + child) * arity, visit);
      }
    }
    return opened;
  }

  void pair_leaf(leaf_probe& region, index leaf, double slack) const {
    region.boxes = {};
    region.bounds = group_of(0, leaf)[leaf % arity].grown(slack);
    region.first = leaf * arity;
    for (index slot = region.first; slot < std::min(region.first + arity, size()); ++slot) {
      pair_segment(region, slot);
      region.boxes.set(slot % arity, segments_[slot].bounds().grown(slack));
    }
    for (index level = 0, node = leaf; level < levels_; ++level, node /= arity) {
      const unsigned later = group_of(level, node).meeting(region.bounds) & ~((2U << node % arity) - 1);
      if (later != 0) pair_below(region, level, node - node % arity, later);
    }
  }

  void pair_segment(leaf_probe& region, index slot) const {
    for (unsigned mask = region.boxes.meeting(segments_[slot].bounds()); mask != 0; mask &= mask - 1) {
      ++region.steps;
      region.visit(region.first + first_of(mask), slot);
    }
  }

  void pair_below(leaf_probe& region, index level, index first, unsigned mask) const {
    for (; mask != 0; mask &= mask - 1, ++region.steps) {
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
  index capacity_ = 0;
  table<box_group> boxes_;     ///< Level by level, from the leaves up.
  table<wedge_group> wedges_;  ///< Beside `boxes_`, if fitted.
  std::array<index, most_levels> level_starts_{};
  index levels_ = 0;
};

}  // namespace rafter::detail
