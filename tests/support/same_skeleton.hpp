#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <map>
#include <tuple>

#include "rafter/skeleton.hpp"
#include "support/shapes.hpp"

namespace rafter::test {

enum class view : bool { direct, mirrored };

/// Whether two skeletons have the same faces, with arcs of the same kinds and nodes in the same places up to
/// rounding, however they are numbered.
inline bool same_skeleton(const skeleton& first, const skeleton& second, view of_second = view::direct) {
  if (first.faces().size() != second.faces().size() || first.nodes().size() != second.nodes().size())
    return false;
  const bool flipped = of_second == view::mirrored;
  const auto base = [](point from, point to) { return std::tuple{from.x, from.y, to.x, to.y}; };
  std::multimap<std::tuple<double, double, double, double>, skeleton::face> face_on;
  for (const auto face : second.faces()) {
    const point from = face.source().position();
    const point to = face.target().position();
    face_on.emplace(flipped ? base(mirror_image(to), mirror_image(from)) : base(from, to), face);
  }

  const auto same_node = [&](skeleton::node a, skeleton::node b) {
    const point p = a.position();
    const point q = flipped ? mirror_image(b.position()) : b.position();
    double scale = std::abs(p.x) + std::abs(p.y);
    for (const auto arc : a.arcs()) {
      const point start = arc.left_face().source().position();
      if (!a.is_infinite()) scale = std::max(scale, std::hypot(p.x - start.x, p.y - start.y));
    }
    return a.is_infinite() == b.is_infinite() && std::hypot(p.x - q.x, p.y - q.y) <= 1e-9 * scale;
  };
  for (const auto face : first.faces()) {
    const auto [on_base, end] = face_on.equal_range(base(face.source().position(), face.target().position()));
    const auto found = std::find_if(on_base, end, [&](const auto& each) {
      const point normal = flipped ? mirror_image(each.second.normal()) : each.second.normal();
      return std::hypot(normal.x - face.normal().x, normal.y - face.normal().y) < 1e-9;
    });
    if (found == end || found->second.arcs().size() != face.arcs().size()) return false;
    const auto others = found->second.arcs();
    for (std::size_t at = 0; at < others.size(); ++at) {
      const auto arc = face.arcs()[at];
      const auto other = flipped ? others[others.size() - 1 - at].reversed() : others[at];
      if (arc.kind() != other.kind() || !same_node(arc.target(), other.target())) return false;
    }
  }
  return true;
}

}  // namespace rafter::test
