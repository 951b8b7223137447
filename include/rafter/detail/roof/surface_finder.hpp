#pragma once

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>
#include <vector>

#include "rafter/detail/roof/mesh_sides.hpp"
#include "rafter/detail/roof/space.hpp"
#include "rafter/surfaces.hpp"

namespace rafter::detail::products {

/// Grows each surface from the widest triangle that is left, whose plane is the best known.
class surface_finder {
 public:
  [[nodiscard]] static std::vector<surface> find(const mesh& solid) {
    surface_finder finder(solid);
    table<index> seeds = first_numbers(count_of(solid.triangles));
    sort_numbers(seeds, [&](index a, index b) {
      return finder.widths_[a] != finder.widths_[b] ? finder.widths_[a] > finder.widths_[b] : a < b;
    });
    for (const index seed : seeds) {
      if (finder.seed_of_[seed] == none) finder.grow_from(seed);
    }
    // Surfaces come in the order of their first triangles.
    table<index> place_of(seeds.size(), none);
    std::vector<std::vector<index>> members;
    for (index triangle = 0; triangle < count_of(seeds); ++triangle) {
      index& place = place_of[finder.seed_of_[triangle]];
      if (place == none) {
        place = count_of(members);
        members.emplace_back();
      }
      members[place].push_back(triangle);
    }
    std::vector<surface> found;
    found.reserve(members.size());
    for (const std::vector<index>& triangles : members) found.push_back(finder.surface_of(triangles));
    std::erase_if(found, [](const surface& each) { return each.rings.empty(); });
    return found;
  }

 private:
  explicit surface_finder(const mesh& solid)
      : solid_(solid),
        twins_(twin_sides(solid)),
        seed_of_(solid.triangles.size(), none),
        is_traced_(twins_.size()),
        place_in_path_(solid.vertices.size(), none) {
    double size = 0;
    double furthest = 0;
    for (const mesh::vertex& each : solid.vertices) {
      size = std::max(size, space::largest_coordinate(space::step(solid.vertices.front(), each)));
      furthest = std::max(furthest, space::largest_coordinate(each));
    }
    blur_ = 0x1p-36 * size + 0x1p-47 * furthest;
    for (index side = 0; side < count_of(twins_); side += 3) {
      const double width = space::width(at(side), at(side + 1), at(side + 2));
      widths_.push_back(width > 0 ? width : 0);
    }
  }

  [[nodiscard]] mesh::vertex at(index side) const { return solid_.vertices[start_of_side(solid_, side)]; }
  [[nodiscard]] space::vector normal_of(index triangle) const {
    return space::normal(at(3 * triangle), at(3 * triangle + 1), at(3 * triangle + 2));
  }

  void grow_from(index seed) {
    const space::vector normal = space::unit(normal_of(seed));
    const auto belongs = [&](index side) {
      if (solid_.triangles[side / 3].surface != solid_.triangles[seed].surface) return false;
      if (widths_[seed] <= blur_) return true;
      if (widths_[side / 3] > blur_ && space::dot(normal, normal_of(side / 3)) <= 0) return false;
      const space::vector away = space::step(at(3 * seed), at(next_side(next_side(side))));
      return std::abs(space::dot(normal, away)) <= blur_ * (1 + space::length(away) / widths_[seed]);
    };
    seed_of_[seed] = seed;
    for (table<index> waiting(1, seed); !waiting.empty();) {
      const index triangle = waiting.back();
      waiting.pop_back();
      for (index side = 3 * triangle; side < 3 * triangle + 3; ++side) {
        const index twin = twins_[side];
        if (twin == none || seed_of_[twin / 3] != none || !belongs(twin)) continue;
        seed_of_[twin / 3] = seed;
        waiting.push_back(twin / 3);
      }
    }
  }

  [[nodiscard]] bool is_on_rim(index side) const {
    return twins_[side] == none || seed_of_[twins_[side] / 3] != seed_of_[side / 3];
  }

  /// A walk that comes back to a vertex is split there, so that no ring touches itself.
  void trace_from(index side, std::vector<std::vector<std::uint32_t>>& rings) {
    std::vector<std::uint32_t> path;
    for (;; side = next_side(side)) {
      while (!is_on_rim(side)) side = next_side(twins_[side]);
      const index vertex = start_of_side(solid_, side);
      if (const index place = place_in_path_[vertex]; place != none) {
        rings.emplace_back(path.begin() + static_cast<std::ptrdiff_t>(place), path.end());
        for (; path.size() > place; path.pop_back()) place_in_path_[path.back()] = none;
      }
      if (std::exchange(is_traced_[side], true)) return;
      place_in_path_[vertex] = count_of(path);
      path.push_back(vertex);
    }
  }

  [[nodiscard]] surface surface_of(const std::vector<index>& triangles) {
    surface result;
    const mesh::triangle& seed = solid_.triangles[seed_of_[triangles.front()]];
    result.kind = seed.surface;
    result.edge_index = seed.edge_index;
    space::vector normal;
    for (const index triangle : triangles) {
      normal = space::sum(normal, normal_of(triangle));
      if (solid_.triangles[triangle].edge_index != seed.edge_index) result.edge_index.reset();
      for (index side = 3 * triangle; side < 3 * triangle + 3; ++side) {
        if (is_on_rim(side) && !is_traced_[side]) trace_from(side, result.rings);
      }
    }
    std::erase_if(result.rings, [](const auto& ring) { return ring.size() < 3; });
    const space::vector facing = space::unit(normal);
    const auto outer = std::ranges::max_element(result.rings, {}, [&](const auto& ring) {
      double area = 0;
      for (std::size_t k = 2; k < ring.size(); ++k) {
        const auto& all = solid_.vertices;
        area += space::dot(facing, space::normal(all[ring[0]], all[ring[k - 1]], all[ring[k]]));
      }
      return area;
    });
    if (outer != result.rings.end()) std::rotate(result.rings.begin(), outer, outer + 1);
    measure(normal, result);
    return result;
  }

  static void measure(space::vector normal, surface& result) {
    constexpr double degrees = 180 / std::numbers::pi;
    result.area = space::length(normal) / 2;
    const surface_kind kind = result.kind;
    const double across = std::hypot(normal.x, normal.y);
    if (across == 0) return;
    const bool is_upright = kind == surface_kind::wall || kind == surface_kind::gable ||
                            kind == surface_kind::step || kind == surface_kind::fascia;
    result.slope_degrees = is_upright ? 90 : degrees * std::atan2(across, std::abs(normal.z));
    const double direction = degrees * std::atan2(normal.x, normal.y);
    result.direction_degrees = direction < 0 ? std::fmod(direction + 360, 360) : direction + 0.0;
  }

  const mesh& solid_;
  table<index> twins_;
  table<double> widths_;
  table<index> seed_of_;
  table<bool> is_traced_;
  table<index> place_in_path_;
  double blur_ = 0;  ///< How far rounding may have moved a vertex off its plane.
};

}  // namespace rafter::detail::products
