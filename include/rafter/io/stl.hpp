#pragma once

#include <cmath>
#include <cstddef>
#include <ostream>
#include <string>
#include <string_view>

#include "rafter/derived/mesh.hpp"
#include "rafter/io/text/escape.hpp"
#include "rafter/io/text/text_sink.hpp"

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

/// Writes one solid of ASCII STL; the binary form would round map coordinates to floats. Throws
/// `stream_error`.
inline void write_stl(std::ostream& stream, const mesh& solid, std::string_view name = "roof") {
  detail::text_sink sink(stream);
  const auto write_line = [&sink](std::string_view keyword, mesh::vertex at) {
    sink << keyword << at.x << ' ' << at.y << ' ' << at.z << '\n';
  };
  // Many readers go word by word, and would take a second word for a keyword.
  const std::string word = detail::defused(name, " ");
  sink << "solid " << word << '\n';
  for (const mesh::triangle& triangle : solid.triangles) {
    const auto corner = [&](std::size_t at) { return solid.vertices.at(triangle.corners[at]); };
    write_line("facet normal ", detail::unit_normal(corner(0), corner(1), corner(2)));
    sink << " outer loop\n";
    for (std::size_t at = 0; at < 3; ++at) write_line("  vertex ", corner(at));
    sink << " endloop\nendfacet\n";
  }
  sink << "endsolid " << word << '\n';
  sink.flush();
}

}  // namespace rafter::io
