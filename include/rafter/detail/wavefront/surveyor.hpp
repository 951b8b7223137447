#pragma once

#include <algorithm>
#include <cstddef>

#include "rafter/detail/wavefront/piece_order.hpp"
#include "rafter/detail/wavefront/sweep_index.hpp"

namespace rafter::detail::weighted {

/// Tells what a round would cost, from searches for a sample of the corners. Each call leaves the window and
/// the trees ready for that round.
class surveyor {
 public:
  /// The steps of a search that are no cause to try another way.
  static constexpr std::size_t fair_cost = 32;

  piece_order order;

  surveyor(front& state, foresight& window, sweep_index& trees)
      : order(state), front_(state), window_(window), trees_(trees) {}

  /// About how many steps a search takes, for each piece.
  std::size_t cost_until(double end) {
    window_.until = end;
    trees_.build();
    const std::size_t before = trees_.steps;
    const index count = count_of(front_.pieces);
    std::size_t samples = 0;
    // A survey that has cost as much as a fair round has seen enough.
    for (index k = 0; k < count && trees_.steps - before < fair_cost * count; ++samples) {
      if (front_.pieces[k].can_hit())
        trees_.find_sweeps(trees_.reach_of(k).track, k,
                           [&](index /*target*/) { trees_.steps += steps_for_a_pair; });
      // Uneven strides keep out of step with a pattern in the input.
      k += stride + static_cast<index>(samples % 3);
    }
    return (trees_.steps - before) / samples;
  }

  /// Given the cost of the round last surveyed. Whenever that has doubled, other orders of the pieces are
  /// tried.
  [[nodiscard]] std::size_t cost_in_best_order(std::size_t cost) {
    if (cost < 2 * cost_at_last_trial_) return cost;
    const auto keep_if_better = [&] {
      const std::size_t found = cost_until(window_.until);
      const bool is_better = found < cost;
      if (!is_better) order.undo_sorting();
      cost = std::min(cost, found);
      return is_better;
    };
    // At time zero they are in the order of the rings already.
    if (window_.since > 0) {
      order.sort_along_rings();
      keep_if_better();
    }
    order.sort_by_middles(window_.since);
    if (!keep_if_better()) trees_.build();
    cost_at_last_trial_ = std::max(cost, fair_cost);
    return cost;
  }

 private:
  /// A few very fast corners can make most of the cost, so the sample is large.
  static constexpr index stride = 15;
  static constexpr std::size_t steps_for_a_pair = 3;

  front& front_;
  foresight& window_;
  sweep_index& trees_;
  std::size_t cost_at_last_trial_ = fair_cost;
};

}  // namespace rafter::detail::weighted
