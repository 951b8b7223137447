#pragma once

#include <cmath>
#include <concepts>
#include <ostream>
#include <string_view>

#include "rafter/detail/hide_macros.inc"

#include "rafter/detail/io/write/json_attributes.hpp"
#include "rafter/io/feature.hpp"
#include "rafter/skeleton.hpp"

namespace rafter::io {

/// Writes one line: {"name":...,"nodes":[[x,y,time],...],"faces":[[node,...],...]}. The far end of a ray is
/// [vx,vy,null]. Under a mitre limit, "normals" follows, and for a weighted skeleton "speeds". Throws
/// `stream_error`.
/// `position_of` gives what is written for a node in place of its position.
template <std::invocable<skeleton::node> PositionOf>
void write_json(std::ostream& stream, const skeleton& source, const attributes& about,
                PositionOf position_of) {
  detail::text_sink sink(stream);
  detail::open_json_line(sink, about);
  sink << R"(,"nodes":[)";
  for (detail::separator comma; const auto node : source.nodes()) {
    const point at = position_of(node);
    sink << comma() << '[' << at.x << ',' << at.y << ',';
    (node.is_infinite() ? sink << "null" : sink << node.time()) << ']';
  }
  sink << R"(],"faces":[)";
  for (detail::separator between_faces; const auto face : source.faces()) {
    sink << between_faces() << '[';
    for (detail::separator comma; const auto node : face.nodes()) sink << comma() << node.index();
    sink << ']';
  }
  if (std::isfinite(source.mitre_limit())) {
    sink << R"(],"normals":[)";
    for (detail::separator comma; const auto face : source.faces()) {
      sink << comma() << '[' << face.normal().x << ',' << face.normal().y << ']';
    }
  }
  if (source.is_weighted()) {
    sink << R"(],"speeds":[)";
    for (detail::separator comma; const auto face : source.faces()) sink << comma() << face.speed();
  }
  sink << "]}\n";
  sink.flush();
}

/// The same, with the nodes where they are.
inline void write_json(std::ostream& stream, const skeleton& source, const attributes& about = {}) {
  write_json(stream, source, about, [](skeleton::node node) { return node.position(); });
}

/// Writes the line that stands for a geometry that was refused: {"name":...,"error":...}.
inline void write_json_error(std::ostream& stream, std::string_view message, const attributes& about = {}) {
  detail::text_sink sink(stream);
  detail::open_json_line(sink, about);
  sink << R"(,"error":)" << detail::json_string(message) << "}\n";
  sink.flush();
}

}  // namespace rafter::io

#include "rafter/detail/restore_macros.inc"
