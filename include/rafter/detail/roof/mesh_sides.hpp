#pragma once

#include <algorithm>
#include <cstdint>

#include "rafter/detail/base/sorting.hpp"
#include "rafter/types/mesh.hpp"

namespace rafter::detail::products {

/// Side `k` of a mesh leaves corner `k % 3` of triangle `k / 3`.
[[nodiscard]] inline index next_side(index side) { return side % 3 == 2 ? side - 2 : side + 1; }

[[nodiscard]] inline index start_of_side(const mesh& solid, index side) {
  return solid.triangles[side / 3].corners[side % 3];
}

/// For each side, the one that runs the other way, or `none`. Throws if the mesh names a vertex that it
/// lacks.
[[nodiscard]] inline table<index> twin_sides(const mesh& solid) {
  if (solid.triangles.size() > none / 4) throw limit_exceeded("the mesh has too many triangles");
  const index count = 3 * count_of(solid.triangles);
  table<std::uint64_t> keys;
  for (index side = 0; side < count; ++side) {
    const index from = start_of_side(solid, side);
    const index to = start_of_side(solid, next_side(side));
    if (from >= solid.vertices.size())
      throw invalid_argument("a triangle names a vertex that its mesh lacks");
    keys.push_back(std::uint64_t{std::min(from, to)} << 32U | std::max(from, to));
  }
  const table<index> order = order_of_keys(keys);
  table<index> twins(count, none);
  for (index k = 1; k < count; ++k) {
    const index a = order[k - 1];
    const index b = order[k];
    if (keys[a] != keys[b] || twins[a] != none || start_of_side(solid, a) == start_of_side(solid, b))
      continue;
    twins[a] = b;
    twins[b] = a;
  }
  return twins;
}

}  // namespace rafter::detail::products
