#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>
#include <vector>

#include "rafter/detail/roof/patch.hpp"

namespace rafter::detail::products {

/// A face of a weighted skeleton, or what a level cuts from one. It need not be monotone along its edge, but
/// from each of its points a way leads down to its base. So a sweep from the top only ever joins what it has
/// begun.
class branching_piece {
 public:
  /// Adds the next corner counter-clockwise, unless it is the last one again. `flat` is where it lies in the
  /// face: how far along the edge, and how high. `blur` is how far rounding may have moved it there, and
  /// `rank` orders the heights that rounding has made equal.
  void add(index corner, point flat, double blur, index rank) {
    if (corners_.empty() || corners_.back().place != corner) corners_.push_back({corner, flat, blur, rank});
  }

  /// Triangulates the piece and empties it. Whatever rounding did to the corners, the triangles fill the same
  /// outline.
  void finish(table<std::array<index, 3>>& triangles) {
    if (corners_.size() > 1 && corners_.front().place == corners_.back().place) corners_.pop_back();
    left_ = count_of(corners_);
    order_.clear();
    for (index k = 0; k < left_; ++k) {
      corners_[k].previous = (k > 0 ? k : left_) - 1;
      corners_[k].next = k + 1 < left_ ? k + 1 : 0;
      order_.push_back(k);
    }
    if (left_ > 3) sweep(triangles);
    index at = order_.empty() ? 0 : order_.back();
    // What is left is one triangle, or else as thin as the rounding, or all but so.
    for (index misses = 0; left_ > 2;) {
      const index next = corners_[at].next;
      misses = left_ == 3 || misses >= left_ || is_ear(next) ? clip(next, triangles, misses) : misses + 1;
      if (corners_[at].next == next) at = next;
    }
    corners_.clear();
  }

 private:
  struct entry {
    index place;
    point flat;
    double blur;
    index rank;
    index previous = none;
    index next = none;
    bool is_passed = false;
  };

  void sweep(table<std::array<index, 3>>& triangles) {
    std::sort(order_.begin(), order_.end(), [&](index a, index b) {
      return std::pair{corners_[a].flat.y, corners_[a].rank} >
             std::pair{corners_[b].flat.y, corners_[b].rank};
    });
    for (const index at : order_) {
      corners_[at].is_passed = true;
      for (const auto beside : {&entry::next, &entry::previous}) {
        while (left_ > 3) {
          const index tip = corners_[at].*beside;
          if (!corners_[tip].is_passed || !corners_[corners_[tip].*beside].is_passed || !is_ear(tip)) break;
          clip(tip, triangles, 0);
        }
      }
    }
  }

  /// A corner that is straight but for rounding waits for a better triangle. The tip of a hair does not.
  [[nodiscard]] bool is_ear(index tip) const {
    const entry& own = corners_[tip];
    const point in{own.flat.x - corners_[own.previous].flat.x, own.flat.y - corners_[own.previous].flat.y};
    const point out{corners_[own.next].flat.x - own.flat.x, corners_[own.next].flat.y - own.flat.y};
    const double in_length = std::abs(in.x) + std::abs(in.y);
    const double out_length = std::abs(out.x) + std::abs(out.y);
    const double area = in.x * out.y - in.y * out.x;
    if (std::abs(area) > own.blur * (in_length + out_length)) return area > 0;
    // So short a side has no direction to speak of, and would hide the corner behind it.
    if (std::min(in_length, out_length) < 0x1p16 * own.blur) return true;
    return in.x * out.x + in.y * out.y <= 0 && !is_notch(own);
  }

  /// The foot of a crack that runs down into the face, such as a flat arc with this face on both sides.
  [[nodiscard]] bool is_notch(const entry& own) const {
    return std::min(corners_[own.previous].flat.y, corners_[own.next].flat.y) > own.flat.y + own.blur;
  }

  /// Returns the count of misses to go on with: once no ear is left, none is looked for again.
  index clip(index tip, table<std::array<index, 3>>& triangles, index misses) {
    const entry& own = corners_[tip];
    const index before = corners_[own.previous].place;
    const index after = corners_[own.next].place;
    if (before != after && before != own.place && after != own.place)
      triangles.push_back({before, own.place, after});
    corners_[own.previous].next = own.next;
    corners_[own.next].previous = own.previous;
    return misses >= left_-- ? misses : 0;
  }

  std::vector<entry> corners_;
  std::vector<index> order_;
  index left_ = 0;
};

}  // namespace rafter::detail::products
