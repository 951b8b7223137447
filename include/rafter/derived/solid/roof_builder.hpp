#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include "rafter/derived/mesh.hpp"
#include "rafter/derived/solid/area_sweep.hpp"
#include "rafter/derived/solid/face_piece.hpp"
#include "rafter/derived/solid/roof_corners.hpp"
#include "rafter/derived/solid/shared_diagonals.hpp"
#include "rafter/derived/solid/slivers.hpp"

namespace rafter::detail::derived {

struct roof_section {
  double slope;
  double max_height;  ///< Infinite for a roof that is not cut.
  double wall_height;

  [[nodiscard]] double top_time() const { return max_height / slope; }
  [[nodiscard]] double z_at(double time) const {
    return wall_height + (time == top_time() ? max_height : std::min(max_height, time * slope));
  }
};

class roof_builder {
 public:
  [[nodiscard]] static mesh build(const skeleton& source, const roof_section& section) {
    roof_builder builder(source, section);
    for (const skeleton::face face : source.faces()) {
      if (!face.is_inside()) continue;
      builder.add_face(face);
      if (section.wall_height > 0 && has_length(face)) builder.add_wall(face);
    }
    if (builder.cut_.is_clear()) builder.add_flat_top();
    builder.emit_roof(source);
    builder.add_floor(source);
    diagonal_splitter::make_manifold(builder.solid_);
    return std::move(builder.solid_);
  }

 private:
  roof_builder(const skeleton& source, const roof_section& section)
      : section_(section),
        cut_(source, true, section.top_time()),
        corners_(source, cut_, section.top_time()),
        roof_vertices_(corners_.positions.size(), none),
        floor_vertices_(source.faces().size(), none),
        roof_{corners_.positions} {}

  [[nodiscard]] index vertex(index& known, index corner, double z) {
    if (known == none) {
      known = count_of(solid_.vertices);
      solid_.vertices.push_back({corners_.positions[corner].x, corners_.positions[corner].y, z});
    }
    return known;
  }
  [[nodiscard]] index on_roof(index corner) {
    return vertex(roof_vertices_[corner], corner, section_.z_at(corners_.times[corner]));
  }
  [[nodiscard]] index on_floor(index corner) {
    return section_.wall_height > 0 ? vertex(floor_vertices_[corner], corner, 0) : on_roof(corner);
  }

  void emit_roof(const skeleton& source) {
    sliver_flipper::improve(roof_);
    for (std::size_t k = 0; k < roof_.triangles.size(); ++k) {
      const auto [a, b, c] = roof_.triangles[k];
      mesh::triangle next{{on_roof(a), on_roof(b), on_roof(c)}, surface_kind::flat_top, std::nullopt};
      if (roof_.planes[k] != none) {
        next.surface = surface_kind::slope;
        next.edge_index = source.faces()[roof_.planes[k]].edge_index();
      }
      solid_.triangles.push_back(next);
    }
  }

  /// Where the outline of the flat top touches itself, or rounding might make it cross, the top is made of
  /// what is cut from each face, pressed flat. That is closed whatever the rounding.
  void add_face(skeleton::face face) {
    const heading edge = heading_of(face);
    slope_.add(roof_corners::end_of(face), false);
    for (const skeleton::arc arc : face.arcs()) {
      const bool valley = arc.kind() == arc_kind::valley;
      const skeleton::node target = arc.target();
      if (const index number = cut_.crossing_on(arc); number != none) {
        const index corner = corners_.crossing(number);
        slope_.add(corner, valley && cut_.is_above(target));
        if (!cut_.is_clear()) top_.add(corner, valley);
        if (!cut_.is_above(target)) top_.finish(edge, roof_);
      }
      const index corner = target.is_input_vertex() ? roof_corners::start_of(face) : corners_.event(target);
      if (!cut_.is_above(target)) slope_.add(corner, valley);
      if (cut_.is_above(target) && !cut_.is_clear()) top_.add(corner, valley);
    }
    roof_.assign_new_triangles(none);
    slope_.finish(edge, roof_);
    roof_.assign_new_triangles(static_cast<index>(face.index()));
  }

  void add_wall(skeleton::face face) {
    const index start = roof_corners::start_of(face);
    const index end = roof_corners::end_of(face);
    solid_.triangles.push_back(
        {{on_floor(start), on_floor(end), on_roof(end)}, surface_kind::wall, face.edge_index()});
    solid_.triangles.push_back(
        {{on_floor(start), on_roof(end), on_roof(start)}, surface_kind::wall, face.edge_index()});
  }

  void add_flat_top() {
    std::vector<index> outline;
    std::vector<index> next;
    for (const auto& crossing : cut_.crossings()) {
      outline.push_back(corners_.crossing(count_of(outline)));
      next.push_back(crossing.next);
    }
    add_level_area(outline, next, roof_);
  }

  void add_floor(const skeleton& source) {
    std::vector<index> outline;
    std::vector<index> place_in_outline(source.faces().size());
    for (const skeleton::face face : source.faces()) {
      if (!face.is_inside() || !has_length(face)) continue;
      place_in_outline[face.index()] = count_of(outline);
      outline.push_back(roof_corners::start_of(face));
    }
    std::vector<index> next;
    next.reserve(outline.size());
    for (const index face : outline)
      next.push_back(place_in_outline[roof_corners::end_of(source.faces()[face])]);
    patch floor{corners_.positions};
    add_level_area(outline, next, floor);
    sliver_flipper::improve(floor);
    for (const auto& [a, b, c] : floor.triangles) {
      solid_.triangles.push_back(
          {{on_floor(a), on_floor(c), on_floor(b)}, surface_kind::floor, std::nullopt});
    }
  }

  static void add_level_area(const std::vector<index>& outline, const std::vector<index>& next, patch& out) {
    std::vector<point> points;
    points.reserve(outline.size());
    for (const index corner : outline) points.push_back(out.points[corner]);
    for (const auto& [a, b, c] : area_sweep::triangulate(points, next).triangles) {
      out.triangles.push_back({outline[a], outline[b], outline[c]});
    }
    out.assign_new_triangles(none);
  }

  roof_section section_;
  level_curve cut_;
  roof_corners corners_;
  std::vector<index> roof_vertices_;
  std::vector<index> floor_vertices_;
  face_piece slope_;
  face_piece top_;
  patch roof_;
  mesh solid_;
};

}  // namespace rafter::detail::derived
