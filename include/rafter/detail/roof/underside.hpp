#pragma once

#include <array>
#include <span>
#include <utility>

#include "rafter/detail/roof/area_sweep.hpp"
#include "rafter/detail/roof/slivers.hpp"
#include "rafter/types/mesh.hpp"

namespace rafter::detail::products {

inline index add_vertex(mesh& solid, point at, double z) {
  solid.vertices.push_back({at.x, at.y, z});
  return count_of(solid.vertices) - 1;
}

/// Filled in place: copying a triangle that has just been put together stalls the processor.
inline mesh::triangle& add_triangle(mesh& solid, std::array<index, 3> corners, surface_kind kind) {
  mesh::triangle& added = solid.triangles.emplace_back();
  for (std::size_t k = 0; k < 3; ++k) added.corners[k] = corners[k];
  added.surface = kind;
  return added;
}

/// Rings round a level area, which lies on their left. Each wedge of the area has a corner of its own.
struct level_outline {
  table<point> points;
  table<index> next;
  table<index> faces;  ///< The one that starts at each corner.

  /// Adds the edges of the faces on one side of the input.
  void add_side(const skeleton& source, bool inside) {
    table<index> corner_of(source.faces().size());
    const std::size_t first = points.size();
    points.reserve(first + corner_of.size());
    next.reserve(first + corner_of.size());
    faces.reserve(first + corner_of.size());
    for (const skeleton::face face : source.faces()) {
      if (face.is_inside() != inside || !has_length(face)) continue;
      corner_of[face.index()] = count_of(points);
      points.push_back(face.source().position());
      faces.push_back(static_cast<index>(face.index()));
      next.push_back(static_cast<index>(next_with_length(next_face(face)).index()));
    }
    for (index& each : std::span(next).subspan(first)) each = corner_of[each];
  }

  /// Adds the area to a solid, facing down. `vertices` has one for each corner.
  void add_underside(std::span<const index> vertices, surface_kind kind, mesh& solid) const {
    patch area = triangulate(points, next);
    area.assign_new_triangles(none);
    sliver_flipper::improve(area);
    for (const auto& [a, b, c] : area.triangles)
      add_triangle(solid, {vertices[a], vertices[c], vertices[b]}, kind);
  }
};

/// Adds the walls on the inside faces of `footprint`, from z = 0 up to `tops`, and the floor between them.
inline void add_walls_and_floor(const skeleton& footprint, const level_outline& plan,
                                std::span<const index> tops, mesh& solid) {
  table<index> feet;
  feet.reserve(tops.size());
  for (const point at : plan.points) feet.push_back(add_vertex(solid, at, 0));
  for (index k = 0; k < count_of(feet); ++k) {
    const index next = plan.next[k];
    const std::size_t edge = footprint.faces()[plan.faces[k]].edge_index();
    add_triangle(solid, {feet[k], feet[next], tops[next]}, surface_kind::wall).edge_index = edge;
    add_triangle(solid, {feet[k], tops[next], tops[k]}, surface_kind::wall).edge_index = edge;
  }
  plan.add_underside(feet, surface_kind::floor, solid);
}

/// Closes a roof whose `eaves` lie outside its walls. `footprint` has both sides. Where its rings touch, the
/// walls share their top vertex, since the soffit joins there what the floor keeps apart.
inline void add_soffit_and_walls(const skeleton& footprint, level_outline eaves, table<index> vertices,
                                 double height, mesh& solid) {
  table<index> top_at_node(footprint.nodes().size(), none);
  const auto top_of = [&](index face) {
    const skeleton::node node = footprint.faces()[face].source();
    index& known = top_at_node[node.index()];
    return known != none ? known : known = add_vertex(solid, node.position(), height);
  };
  eaves.add_side(footprint, false);
  while (vertices.size() < eaves.faces.size()) vertices.push_back(top_of(eaves.faces[vertices.size()]));
  eaves.add_underside(vertices, surface_kind::soffit, solid);

  level_outline plan;
  plan.add_side(footprint, true);
  vertices.clear();
  for (const index face : plan.faces) vertices.push_back(top_of(face));
  add_walls_and_floor(footprint, plan, vertices, solid);
}

}  // namespace rafter::detail::products
