#pragma once

#include <cstddef>
#include <optional>
#include <ostream>
#include <set>
#include <string>
#include <string_view>
#include <utility>

#include "rafter/detail/hide_macros.inc"

#include "rafter/detail/io/text/escape.hpp"
#include "rafter/detail/io/text/text_sink.hpp"
#include "rafter/detail/io/write/material.hpp"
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

  /// From here on, roofs and walls have materials. `library` names the file that `write_materials` is to
  /// fill, unless it is empty.
  void use_materials(std::string_view library = {}) {
    uses_materials_ = true;
    library_ = detail::defused(library, "#\\");
  }

  /// Writes the materials used so far as an MTL file. Throws `stream_error`.
  void write_materials(std::ostream& stream) const {
    detail::text_sink sink(stream);
    for (const detail::material& each : materials_) {
      const auto [red, green, blue] = each.channels(false);
      sink << "newmtl " << each.name() << "\nKd " << red << ' ' << green << ' ' << blue << "\nKs 0 0 0\n";
    }
    sink.flush();
  }

  /// Throws `stream_error`.
  void write(const mesh& solid, std::string_view name = "roof", const mesh_colours& colours = {}) {
    // In OBJ, '#' starts a comment and a backslash joins two lines.
    sink_ << "o " << detail::defused(name, "#\\") << '\n';
    for (const mesh::vertex& at : solid.vertices) sink_ << "v " << at.x << ' ' << at.y << ' ' << at.z << '\n';
    if (!library_.empty()) sink_ << "mtllib " << std::exchange(library_, {}) << '\n';
    std::optional<bool> was_roof;
    for (const mesh::triangle& triangle : solid.triangles) {
      if (const bool is_roof = detail::is_roof(triangle.surface);
          uses_materials_ && std::exchange(was_roof, is_roof) != is_roof)
        sink_ << "usemtl " << materials_.insert(detail::material::of(!is_roof, colours)).first->name()
              << '\n';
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
  bool uses_materials_ = false;
  std::string library_;  // Until it has been named.
  std::set<detail::material> materials_;
};

}  // namespace rafter::io

#include "rafter/detail/restore_macros.inc"
