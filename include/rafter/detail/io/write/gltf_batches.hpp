#pragma once

#include <array>
#include <bit>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <utility>

#include "rafter/detail/io/write/gltf_document.hpp"

namespace rafter::io::detail {

/// A glTF file in which many pieces share each mesh. Each vertex has the number of its piece
/// (EXT_mesh_features), which is its row in a table of names, ids and properties (EXT_structural_metadata).
class gltf_batches {
 public:
  /// Throws `limit_exceeded`, and adds nothing, if the file would be too large.
  void add(const gltf_piece& piece) {
    const bool fits_short_corners = piece.solid.vertices.size() <= most_vertices;
    const std::uint64_t size =
        piece.size(vertex_size, fits_short_corners ? 2 : 4) + piece.id.size() + 4 * columns_.size();
    require_room_in_glb(size_ + size);
    if (row_count_ == most_rows)
      throw limit_exceeded("a glTF file tells 16,777,216 meshes apart at most; split the input");
    size_ += size;
    if (!piece.solid.vertices.empty()) add_to_batch(piece, fits_short_corners);
    columns_[0].add(piece.name);
    columns_[1].add(piece.id);
    columns_[2].add(piece.extras);
    ++row_count_;
  }

  void write(text_sink& sink, const std::string& asset_members) && {
    for (auto& [place, each] : open_) close(each);
    std::string schema;
    std::string table;
    for (text_column& column : columns_) {
      if (column.texts.size() == 0) continue;
      const std::string key = (schema.empty() ? "" : ",") + json_string(column.key);
      schema += key + R"(:{"type":"STRING"})";
      column.starts.add_word(static_cast<std::uint32_t>(column.texts.size()));
      table += key + R"(:{"values":)" + document_.add_view(std::move(column.texts));
      table += R"(,"stringOffsets":)" + document_.add_view(std::move(column.starts)) + '}';
    }
    const auto properties = [](const std::string& list) {
      return list.empty() ? "" : R"(,"properties":{)" + list + '}';
    };
    std::move(document_).write(
        sink, asset_members,
        R"(,"extensionsUsed":["EXT_mesh_features","EXT_structural_metadata"],"extensions":{"EXT_structural_metadata":{)"
        R"("schema":{"id":"rafter","classes":{"building":{"name":"Building")" +
            properties(schema) + R"(}}},"propertyTables":[{"class":"building","count":)" +
            std::to_string(row_count_) + properties(table) + "}]}}");
  }

 private:
  static constexpr std::size_t vertex_size = 16;
  /// Corners then fit two bytes, whose highest value glTF forbids.
  static constexpr std::size_t most_vertices = 65'535;
  /// Rows are numbered in floats, since glTF has no attribute of four-byte integers.
  static constexpr std::size_t most_rows = 1U << 24U;
  /// The first versions of the table's extension ask for this.
  static constexpr std::uint64_t alignment = 8;

  struct batch {
    gltf_mesh solid;
    byte_blocks rows;
    std::size_t piece_count = 0;
  };

  struct text_column {
    std::string_view key;
    byte_blocks texts = {};
    byte_blocks starts = {};

    void add(std::string_view text) {
      starts.add_word(static_cast<std::uint32_t>(texts.size()));
      texts << text;
    }
  };

  /// Neighbours share the nearest point of a grid. It is a few hundred to a few thousand of their sides wide,
  /// so floats spoil none of them; and its width is a power of 16, so a town has few grids.
  [[nodiscard]] static mesh::vertex shared_base(const gltf_piece& piece) {
    if (piece.base == mesh::vertex{} || piece.mean_side == 0) return piece.base;
    const double width = std::exp2(4 * std::floor(std::logb(piece.mean_side) / 4) + 12);
    if (!(width < gltf_mesh::largest)) return piece.base;
    return {width * std::round(piece.base.x / width) + 0.0, width * std::round(piece.base.y / width) + 0.0,
            0};
  }

  void add_to_batch(const gltf_piece& piece, bool fits_short_corners) {
    const mesh::vertex base = shared_base(piece);
    batch& target = open_[{base.x, base.y}];
    if (target.solid.vertex_count + piece.solid.vertices.size() > most_vertices) close(target);
    target.solid.base = base;
    target.solid.corner_size = fits_short_corners ? 2 : 4;
    for (std::size_t left = target.solid.add(piece); left > 0; --left)
      target.rows.add_word(std::bit_cast<std::uint32_t>(static_cast<float>(row_count_)));
    ++target.piece_count;
  }

  void close(batch& target) {
    batch full = std::exchange(target, {});
    if (full.piece_count == 0) return;
    const std::string name = "batch " + std::to_string(batch_count_++);
    const std::string rows = document_.add_accessor(
        std::move(full.rows), gltf_document::view_target::vertices,
        R"(,"componentType":5126,"type":"SCALAR","count":)" + std::to_string(full.solid.vertex_count));
    const std::string features = R"(,"extensions":{"EXT_mesh_features":{"featureIds":[{"featureCount":)" +
                                 std::to_string(full.piece_count) + R"(,"attribute":0,"propertyTable":0}]}})";
    document_.add_node(
        name, document_.add_mesh(std::move(full.solid), name, R"(,"_FEATURE_ID_0":)" + rows, features));
  }

  gltf_document document_{alignment};
  std::map<std::pair<double, double>, batch> open_;
  std::array<text_column, 3> columns_{{{"name"}, {"id"}, {"extras"}}};
  std::uint64_t size_ = 0;
  std::size_t row_count_ = 0;
  std::size_t batch_count_ = 0;
};

}  // namespace rafter::io::detail
