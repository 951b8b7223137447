#pragma once

#include <cstdint>
#include <utility>

#include "rafter/detail/predicates/moving/frame.hpp"
#include "rafter/detail/wavefront/trace.hpp"

namespace rafter::detail::weighted {

inline constexpr double never = infinity;

/// A stretch of one edge between two corners of the wavefront, with what is not yet swept on its left. It
/// holds the corner at its start.
struct piece {
  index plane = none;
  index face = none;
  index previous = none;
  index next = none;
  /// New whenever an end changes, which outdates the piece's events. Zero once the piece is gone.
  index stamp = 0;
  index slot = none;  ///< The piece at the head of the list that it shares a place in the search trees with.
  index next_in_slot = none;

  index birth = none;  ///< The node where the corner began.
  index rising_half = none;
  /// With `plane`, it holds the corner: the plane before, or if that is parallel, a standing one square to
  /// both.
  index guide = none;
  std::int8_t turn = 0;  ///< At the corner: positive if it is convex, and zero between parallel planes.
  bool is_inside = false;
  bool is_long = false;   ///< For the rest of the round, or until it changes: see `lookout`.
  bool was_long = false;  ///< Before its last change.

  moving::edge_motion line = {};
  moving::corner_motion corner = {};
  double collapse_least = 0;  ///< Bounds on the time at which it has no length; infinite if it never does.
  double collapse_most = 0;

  [[nodiscard]] bool is_alive() const { return stamp != 0; }
  [[nodiscard]] bool is_unchanged_since(index then) const { return is_alive() && stamp <= then; }
  /// Wherever parts of the wavefront meet, a corner that is not convex meets an edge.
  [[nodiscard]] bool can_hit() const { return turn <= 0; }
};

/// The border of what is not yet swept, as rings of pieces. The numbers of nodes are those of their sites.
struct front {
  moving::plane_set shapes;
  moving::predicates tests{shapes};
  moving::frame axes{shapes, tests};
  table<piece> pieces;
  trace traced;
  double slide_limit = 0;
  index last_stamp = 0;

  front() = default;
  front(const front&) = delete;
  front& operator=(const front&) = delete;
  ~front() = default;

  void renew(index which) { pieces[which].stamp = ++last_stamp; }

  /// A piece of a new face, as yet without corners.
  index add_edge(index plane, face_row row) {
    const moving::plane& own = shapes.planes[plane];
    piece made{plane, traced.add_face(row, own.unit, own.speed)};
    made.is_inside = row.inside;
    made.line = axes.edge_of(plane);
    made.slot = count_of(pieces);
    pieces.push_back(made);
    renew(made.slot);
    return made.slot;
  }

  /// A second piece of the same edge, which takes over the end of the first, and lies `beside` a third.
  index split(index which, index beside) {
    const index added = count_of(pieces);
    pieces.push_back(pieces[which]);
    share_slot(added, beside);
    pieces[pieces[added].next].previous = added;
    renew(added);
    return added;
  }

  /// Starts the corner of a wedge at `node`. Returns the step that it needs, or `none`.
  index join(index before, index after, index node, int turn) {
    const bool before_leads = pieces[before].line.speed > pieces[after].line.speed;
    const index fast = before_leads ? before : after;
    const index slow = before_leads ? after : before;
    if (!moving::outruns(shapes.planes[pieces[fast].plane], shapes.planes[pieces[slow].plane], slide_limit)) {
      start_corner(before, after, node, turn);
      return none;
    }
    const face_row& beside = traced.tables.faces[pieces[fast].face];
    const index step = add_edge(shapes.add_square(pieces[fast].plane, node, before_leads),
                                {beside.edge, beside.reversed, false, beside.inside, true, false, true});
    share_slot(step, before);
    start_corner(before, step, node, before_leads ? -1 : 1);
    start_corner(step, after, node, before_leads ? 1 : -1);
    return step;
  }

  /// Needs each piece alive.
  void turn_axes_to(index plane) {
    axes.turn_to(plane);
    for (piece& each : pieces) {
      each.line = axes.edge_of(each.plane);
      each.corner = axes.corner_of(each.birth, each.guide, each.plane);
    }
  }

  /// Of the corner at the end of a piece: a plane that crosses the piece's own there.
  [[nodiscard]] index end_guide(const piece& own) const {
    const piece& after = pieces[own.next];
    return after.turn == 0 ? after.guide : after.plane;
  }
  /// Positive if a piece's guide faces along its edge. That of a straight corner does.
  [[nodiscard]] static int start_facing(const piece& own) { return own.turn >= 0 ? 1 : -1; }
  [[nodiscard]] int end_facing(const piece& own) const {
    const piece& after = pieces[own.next];
    if (after.turn != 0) return -after.turn;
    return shapes.face_one_way(own.plane, after.plane) ? 1 : -1;
  }

 private:
  void share_slot(index added, index beside) {
    pieces[added].slot = pieces[beside].slot;
    pieces[added].next_in_slot = std::exchange(pieces[beside].next_in_slot, added);
  }

  void start_corner(index before, index after, index node, int turn) {
    piece& own = pieces[after];
    const index other = pieces[before].plane;
    pieces[before].next = after;
    own.previous = before;
    own.birth = node;
    own.turn = static_cast<std::int8_t>(turn);
    own.guide = turn != 0 ? other : shapes.add_square(own.plane, node, true);
    // Two standing sides of a loose end are parallel too.
    const bool is_flat = turn == 0 && shapes.face_one_way(other, own.plane);
    own.rising_half = traced.start_arc(node, pieces[before].face, own.face,
                                       is_flat    ? arc_kind::flat
                                       : turn > 0 ? arc_kind::ridge
                                                  : arc_kind::valley);
    own.corner = axes.corner_of(node, own.guide, own.plane);
  }
};

}  // namespace rafter::detail::weighted
