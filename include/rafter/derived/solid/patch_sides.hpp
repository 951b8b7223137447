#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <set>
#include <vector>

#include "rafter/base/sorting.hpp"
#include "rafter/derived/solid/patch.hpp"

namespace rafter::detail::derived {

/// How the triangles of a patch adjoin. Side `3 * triangle + k` leaves corner `k` of its triangle.
class patch_sides {
 public:
  explicit patch_sides(patch& surface)
      : surface_(surface), twins_(3 * surface.triangles.size(), none), on_rim_(surface.points.size()) {
    first_keys_.reserve(twins_.size());
    for (index side = 0; side < twins_.size(); ++side) first_keys_.push_back(key(from(side), to(side)));
    by_key_ = order_of_keys(first_keys_);
    for (std::size_t k = 1; k < by_key_.size(); ++k) {
      const index a = by_key_[k - 1];
      const index b = by_key_[k];
      if (from(a) == to(b) && from(b) == to(a) && twins_[a] == none) pair(a, b);
    }
    for (index side = 0; side < twins_.size(); ++side) {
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
    const auto at = std::partition_point(by_key_.begin(), by_key_.end(),
                                         [&](index side) { return first_keys_[side] < key(a, b); });
    return (at != by_key_.end() && first_keys_[*at] == key(a, b)) != changed_.contains(key(a, b));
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
  std::vector<index> twins_;
  std::vector<bool> on_rim_;
  std::vector<std::uint64_t> first_keys_;  ///< The ends of each side before any flip.
  table<index> by_key_;
  std::set<std::uint64_t> changed_;  ///< The keys that flips have added or taken away.
};

}  // namespace rafter::detail::derived
