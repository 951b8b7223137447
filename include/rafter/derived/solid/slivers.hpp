#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <queue>
#include <utility>
#include <vector>

#include "rafter/derived/solid/funnel.hpp"

namespace rafter::detail::derived {

/// Flips diagonals to be rid of triangles whose corners are in line, or nearly so. Such a triangle is a
/// T-junction in all but name, and rounding can turn its normal any way.
class sliver_flipper {
 public:
  static void improve(patch& surface) {
    if (surface.triangles.size() < 2) return;
    sliver_flipper flipper(surface);
    for (index triangle = 0; triangle < surface.triangles.size(); ++triangle) flipper.enlist(triangle);
    if (flipper.worst_first_.empty()) return;
    flipper.pair_sides();
    // The allowance keeps the work near linear; what it can leave undone is the least thin.
    for (std::size_t flips_left = 16 * surface.triangles.size();
         flips_left > 0 && !flipper.worst_first_.empty();) {
      const index triangle = flipper.worst_first_.top().second;
      flipper.worst_first_.pop();
      if (flipper.flip(3 * triangle) || flipper.flip(3 * triangle + 1) || flipper.flip(3 * triangle + 2))
        --flips_left;
    }
  }

 private:
  static constexpr double thin = 0x1p-13;

  explicit sliver_flipper(patch& surface) : surface_(surface) {}

  // Side `3 * triangle + k` leaves corner `k` of its triangle.
  [[nodiscard]] static index after(index side) { return side % 3 == 2 ? side - 2 : side + 1; }
  [[nodiscard]] index& corner(index side) { return surface_.triangles[side / 3][side % 3]; }

  /// The height over the longest side, as a share of that side. It is negative for a triangle upside down,
  /// and the same for every way to list the corners, so flips that raise it cannot go round in a circle.
  [[nodiscard]] double fatness(std::array<index, 3> corners) const {
    std::rotate(corners.begin(), std::min_element(corners.begin(), corners.end()), corners.end());
    const point a = surface_.points[corners[0]];
    const point b = surface_.points[corners[1]];
    const point c = surface_.points[corners[2]];
    const auto square = [](point p, point q) {
      return (q.x - p.x) * (q.x - p.x) + (q.y - p.y) * (q.y - p.y);
    };
    const int sign = turn(a, b, c);
    if (sign == 0) return 0;
    const double area = std::abs((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x));
    return sign * std::max(0x1p-100, area / std::max({square(a, b), square(b, c), square(c, a)}));
  }

  void enlist(index triangle) {
    if (const double share = fatness(surface_.triangles[triangle]); share < thin)
      worst_first_.emplace(share, triangle);
  }

  void pair_sides() {
    std::vector<std::pair<std::uint64_t, index>> by_ends;
    for (index side = 0; side < 3 * surface_.triangles.size(); ++side) {
      const auto [low, high] = std::minmax(corner(side), corner(after(side)));
      by_ends.emplace_back(std::uint64_t{low} << 32U | high, side);
    }
    std::sort(by_ends.begin(), by_ends.end());
    twins_.assign(by_ends.size(), none);
    for (std::size_t k = 1; k < by_ends.size(); ++k) {
      if (by_ends[k - 1].first != by_ends[k].first) continue;
      pair(by_ends[k - 1].second, by_ends[k].second);
      ++k;
    }
  }

  void pair(index side, index twin) {
    twins_[side] = twin;
    if (twin != none) twins_[twin] = side;
  }

  /// Turns triangles a b c and b a d into a d c and b c d, if that fattens the thinner.
  bool flip(index side) {
    const index twin = twins_[side];
    if (twin == none) return false;
    const index a = corner(side);
    const index b = corner(twin);
    const index c = corner(after(after(side)));
    const index d = corner(after(after(twin)));
    const double before = std::min(fatness({a, b, c}), fatness({b, a, d}));
    if (before >= thin || std::min(fatness({a, d, c}), fatness({b, c, d})) <= std::max(before, 0.0))
      return false;
    corner(after(side)) = d;
    corner(after(twin)) = c;
    const index beyond_ad = twins_[after(twin)];
    const index beyond_bc = twins_[after(side)];
    pair(side, beyond_ad);
    pair(twin, beyond_bc);
    pair(after(side), after(twin));
    for (const index changed : {side, twin}) {
      enlist(changed / 3);
      for (const index outer : {changed, after(after(changed))}) {
        if (twins_[outer] != none) enlist(twins_[outer] / 3);
      }
    }
    return true;
  }

  using entry = std::pair<double, index>;
  patch& surface_;
  std::vector<index> twins_;
  std::priority_queue<entry, std::vector<entry>, std::greater<>> worst_first_;
};

}  // namespace rafter::detail::derived
