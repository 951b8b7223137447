#include <vector>

#include "rafter/detail/base/quiet_floats.hpp"
#include "rafter/detail/plane/containment.hpp"
#include "rafter/detail/plane/united_walls.hpp"
#include "rafter/join.hpp"
#include "rafter/straight_skeleton.hpp"

namespace rafter {

RAFTER_DECL std::vector<std::vector<std::size_t>> find_blocks(std::span<const shape> areas,
                                                              double tolerance) {
  const detail::quiet_floats quiet;
  namespace houses = detail::products::houses;
  houses::check_tolerance(tolerance);
  detail::table<houses::wall> walls;
  for (detail::index k = 0; k < detail::count_of(areas); ++k) houses::add_walls(areas[k], k, walls);
  houses::joints found(walls, detail::table<detail::index>(areas.size()), tolerance);
  std::vector<std::vector<std::size_t>> blocks;
  detail::table<std::size_t> block_of(areas.size());
  for (detail::index k = 0; k < detail::count_of(areas); ++k) {
    const detail::index first = found.blocks.find(k);
    if (first == k) {
      block_of[k] = blocks.size();
      blocks.emplace_back();
    }
    blocks[block_of[first]].push_back(k);
  }
  return blocks;
}

RAFTER_DECL shape joined(std::span<const shape> areas, double tolerance) {
  const detail::quiet_floats quiet;
  namespace houses = detail::products::houses;
  houses::check_tolerance(tolerance);
  detail::table<houses::wall> walls;
  for (detail::index k = 0; k < detail::count_of(areas); ++k) {
    if (areas[k].is_graph()) throw invalid_argument("only polygons can be joined, not lines");
    // The engine is the judge of what is valid.
    const skeleton checked = straight_skeleton(areas[k]);
    for (const skeleton::face face : checked.faces())
      walls.push_back({face.source().position(), face.target().position(), k});
  }
  houses::joints found(walls, detail::table<detail::index>(areas.size()), tolerance);
  return houses::shape_of(houses::polygons_within(houses::united_walls(found.closed_walls())));
}

RAFTER_DECL std::vector<std::vector<std::size_t>> find_parts(std::span<const shape> outlines,
                                                             std::span<const shape> parts) {
  const detail::quiet_floats quiet;
  return detail::products::houses::sort_into(outlines, parts);
}

}  // namespace rafter
