#pragma once

#include <algorithm>
#include <optional>

#include "rafter/detail/boundary/boundary.hpp"
#include "rafter/detail/motorcycle/track_table.hpp"

namespace rafter::detail {

/// The two ends of a slab, as seen from its edge. Tables that have an entry for each are indexed by these.
inline constexpr index left_end = 0;
inline constexpr index right_end = 1;

/// A convex part of the roof plane of an edge: over the edge and a chain of lifted tracks at each end, and
/// between two fences. A subdivided slab is the same with closer fences.
struct slab {
  double fence_along[2];  ///< Infinite at an end that has no fence.
  double fence_error;
  plane fence[2];
  index edge;
  index first_track[2];
  index flat_partner[2];  ///< The coplanar edge whose slab shares that fence, or `none`.
  /// Where the slab before this one in its cell is glued to it; `none` for the start of the edge.
  index joint;

  void move_fence(index end, plane to, const geometry& shapes) {
    const bool is_finite = shapes.fences[to.number()].error < infinity;
    fence[end] = to;
    fence_along[end] = is_finite ? shapes.fences[to.number()].along : 0;
    fence_error = is_finite ? std::max(fence_error, shapes.fences[to.number()].error) : infinity;
    flat_partner[end] = none;
  }
};

/// A gluing vertex that is no input vertex.
struct joint {
  site place;
  /// Whether it is where two motorcycles collide, seen from between them. Other faces may reach it too.
  bool closes_pocket;
};

/// The slabs of all edges. Slab `e` is that of edge `e`, or its leftmost piece; other pieces follow.
class slab_set {
 public:
  table<slab> slabs;
  table<joint> joints;

  slab_set(geometry& shapes, const boundary& edges, const track_table& graph, predicates& tests)
      : graph_(graph) {
    slabs.reserve(edges.edge_count() + 3 * edges.walks.size());
    shapes.fences.reserve(2 * graph.tracks.size() + 2 * edges.walks.size());
    for (index edge = 0; edge < edges.edge_count(); ++edge) {
      const ball<double> length = tests.along(tests.start_of(edges.next(edge)), edge);
      slabs.push_back({{0, length.value},
                       length.error,
                       {{plane_kind::start_fence, edge}, {plane_kind::end_fence, edge}},
                       edge,
                       {none, none},
                       {none, none},
                       none});
    }
    for (index edge = 0; edge < edges.edge_count(); ++edge) {
      const index next = edges.next(edge);
      if (tests.same_direction(edge, next)) share_fence({edge, next});
    }
    steps_.reserve(graph.tracks.size());
    for (const track& each : graph.tracks) add_track(shapes, tests, each);
    for (index number = 0; number < count_of(graph.collisions); ++number) {
      if (graph.collisions[number].launched == none) share_fence(outer_arms(number));
    }
  }

  [[nodiscard]] const slab& operator[](index number) const { return slabs[number]; }
  [[nodiscard]] index size() const { return count_of(slabs); }

  /// The edge across a track that lies at one end of a slab.
  [[nodiscard]] index arm_across(index track_number, index end) const {
    return steps_[track_number].arm[end];
  }
  /// The track that follows it in that slab's chain, or `none`.
  [[nodiscard]] index next_track(index track_number, index end) const {
    return steps_[track_number].next[end];
  }

  [[nodiscard]] corner outer_arms(index collision_number) const {
    const auto members = graph_.members_of(collision_number);
    return {steps_[members.front()].arm[left_end], steps_[members.back()].arm[right_end]};
  }

  /// The track at one end of a slab whose other arm is `edge`, or `none`.
  [[nodiscard]] index track_shared_with(const slab& own, index end, index edge) const {
    index at = own.first_track[end];
    while (at != none && arm_across(at, end) != edge) at = next_track(at, end);
    return at;
  }

  /// Whether a site on the slab's plane lies in it or on its border.
  [[nodiscard]] bool contains(const slab& own, const site& at, predicates& tests) const {
    const ball<double> along = tests.along(at, own.edge);
    for (const index end : {left_end, right_end}) {
      const int outside = end == left_end ? -1 : 1;
      const ball<double> beyond = along - ball<double>{own.fence_along[end], own.fence_error};
      if (beyond.has_sure_sign() ? outside * beyond.value > 0
                                 : own.fence[end] != ground && tests.side(at, own.fence[end]) == outside)
        return false;
    }
    return side_of_tracks(own, at, tests) <= 0;
  }

  /// Positive if a site on the slab's plane lies under one of its tracks' lines, and else zero if on one.
  [[nodiscard]] int side_of_tracks(const slab& own, const site& at, predicates& tests) const {
    int side = -1;
    for (const index end : {left_end, right_end}) {
      for (index each = own.first_track[end]; each != none && side <= 0; each = next_track(each, end)) {
        side = std::max(side, tests.side(at, roof_of(arm_across(each, end))));
      }
    }
    return side;
  }

  /// Where a slab is glued to the one before it.
  [[nodiscard]] RAFTER_ALWAYS_INLINE site joint_of(index number, const predicates& tests) const {
    return slabs[number].joint == none ? tests.start_of(slabs[number].edge)
                                       : joints[slabs[number].joint].place;
  }

  void forget_tracks() { steps_ = {}; }

  [[nodiscard]] bool closes_pocket(index number) const {
    return slabs[number].joint != none && joints[slabs[number].joint].closes_pocket;
  }

 private:
  /// Indexed by the end of a slab at which the track lies: its left arm is across it from a left end.
  struct step {
    index arm[2];
    index next[2];
  };

  void share_fence(corner arms) {
    slabs[arms.left].flat_partner[right_end] = arms.right;
    slabs[arms.right].flat_partner[left_end] = arms.left;
    slabs[arms.left].fence[right_end] = slabs[arms.right].fence[left_end];
  }

  /// A track comes after those that launched it, so the last one at each end sets the fence.
  void add_track(geometry& shapes, predicates& tests, const track& each) {
    const corner arms = shapes.corners[each.corner];
    const index number = count_of(steps_);
    steps_.push_back({{arms.left, arms.right}, {none, none}});
    if (each.origin == none) {
      slabs[arms.left].first_track[right_end] = slabs[arms.right].first_track[left_end] = number;
    } else {
      const auto parents = graph_.members_of(each.origin);
      steps_[parents.front()].next[right_end] = steps_[parents.back()].next[left_end] = number;
    }
    if (each.escapes()) {
      slabs[arms.left].fence[right_end] = slabs[arms.right].fence[left_end] = ground;
      slabs[arms.left].fence_along[right_end] = infinity;
      slabs[arms.right].fence_along[left_end] = -infinity;
    } else {
      const site crash = tests.locate(end_planes(shapes, each));
      slabs[arms.left].move_fence(right_end, add_fence(shapes, tests, arms.left, crash), shapes);
      slabs[arms.right].move_fence(left_end, add_fence(shapes, tests, arms.right, crash), shapes);
    }
  }

  const track_table& graph_;
  table<step> steps_;
};

}  // namespace rafter::detail
