#pragma once

#include <algorithm>
#include <optional>

#include "rafter/detail/plane/reading.hpp"

namespace rafter::detail::products {

/// Where a centre line that starts with `first` meets the boundary behind it: halfway along the edges whose
/// faces end at its source. They are triangles, so the way there crosses nothing. An end that a ray leaves
/// has no boundary behind it.
[[nodiscard]] inline std::optional<point> boundary_behind(skeleton::arc first) {
  for (const skeleton::arc arc : first.source().arcs()) {
    if (arc != first && !arc.target().is_input_vertex()) return std::nullopt;
  }
  const auto length_of = [](skeleton::face f) {
    return distance(f.source().position(), f.target().position());
  };
  const skeleton::face start = next_face(first.left_face());
  double to_go = 0;
  for (skeleton::face face = start; face != first.right_face(); face = next_face(face)) {
    to_go += length_of(face) / 2;
  }
  skeleton::face face = start;
  for (; to_go > length_of(face) && next_face(face) != first.right_face(); face = next_face(face)) {
    to_go -= length_of(face);
  }
  const double share = to_go < length_of(face) ? to_go / length_of(face) : 1;
  return between(face.source().position(), face.target().position(), share);
}

}  // namespace rafter::detail::products
