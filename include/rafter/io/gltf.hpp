#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <ostream>
#include <string>
#include <string_view>
#include <vector>

#include "rafter/detail/hide_macros.inc"

#include "rafter/detail/io/text/escape.hpp"
#include "rafter/detail/io/write/float_rounding.hpp"
#include "rafter/detail/io/write/gltf_buffer.hpp"
#include "rafter/io/feature.hpp"
#include "rafter/io/mesh_origin.hpp"
#include "rafter/types/mesh.hpp"

namespace rafter::io {

/// Writes meshes as the nodes of one binary glTF file (.glb), with the materials "roof" and "wall". The sizes
/// come first in that format, so all is held until `finish`. Open a file in binary mode.
class glb_writer {
 public:
  explicit glb_writer(std::ostream& stream) : sink_(stream) {}

  /// Records `origin` in the `extras` of the asset.
  glb_writer(std::ostream& stream, const mesh_origin& origin) : sink_(stream) {
    asset_extras_ = R"(,"extras":{"origin":[)" + detail::number_text(origin.position.x) + ',' +
                    detail::number_text(origin.position.y) + ']';
    if (!origin.crs.empty()) asset_extras_ += R"(,"crs":)" + detail::json_string(origin.crs);
    if (!origin.projection.empty())
      asset_extras_ += R"(,"projection":)" + detail::json_string(origin.projection);
    asset_extras_ += '}';
  }

  /// The id and the properties become the node's `extras`. Throws `invalid_argument`, and adds no node, if
  /// the mesh is beyond the range of floats.
  void write(const mesh& solid, const attributes& about = {}) {
    const std::string name = R"("name":)" + detail::json_string(about.name);
    std::string node = '{' + name + extras_of(about);
    if (!solid.triangles.empty()) {
      // A node's place is text, which keeps the digits that floats would lose.
      const mesh::vertex first = solid.vertices.at(0);
      const mesh::vertex base =
          detail::floats_spoil(solid) ? mesh::vertex{first.x, first.y, 0} : mesh::vertex{};
      if (base != mesh::vertex{}) node += R"(,"translation":)" + detail::json_triple(detail::y_upward(base));
      detail::append_item(meshes_, '{' + name + R"(,"primitives":[)" + add_primitives(solid, base) + "]}");
      node += R"(,"mesh":)" + std::to_string(mesh_count_++);
    }
    detail::append_item(nodes_, node + '}');
    detail::append_item(node_numbers_, std::to_string(node_count_++));
  }

  /// Writes the file. Call it once, last. Throws `stream_error`, or `limit_exceeded` past the format's 4 GB.
  void finish() {
    std::string json = document();
    json.append((4 - json.size() % 4) % 4, ' ');
    const std::string& binary = buffer_.bytes();
    const std::size_t size = 12 + 8 + json.size() + (binary.empty() ? 0 : 8 + binary.size());
    if (size > std::numeric_limits<std::uint32_t>::max())
      throw limit_exceeded("a glTF file holds 4 GB at most");
    sink_ << "glTF" << word(2) << word(size) << word(json.size()) << "JSON" << json;
    if (!binary.empty()) sink_ << word(binary.size()) << std::string_view("BIN\0", 4) << binary;
    sink_.flush();
  }

 private:
  static constexpr std::string_view materials =
      R"([{"name":"roof","pbrMetallicRoughness":{"baseColorFactor":[0.48,0.12,0.07,1],"metallicFactor":0}},)"
      R"({"name":"wall","pbrMetallicRoughness":{"baseColorFactor":[0.8,0.76,0.66,1],"metallicFactor":0}}])";

  [[nodiscard]] static std::size_t material_of(surface_kind surface) {
    return surface == surface_kind::slope || surface == surface_kind::flat_top ? 0 : 1;
  }

  [[nodiscard]] static std::string word(std::size_t value) {
    std::string bytes;
    detail::append_little_endian(bytes, static_cast<std::uint32_t>(value));
    return bytes;
  }

  [[nodiscard]] static std::string extras_of(const attributes& about) {
    std::string members;
    bool has_id = false;
    for (const property& each : about.properties) {
      detail::append_item(members, detail::json_string(each.key) + ':' + each.json);
      has_id = has_id || each.key == "id";
    }
    if (!has_id && !about.id.empty()) detail::append_item(members, R"("id":)" + about.id);
    return members.empty() ? "" : R"(,"extras":{)" + members + '}';
  }

  /// With no normals given, a viewer must shade each triangle flat.
  [[nodiscard]] std::string add_primitives(const mesh& solid, mesh::vertex base) {
    const std::size_t positions = buffer_.add_positions(solid.vertices, base);
    std::array<std::vector<std::uint32_t>, 2> corners;
    for (const mesh::triangle& each : solid.triangles) {
      for (const std::uint32_t corner : each.corners) corners[material_of(each.surface)].push_back(corner);
    }
    std::string list;
    for (std::size_t material = 0; material < corners.size(); ++material) {
      if (corners[material].empty()) continue;
      detail::append_item(list, R"({"attributes":{"POSITION":)" + std::to_string(positions) +
                                    R"(},"indices":)" +
                                    std::to_string(buffer_.add_indices(corners[material])) +
                                    R"(,"material":)" + std::to_string(material) + '}');
    }
    return list;
  }

  [[nodiscard]] std::string document() const {
    std::string json = R"({"asset":{"version":"2.0","generator":"Rafter")" + asset_extras_ + R"(},"scene":0)";
    json += node_count_ == 0 ? R"(,"scenes":[{}])"
                             : R"(,"scenes":[{"nodes":[)" + node_numbers_ + R"(]}],"nodes":[)" + nodes_ + ']';
    if (mesh_count_ > 0) json += R"(,"meshes":[)" + meshes_ + R"(],"materials":)" + std::string(materials);
    return json + buffer_.members() + '}';
  }

  detail::text_sink sink_;
  detail::gltf_buffer buffer_;
  std::string asset_extras_;
  std::string nodes_;
  std::string node_numbers_;
  std::string meshes_;
  std::size_t node_count_ = 0;
  std::size_t mesh_count_ = 0;
};

}  // namespace rafter::io

#include "rafter/detail/restore_macros.inc"
