#include "roofs.hpp"

#include <cmath>
#include <rafter/rafter.hpp>

namespace rafter::python {
namespace {

std::optional<double> if_given(double value) {
  return std::isnan(value) ? std::nullopt : std::optional(value);
}

mesh_arrays pack(const std::vector<mesh>& solids) {
  mesh_arrays packed;
  auto& [vertices, triangles, origins, counts] = packed;
  std::size_t vertex_count = 0;
  std::size_t triangle_count = 0;
  for (const mesh& solid : solids) {
    counts.append(solid.vertices.size(), solid.triangles.size());
    vertex_count += solid.vertices.size();
    triangle_count += solid.triangles.size();
  }
  vertices.values.reserve(3 * vertex_count);
  triangles.values.reserve(3 * triangle_count);
  origins.values.reserve(2 * triangle_count);
  for (const mesh& solid : solids) {
    for (const auto [x, y, z] : solid.vertices) vertices.append(x, y, z);
    for (const mesh::triangle& each : solid.triangles) {
      triangles.append(each.corners[0], each.corners[1], each.corners[2]);
      origins.append(static_cast<int>(each.surface),
                     each.edge_index ? static_cast<std::int32_t>(*each.edge_index) : -1);
    }
  }
  return packed;
}

}  // namespace

mesh_arrays roofs_of_shapes(run& rows, const shapes& input, const std::vector<std::string>& shape_name,
                            column pitch, column wall_height, column max_height, column overhang,
                            const edge_column& pitches, column mitre_limit, column slide_limit) {
  return pack(rows.map([&](std::size_t row, options& settings) {
    const shape footprint = input[row];
    const building_options style{if_given(max_height[row]), wall_height[row], overhang[row],
                                 slide_limit[row]};
    settings.mitre_limit = mitre_limit[row];
    if (const std::optional<edge_numbers>& own = in_row(std::span(pitches), row))
      return std::visit([&](const auto& values) { return pitched_roof(footprint, values, style, settings); },
                        *own);
    const std::string& name = in_row(std::span(shape_name), row);
    if (name == "gabled") return pitched_roof(footprint, automatic_gables{pitch[row]}, style, settings);
    if (name != "hipped")
      throw invalid_argument("the shape of a roof is 'gabled' or 'hipped', not '" + name + "'");
    if (style.overhang != 0) return pitched_roof(footprint, pitch[row], style, settings);
    return roof_mesh(straight_skeleton(footprint, settings),
                     {pitch[row], style.max_height, style.wall_height});
  }));
}

mesh_arrays roofs_of_skeleton(run& rows, const skeleton& source, column pitch, column wall_height,
                              column max_height) {
  return pack(rows.map([&](std::size_t row, options& /*settings*/) {
    return roof_mesh(source, {pitch[row], if_given(max_height[row]), wall_height[row]});
  }));
}

}  // namespace rafter::python
