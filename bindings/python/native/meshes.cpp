#include "meshes.hpp"

#include <rafter/surfaces.hpp>

namespace rafter::python {
namespace {

mesh unpack(std::span<const double> vertices, std::span<const std::int32_t> triangles,
            std::span<const std::int32_t> origins) {
  mesh solid;
  for (std::size_t at = 0; at < vertices.size(); at += 3)
    solid.vertices.push_back({vertices[at], vertices[at + 1], vertices[at + 2]});
  solid.triangles.resize(triangles.size() / 3);
  for (std::size_t at = 0; mesh::triangle & each : solid.triangles) {
    for (std::size_t corner = 0; corner < 3; ++corner)
      each.corners[corner] = static_cast<std::uint32_t>(triangles[3 * at + corner]);
    each.surface = static_cast<surface_kind>(origins[2 * at]);
    if (const std::int32_t edge = origins[2 * at + 1]; edge >= 0)
      each.edge_index = static_cast<std::size_t>(edge);
    ++at;
  }
  return solid;
}

}  // namespace

mesh_arrays pack_meshes(const std::vector<mesh>& solids) {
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

std::tuple<std::vector<surface_fields>, ragged_arrays> surfaces_of_arrays(
    std::span<const double> vertices, std::span<const std::int32_t> triangles,
    std::span<const std::int32_t> origins) {
  const mesh solid = unpack(vertices, triangles, origins);
  std::vector<surface_fields> fields;
  ragged polygons(true);
  for (const surface& each : surfaces_of(solid)) {
    fields.emplace_back(each.kind, each.slope_degrees, each.direction_degrees, each.area, each.edge_index);
    for (const std::vector<std::uint32_t>& ring : each.rings) {
      for (std::size_t at = 0; at <= ring.size(); ++at) {
        const auto [x, y, z] = solid.vertices[ring[at % ring.size()]];
        polygons.add_point(x, y, z);
      }
      polygons.end_path();
    }
    polygons.end_part();
    polygons.end_row();
  }
  return {std::move(fields), std::move(polygons).finish()};
}

}  // namespace rafter::python
