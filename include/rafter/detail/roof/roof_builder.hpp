#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>

#include "rafter/detail/plane/enclosed_polygons.hpp"
#include "rafter/detail/roof/branching_piece.hpp"
#include "rafter/detail/roof/face_piece.hpp"
#include "rafter/detail/roof/roof_corners.hpp"
#include "rafter/detail/roof/shared_diagonals.hpp"
#include "rafter/detail/roof/underside.hpp"

namespace rafter::detail::products {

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
  /// The walls stand on `footprint`, a skeleton of both sides, if the eaves overhang them.
  [[nodiscard]] static mesh build(const skeleton& source, const roof_section& section,
                                  const skeleton* footprint = nullptr) {
    scratch memory(source.faces().size());
    roof_builder builder(source, section);
    for (const skeleton::face face : source.faces()) {
      if (!face.is_inside()) continue;
      if (builder.cut_.speeds().is_even) {
        builder.add_face(face);
      } else {
        builder.add_weighted_face(face);
      }
    }
    if (builder.has_outline_) builder.add_flat_top();
    builder.emit_roof(source);
    builder.close(source, footprint);
    diagonal_splitter::make_manifold(builder.solid_);
    return std::move(builder.solid_);
  }

 private:
  roof_builder(const skeleton& source, const roof_section& section)
      : section_(section),
        cut_(source, true, section.top_time()),
        corners_(source, cut_, section.top_time()),
        roof_vertices_(corners_.positions.size(), none),
        roof_{corners_.positions} {
    roof_.triangles.reserve(2 * source.nodes().size());
    roof_.planes.reserve(2 * source.nodes().size());
    trace_top();
    has_outline_ =
        source.is_weighted() ? bounds_an_area(top_outline_.points, top_outline_.next) : cut_.is_clear();
    solid_.vertices.reserve(corners_.positions.size() +
                            (section.wall_height > 0 ? source.faces().size() : 0));
    // Twice the vertices would do without holes, each of which adds four triangles.
    solid_.triangles.reserve(2 * solid_.vertices.capacity() +
                             4 * skeleton_access::tables_of(source).part_starts.size());
  }

  [[nodiscard]] index on_roof(index corner) {
    index& known = roof_vertices_[corner];
    if (known == none)
      known = add_vertex(solid_, corners_.positions[corner], section_.z_at(corners_.times[corner]));
    return known;
  }

  mesh::triangle& emit(const std::array<index, 3>& corners, surface_kind kind) {
    return add_triangle(solid_, {on_roof(corners[0]), on_roof(corners[1]), on_roof(corners[2])}, kind);
  }

  void emit_roof(const skeleton& source) {
    sliver_flipper::improve(roof_);
    for (std::size_t k = 0; k < roof_.triangles.size(); ++k) {
      if (roof_.planes[k] == none) {
        emit(roof_.triangles[k], surface_kind::flat_top);
      } else {
        emit(roof_.triangles[k], surface_kind::slope).edge_index =
            source.faces()[roof_.planes[k]].edge_index();
      }
    }
    roof_ = {};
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
        if (!has_outline_) top_.add(corner, valley);
        if (!cut_.is_above(target)) top_.finish(edge, roof_);
      }
      const index corner = target.is_input_vertex() ? roof_corners::start_of(face) : corners_.event(target);
      if (!cut_.is_above(target)) slope_.add(corner, valley);
      if (cut_.is_above(target) && !has_outline_) top_.add(corner, valley);
    }
    roof_.assign_new_triangles(none);
    slope_.finish(edge, roof_);
    roof_.assign_new_triangles(static_cast<index>(face.index()));
  }

  /// The same for a face that may branch, be upright, or begin at an event.
  void add_weighted_face(skeleton::face face) {
    const point origin = face.source().position();
    const point normal = face.normal();
    // At this scale, a face that is not much steeper than the others keeps about its true shape.
    const double scale = std::max(face.speed(), cut_.speeds().slowest);
    const auto add = [&](branching_piece& piece, index corner, double time, index rank) {
      const point at = corners_.positions[corner];
      const point flat{normal.y * (at.x - origin.x) - normal.x * (at.y - origin.y), scale * time};
      piece.add(corner, flat, blur_at(at, std::abs(flat.x) + flat.y), rank);
    };
    // Nodes are numbered in the order of their true times.
    const auto add_node = [&](skeleton::node node, index corner) {
      if (!cut_.is_above(node)) add(low_, corner, corners_.times[corner], number_of(node));
      if (cut_.is_above(node) && !has_outline_)
        add(high_, corner, std::max(node.time(), section_.top_time()), number_of(node));
    };
    if (face.target().is_input_vertex()) add_node(face.target(), roof_corners::end_of(face));
    for (const skeleton::arc arc : face.arcs()) {
      const skeleton::node target = arc.target();
      if (const index number = cut_.crossing_on(arc); number != none) {
        const index corner = corners_.crossing(number);
        add(low_, corner, corners_.times[corner], none);
        if (!has_outline_) add(high_, corner, corners_.times[corner], 0);
        if (!cut_.is_above(target)) high_.finish(roof_.triangles);
      }
      add_node(target, target.is_input_vertex() ? roof_corners::start_of(face) : corners_.event(target));
    }
    high_.finish(roof_.triangles);
    roof_.assign_new_triangles(none);
    // Slivers are judged in the plan, which says nothing of a face that is upright, or nearly so.
    if (face.speed() > 0x1p-20 * cut_.speeds().fastest) {
      low_.finish(roof_.triangles);
      return roof_.assign_new_triangles(static_cast<index>(face.index()));
    }
    upright_.clear();
    low_.finish(upright_);
    const surface_kind kind = face.is_step()      ? surface_kind::step
                              : face.speed() == 0 ? surface_kind::gable
                                                  : surface_kind::slope;
    for (const auto& each : upright_) emit(each, kind).edge_index = face.edge_index();
  }

  /// Sides that welding has left without length are no part of the outline.
  void trace_top() {
    const auto& crossings = cut_.crossings();
    table<index> place_of(crossings.size(), none);
    for (index k = 0; k < crossings.size(); ++k) {
      if (corners_.crossing(k) == corners_.crossing(crossings[k].next)) continue;
      place_of[k] = count_of(top_corners_);
      top_corners_.push_back(corners_.crossing(k));
      top_outline_.points.push_back(corners_.positions[top_corners_.back()]);
      top_outline_.next.push_back(crossings[k].next);
    }
    for (index& next : top_outline_.next) {
      while (place_of[next] == none) next = crossings[next].next;
      next = place_of[next];
    }
  }

  void add_flat_top() {
    for (const auto& [a, b, c] : triangulate(top_outline_.points, top_outline_.next).triangles)
      roof_.triangles.push_back({top_corners_[a], top_corners_[b], top_corners_[c]});
    roof_.assign_new_triangles(none);
  }

  void close(const skeleton& source, const skeleton* footprint) {
    level_outline eaves;
    eaves.add_side(source, true);
    table<index> rim;
    rim.reserve(eaves.faces.size());
    for (const index face : eaves.faces) rim.push_back(on_roof(face));
    corners_.positions = {};
    corners_.times = {};
    if (section_.wall_height == 0) {
      eaves.add_underside(rim, surface_kind::floor, solid_);
    } else if (footprint == nullptr) {
      add_walls_and_floor(source, eaves, rim, solid_);
    } else {
      add_soffit_and_walls(*footprint, std::move(eaves), std::move(rim), section_.wall_height, solid_);
    }
  }

  roof_section section_;
  level_curve cut_;
  roof_corners corners_;
  table<index> roof_vertices_;
  level_outline top_outline_;
  table<index> top_corners_;
  bool has_outline_ = false;  ///< Whether the flat top can be made from its outline alone.
  face_piece slope_;
  face_piece top_;
  branching_piece low_;
  branching_piece high_;
  table<std::array<index, 3>> upright_;
  patch roof_;
  mesh solid_;
};

}  // namespace rafter::detail::products
