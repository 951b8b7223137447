#pragma once

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

#include "rafter/detail/plane/joints.hpp"

namespace rafter::detail::products::houses {

/// Where the walls cross a level line, from left to right.
[[nodiscard]] inline table<double> crossings_at(std::span<const wall> walls, double y) {
  table<double> found;
  for (const wall& each : walls) {
    if ((each.from.y > y) != (each.to.y > y))
      found.push_back(between(each.from, each.to, (y - each.from.y) / (each.to.y - each.from.y)).x);
  }
  std::ranges::sort(found);
  return found;
}

/// An area as a map has it, valid or not.
struct drawn_area {
  table<wall> walls;
  box bounds;

  explicit drawn_area(const shape& area) {
    add_walls(area, 0, walls);
    for (const wall& each : walls) bounds.add(each.from);
  }

  /// Whether more than half of it lies in `other`, as measured along a few level lines.
  [[nodiscard]] bool lies_mostly_in(const drawn_area& other) const {
    constexpr int line_count = 8;
    double whole = 0;
    double shared = 0;
    for (int line = 0; line < line_count; ++line) {
      const double y = std::lerp(bounds.low_y, bounds.high_y, (line + 0.5) / line_count);
      const table<double> own = crossings_at(walls, y);
      const table<double> others = crossings_at(other.walls, y);
      for (std::size_t i = 0; i < own.size(); i += 2) whole += own[i + 1] - own[i];
      for (std::size_t i = 0, j = 0; i < own.size() && j < others.size();) {
        shared += std::max(0.0, std::min(own[i + 1], others[j + 1]) - std::max(own[i], others[j]));
        (own[i + 1] < others[j + 1] ? i : j) += 2;
      }
    }
    return 2 * shared > whole;
  }
};

/// For each of the `outlines`, the `parts` that lie mostly in it.
[[nodiscard]] inline std::vector<std::vector<std::size_t>> sort_into(std::span<const shape> outlines,
                                                                     std::span<const shape> parts) {
  std::vector<std::vector<std::size_t>> found(outlines.size());
  std::vector<drawn_area> areas;
  table<index> used;
  table<point> middles;
  for (const std::span<const shape> list : {outlines, parts}) {
    for (const shape& each : list) {
      if (areas.emplace_back(each).walls.empty()) continue;
      used.push_back(count_of(areas) - 1);
      middles.push_back(areas.back().bounds.centre());
    }
  }
  if (used.empty()) return found;
  const table<index> order = hilbert_order(middles);
  table<detail::segment> diagonals;
  for (const index k : order) {
    const box& bounds = areas[used[k]].bounds;
    diagonals.push_back({{bounds.low_x, bounds.low_y}, {bounds.high_x, bounds.high_y}});
  }
  const segment_tree tree(std::move(diagonals));
  static_cast<void>(tree.for_each_close_pair(0, tree.leaf_count(), 0, SIZE_MAX, [&](index a, index b) {
    const auto [outline, part] = std::minmax(used[order[a]], used[order[b]]);
    if (outline < outlines.size() && part >= outlines.size() && areas[part].lies_mostly_in(areas[outline]))
      found[outline].push_back(part - outlines.size());
  }));
  for (std::vector<std::size_t>& each : found) std::ranges::sort(each);
  return found;
}

}  // namespace rafter::detail::products::houses
