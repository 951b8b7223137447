#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <optional>
#include <ostream>
#include <string>
#include <utility>

#include "rafter/detail/hide_macros.inc"

#include "rafter/detail/io/write/gltf_batches.hpp"
#include "rafter/io/colour.hpp"
#include "rafter/io/feature.hpp"
#include "rafter/io/limits.hpp"
#include "rafter/io/mesh_origin.hpp"
#include "rafter/types/mesh.hpp"

namespace rafter::io {

/// Writes meshes as one binary glTF file (.glb), with the materials "roof" and "wall". Each is a node, unless
/// there are very many: then they share nodes, and each vertex has a feature id. The sizes come first in that
/// format, so all is held until `finish`. Open a file in binary mode.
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

  /// In place of `limits::most_gltf_nodes`: with more meshes than this, they share nodes. Call it first.
  void set_most_nodes(std::size_t count) { most_nodes_ = count; }

  /// The id and the properties become the `extras`. Triangles that floats would flip or collapse are merged
  /// into their neighbours. Throws, and adds nothing, if the mesh is beyond the range of floats
  /// (`invalid_argument`), or takes the file past the format's 4 GB (`limit_exceeded`).
  void write(const mesh& solid, const attributes& about = {}, const mesh_colours& colours = {}) {
    detail::gltf_piece piece(solid, about, colours);
    if (!batches_ && waiting_.size() >= most_nodes_) {
      batches_.emplace();
      for (; !waiting_.empty(); waiting_.pop_front()) batches_->add(waiting_.front());
    }
    if (batches_) return batches_->add(piece);
    const std::uint64_t size = waiting_size_ + piece.size(3 * sizeof(float), sizeof(std::uint32_t));
    detail::require_room_in_glb(size);
    waiting_size_ = size;
    waiting_.push_back(std::move(piece));
  }

  /// Writes the file. Call it once, last. Throws `stream_error` or `limit_exceeded`.
  void finish() {
    if (batches_) return std::move(*batches_).write(sink_, asset_extras_);
    detail::gltf_document document(sizeof(float));
    for (; !waiting_.empty(); waiting_.pop_front()) document.add_node(waiting_.front());
    std::move(document).write(sink_, asset_extras_);
  }

 private:
  detail::text_sink sink_;
  std::string asset_extras_;
  std::size_t most_nodes_ = limits::most_gltf_nodes;
  std::deque<detail::gltf_piece> waiting_;  // Until it is known whether each gets a node.
  std::uint64_t waiting_size_ = 0;
  std::optional<detail::gltf_batches> batches_;
};

}  // namespace rafter::io

#include "rafter/detail/restore_macros.inc"
