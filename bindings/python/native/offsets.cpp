#include "offsets.hpp"

#include <rafter/rafter.hpp>

namespace rafter::python {
namespace {

void add_ring(ragged& packed, const std::vector<point>& ring) {
  for (const point at : ring) packed.add_point(at.x, at.y);
  packed.add_point(ring.front().x, ring.front().y);
  packed.end_path();
}

ragged_arrays pack(const std::vector<std::vector<polygon>>& rows) {
  ragged packed;
  for (const std::vector<polygon>& row : rows) {
    for (const polygon& each : row) {
      add_ring(packed, each.outer);
      for (const std::vector<point>& hole : each.holes) add_ring(packed, hole);
      packed.end_part();
    }
    packed.end_row();
  }
  return std::move(packed).finish();
}

}  // namespace

ragged_arrays offset_shapes(run& rows, const shapes& input, column distance, column mitre_limit,
                            const edge_column& speeds, column slide_limit, bool flat_ends, line_side sides) {
  return pack(rows.map([&](std::size_t row, options& settings) {
    const shape given = input[row];
    const weighted_options rules{slide_limit[row], flat_ends, sides};
    settings.mitre_limit = mitre_limit[row];
    if (!needs_speeds(speeds, row, rules)) return offset(given, distance[row], settings);
    return with_speeds(speeds, row, [&](const auto& values) {
      return weighted_offset(given, values, distance[row], settings, rules);
    });
  }));
}

ragged_arrays offset_skeleton(run& rows, const skeleton& source, column distance) {
  return pack(
      rows.map([&](std::size_t row, options& /*settings*/) { return offset(source, distance[row]); }));
}

}  // namespace rafter::python
