#pragma once

#include <cmath>
#include <cstddef>
#include <optional>
#include <ostream>
#include <string>
#include <string_view>

#include "rafter/detail/hide_macros.inc"

#include "rafter/detail/io/text/escape.hpp"
#include "rafter/detail/io/text/text_sink.hpp"
#include "rafter/io/mesh_origin.hpp"
#include "rafter/types/mesh.hpp"

namespace rafter::io {
namespace detail {

/// Zero for a triangle too thin to have one, which tells a reader of STL to go by the order of the corners.
[[nodiscard]] inline mesh::vertex unit_normal(mesh::vertex a, mesh::vertex b, mesh::vertex c) {
  const mesh::vertex u{b.x - a.x, b.y - a.y, b.z - a.z};
  const mesh::vertex v{c.x - a.x, c.y - a.y, c.z - a.z};
  const mesh::vertex normal{u.y * v.z - u.z * v.y, u.z * v.x - u.x * v.z, u.x * v.y - u.y * v.x};
  const double length = std::hypot(normal.x, normal.y, normal.z);
  if (!std::isnormal(length)) return {};
  // Adding zero turns -0 into 0.
  return {normal.x / length + 0.0, normal.y / length + 0.0, normal.z / length + 0.0};
}

}  // namespace detail

/// Writes meshes as the one solid of an ASCII STL file; the binary form would round map coordinates to
/// floats. Every member throws `stream_error` if the stream fails.
class stl_writer {
 public:
  explicit stl_writer(std::ostream& stream) : sink_(stream) {}
  /// Records `origin` after the name of the solid.
  stl_writer(std::ostream& stream, const mesh_origin& origin)
      : sink_(stream),
        remark_(" origin=" + detail::number_text(origin.position.x) + ',' +
                detail::number_text(origin.position.y)) {}

  /// The solid takes the name of the first mesh.
  void write(const mesh& solid, std::string_view name = "roof") {
    if (!name_) open(name);
    for (const mesh::triangle& triangle : solid.triangles) {
      const auto corner = [&](std::size_t at) { return solid.vertices.at(triangle.corners[at]); };
      write_line("facet normal ", detail::unit_normal(corner(0), corner(1), corner(2)));
      sink_ << " outer loop\n";
      for (std::size_t at = 0; at < 3; ++at) write_line("  vertex ", corner(at));
      sink_ << " endloop\nendfacet\n";
    }
    sink_.flush();
  }

  /// Closes the solid. Call it once, last.
  void finish() {
    if (!name_) open("roof");
    sink_ << "endsolid " << *name_ << '\n';
    sink_.flush();
  }

 private:
  void open(std::string_view name) {
    // Many readers go word by word, and might take a second word of the name for a keyword.
    name_ = detail::defused(name, " ");
    sink_ << "solid " << *name_ << remark_ << '\n';
  }

  void write_line(std::string_view keyword, mesh::vertex at) {
    sink_ << keyword << at.x << ' ' << at.y << ' ' << at.z << '\n';
  }

  detail::text_sink sink_;
  std::string remark_;
  std::optional<std::string> name_;
};

/// Writes a whole STL file of one mesh. Throws `stream_error`.
inline void write_stl(std::ostream& stream, const mesh& solid, std::string_view name = "roof") {
  stl_writer writer(stream);
  writer.write(solid, name);
  writer.finish();
}

}  // namespace rafter::io

#include "rafter/detail/restore_macros.inc"
