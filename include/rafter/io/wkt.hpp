#pragma once

#include <ostream>
#include <string_view>
#include <vector>

#include "rafter/detail/hide_macros.inc"

#include "rafter/detail/io/text/escape.hpp"
#include "rafter/detail/io/write/coordinate_lists.hpp"

namespace rafter::io {

/// Writes one line: the name and a tab if there is a name, and a MULTIPOLYGON or MULTILINESTRING. A
/// skeleton or centre line has the time as Z. Throws `stream_error`.
template <planar_geometry Geometry>
void write_wkt(std::ostream& stream, const Geometry& geometry, std::string_view name = {}) {
  static constexpr detail::punctuation marks{'(', ')', "", ' ', "", "EMPTY"};
  detail::text_sink sink(stream);
  if (!name.empty()) sink << detail::one_line(name) << '\t';
  sink << detail::type_of(geometry).wkt << ' ';
  detail::coordinate_lists(sink, marks).write(geometry);
  sink << '\n';
  sink.flush();
}

/// The line strings that stand for a skeleton in WKT and GeoJSON: its arcs, with rays cut at the length of
/// the input's diagonal.
[[nodiscard]] inline std::vector<centre_line> lines_of_arcs(const skeleton& source) {
  const double ray_length = detail::input_diagonal(source);
  std::vector<centre_line> lines;
  for (const auto arc : source.arcs()) {
    const auto ends = detail::ends_of(arc, ray_length);
    lines.emplace_back(ends.begin(), ends.end());
  }
  return lines;
}

}  // namespace rafter::io

#include "rafter/detail/restore_macros.inc"
