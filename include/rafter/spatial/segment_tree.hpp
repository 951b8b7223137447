#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <concepts>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "rafter/base/index.hpp"
#include "rafter/spatial/probe.hpp"

namespace rafter::detail {

/// A tree of bounding boxes over segments in their given order, four children to a node. A boundary is
/// already in a good order, so building takes linear time. Segments may grow and shrink in place.
class segment_tree {
 public:
  static constexpr index arity = 4;

  segment_tree() = default;
  explicit segment_tree(std::vector<segment> segments) : segments_(std::move(segments)) {
    index total = 0;
    for (index count = size(); count > 1 || (levels_ == 0 && count == 1); ++levels_) {
      count = groups(count);
      level_starts_[levels_] = total;
      total += groups(count) * arity;
    }
    boxes_.resize(total);
    for (index slot = 0; slot < size(); ++slot) boxes_[slot / arity].add(segments_[slot].bounds());
    for (index level = 1; level < levels_; ++level) {
      for (index node = 0; node < node_count(level); ++node)
        box_of(level, node) = bounds_of_children(level, node);
    }
  }

  [[nodiscard]] index size() const { return count_of(segments_); }
  [[nodiscard]] std::span<const segment> segments() const { return segments_; }
  [[nodiscard]] box bounds() const { return levels_ == 0 ? box{} : boxes_[level_starts_[levels_ - 1]]; }
  [[nodiscard]] bool has_wedges() const { return !wedges_.empty(); }

  /// Also bounds each node by two strips, along its first and last long segment. Where long thin segments
  /// lie side by side, or fan out, boxes all overlap but these wedges do not.
  void fit_wedges() {
    wedges_.assign(boxes_.size(), {});
    for (index level = 0; level < levels_; ++level) {
      const index width = arity << (2 * level);
      for (index node = 0; node < node_count(level); ++node) {
        wedges_[level_starts_[level] + node] =
            wedge_round(segments().subspan(node * width, std::min(width, size() - node * width)));
      }
    }
  }

  /// Moves the far end of a segment outward.
  void lengthen(index slot, point to) {
    segments_[slot].to = to;
    index node = slot;
    for (index level = 0; level < levels_; ++level) {
      node /= arity;
      box& around = box_of(level, node);
      if (has_wedges()) {
        for (strip& band : wedges_[level_starts_[level] + node]) band.add(to);
      } else if (around.meets({to.x, to.y, to.x, to.y})) {
        return;
      }
      around.add(to);
    }
  }

  /// Moves the far end of a segment back along it.
  void shorten(index slot, point to) {
    segments_[slot].to = to;
    index node = slot;
    for (index level = 0; level < levels_; ++level) {
      node /= arity;
      const box fitted = bounds_of_children(level, node);
      if (fitted == box_of(level, node)) return;
      box_of(level, node) = fitted;
    }
  }

  /// Calls `visit(slot)` for each segment that may meet the probe, which `visit` may shrink. It works
  /// outward from slot `near`, so that what is close comes first. Returns the number of nodes opened.
  template <probe Probe, std::invocable<index> Visitor>
  std::size_t search(const Probe& region, index near, Visitor&& visit) const {
    if (levels_ == 0) return 0;
    visit_leaf(region, near / arity, visit);
    return climb(region, near / arity, false, [&](index leaf) { visit_leaf(region, leaf, visit); });
  }

  /// Calls `visit(first, second)` once for each two segments within `slack` of each other, and perhaps for
  /// others, where `first` is the smaller slot and lies in the leaves from `begin` to `end`.
  template <std::invocable<index, index> Visitor>
  void for_each_close_pair(index begin, index end, double slack, Visitor&& visit) const {
    for (index leaf = begin; leaf < end; ++leaf) {
      const index first = leaf * arity;
      const index last = std::min(first + arity, size());
      const auto pair_with = [&](index slot, index from, index to) {
        const box around = segments_[slot].bounds().grown(slack);
        for (index other = from; other < std::min(to, size()); ++other) {
          if (around.meets(segments_[other].bounds())) visit(slot, other);
        }
      };
      for (index slot = first; slot < last; ++slot) pair_with(slot, slot + 1, last);
      if (!has_wedges()) {
        climb(box_probe{boxes_[leaf].grown(slack)}, leaf, true, [&](index other) {
          for (index slot = first; slot < last; ++slot) pair_with(slot, other * arity, (other + 1) * arity);
        });
        continue;
      }
      for (index slot = first; slot < last; ++slot) {
        const segment_probe region = segment_probe::of(segments_[slot], slack);
        climb(region, leaf, true,
              [&](index other) { visit_leaf(region, other, [&](index found) { visit(slot, found); }); });
      }
    }
  }

  [[nodiscard]] index leaf_count() const { return groups(size()); }

 private:
  using wedge = std::array<strip, 2>;
  static constexpr index most_levels = 16;

  struct box_probe {
    box bounds;
    [[nodiscard]] static bool may_meet(const auto& /*anything*/) { return true; }
  };

  [[nodiscard]] static index groups(index count) { return (count + arity - 1) / arity; }
  [[nodiscard]] index node_count(index level) const { return ((size() - 1) >> (2 * level + 2)) + 1; }
  [[nodiscard]] box& box_of(index level, index node) { return boxes_[level_starts_[level] + node]; }

  [[nodiscard]] box bounds_of_children(index level, index node) const {
    box around;
    for (index child = node * arity; child < (node + 1) * arity; ++child) {
      if (level > 0) {
        around.add(boxes_[level_starts_[level - 1] + child]);
      } else if (child < size()) {
        around.add(segments_[child].bounds());
      }
    }
    return around;
  }

  [[nodiscard]] static wedge wedge_round(std::span<const segment> run) {
    double longest = 0;
    for (const segment& each : run) longest = std::max(longest, each.bounds().half_perimeter());
    const auto is_long = [&](const segment& each) { return 3 * each.bounds().half_perimeter() >= longest; };
    const point first = segment_probe::of(*std::find_if(run.begin(), run.end(), is_long), 0).direction;
    const point last = segment_probe::of(*std::find_if(run.rbegin(), run.rend(), is_long), 0).direction;
    wedge around{strip{{-first.y, first.x}}, strip{{-last.y, last.x}}};
    for (const segment& each : run) {
      for (strip& band : around) {
        band.add(each.from);
        band.add(each.to);
      }
    }
    return around;
  }

  template <probe Probe, std::invocable<index> Visitor>
  void visit_leaf(const Probe& region, index leaf, Visitor&& visit) const {
    for (index slot = leaf * arity; slot < std::min((leaf + 1) * arity, size()); ++slot) {
      if (region.may_meet(segments_[slot])) visit(slot);
    }
  }

  /// One bit for each of the four boxes from `first` on that meets `bounds`.
  [[nodiscard]] unsigned meeting(const box& bounds, index first) const {
    unsigned mask = 0;
    for (index k = 0; k < arity; ++k) mask |= static_cast<unsigned>(bounds.meets(boxes_[first + k])) << k;
    return mask;
  }

  /// Visits the leaves other than `start`, or only the later ones, that may meet the probe.
  template <probe Probe, std::invocable<index> Visitor>
  std::size_t climb(const Probe& region, index start, bool later_only, Visitor&& visit) const {
    std::size_t opened = 0;
    for (index level = 0, node = start; level + 1 < levels_; ++level, node /= arity) {
      const index own = 1U << (node % arity);
      const index first = node - node % arity;
      const unsigned mask =
          meeting(region.bounds, level_starts_[level] + first) & ~(later_only ? 2 * own - 1 : own);
      if (mask != 0) opened += descend(region, level, first, mask, visit);
    }
    return opened;
  }

  template <probe Probe, std::invocable<index> Visitor>
  std::size_t descend(const Probe& region, index level, index first, unsigned mask, Visitor& visit) const {
    std::size_t opened = 0;
    for (; mask != 0; mask &= mask - 1) {
      const index node = first + static_cast<index>(std::countr_zero(mask));
      const index at = level_starts_[level] + node;
      if (!region.may_meet(boxes_[at])) continue;
      if (has_wedges() && !(region.may_meet(wedges_[at][0]) && region.may_meet(wedges_[at][1]))) continue;
      ++opened;
      if (level == 0) {
        visit(node);
      } else if (const unsigned below = meeting(region.bounds, level_starts_[level - 1] + node * arity)) {
        opened += descend(region, level - 1, node * arity, below, visit);
      }
    }
    return opened;
  }

  std::vector<segment> segments_;
  std::vector<box> boxes_;  ///< Level by level from the leaves, each padded to whole groups.
  std::vector<wedge> wedges_;
  std::array<index, most_levels> level_starts_{};
  index levels_ = 0;
};

}  // namespace rafter::detail
