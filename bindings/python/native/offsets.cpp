#include "offsets.hpp"

#include <rafter/offset.hpp>
#include <rafter/polygons.hpp>
#include <rafter/setbacks.hpp>

namespace rafter::python {
namespace {

ragged_arrays pack(const std::vector<std::vector<polygon>>& rows) {
  ragged packed;
  for (const std::vector<polygon>& row : rows) {
    for (const polygon& each : row) {
      packed.add_ring(each.outer);
      for (const std::vector<point>& hole : each.holes) packed.add_ring(hole);
      packed.end_part();
    }
    packed.end_row();
  }
  return std::move(packed).finish();
}

std::vector<polygon> union_of(std::vector<polygon> first, std::vector<polygon> second) {
  if (first.empty()) return second;
  if (second.empty()) return first;
  first.insert(first.end(), second.begin(), second.end());
  return united(std::move(first));
}

}  // namespace

ragged_arrays offset_shapes(run& rows, const shapes& input, column distance, column mitre_limit,
                            const edge_column& speeds, column slide_limit, bool flat_ends, line_side sides) {
  return pack(rows.map([&](std::size_t row, options& settings) {
    std::vector<point> points;
    const shape given = input.read(row, &points);
    if (!points.empty() && in_row(std::span(speeds), row))
      throw invalid_argument("speeds are those of edges, and a point has none");
    const weighted_options rules{slide_limit[row], flat_ends, sides};
    settings.mitre_limit = mitre_limit[row];
    const auto at_speeds = [&](const auto& values) {
      return weighted_offset(given, values, distance[row], settings, rules);
    };
    std::vector<polygon> polygons = needs_speeds(speeds, row, rules) ? with_speeds(speeds, row, at_speeds)
                                                                     : offset(given, distance[row], settings);
    if (points.empty()) return polygons;
    return union_of(std::move(polygons), offset_points(points, distance[row], settings));
  }));
}

ragged_arrays setbacks_of_shapes(run& rows, const shapes& input, const edge_column& distances,
                                 column mitre_limit) {
  return pack(rows.map([&](std::size_t row, options& settings) {
    const edge_numbers& own = required(distances, row, "distances");
    settings.mitre_limit = mitre_limit[row];
    return std::visit([&](const auto& values) { return setback(input[row], values, settings); }, own);
  }));
}

ragged_arrays offset_skeleton(run& rows, const skeleton& source, column distance) {
  return pack(
      rows.map([&](std::size_t row, options& /*settings*/) { return offset(source, distance[row]); }));
}

}  // namespace rafter::python
