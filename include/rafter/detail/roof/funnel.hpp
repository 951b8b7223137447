#pragma once

#include <array>

#include "rafter/detail/plane/reading.hpp"
#include "rafter/detail/roof/patch.hpp"

namespace rafter::detail::products {

enum class chain : bool { lower, upper };

/// Triangulates a monotone polygon whose corners come one by one from left to right. It keeps only the
/// reflex chain that is still waiting for triangles.
class funnel {
 public:
  explicit funnel(index first) : waiting_(1, first) {}

  /// For corners that are rounded, `rightward` is the way in which the true polygon is monotone.
  void restart(index first, heading rightward) {
    waiting_.assign(1, first);
    rightward_ = rightward;
    side_ = chain::lower;
  }

  [[nodiscard]] index last() const { return waiting_.back(); }
  [[nodiscard]] chain side() const { return side_; }

  void add(index corner, chain side, patch& out) {
    const index previous = last();
    for (; waiting_.size() > 1; waiting_.pop_back()) {
      const index before = waiting_[waiting_.size() - 2];
      const auto ear =
          side_ == chain::lower ? std::array{before, last(), corner} : std::array{last(), before, corner};
      if (side == side_ && !is_convex(out.points[ear[0]], out.points[ear[1]], out.points[ear[2]])) break;
      out.triangles.push_back(ear);
    }
    if (side != side_) waiting_.back() = previous;
    side_ = side;
    waiting_.push_back(corner);
  }

  void close(index corner, patch& out) {
    add(corner, side_ == chain::lower ? chain::upper : chain::lower, out);
  }

 private:
  [[nodiscard]] bool is_convex(point a, point b, point c) const {
    if (turn(a, b, c) > 0) return true;
    // A peak of the upper chain is convex even if it is the tip of a hair whose sides rounding has crossed.
    const auto height_over = [&](point other) {
      return cross_sign(rightward_.from, rightward_.to, other, a);
    };
    return side_ == chain::upper && height_over(b) + height_over(c) > 0;
  }

  table<index> waiting_;
  heading rightward_ = {};
  chain side_ = chain::lower;
};

}  // namespace rafter::detail::products
