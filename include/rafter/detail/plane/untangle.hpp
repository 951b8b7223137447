#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "rafter/detail/plane/border_sweep.hpp"
#include "rafter/detail/plane/sorted_by.hpp"

namespace rafter::detail::products {

/// Adds a step of a closed curve that has its area on the left.
inline void add_border(std::vector<border>& borders, point from, point to, int weight = 1) {
  if (from == to) return;
  borders.push_back(precedes(from, to) ? border{{from, to}, weight} : border{{to, from}, -weight});
}

/// Sorts for the sweep, and sums borders that coincide.
inline void sort_and_merge(std::vector<border>& borders) {
  borders = sorted_by(borders, [](const border& a, const border& b) {
    if (a.first != b.first) return precedes(a.first, b.first);
    const int side = turn(a.first, a.last, b.last);
    return side != 0 ? side > 0 : precedes(a.last, b.last);
  });
  for (std::size_t k = 1; k < borders.size(); ++k) {
    border& before = borders[k - 1];
    if (before.first == borders[k].first && before.last == borders[k].last) {
      borders[k].weight += std::exchange(before.weight, 0);
    }
  }
  std::erase_if(borders, [](const border& each) { return each.weight == 0; });
}

inline void take_detours(std::vector<border>& borders, std::vector<detour> detours) {
  detours = sorted_by(detours, [&](const detour& a, const detour& b) {
    if (a.bent != b.bent) return a.bent < b.bent;
    const int ahead = dot_sign(borders[a.bent].first, borders[a.bent].last, a.via, b.via);
    return ahead != 0 ? ahead > 0 : precedes(a.via, b.via);
  });
  for (auto next = detours.begin(); next != detours.end();) {
    const index bent = next->bent;
    const border whole = borders[bent];
    borders[bent].weight = 0;
    point at = whole.first;
    for (; next != detours.end() && next->bent == bent; ++next) {
      add_border(borders, std::exchange(at, next->via), next->via, whole.weight);
    }
    add_border(borders, at, whole.last, whole.weight);
  }
}

/// Bends and sorts `borders` until they meet only end to end. Returns the border below each.
[[nodiscard]] inline std::vector<index> untangle(std::vector<border>& borders) {
  for (std::size_t rounds_left = 100 + borders.size();; --rounds_left) {
    ensure(rounds_left > 0, "an offset does not untangle");
    sort_and_merge(borders);
    border_sweep sweep(borders);
    if (sweep.detours.empty()) return std::move(sweep.below);
    take_detours(borders, std::move(sweep.detours));
  }
}

}  // namespace rafter::detail::products
