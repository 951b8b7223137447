#pragma once

#include <algorithm>
#include <compare>
#include <cstddef>
#include <cstdint>

#include "rafter/detail/base/index.hpp"
#include "rafter/detail/base/table.hpp"
#include "rafter/types/mesh.hpp"

namespace rafter::detail::products {

/// Two faces that run side by side within the rounding can both draw a diagonal between the same two
/// vertices. A new vertex in the middle of one leaves each side with exactly two triangles again.
class diagonal_splitter {
 public:
  static void make_manifold(mesh& solid) {
    if (solid.triangles.size() > none / 4) throw limit_exceeded("the roof has too many triangles");
    while (diagonal_splitter(solid).split_some()) {
    }
  }

 private:
  /// Side `number` leaves corner `number % 3` of triangle `number / 3`.
  struct listed_side {
    index from;
    index to;
    index number;

    friend auto operator<=>(const listed_side&, const listed_side&) = default;
  };

  explicit diagonal_splitter(mesh& solid) : solid_(solid), is_split_(solid.triangles.size()) {
    const table<bool> is_suspect = suspects();
    for (index triangle = 0; triangle < count_of(solid.triangles); ++triangle) {
      const auto& corners = solid.triangles[triangle].corners;
      for (index k = 0; k < 3; ++k) {
        if (is_suspect[corners[k]] && is_suspect[corners[(k + 1) % 3]])
          sides_.push_back({corners[k], corners[(k + 1) % 3], 3 * triangle + k});
      }
    }
    std::sort(sides_.begin(), sides_.end());
  }

  /// Marks the ends of each side that is there twice, and a few others: each vertex notes two bits for each
  /// higher one that it leads to.
  [[nodiscard]] table<bool> suspects() const {
    table<bool> is_suspect(solid_.vertices.size());
    table<std::uint64_t> noted(solid_.vertices.size());
    for (const mesh::triangle& each : solid_.triangles) {
      for (index k = 0; k < 3; ++k) {
        const index from = each.corners[k];
        const index to = each.corners[(k + 1) % 3];
        const std::uint64_t bits = std::uint64_t{1} << to % 32 | std::uint64_t{1}
                                                                     << (32 + (to * 0x9e3779b1U >> 27U));
        if ((noted[from] & bits) == bits) is_suspect[from] = is_suspect[to] = true;
        noted[from] |= bits & (0 - static_cast<std::uint64_t>(to > from));
      }
    }
    return is_suspect;
  }

  [[nodiscard]] index corner(std::size_t side, std::size_t ahead) const {
    return solid_.triangles[side / 3].corners[(side + ahead) % 3];
  }

  bool split_some() {
    const std::size_t vertex_count = solid_.vertices.size();
    const listed_side* last = nullptr;
    for (const listed_side& each : sides_) {
      if (is_split_[each.number / 3]) continue;
      if (last != nullptr && last->from == each.from && last->to == each.to) split(each.number);
      last = &each;
    }
    return solid_.vertices.size() > vertex_count;
  }

  void split(std::size_t side) {
    const index from = corner(side, 0);
    const index to = corner(side, 1);
    std::size_t twin = side;
    for (const listed_side* at = std::lower_bound(sides_.begin(), sides_.end(), listed_side{to, from, 0});
         at != sides_.end() && at->from == to && at->to == from; ++at) {
      const std::size_t other = at->number;
      if (is_split_[other / 3] || corner(other, 2) == corner(side, 2)) continue;
      const bool same_face = solid_.triangles[other / 3].edge_index == solid_.triangles[side / 3].edge_index;
      if (twin == side || same_face) twin = other;
    }
    if (twin == side) return;
    const mesh::vertex a = solid_.vertices[from];
    const mesh::vertex b = solid_.vertices[to];
    const index middle = count_of(solid_.vertices);
    solid_.vertices.push_back({(a.x + b.x) / 2, (a.y + b.y) / 2, (a.z + b.z) / 2});
    for (const std::size_t halved : {side, twin}) {
      mesh::triangle second = solid_.triangles[halved / 3];
      second.corners[halved % 3] = middle;
      solid_.triangles[halved / 3].corners[(halved + 1) % 3] = middle;
      solid_.triangles.push_back(second);
      is_split_[halved / 3] = true;
    }
  }

  mesh& solid_;
  table<listed_side> sides_;  ///< Those between suspects, in order.
  table<bool> is_split_;
};

}  // namespace rafter::detail::products
