#pragma once

#include <cmath>
#include <concepts>
#include <ostream>

#include "rafter/detail/hide_macros.inc"

#include "rafter/detail/io/write/json_attributes.hpp"
#include "rafter/io/feature.hpp"
#include "rafter/skeleton.hpp"

namespace rafter::io {
namespace detail {

/// `position_of` gives what is written for a node in place of its position.
template <std::invocable<skeleton::node> PositionOf>
void write_skeleton_line(std::ostream& stream, const skeleton& source, const attributes& about,
                         PositionOf position_of) {
  text_sink sink(stream);
  open_json_line(sink, about);
  sink << R"(,"nodes":[)";
  for (separator comma; const auto node : source.nodes()) {
    const point at = position_of(node);
    sink << comma() << '[' << at.x << ',' << at.y << ',';
    (node.is_infinite() ? sink << "null" : sink << node.time()) << ']';
  }
  sink << R"(],"faces":[)";
  for (separator between_faces; const auto face : source.faces()) {
    sink << between_faces() << '[';
    for (separator comma; const auto node : face.nodes()) sink << comma() << node.index();
    sink << ']';
  }
  if (std::isfinite(source.mitre_limit())) {
    sink << R"(],"normals":[)";
    for (separator comma; const auto face : source.faces()) {
      sink << comma() << '[' << face.normal().x << ',' << face.normal().y << ']';
    }
  }
  if (source.is_weighted()) {
    sink << R"(],"speeds":[)";
    for (separator comma; const auto face : source.faces()) sink << comma() << face.speed();
  }
  sink << "]}\n";
  sink.flush();
}

}  // namespace detail

/// Writes one line: {"name":...,"nodes":[[x,y,time],...],"faces":[[node,...],...]}. The far end of a ray is
/// [vx,vy,null]. Under a mitre limit, "normals" follows, and for a weighted skeleton "speeds". Throws
/// `stream_error`.
inline void write_json(std::ostream& stream, const skeleton& source, const attributes& about = {}) {
  detail::write_skeleton_line(stream, source, about, [](skeleton::node node) { return node.position(); });
}

}  // namespace rafter::io

#include "rafter/detail/restore_macros.inc"
