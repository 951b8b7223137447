#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <utility>

#include "rafter/detail/io/write/byte_blocks.hpp"
#include "rafter/detail/io/write/gltf_piece.hpp"
#include "rafter/detail/io/write/rounded_mesh.hpp"

namespace rafter::io::detail {

[[nodiscard]] inline std::string json_triple(const std::array<double, 3>& numbers) {
  return '[' + number_text(numbers[0]) + ',' + number_text(numbers[1]) + ',' + number_text(numbers[2]) + ']';
}

/// glTF has y upward, and z towards the viewer.
[[nodiscard]] inline std::array<double, 3> y_upward(mesh::vertex at) { return {at.x, at.z, 0 - at.y}; }

inline void require_room_in_glb(std::uint64_t size) {
  if (size > std::numeric_limits<std::uint32_t>::max())
    throw limit_exceeded("a glTF file holds 4 GB at most; split the input");
}

/// The vertices and triangles of one glTF mesh, as they will lie in the file.
struct gltf_mesh {
  static constexpr double largest = std::numeric_limits<float>::max();

  mesh::vertex base = {};
  std::size_t corner_size = 4;
  std::size_t vertex_count = 0;
  byte_blocks positions = {};
  std::array<double, 3> low{largest, largest, largest};
  std::array<double, 3> high{-largest, -largest, -largest};
  std::map<material, byte_blocks> corners = {};

  /// Gives the number of vertices added, which is less if floats have merged some.
  std::size_t add(const gltf_piece& piece) {
    mesh solid = piece.solid;
    mend_for_floats(solid, base);
    for (const mesh::triangle& triangle : solid.triangles) {
      byte_blocks& list = corners[material::of(!is_roof(triangle.surface), piece.colours)];
      for (const std::uint32_t each : triangle.corners)
        list.add_word(static_cast<std::uint32_t>(vertex_count + each), corner_size);
    }
    for (const mesh::vertex& each : solid.vertices) {
      const auto at = y_upward({each.x - base.x, each.y - base.y, each.z - base.z});
      for (std::size_t axis = 0; axis < at.size(); ++axis) {
        const auto rounded = static_cast<float>(at[axis]);
        low[axis] = std::min<double>(low[axis], rounded);
        high[axis] = std::max<double>(high[axis], rounded);
        positions.add_word(std::bit_cast<std::uint32_t>(rounded));
      }
    }
    vertex_count += solid.vertices.size();
    return solid.vertices.size();
  }
};

/// The JSON and the binary part of a glTF file. Arguments called `members` are JSON, each after a comma.
class gltf_document {
 public:
  enum class view_target : std::uint16_t { none = 0, vertices = 34'962, indices = 34'963 };

  /// Views start at multiples of `alignment` in the file.
  explicit gltf_document(std::uint64_t alignment) : alignment_(alignment) {
    for (const bool is_wall : {false, true}) number_of(material::of(is_wall, {}));
  }

  /// Gives its number.
  [[nodiscard]] std::string add_view(byte_blocks&& bytes, view_target target = view_target::none) {
    const std::string use =
        target == view_target::none ? "" : R"(,"target":)" + std::to_string(static_cast<int>(target));
    views_.add_item(R"({"buffer":0,"byteOffset":)" + std::to_string(binary_.size()) + R"(,"byteLength":)" +
                    std::to_string(bytes.size()) + use + '}');
    (binary_ << std::move(bytes)).pad_to_multiple(alignment_, '\0');
    return std::to_string(view_count_++);
  }

  /// Gives its number.
  [[nodiscard]] std::string add_accessor(byte_blocks&& bytes, view_target target,
                                         const std::string& members) {
    accessors_.add_item(R"({"bufferView":)" + add_view(std::move(bytes), target) + members + '}');
    return std::to_string(accessor_count_++);
  }

  /// Gives the members that its node needs. With no normals given, a viewer must shade each triangle flat.
  [[nodiscard]] std::string add_mesh(gltf_mesh&& solid, std::string_view name,
                                     const std::string& attribute_members = {},
                                     const std::string& primitive_members = {}) {
    const std::string positions =
        add_accessor(std::move(solid.positions), view_target::vertices,
                     R"(,"componentType":5126,"type":"VEC3","count":)" + std::to_string(solid.vertex_count) +
                         R"(,"min":)" + json_triple(solid.low) + R"(,"max":)" + json_triple(solid.high));
    meshes_.add_item(R"({"name":)" + json_string(name) + R"(,"primitives":[)");
    separator comma;
    for (auto& [paint, corners] : solid.corners) {
      meshes_ << comma() << R"({"attributes":{"POSITION":)" << positions << attribute_members
              << R"(},"indices":)" << add_corners(std::move(corners), solid.corner_size) << R"(,"material":)"
              << number_of(paint) << primitive_members << "}";
    }
    meshes_ << "]}";
    const std::string place =
        solid.base == mesh::vertex{} ? "" : R"(,"translation":)" + json_triple(y_upward(solid.base));
    return place + R"(,"mesh":)" + std::to_string(mesh_count_++);
  }

  void add_node(std::string_view name, const std::string& members) {
    nodes_.add_item(R"({"name":)" + json_string(name) + members + '}');
    node_numbers_.add_item(std::to_string(node_count_++));
  }

  /// A node with a mesh of its own.
  void add_node(const gltf_piece& piece) {
    std::string members = piece.extras.empty() ? "" : R"(,"extras":)" + piece.extras;
    if (!piece.solid.vertices.empty()) {
      gltf_mesh solid{piece.base};
      solid.add(piece);
      members += add_mesh(std::move(solid), piece.name);
    }
    add_node(piece.name, members);
  }

  /// glTF allows no empty list.
  void write(text_sink& sink, const std::string& asset_members, const std::string& members = {}) && {
    byte_blocks json;
    json << R"({"asset":{"version":"2.0","generator":"Rafter")" << asset_members
         << R"(},"scene":0,"scenes":[{)";
    if (node_count_ > 0) json << R"("nodes":[)" << std::move(node_numbers_) << "]";
    json << "}]";
    if (node_count_ > 0) json << R"(,"nodes":[)" << std::move(nodes_) << "]";
    if (mesh_count_ > 0) {
      json << R"(,"meshes":[)" << std::move(meshes_) << R"(],"materials":[)" << std::move(materials_)
           << R"(],"accessors":[)" << std::move(accessors_) << "]";
    }
    if (view_count_ > 0) {
      json << R"(,"bufferViews":[)" << std::move(views_) << R"(],"buffers":[{"byteLength":)"
           << std::to_string(binary_.size()) << "}]";
    }
    json << members << "}";
    while ((file_header_size + 2 * chunk_header_size + json.size()) % alignment_ != 0) json << " ";

    const std::uint64_t size = file_header_size + chunk_header_size + json.size() +
                               (view_count_ > 0 ? chunk_header_size + binary_.size() : 0);
    require_room_in_glb(size);
    sink << "glTF" << word(2) << word(size) << word(json.size()) << "JSON";
    json.write_to(sink);
    if (view_count_ > 0) sink << word(binary_.size()) << std::string_view("BIN\0", 4);
    binary_.write_to(sink);
    sink.flush();
  }

 private:
  static constexpr std::uint64_t file_header_size = 12;
  static constexpr std::uint64_t chunk_header_size = 8;

  [[nodiscard]] static std::string word(std::uint64_t value) {
    std::string bytes;
    for (const unsigned shift : {0U, 8U, 16U, 24U}) bytes += static_cast<char>(value >> shift);
    return bytes;
  }

  std::string number_of(const material& paint) {
    const auto [found, is_new] = material_numbers_.try_emplace(paint, material_numbers_.size());
    if (is_new) materials_.add_item(gltf_material(paint));
    return std::to_string(found->second);
  }

  [[nodiscard]] std::string add_corners(byte_blocks&& corners, std::size_t corner_size) {
    const std::string members = std::string(R"(,"componentType":)") + (corner_size == 2 ? "5123" : "5125") +
                                R"(,"type":"SCALAR","count":)" + std::to_string(corners.size() / corner_size);
    return add_accessor(std::move(corners), view_target::indices, members);
  }

  std::uint64_t alignment_;
  byte_blocks binary_;
  byte_blocks views_;
  byte_blocks accessors_;
  byte_blocks meshes_;
  byte_blocks materials_;
  std::map<material, std::size_t> material_numbers_;
  byte_blocks nodes_;
  byte_blocks node_numbers_;
  std::size_t view_count_ = 0;
  std::size_t accessor_count_ = 0;
  std::size_t mesh_count_ = 0;
  std::size_t node_count_ = 0;
};

}  // namespace rafter::io::detail
