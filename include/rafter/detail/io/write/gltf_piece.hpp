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
#include "rafter/detail/io/text/text_sink.hpp"
#include "rafter/detail/io/write/float_rounding.hpp"
#include "rafter/detail/io/write/material.hpp"
#include "rafter/io/feature.hpp"
#include "rafter/types/mesh.hpp"

namespace rafter::io::detail {

[[nodiscard]] inline std::string gltf_material(const material& own) {
  const auto [red, green, blue] = own.channels(true);
  std::string factors = number_text(red) + ',' + number_text(green) + ',' + number_text(blue);
  if (!own.has_colour) factors = own.is_wall ? "0.8,0.76,0.66" : "0.48,0.12,0.07";
  return R"({"name":")" + own.name() + R"(","pbrMetallicRoughness":{"baseColorFactor":[)" + factors +
         R"(,1],"metallicFactor":0}})";
}

/// As much of a mesh and its attributes as glTF holds.
struct gltf_piece {
  std::string name;
  std::string id;      ///< JSON text, or empty.
  std::string extras;  ///< A JSON object of the properties and the id, or empty.
  mesh solid;
  mesh_colours colours;
  /// Zero, unless floats would spoil the mesh. Then it is stored from here, which is written as text.
  mesh::vertex base;
  double mean_side = 0;

  /// Throws `invalid_argument` if the mesh is beyond the range of floats.
  gltf_piece(const mesh& given, const attributes& about, const mesh_colours& own_colours)
      : name(about.name), id(about.id), extras(extras_of(about)), colours(own_colours) {
    if (given.triangles.empty()) return;
    solid = given;
    mean_side = mean_side_in_plan(solid);
    if (is_too_coarse(float_gap(solid), mean_side)) base = {solid.vertices[0].x, solid.vertices[0].y, 0};
    for (const mesh::vertex& at : solid.vertices) {
      for (const double each : {at.x - base.x, at.y - base.y, at.z}) {
        if (!(std::abs(each) <= std::numeric_limits<float>::max()))
          throw invalid_argument("the mesh is too large for glTF's floats");
      }
    }
  }

  /// The bytes that it adds to a file, at least.
  [[nodiscard]] std::uint64_t size(std::uint64_t vertex_size, std::uint64_t corner_size) const {
    return name.size() + extras.size() + vertex_size * solid.vertices.size() +
           3 * corner_size * solid.triangles.size();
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
