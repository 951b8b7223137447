#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <map>
#include <span>
#include <utility>
#include <vector>

#include "rafter/detail/base/disjoint_sets.hpp"
#include "rafter/detail/roof/space.hpp"
#include "rafter/surfaces.hpp"

namespace rafter::io::detail {

/// The one list of whole-numbered vertices that a CityJSON file has.
class city_vertices {
 public:
  using place = std::array<std::int64_t, 3>;

  std::vector<place> places;

  city_vertices(mesh::vertex zero, double scale) : zero_(zero), scale_(scale) {}

  [[nodiscard]] place place_of(mesh::vertex at) const {
    return {std::llround((at.x - zero_.x) / scale_), std::llround((at.y - zero_.y) / scale_),
            std::llround((at.z - zero_.z) / scale_)};
  }

  [[nodiscard]] std::size_t number_of(mesh::vertex at) {
    const auto [found, is_new] = numbers_.try_emplace(place_of(at), places.size());
    if (is_new) places.push_back(found->first);
    return found->second;
  }

 private:
  mesh::vertex zero_;
  double scale_;
  std::map<place, std::size_t> numbers_;
};

/// The surfaces of each connected part of a mesh, less the sides that the grid shrinks to nothing or folds
/// back on themselves. Those cancel in pairs, so each part stays closed.
[[nodiscard]] inline std::vector<std::vector<surface>> shells_of(std::span<const mesh::vertex> vertices,
                                                                 std::vector<surface> surfaces,
                                                                 const city_vertices& grid) {
  const auto are_one = [&](std::uint32_t a, std::uint32_t b) {
    return grid.place_of(vertices[a]) == grid.place_of(vertices[b]);
  };
  rafter::detail::disjoint_sets parts(rafter::detail::count_of(vertices));
  for (surface& each : surfaces) {
    const std::uint32_t first = each.rings.front().front();
    for (std::vector<std::uint32_t>& ring : each.rings) {
      for (const std::uint32_t corner : ring) parts.unite(first, corner);
      for (std::size_t k = 0, passed = 0; ring.size() >= 3 && passed < ring.size(); k %= ring.size()) {
        if (are_one(ring[k], ring[(k + 1) % ring.size()]) || are_one(ring[k], ring[(k + 2) % ring.size()])) {
          ring.erase(ring.begin() + static_cast<std::ptrdiff_t>((k + 1) % ring.size()));
          passed = 0;
        } else {
          ++k;
          ++passed;
        }
      }
    }
    std::erase_if(each.rings, [](const auto& ring) { return ring.size() < 3; });
  }
  std::map<std::uint32_t, std::vector<surface>> by_part;
  for (surface& each : surfaces) {
    if (!each.rings.empty()) by_part[parts.find(each.rings.front().front())].push_back(std::move(each));
  }
  std::vector<std::vector<surface>> shells;
  shells.reserve(by_part.size());
  for (auto& [first, shell] : by_part) shells.push_back(std::move(shell));
  return shells;
}

/// Three times the volume over the area, which is the radius of a ball and about the thickness of a plate.
[[nodiscard]] inline double thickness_of(const mesh& solid) {
  namespace space = rafter::detail::products::space;
  double volume = 0;
  double area = 0;
  for (const mesh::triangle& each : solid.triangles) {
    const mesh::vertex a = solid.vertices.at(each.corners[0]);
    const space::vector normal =
        space::normal(a, solid.vertices.at(each.corners[1]), solid.vertices.at(each.corners[2]));
    volume += space::dot(normal, space::step(solid.vertices.front(), a));
    area += space::length(normal);
  }
  return area > 0 ? volume / area : 0;
}

}  // namespace rafter::io::detail
