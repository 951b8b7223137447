#pragma once

#include <array>
#include <span>
#include <vector>

#include "rafter/base/index.hpp"
#include "rafter/derived/plane/predicates.hpp"

namespace rafter::detail::derived {

/// Triangles of one plane, counter-clockwise from above, as places in `points`.
struct patch {
  std::span<const point> points;
  std::vector<std::array<index, 3>> triangles = {};
};

enum class chain : bool { lower, upper };

/// Triangulates a monotone polygon whose corners come one by one from left to right. It keeps only the
/// reflex chain that is still waiting for triangles.
class funnel {
 public:
  explicit funnel(index first) : waiting_{first} {}

  [[nodiscard]] index last() const { return waiting_.back(); }
  [[nodiscard]] chain side() const { return side_; }

  void add(index corner, chain side, patch& out) {
    const index previous = last();
    for (; waiting_.size() > 1; waiting_.pop_back()) {
      const index before = waiting_[waiting_.size() - 2];
      const auto ear =
          side_ == chain::lower ? std::array{before, last(), corner} : std::array{last(), before, corner};
      if (side == side_ && turn(out.points[ear[0]], out.points[ear[1]], out.points[ear[2]]) <= 0) break;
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
  std::vector<index> waiting_;
  chain side_ = chain::lower;
};

}  // namespace rafter::detail::derived
