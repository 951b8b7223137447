#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>

#include "rafter/detail/offset/strips.hpp"
#include "rafter/detail/spatial/box_tree.hpp"

namespace rafter::detail::products {

/// Finds the wings that may have reached a place by some time. A box that grows evenly from a wing's edge to
/// its whole strips holds what it has swept at each time between.
class wing_tree {
 public:
  struct region {
    box bounds;
    /// The strips sought also come within `reach` of this, or their edges within the distance of the offset.
    detail::segment axis = {};
    double reach = 0;
    double share = 1;          ///< Of the time of the offset, by which they have reached the box.
    index_range skipped = {};  ///< Of wings.
  };

  wing_tree(const strip_set& strips, const boundary& edges) : strips_(strips), edges_(edges) {
    const index count = count_of(strips.wings());
    at_start_.reset(count);
    at_end_.reset(count);
    for (index number = 0; number < count; ++number) {
      const wing& each = strips.wings()[number];
      const strip& own = strips[each.first];
      box around = detail::segment{strips.start_of(own), strips.end_of(own)}.bounds();
      at_start_.put(number, around.grown(2 * strips.rounding()));
      const double back = std::max(strips[own.before].lean, 0.0);
      around.add(moved(strips.start_of(own), own.vector(-back, 1), strips.time()));
      for (index k = each.first; k < each.end; ++k)
        around.add(
            moved(strips.end_of(own), strips[k].vector(std::max(strips[k].lean, 0.0), 1), strips.time()));
      at_end_.put(number, around.grown(2 * strips.rounding()));
    }
    at_start_.fit();
    at_end_.fit();
    if (!are_boxes_loose(edges)) return;
    wing_of_edge_.resize(edges.edge_count());
    for (index number = 0; number < count; ++number) {
      wing_of_edge_[strips.wings()[number].edge] = number;
      longest_reach_ = std::max(longest_reach_, whole_of(number).reach);
    }
  }

  [[nodiscard]] region whole_of(index number) const {
    const wing& own = strips_.wings()[number];
    return {at_end_.box_of(0, number),
            {strips_.start_of(strips_[own.first]), strips_.end_of(strips_[own.first])},
            std::max({1.0, own.speed, strips_.wings()[own.before].speed}) * strips_.time() +
                2 * strips_.rounding()};
  }

  /// The box of what a wing has swept by a share of the time.
  [[nodiscard]] box box_of(index number, double share) const {
    const box first = at_start_.box_of(0, number);
    const box last = at_end_.box_of(0, number);
    const auto between = [&](double from, double to) { return from + share * (to - from); };
    return {between(first.low_x, last.low_x), between(first.low_y, last.low_y),
            between(first.high_x, last.high_x), between(first.high_y, last.high_y)};
  }

  /// Calls `visit(wing)` for those but `start` that may meet the region, which `visit` may shrink. It works
  /// outward from `start`, and returns the number of nodes opened.
  template <std::invocable<index> Visit>
  std::size_t search(const region& wanted, index start, const Visit& visit) const {
    if (!wing_of_edge_.empty()) return search_by_walls(wanted, start, visit);
    std::size_t opened = 0;
    for (index level = 0, node = start; level < at_end_.levels(); ++level, node /= arity) {
      const index first = node - node % arity;
      const unsigned mask = meeting(wanted, level, first) & ~(1U << node % arity);
      if (mask != 0) opened += descend(wanted, level, first, mask, node, visit);
    }
    return opened;
  }

 private:
  static constexpr index arity = box_tree::arity;
  /// For each link. Checks that take more have met many overlapping boxes.
  static constexpr std::size_t crowded_steps = 24;

  /// Where long edges lie side by side, as in a hatching, their boxes all overlap.
  [[nodiscard]] static bool are_boxes_loose(const boundary& edges) {
    const index links = edges.walls.size();
    return edges.walls.has_wedges() || (links > 0 && edges.steps > crowded_steps * links);
  }

  /// The index of the input's walls is slower than boxes elsewhere, but tells such edges apart.
  std::size_t search_by_walls(const region& wanted, index start, function_ref<void(index)> visit) const {
    const segment_probe probe = segment_probe::of(wanted.axis, wanted.reach + longest_reach_);
    std::size_t steps = 0;
    const std::size_t opened =
        edges_.walls.search(probe, edges_.link_of[strips_.wings()[start].edge], [&](index link) {
          ++steps;
          for (const index edge : {edges_.edge_of_half[2 * link], edges_.edge_of_half[2 * link + 1]}) {
            const index found = edge == none ? start : wing_of_edge_[edge];
            if (found == start || wanted.skipped.holds({found, found + 1})) continue;
            if (at_end_.box_of(0, found).meets(wanted.bounds)) visit(found);
          }
        });
    return steps + 3 * opened;
  }

  /// A bit for each of the four nodes from `first` on.
  [[nodiscard]] RAFTER_ALWAYS_INLINE unsigned meeting(const region& wanted, index level, index first) const {
    const unsigned mask = at_end_.group_of(level, first).meeting(wanted.bounds);
    return wanted.share >= 1 || mask == 0 ? mask : mask & meeting_earlier(wanted, level, first);
  }

  [[nodiscard]] RAFTER_NEVER_INLINE unsigned meeting_earlier(const region& wanted, index level,
                                                             index first) const {
    const auto between = [&](double_pair from, double_pair to) { return from + (to - from) * wanted.share; };
    const auto two_from = [&](std::size_t k) {
      const box_pair from = at_start_.group_of(level, first).pair_from(k);
      const box_pair to = at_end_.group_of(level, first).pair_from(k);
      return box_pair{between(from.low_x, to.low_x), between(from.low_y, to.low_y),
                      between(from.high_x, to.high_x), between(from.high_y, to.high_y)}
          .meeting(wanted.bounds);
    };
    return two_from(0) | two_from(2) << 2U;
  }

  /// Takes the nodes in `mask` from `nearest` on, and then back from there.
  template <std::invocable<index> Visit>
  std::size_t descend(const region& wanted, index level, index first, unsigned mask, index nearest,
                      const Visit& visit) const {
    std::size_t opened = 1;
    while (mask != 0) {
      const unsigned later = mask >> (nearest - first) << (nearest - first);
      const index node = first + (later != 0 ? first_of(later) : last_of(mask));
      mask ^= 1U << (node - first);
      if (wanted.skipped.holds({node << 2 * level, (node + 1) << 2 * level})) continue;
      if (level == 0) {
        visit(node);
        continue;
      }
      const index below = node * arity;
      opened += descend(wanted, level - 1, below, meeting(wanted, level - 1, below),
                        later != 0 ? below : below + arity, visit);
    }
    return opened;
  }

  const strip_set& strips_;
  const boundary& edges_;
  box_tree at_start_;
  box_tree at_end_;
  table<index> wing_of_edge_;  ///< Only for `search_by_walls`.
  double longest_reach_ = 0;
};

}  // namespace rafter::detail::products
