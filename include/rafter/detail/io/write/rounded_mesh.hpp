#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "rafter/detail/roof/space.hpp"
#include "rafter/types/mesh.hpp"

namespace rafter::io::detail {

namespace space = rafter::detail::products::space;

/// Takes out the triangles that rounding flips or collapses, and keeps the mesh closed. Such a triangle is
/// about as thin as the rounding: either one side is that short, and shrinks to a point, or one corner is
/// that near the far side, and the triangle beyond takes it in.
class rounding_mender {
 public:
  /// `places` are the vertices of `solid` as they will be stored, on a grid no coarser than `gap`.
  static void mend(mesh& solid, const std::vector<mesh::vertex>& places, double gap) {
    rounding_mender work(solid, places, gap);
    if (work.waiting_.empty()) return;
    work.round_vertex_.resize(places.size());
    for (std::uint32_t k = 0; k < solid.triangles.size(); ++k) work.enter(k);
    // One that cannot go yet may be freed by its neighbours, and is tried again with a longer reach.
    for (const double reach : reaches) work.run(reach * gap);
    if (std::ranges::count(work.is_gone_, true) > 0) work.close_gaps();
  }

 private:
  using corners = std::array<std::uint32_t, 3>;

  /// How far the surface may move, in gaps.
  static constexpr std::array<double, 4> reaches{2, 4, 16, 64};
  /// A triangle is spoilt if rounding turns it by more than 18 degrees, which could tip a steep roof over.
  static constexpr double least_cosine = 0.95;
  /// One thinner than this many gaps has no direction to keep.
  static constexpr double least_width = 0.25;

  rounding_mender(mesh& solid, const std::vector<mesh::vertex>& places, double gap)
      : solid_(solid), places_(places), is_gone_(solid.triangles.size()) {
    normals_.reserve(solid.triangles.size());
    for (const mesh::triangle& each : solid.triangles) {
      const auto [a, b, c] = each.corners;
      const auto& at = solid.vertices;
      const bool has_direction = space::width(at.at(a), at.at(b), at.at(c)) >= least_width * gap;
      normals_.push_back(has_direction ? space::unit(space::normal(at[a], at[b], at[c])) : space::vector{});
      if (!is_sound(each.corners, normals_.back()))
        waiting_.push_back(static_cast<std::uint32_t>(normals_.size() - 1));
    }
  }

  [[nodiscard]] corners& corners_of(std::uint32_t triangle) { return solid_.triangles[triangle].corners; }
  [[nodiscard]] space::vector normal_of(const corners& own) const {
    return space::normal(places_[own[0]], places_[own[1]], places_[own[2]]);
  }
  [[nodiscard]] bool is_sound(const corners& own, space::vector normal) const {
    return space::dot(space::unit(normal_of(own)), normal) >= least_cosine;
  }
  [[nodiscard]] double length_of(std::uint32_t a, std::uint32_t b) const {
    return space::length(space::step(places_[a], places_[b]));
  }

  void enter(std::uint32_t triangle) {
    for (const std::uint32_t corner : corners_of(triangle)) round_vertex_[corner].push_back(triangle);
  }
  void leave(std::uint32_t triangle) {
    for (const std::uint32_t corner : corners_of(triangle)) std::erase(round_vertex_[corner], triangle);
  }

  /// The triangle with a side from `a` to `b`, and its third corner.
  [[nodiscard]] std::optional<std::pair<std::uint32_t, std::uint32_t>> left_of(std::uint32_t a,
                                                                               std::uint32_t b) {
    for (const std::uint32_t triangle :
         round_vertex_[round_vertex_[a].size() < round_vertex_[b].size() ? a : b]) {
      const corners& own = corners_of(triangle);
      for (std::size_t k = 0; k < 3; ++k) {
        if (own[k] == a && own[(k + 1) % 3] == b) return std::pair(triangle, own[(k + 2) % 3]);
      }
    }
    return std::nullopt;
  }

  void run(double reach) {
    std::vector<std::uint32_t> stuck;
    while (!waiting_.empty()) {
      const std::uint32_t triangle = waiting_.back();
      waiting_.pop_back();
      if (is_gone_[triangle] || is_sound(corners_of(triangle), normals_[triangle])) continue;
      if (!take_out(triangle, reach)) stuck.push_back(triangle);
    }
    waiting_.insert(waiting_.end(), stuck.begin(), stuck.end());
  }

  bool take_out(std::uint32_t triangle, double reach) {
    const corners own = corners_of(triangle);
    std::array<std::size_t, 3> sides{0, 1, 2};
    std::ranges::sort(sides, {},
                      [&](std::size_t k) { return std::pair(length_of(own[k], own[(k + 1) % 3]), k); });
    for (const std::size_t k : sides) {
      if (length_of(own[k], own[(k + 1) % 3]) <= reach && collapse(own[k], own[(k + 1) % 3])) return true;
    }
    return space::width(places_[own[0]], places_[own[1]], places_[own[2]]) <= reach &&
           flip(triangle, own[sides[2]], own[(sides[2] + 1) % 3], own[(sides[2] + 2) % 3]);
  }

  bool collapse(std::uint32_t a, std::uint32_t b) {
    const auto left = left_of(a, b);
    const auto right = left_of(b, a);
    if (!left || !right || left->second == right->second) return false;
    if (round_vertex_[a].size() > round_vertex_[b].size()) std::swap(a, b);
    // With a third neighbour in common, the mesh would be pinched; and less than a tetrahedron is no solid.
    if (round_vertex_[b].size() == 3) return false;
    for (const std::uint32_t triangle : round_vertex_[a]) {
      for (const std::uint32_t other : corners_of(triangle)) {
        if (other != a && other != b && other != left->second && other != right->second && left_of(b, other))
          return false;
      }
    }
    for (const std::uint32_t gone : {left->first, right->first}) {
      leave(gone);
      is_gone_[gone] = true;
    }
    for (const std::uint32_t triangle : std::exchange(round_vertex_[a], {})) {
      std::ranges::replace(corners_of(triangle), a, b);
      round_vertex_[b].push_back(triangle);
      waiting_.push_back(triangle);
    }
    return true;
  }

  /// The triangle beyond the side from `a` to `b` is split at `c`, and takes the place of this one.
  bool flip(std::uint32_t triangle, std::uint32_t a, std::uint32_t b, std::uint32_t c) {
    const auto beyond = left_of(b, a);
    if (!beyond) return false;
    const auto [other, d] = *beyond;
    if (c == d || left_of(c, d)) return false;
    // A flip spoils fewer triangles, or as many with a shorter side, so flips come to an end.
    const int gain = (is_sound({a, d, c}, normals_[other]) ? 1 : 0) +
                     (is_sound({b, c, d}, normals_[other]) ? 1 : 0) -
                     (is_sound(corners_of(other), normals_[other]) ? 1 : 0);
    if (gain < 0 || (gain == 0 && length_of(c, d) >= length_of(a, b))) return false;
    leave(triangle);
    leave(other);
    solid_.triangles[triangle] = solid_.triangles[other];
    normals_[triangle] = normals_[other];
    corners_of(triangle) = {a, d, c};
    corners_of(other) = {b, c, d};
    for (const std::uint32_t changed : {triangle, other}) {
      enter(changed);
      waiting_.push_back(changed);
    }
    return true;
  }

  void close_gaps() {
    mesh kept;
    std::vector<std::uint32_t> numbers(places_.size());
    for (std::size_t k = 0; k < numbers.size(); ++k) {
      numbers[k] = static_cast<std::uint32_t>(kept.vertices.size());
      if (!round_vertex_[k].empty()) kept.vertices.push_back(solid_.vertices[k]);
    }
    for (std::size_t k = 0; k < is_gone_.size(); ++k) {
      if (is_gone_[k]) continue;
      for (std::uint32_t& corner : kept.triangles.emplace_back(solid_.triangles[k]).corners)
        corner = numbers[corner];
    }
    solid_ = std::move(kept);
  }

  mesh& solid_;
  const std::vector<mesh::vertex>& places_;
  std::vector<space::vector> normals_;  ///< Before rounding.
  std::vector<bool> is_gone_;
  std::vector<std::uint32_t> waiting_;
  std::vector<std::vector<std::uint32_t>> round_vertex_;
};

/// Mends a mesh whose differences from `base` are to be stored as 32-bit floats.
inline void mend_for_floats(mesh& solid, mesh::vertex base) {
  std::vector<mesh::vertex> places;
  places.reserve(solid.vertices.size());
  double largest = 0;
  for (const mesh::vertex& each : solid.vertices) {
    const mesh::vertex at = space::step(base, each);
    largest = std::max(largest, space::largest_coordinate(at));
    // Through memory, so that no compiler keeps more bits than a float has.
    const volatile float rounded[] = {static_cast<float>(at.x), static_cast<float>(at.y),
                                      static_cast<float>(at.z)};
    places.push_back({rounded[0], rounded[1], rounded[2]});
  }
  rounding_mender::mend(solid, places, largest * 0x1p-23);
}

}  // namespace rafter::io::detail
