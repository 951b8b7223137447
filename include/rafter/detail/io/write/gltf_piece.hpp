#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <string>
#include <string_view>
#include <vector>

#include "rafter/detail/io/text/escape.hpp"
#include "rafter/detail/io/write/float_rounding.hpp"
#include "rafter/io/feature.hpp"
#include "rafter/types/mesh.hpp"

namespace rafter::io::detail {

inline constexpr std::size_t gltf_material_count = 2;
inline constexpr std::string_view gltf_materials =
    R"([{"name":"roof","pbrMetallicRoughness":{"baseColorFactor":[0.48,0.12,0.07,1],"metallicFactor":0}},)"
    R"({"name":"wall","pbrMetallicRoughness":{"baseColorFactor":[0.8,0.76,0.66,1],"metallicFactor":0}}])";

[[nodiscard]] inline std::size_t material_of(surface_kind surface) {
  return surface == surface_kind::slope || surface == surface_kind::flat_top ? 0 : 1;
}

/// As much of a mesh and its attributes as glTF holds.
struct gltf_piece {
  std::string name;
  std::string id;      ///< JSON text, or empty.
  std::string extras;  ///< A JSON object of the properties and the id, or empty.
  std::vector<mesh::vertex> vertices;
  std::array<std::vector<std::uint32_t>, gltf_material_count> corners;
  /// Zero, unless floats would spoil the mesh. Then it is stored from here, which is written as text.
  mesh::vertex base;
  double mean_side = 0;

  /// Throws `invalid_argument` if the mesh is beyond the range of floats.
  gltf_piece(const mesh& solid, const attributes& about)
      : name(about.name), id(about.id), extras(extras_of(about)) {
    if (solid.triangles.empty()) return;
    mean_side = mean_side_in_plan(solid);
    if (is_too_coarse(float_gap(solid), mean_side)) base = {solid.vertices[0].x, solid.vertices[0].y, 0};
    for (const mesh::vertex& at : solid.vertices) {
      for (const double each : {at.x - base.x, at.y - base.y, at.z}) {
        if (!(std::abs(each) <= std::numeric_limits<float>::max()))
          throw invalid_argument("the mesh is too large for glTF's floats");
      }
    }
    vertices = solid.vertices;
    for (const mesh::triangle& each : solid.triangles) {
      for (const std::uint32_t corner : each.corners) corners[material_of(each.surface)].push_back(corner);
    }
    for (std::vector<std::uint32_t>& list : corners) list.shrink_to_fit();
  }

  /// The bytes that it adds to a file, at least.
  [[nodiscard]] std::uint64_t size(std::uint64_t vertex_size, std::uint64_t corner_size) const {
    std::uint64_t sum = name.size() + extras.size() + vertex_size * vertices.size();
    for (const std::vector<std::uint32_t>& list : corners) sum += corner_size * list.size();
    return sum;
  }

 private:
  [[nodiscard]] static std::string extras_of(const attributes& about) {
    std::string members;
    for (const property& each : about.properties) members += ',' + json_string(each.key) + ':' + each.json;
    if (!about.id.empty() && std::ranges::count(about.properties, "id", &property::key) == 0)
      members += R"(,"id":)" + about.id;
    return members.empty() ? "" : '{' + members.substr(1) + '}';
  }
};

}  // namespace rafter::io::detail
