#pragma once

#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

#include "rafter/base/index.hpp"

namespace rafter {

enum class arc_kind : std::uint8_t {
  ridge,   ///< The trace of a convex corner, or the line where two opposite edges meet.
  valley,  ///< The trace of a reflex corner.
  flat,    ///< The border of two faces in one plane.
};

namespace detail {

template <class Number>
struct node_row {
  Number x;
  Number y;
  Number time;

  friend bool operator==(const node_row&, const node_row&) = default;
};

/// Half-arc `2 * arc + i` leaves `node[i]` and has `face[i]` on its left.
struct arc_row {
  index node[2];
  index face[2];

  friend bool operator==(const arc_row&, const arc_row&) = default;
};

struct face_row {
  index edge;
  bool reversed;
  bool cap;
  bool inside;
  bool bounded;

  friend bool operator==(const face_row&, const face_row&) = default;
};

/// The connectivity of a skeleton. Input vertices come first among the nodes, and the ends of rays last.
struct skeleton_links {
  index vertex_count = 0;
  index finite_count = 0;
  bool of_graph = false;
  table<arc_row> arcs;
  table<arc_kind> arc_kinds;
  table<face_row> faces;
  table<index> face_starts;  ///< Into `face_arcs`; one more than there are faces.
  table<index> face_arcs;    ///< Half-arcs, counter-clockwise from the end of each face's edge.
  table<index> node_starts;  ///< Into `node_arcs`; one more than there are nodes.
  table<index> node_arcs;    ///< The half-arcs that leave each node.
  table<index> part_starts;  ///< The number of each input part's first edge.
  /// For each ray that leaves a face, in order: the face, and the place of the ray's far end among its nodes.
  table<std::pair<index, index>> outgoing_rays;

  friend bool operator==(const skeleton_links&, const skeleton_links&) = default;
};

template <class Number>
struct skeleton_tables : skeleton_links {
  std::conditional_t<std::is_same_v<Number, double>, table<node_row<double>>, std::vector<node_row<Number>>>
      nodes;

  friend bool operator==(const skeleton_tables&, const skeleton_tables&) = default;
};

}  // namespace detail
}  // namespace rafter
