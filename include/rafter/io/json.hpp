#pragma once

#include <ostream>

#include "rafter/io/feature.hpp"
#include "rafter/io/write/json_attributes.hpp"
#include "rafter/skeleton.hpp"

namespace rafter::io {

/// Writes one line: {"name":...,"nodes":[[x,y,time],...],"faces":[[node,...],...]}. The far end of a ray is
/// [vx,vy,null]. Throws `stream_error`.
inline void write_json(std::ostream& stream, const skeleton& source, const attributes& about = {}) {
  detail::text_sink sink(stream);
  detail::open_json_line(sink, about);
  sink << R"(,"nodes":[)";
  for (detail::separator comma; const auto node : source.nodes()) {
    sink << comma() << '[' << node.position().x << ',' << node.position().y << ',';
    (node.is_infinite() ? sink << "null" : sink << node.time()) << ']';
  }
  sink << R"(],"faces":[)";
  for (detail::separator between_faces; const auto face : source.faces()) {
    sink << between_faces() << '[';
    for (detail::separator comma; const auto node : face.nodes()) sink << comma() << node.index();
    sink << ']';
  }
  sink << "]}\n";
  sink.flush();
}

}  // namespace rafter::io
