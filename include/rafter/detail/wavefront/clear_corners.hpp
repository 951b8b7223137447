#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <tuple>

#include "rafter/detail/wavefront/foresight.hpp"

namespace rafter::detail::weighted {

/// Corners that will never again cross the line of any present piece from the front. In a round without end,
/// the tracks of all corners with one velocity end at one point, and no tree can part them. But one pass over
/// the lines clears them all. Their tracks stay in the tree, for the steps that arise later to find.
class clear_corners {
 public:
  table<bool> is_clear;  ///< For each piece.
  double from = 0;       ///< That holds from this time on.

  explicit clear_corners(front& state) : is_clear(state.pieces.size()), front_(state) {
    table<index> order;
    for (index k = 0; k < count_of(front_.pieces); ++k) {
      if (front_.pieces[k].can_hit() && front_.pieces[k].corner.pace() < never) order.push_back(k);
    }
    const auto velocity = [&](index which) {
      const moving::corner_motion& corner = front_.pieces[which].corner;
      return std::tuple(corner.x.rate.value, corner.y.rate.value);
    };
    std::ranges::sort(order, {}, velocity);
    for (index *first = order.begin(), *end = first; first != order.end(); first = end) {
      while (end != order.end() && velocity(*end) == velocity(*first)) ++end;
      // A smaller crowd costs less in the trees.
      const auto count = static_cast<std::size_t>(end - first);
      if (count * count > front_.pieces.size()) clear({first, end});
    }
  }

 private:
  void clear(std::span<const index> crowd) {
    const piece& leader = front_.pieces[crowd[0]];
    const auto gain_on = [&](index plane) { return front_.tests.gain({leader.plane, leader.guide, plane}); };
    double farthest = 0;
    for (const index which : crowd) {
      const moving::corner_motion& corner = front_.pieces[which].corner;
      const double distance = corner.x.start.most_size() + corner.y.start.most_size();
      if (!(distance < never)) return;
      farthest = std::max(farthest, distance);
    }
    double last = 0;
    for (const piece& other : front_.pieces) {
      const rough rate = other.line.lead_of(leader.corner).rate;
      if (rate.most() < 0) {
        const double crossing = 2 * (farthest + other.line.offset.most_size()) / -rate.most();
        if (!(crossing < never)) return;
        last = std::max(last, crossing);
      } else if (!rate.is_positive() && gain_on(other.plane) < 0) {
        return;
      }
    }
    from = std::max(from, last);
    // A corner that keeps pace with both planes of another has exactly its velocity.
    for (const index which : crowd)
      is_clear[which] = gain_on(front_.pieces[which].plane) == 0 && gain_on(front_.pieces[which].guide) == 0;
  }

  front& front_;
};

}  // namespace rafter::detail::weighted
