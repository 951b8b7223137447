#pragma once

#include <utility>

#include "rafter/detail/base/skeleton_tables.hpp"

namespace rafter::detail::weighted {

/// The skeleton as the wavefront leaves it behind. An arc's first half rises, and lies in the face of the
/// edge that ends at its corner.
class trace {
 public:
  skeleton_tables<double> tables;

  void reserve(std::size_t edge_count) {
    const std::size_t room = edge_count + edge_count / 4 + 8;
    tables.nodes.reserve(2 * room);
    tables.arcs.reserve(2 * room);
    tables.arc_kinds.reserve(2 * room);
    tables.faces.reserve(room);
    tables.normals.reserve(room);
    tables.speeds.reserve(room);
    first_halves_.reserve(room);
    next_halves_.reserve(4 * room);
  }

  index add_face(face_row row, point normal, double speed) {
    tables.faces.push_back(row);
    tables.normals.push_back({normal.x + 0.0, normal.y + 0.0});
    tables.speeds.push_back(speed + 0.0);
    first_halves_.push_back(none);
    return count_of(tables.faces) - 1;
  }

  /// Returns the half that leaves `node`.
  index start_arc(index node, index left_face, index right_face, arc_kind kind) {
    if (tables.arcs.size() >= none / 2) throw limit_exceeded("the skeleton has too many arcs");
    tables.arcs.push_back({{node, none}, {left_face, right_face}});
    tables.arc_kinds.push_back(kind);
    next_halves_.push_back(none);
    next_halves_.push_back(none);
    if (first_halves_[left_face] == none) first_halves_[left_face] = count_of(next_halves_) - 2;
    return count_of(next_halves_) - 2;
  }
  void end_arc(index half, index node) { tables.arcs[half / 2].node[1] = node; }

  /// Counter-clockwise round their face.
  void link(index half, index next) { next_halves_[half] = next; }

  /// Lists each face's half-arcs.
  void close_faces() {
    tables.face_starts.reserve(first_halves_.size() + 1);
    tables.face_arcs.reserve(next_halves_.size());
    for (index face = 0; face < count_of(first_halves_); ++face) {
      tables.face_starts.push_back(count_of(tables.face_arcs));
      index ray_count = 0;
      for (index half = first_halves_[face]; half != none; half = std::exchange(next_halves_[half], none)) {
        const arc_row& arc = tables.arcs[half / 2];
        ensure(arc.face[half % 2] == face && arc.node[1] != none, "a face of the wavefront is not closed");
        tables.face_arcs.push_back(half);
        if (arc.node[1 - half % 2] < tables.finite_count) continue;
        tables.faces[face].bounded = false;
        tables.outgoing_rays.push_back(
            {face, count_of(tables.face_arcs) - tables.face_starts.back() + ++ray_count});
      }
    }
    tables.face_starts.push_back(count_of(tables.face_arcs));
    ensure(tables.face_arcs.size() == next_halves_.size(), "an arc lies in only one face");
  }

 private:
  table<index> first_halves_;
  table<index> next_halves_;
};

}  // namespace rafter::detail::weighted
