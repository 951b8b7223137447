#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <unordered_set>
#include <utility>
#include <vector>

#include "rafter/detail/roof/patch.hpp"

namespace rafter::detail::products {

/// How the triangles of a patch adjoin. Side `3 * triangle + k` leaves corner `k` of its triangle.
class patch_sides {
 public:
  explicit patch_sides(patch& surface)
      : surface_(surface),
        twins_(3 * surface.triangles.size(), none),
        on_rim_(surface.points.size()),
        starts_(surface.points.size() + 1) {
    const index count = count_of(twins_);
    for (index side = 0; side < count; ++side) ++starts_[std::min(from(side), to(side))];
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    listed_.resize_for_overwrite(count);
    for (index side = count; side-- > 0;)
      listed_[--starts_[std::min(from(side), to(side))]] = {std::max(from(side), to(side)), side};
    for (index corner = 0; corner + 1 < count_of(starts_); ++corner) {
      std::sort(listed_.begin() + starts_[corner], listed_.begin() + starts_[corner + 1]);
      for (index k = starts_[corner] + 1; k < starts_[corner + 1]; ++k) {
        const auto [end, a] = listed_[k - 1];
        const index b = listed_[k].second;
        if (listed_[k].first == end && from(a) == to(b) && twins_[a] == none) pair(a, b);
      }
    }
    for (index side = 0; side < count; ++side) {
      if (twins_[side] == none) on_rim_[from(side)] = true;
    }
  }

  [[nodiscard]] static index after(index side) { return side % 3 == 2 ? side - 2 : side + 1; }
  [[nodiscard]] index from(index side) const { return surface_.triangles[side / 3][side % 3]; }
  [[nodiscard]] index to(index side) const { return from(after(side)); }
  [[nodiscard]] index apex(index side) const { return to(after(side)); }
  /// The same side of the next triangle, or `none` on the rim.
  [[nodiscard]] index twin(index side) const { return twins_[side]; }
  [[nodiscard]] bool is_on_rim(index corner) const { return on_rim_[corner]; }

  [[nodiscard]] bool are_joined(index a, index b) const {
    const auto [low, high] = std::minmax(a, b);
    const auto* const end = listed_.begin() + starts_[low + 1];
    const auto* const at = std::lower_bound(listed_.begin() + starts_[low], end, std::pair{high, index{0}});
    return (at != end && at->first == high) != changed_.contains(key(a, b));
  }

  /// Turns triangles a b c and b a d into a d c and b c d, where `side` is a b.
  void flip(index side) {
    const index other = twins_[side];
    const index c = apex(side);
    const index d = apex(other);
    for (const std::uint64_t ends : {key(from(side), to(side)), key(c, d)}) {
      if (!changed_.insert(ends).second) changed_.erase(ends);
    }
    surface_.triangles[side / 3][after(side) % 3] = d;
    surface_.triangles[other / 3][after(other) % 3] = c;
    const index beyond_bc = twins_[after(side)];
    pair(side, twins_[after(other)]);
    pair(other, beyond_bc);
    pair(after(side), after(other));
  }

 private:
  [[nodiscard]] static std::uint64_t key(index a, index b) {
    return std::uint64_t{std::min(a, b)} << 32U | std::max(a, b);
  }

  void pair(index side, index other) {
    twins_[side] = other;
    if (other != none) twins_[other] = side;
  }

  patch& surface_;
  table<index> twins_;
  std::vector<bool> on_rim_;
  table<index> starts_;  ///< Into `listed_`, for each corner.
  /// Before any flip: by the lower end of each side, its higher end and its number.
  table<std::pair<index, index>> listed_;
  std::unordered_set<std::uint64_t> changed_;  ///< The keys that flips have added or taken away.
};

}  // namespace rafter::detail::products
