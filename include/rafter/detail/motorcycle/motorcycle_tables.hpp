#pragma once

#include <cstddef>
#include <utility>

#include "rafter/detail/boundary/boundary.hpp"
#include "rafter/detail/predicates/parallel_predicates.hpp"
#include "rafter/detail/predicates/ray.hpp"
#include "rafter/detail/spatial/hilbert_order.hpp"

namespace rafter::detail {

/// Room for an eighth more motorcycles. What is not used costs little, where growing a table copies all of
/// it.
[[nodiscard]] inline index with_room_to_launch(index count) { return count + count / 8; }

/// The motorcycles, by number. One starts at each reflex corner, and those that collisions launch are added
/// after them. Motorcycle `m` rides between two edges, its *arms*, which are `geometry::corners[m]`.
struct motorcycle_tables {
  struct motorcycle : ray {
    index vertex;  ///< Where it starts, or `none` if launched.
    bool has_motion = false;
  };

  struct launch {
    site start;
    double distance;  ///< Of the start from the ray's origin.
    index parents[2];
  };

  table<motorcycle> motorcycles;
  table<launch> launches;
  /// The rays in double-doubles. Few are needed, so a row is only written when it is first read.
  table<motion> motions;
  index vertex_count = 0;

  motorcycle_tables(geometry& shapes, const boundary& edges, predicates& tests, work& job) {
    // In the order of the spatial index, so that motorcycles with close numbers start close together.
    for (index half = 0; half < 2 * edges.walls.size(); ++half) {
      index edge = edges.edge_of_half[2 * edges.walls.item_at(half / 2) + half % 2];
      for (bool is_at_head = edge != none; is_at_head;) {
        const index next = edges.next(edge);
        if (tests.turn(edge, next) < 0) {
          if (shapes.corners.empty()) shapes.corners.reserve(edges.edge_count());
          shapes.corners.push_back({edge, next});
        }
        is_at_head = !shapes.ends[edge = next].has_length();
      }
    }
    if (edges.has_caps && shapes.corners.size() >= least_sorted) sort_by_place(shapes);
    vertex_count = count_of(shapes.corners);
    motorcycles.reserve(with_room_to_launch(vertex_count));
    motions.reserve(with_room_to_launch(vertex_count));
    motorcycles.resize_for_overwrite(vertex_count);
    motions.resize_for_overwrite(vertex_count);
    for_each_run(job, tests, vertex_count, [&](index begin, index end, predicates& own_tests) {
      for (index m = begin; m < end; ++m)
        motorcycles[m] = {rays::from_vertex(own_tests, shapes.corners[m]),
                          shapes.ends[shapes.corners[m].right].from};
    });
  }

 private:
  /// Fewer starts are quickly searched in any order.
  static constexpr std::size_t least_sorted = 512;

  /// The two ends of a long stroke follow each other on the boundary, yet lie far apart. Left in that order,
  /// a hatching's time for each vertex nearly doubles at ten times the size.
  static void sort_by_place(geometry& shapes) {
    table<point> starts;
    for (const corner arms : shapes.corners) starts.push_back(shapes.vertices[shapes.ends[arms.right].from]);
    table<corner> sorted;
    for (const index m : hilbert_order(starts)) sorted.push_back(shapes.corners[m]);
    shapes.corners = std::move(sorted);
  }
};

}  // namespace rafter::detail
