#pragma once

#include <span>

#include "rafter/detail/predicates/geometry.hpp"
#include "rafter/detail/spatial/segment_index.hpp"

namespace rafter::detail {

/// The track of a motorcycle. Its arms are `geometry::corners[corner]`. Planes name a track by that corner,
/// and the members here by its place in `track_table::tracks`.
struct track {
  index corner = 0;
  index origin = none;     ///< The collision that launched it, or `none` if a vertex did.
  index collision = none;  ///< The collision that ends it, if that launches anything.
  plane stop = ground;     ///< A plane through its end; `ground` if it escapes.
  index rival = none;      ///< The track that it crashes into, if any. Otherwise `stop` is an edge's wall.

  [[nodiscard]] bool escapes() const { return stop == ground; }
};

/// Motorcycles that reach one point at one time, and there launch a motorcycle or a flat arc.
struct collision {
  index first_member = 0;
  index member_count = 0;
  index launched = none;  ///< `none` for a flat arc.
};

/// Each item is a corner, and its segment holds its track as far as that is near the input.
struct track_segments {
  segment_index by_corner;
  double error = 0;
};

/// The induced motorcycle graph. A launched track comes after the two whose arms it takes.
struct track_table {
  table<track> tracks;
  table<collision> collisions;
  table<index> members;
  /// Only kept where there may be components to join.
  track_segments segments;

  void add_collision(index leftmost, std::span<const index> others, index launched) {
    collisions.push_back({count_of(members), count_of(others) + 1, launched});
    members.push_back(leftmost);
    for (const index each : others) members.push_back(each);
  }

  /// Tells each track about the collisions at its ends.
  void link_collisions() {
    for (index number = 0; number < count_of(collisions); ++number) {
      for (const index member : members_of(number)) tracks[member].collision = number;
      if (collisions[number].launched != none) tracks[collisions[number].launched].origin = number;
    }
  }

  /// From left to right.
  [[nodiscard]] std::span<const index> members_of(index number) const {
    return std::span(members).subspan(collisions[number].first_member, collisions[number].member_count);
  }
};

/// Where a track that does not escape ends.
[[nodiscard]] inline plane_triple end_planes(const geometry& shapes, const track& each) {
  const corner arms = shapes.corners[each.corner];
  return {roof_of(arms.left), roof_of(arms.right), each.stop};
}

}  // namespace rafter::detail
