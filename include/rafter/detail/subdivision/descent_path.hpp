#pragma once

#include <optional>

#include "rafter/detail/merge/slab.hpp"

namespace rafter::detail {

/// The way down a face from a point of the final roof: straight down its slope, to its edge or to a track.
struct descent_path {
  plane fence;         ///< The vertical plane that holds it.
  index track = none;  ///< The track that it lands on, and follows from there.
  index end = 0;       ///< The end of the slab at which that track lies.
};

/// Empty if the descent lands on a vertex or on the end of a track, or runs along a fence.
[[nodiscard]] inline std::optional<descent_path> descend(const site& from, index edge, const slab_set& all,
                                                         const track_table& graph, geometry& shapes,
                                                         predicates& tests) {
  descent_path found{add_fence(shapes, tests, edge, from)};
  for (const index end : {left_end, right_end}) {
    const int outward = end == left_end ? -1 : 1;
    int side = tests.side(from, {end == left_end ? plane_kind::start_fence : plane_kind::end_fence, edge});
    for (index each = all[edge].first_track[end]; side == outward; each = all.next_track(each, end)) {
      ensure(each != none, "a point of a face lies outside its slab");
      found.track = each;
      found.end = end;
      const track& below = graph.tracks[each];
      side = below.escapes() ? -outward : -tests.side(tests.locate(end_planes(shapes, below)), found.fence);
    }
    if (side == 0) return {};
  }
  return found;
}

}  // namespace rafter::detail
