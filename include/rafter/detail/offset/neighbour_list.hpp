#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>

#include "rafter/detail/base/work.hpp"
#include "rafter/detail/spatial/segment_tree.hpp"

namespace rafter::detail::products {

/// The pairs of boxes that meet, and for each box its own.
class neighbour_list {
 public:
  struct pair {
    std::array<index, 2> items;
    std::array<index, 2> earlier;  ///< The pair before this one that holds each item.
  };

  /// Group k is the boxes from `starts[k]` to `starts[k + 1]`, and has no pairs within it. Fails if the
  /// search overruns its budget.
  [[nodiscard]] bool find(const table<box>& boxes, const table<index>& starts, work& job) {
    last_pair_.assign(boxes.size(), none);
    const segment_tree tree(diagonals_of_groups(boxes, starts));
    std::size_t budget = 0;
    const auto pair_groups = [&](index first, index second) {
      const box around = tree.segments()[second].bounds();
      for (index a = starts[first]; a < starts[first + 1] && steps_ <= budget; ++a) {
        if (!boxes[a].meets(around)) continue;
        for (index b = starts[second]; b < starts[second + 1]; ++b) {
          if (boxes[a].meets(boxes[b])) add(a, b);
        }
        steps_ += (starts[second + 1] - starts[second]) / tests_for_each_step;
      }
    };
    for (index leaf = 0; leaf < tree.leaf_count(); leaf += run_length) {
      const index end = std::min(leaf + run_length, tree.leaf_count());
      const std::size_t covered = starts[std::min(end * box_tree::arity, tree.size())];
      budget = std::min<std::size_t>(steps_for_each_box * (covered + boxes.size() / spare_share), none / 2);
      const std::size_t taken = tree.for_each_close_pair(leaf, end, 0, budget - steps_, pair_groups);
      steps_ += taken;
      if (steps_ > budget) return false;
      job.tick();
    }
    return true;
  }

  [[nodiscard]] const table<pair>& pairs() const { return pairs_; }

  /// Visits the neighbours of one item, and returns their number.
  std::size_t for_each_of(index item, std::invocable<index> auto visit) const {
    std::size_t count = 0;
    for (index number = last_pair_[item]; number != none; ++count) {
      const pair& both = pairs_[number];
      const std::size_t place = both.items[0] == item ? 0 : 1;
      visit(both.items[1 - place]);
      number = both.earlier[place];
    }
    return count;
  }

 private:
  /// For each edge, the whole skeleton takes about half as long again as this many steps of the search.
  static constexpr std::size_t steps_for_each_box = 56;
  /// What the later work on two neighbours costs.
  static constexpr std::size_t steps_for_each_pair = 4;
  /// A step in the tree tests four boxes, and does as much besides.
  static constexpr index tests_for_each_step = 8;
  /// The search may overdraw by one part in this many. So a crowded spot passes, but a distance that is large
  /// everywhere fails early.
  static constexpr std::size_t spare_share = 16;
  /// The leaves between two looks at the budget.
  static constexpr index run_length = 16;

  [[nodiscard]] static table<detail::segment> diagonals_of_groups(const table<box>& boxes,
                                                                  const table<index>& starts) {
    table<detail::segment> diagonals;
    diagonals.reserve(starts.size());
    for (std::size_t group = 1; group < starts.size(); ++group) {
      box around;
      for (index item = starts[group - 1]; item < starts[group]; ++item) around.add(boxes[item]);
      diagonals.push_back({{around.low_x, around.low_y}, {around.high_x, around.high_y}});
    }
    return diagonals;
  }

  void add(index first, index second) {
    pairs_.push_back({{first, second}, {last_pair_[first], last_pair_[second]}});
    last_pair_[first] = last_pair_[second] = count_of(pairs_) - 1;
    steps_ += steps_for_each_pair;
  }

  table<pair> pairs_;
  table<index> last_pair_;
  std::size_t steps_ = 0;
};

}  // namespace rafter::detail::products
