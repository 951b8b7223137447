#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <utility>

#include "rafter/detail/base/function_ref.hpp"
#include "rafter/detail/spatial/box_tree.hpp"

namespace rafter::detail {

/// A `box_tree` over segments in their given order, four to a leaf. A boundary is already in a good order, so
/// building takes linear time. Segments may grow and shrink in place.
class segment_tree {
 public:
  segment_tree() = default;
  /// Leaves room for `capacity` segments.
  explicit segment_tree(table<segment> segments, index capacity = 0)
      : segments_(std::move(segments)), capacity_(std::max(capacity, size())) {
    tree_.reset(box_tree::groups(capacity_));
    for (index leaf = 0; leaf < leaf_count(); ++leaf) tree_.put(leaf, around(leaf));
    tree_.fit();
  }

  [[nodiscard]] index capacity() const { return capacity_; }
  [[nodiscard]] index size() const { return count_of(segments_); }
  [[nodiscard]] index leaf_count() const { return box_tree::groups(size()); }
  [[nodiscard]] std::span<const segment> segments() const { return segments_; }
  [[nodiscard]] bool has_wedges() const { return tree_.has_wedges(); }
  [[nodiscard]] box bounds() const { return tree_.bounds(); }

  void fit_wedges() {
    tree_.aim_wedges(segments_, arity);
    for (index leaf = 0; leaf < leaf_count(); ++leaf) {
      std::array<point, 2 * arity> ends;
      std::size_t count = 0;
      for (index slot = leaf * arity; slot < std::min(size(), (leaf + 1) * arity); ++slot) {
        ends[count++] = segments_[slot].from;
        ends[count++] = segments_[slot].to;
      }
      widen_wedges(leaf, std::span(ends).first(count));
    }
  }

  /// There must be room.
  void push_back(const segment& added) {
    segments_.push_back(added);
    widen_wedges((size() - 1) / arity, {&added.from, 1});
    move_end(size() - 1, added.to);
  }

  void move_end(index slot, point to) {
    segments_[slot].to = to;
    widen_wedges(slot / arity, {&to, 1});
    tree_.set(slot / arity, around(slot / arity));
  }

  /// Calls `visit(slot)` for each segment that may meet the probe. The rest is as for
  /// `box_tree::search_others`.
  template <probe Probe>
  std::size_t search(const Probe& region, index start, function_ref<void(index)> visit,
                     bool earlier_only = false) const {
    if (segments_.empty()) return 0;
    visit_leaf(region, start / arity, earlier_only ? (1U << start % arity) - 1 : 15, visit);
    return tree_.search_others(
        region, start / arity, [&](index leaf) { visit_leaf(region, leaf, 15, visit); }, earlier_only);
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
  void widen_wedges(index leaf, std::span<const point> points) {
    if (!has_wedges()) return;
    double margin = 0;
    for (const point at : points) margin = std::max(margin, rounding_at(at));
    tree_.widen_wedges(leaf, points, {margin, margin});
  }

  static constexpr index arity = box_tree::arity;

  /// The boxes of one leaf's segments, searched for together.
  struct leaf_probe {
    box_group boxes;
    box bounds;
    index first;
    function_ref<void(index, index)> visit;
    std::size_t steps = 0;
  };

  [[nodiscard]] box around(index leaf) const {
    box all;
    for (index slot = leaf * arity; slot < std::min((leaf + 1) * arity, size()); ++slot)
      all.add(segments_[slot].bounds());
    return all;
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

  void pair_leaf(leaf_probe& region, index leaf, double slack) const {
    region.boxes = {};
    region.bounds = tree_.box_of(0, leaf).grown(slack);
    region.first = leaf * arity;
    for (index slot = region.first; slot < std::min(region.first + arity, size()); ++slot) {
      pair_segment(region, slot);
      region.boxes.set(slot % arity, segments_[slot].bounds().grown(slack));
    }
    for (index level = 0, node = leaf; level < tree_.levels(); ++level, node /= arity) {
      const unsigned later = tree_.group_of(level, node).meeting(region.bounds) & ~((2U << node % arity) - 1);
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
      if (region.boxes.meeting(tree_.box_of(level, node)) == 0) continue;
      if (level > 0) {
        pair_below(region, level - 1, node * arity,
                   tree_.group_of(level - 1, node * arity).meeting(region.bounds));
        continue;
      }
      for (index slot = node * arity; slot < std::min((node + 1) * arity, size()); ++slot)
        pair_segment(region, slot);
    }
  }

  table<segment> segments_;
  index capacity_ = 0;
  box_tree tree_;
};

}  // namespace rafter::detail
