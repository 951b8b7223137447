#pragma once

#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

#include "rafter/base/index.hpp"
#include "rafter/derived/mesh.hpp"

namespace rafter::detail::derived {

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
  // Side `3 * triangle + k` leaves corner `k` of its triangle.
  explicit diagonal_splitter(mesh& solid)
      : solid_(solid),
        starts_(solid.vertices.size() + 1),
        leaving_(3 * solid.triangles.size()),
        is_split_(solid.triangles.size()) {
    for (std::size_t side = 0; side < leaving_.size(); ++side) ++starts_[corner(side, 0)];
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    for (std::size_t side = 0; side < leaving_.size(); ++side)
      leaving_[--starts_[corner(side, 0)]] = static_cast<index>(side);
  }

  [[nodiscard]] index corner(std::size_t side, std::size_t ahead) const {
    return solid_.triangles[side / 3].corners[(side + ahead) % 3];
  }

  bool split_some() {
    const std::size_t vertex_count = solid_.vertices.size();
    table<index> reached_from(vertex_count, none);
    for (index from = 0; from < vertex_count; ++from) {
      for (std::size_t k = starts_[from]; k < starts_[from + 1]; ++k) {
        const std::size_t side = leaving_[k];
        if (!is_split_[side / 3] && std::exchange(reached_from[corner(side, 1)], from) == from) split(side);
      }
    }
    return solid_.vertices.size() > vertex_count;
  }

  void split(std::size_t side) {
    const index from = corner(side, 0);
    const index to = corner(side, 1);
    std::size_t twin = side;
    for (std::size_t k = starts_[to]; k < starts_[to + 1]; ++k) {
      const std::size_t other = leaving_[k];
      if (is_split_[other / 3] || corner(other, 1) != from || corner(other, 2) == corner(side, 2)) continue;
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
  table<index> starts_;  ///< Into `leaving_`, for each vertex.
  table<index> leaving_;
  std::vector<bool> is_split_;
};

}  // namespace rafter::detail::derived
