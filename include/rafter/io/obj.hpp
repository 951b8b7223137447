#pragma once

#include <cstddef>
#include <ostream>
#include <string_view>

#include "rafter/detail/hide_macros.inc"

#include "rafter/detail/io/text/escape.hpp"
#include "rafter/detail/io/text/text_sink.hpp"
#include "rafter/io/mesh_origin.hpp"
#include "rafter/types/mesh.hpp"

namespace rafter::io {

/// Writes meshes as the objects of one Wavefront OBJ file, whose vertices are numbered throughout.
class obj_writer {
 public:
  explicit obj_writer(std::ostream& stream) : sink_(stream) {}

  /// Starts the file with comments that record `origin`. Throws `stream_error`.
  obj_writer(std::ostream& stream, const mesh_origin& origin) : sink_(stream) {
    sink_ << "# origin " << origin.position.x << ' ' << origin.position.y << '\n';
    if (!origin.crs.empty()) sink_ << "# crs " << detail::defused(origin.crs, "\\") << '\n';
    if (!origin.projection.empty())
      sink_ << "# projection " << detail::defused(origin.projection, "\\") << '\n';
    sink_.flush();
  }

  /// Throws `stream_error`.
  void write(const mesh& solid, std::string_view name = "roof") {
    // In OBJ, '#' starts a comment and a backslash joins two lines.
    sink_ << "o " << detail::defused(name, "#\\") << '\n';
    for (const mesh::vertex& at : solid.vertices) sink_ << "v " << at.x << ' ' << at.y << ' ' << at.z << '\n';
    for (const mesh::triangle& triangle : solid.triangles) {
      sink_ << 'f';
      for (const std::size_t corner : triangle.corners) sink_ << ' ' << first_vertex_ + corner;
      sink_ << '\n';
    }
    first_vertex_ += solid.vertices.size();
    sink_.flush();
  }

 private:
  detail::text_sink sink_;
  std::size_t first_vertex_ = 1;
};

}  // namespace rafter::io

#include "rafter/detail/restore_macros.inc"
