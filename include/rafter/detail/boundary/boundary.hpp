#pragma once

#include <utility>

#include "rafter/detail/base/skeleton_tables.hpp"
#include "rafter/detail/boundary/contact_search.hpp"
#include "rafter/detail/boundary/nesting.hpp"
#include "rafter/detail/boundary/noding.hpp"
#include "rafter/detail/predicates/bevels.hpp"
#include "rafter/detail/predicates/constructions.hpp"

namespace rafter::detail {

/// The checked input as closed walks of directed edges, caps and bevels included. The edges are those of the
/// `geometry`, numbered walk by walk, and each has on its left a part of the plane that was asked for.
struct boundary {
  struct walk {
    index first = 0;
    index end = 0;
    index extreme = 0;  ///< If loose, the first edge that starts at its last vertex by x, then y.
    bool loose = false;
  };

  table<walk> walks;
  table<index> walk_of;
  table<face_row> faces;
  table<index> first_edges;  ///< For each input part, the number of its first edge.
  bool is_graph = false;
  bool covers_infinity = false;
  bool has_caps = false;
  double mitre_limit = infinity;

  std::size_t steps = 0;      ///< That the checks took.
  box extent;                 ///< Of the walls.
  segment_index walls;        ///< Of undirected links. Empty inside one convex ring.
  table<index> link_of;       ///< For each edge.
  table<index> edge_of_half;  ///< For each side of each link; `none` on a side not asked for.

  [[nodiscard]] index edge_count() const { return count_of(walk_of); }
  [[nodiscard]] index next(index edge) const {
    const walk& own = walks[walk_of[edge]];
    return edge + 1 == own.end ? own.first : edge + 1;
  }
  [[nodiscard]] index previous(index edge) const {
    const walk& own = walks[walk_of[edge]];
    return (edge == own.first ? own.end : edge) - 1;
  }
};

/// Calls `add` with the direction of each bevel, in order, that a reflex corner needs to keep to a limit.
inline void bevel_corner(geometry& shapes, const bearing& in, const bearing& out, double limit,
                         function_ref<void(index)> add) {
  if (!is_faster(shapes, in, out, limit)) return;
  const bearing halfway = add_halfway(shapes, in.unit, out.unit);
  bevel_corner(shapes, in, halfway, limit, add);
  add(halfway.exact.to);
  bevel_corner(shapes, halfway, out, limit, add);
}

inline void add_walk(boundary& built, geometry& shapes, const planar_graph& graph, const walk_set& traced,
                     index number, bool inside) {
  const walk_set::walk& walk = traced.walks[number];
  boundary::walk added{built.edge_count(), 0, 0, walk.loose};
  const auto add = [&](index half, edge_ends ends) {
    // A bank of a doubled edge belongs, as an outside, to the input edge that has its inside on the other
    // bank.
    const link& own = graph.links[half / 2];
    const link::origin source{inside ? own.source[half % 2].half : own.source[1 - half % 2].half ^ 1U};
    add_edge(shapes, ends);
    built.faces.push_back({source.edge(), source.is_reversed(), ends.cap, inside, true, ends.bevel});
    built.walk_of.push_back(count_of(built.walks));
    built.link_of.push_back(half / 2);
  };
  const auto add_bevels = [&](index half, vertex_vector next) {
    const vertex_vector last = shapes.ends.back().direction();
    if (built.mitre_limit == infinity || vertex_predicates(shapes).cross(last, next) >= 0) return;
    bevel_corner(shapes, bearing_of(shapes, last), bearing_of(shapes, next), built.mitre_limit,
                 [&](index bevel) {
                   add(half, {graph.head(half), bevel, false, true});
                 });
  };
  index half = walk.first;
  do {
    built.edge_of_half[half] = built.edge_count();
    add(half, {graph.tail(half), graph.head(half)});
    if (traced.next[half] == walk.extreme) added.extreme = built.edge_count();
    const index next = traced.next[half];
    if (next == (half ^ 1U)) {
      const edge_ends cap{graph.head(half), graph.tail(half), true};
      add_bevels(half, cap.direction());
      add(half, cap);
      built.has_caps = true;
    }
    add_bevels(half, {graph.tail(next), graph.head(next)});
    half = next;
  } while (half != walk.first);
  added.end = built.edge_count();
  if (added.extreme == added.end) added.extreme = added.first;
  built.walks.push_back(added);
}

/// Checks the input, and adds its directed edges to `shapes`.
[[nodiscard]] inline boundary make_boundary(const input_parts& input, geometry& shapes, side wanted,
                                            work& job, double mitre_limit = infinity) {
  if (!(mitre_limit >= limits::least_mitre_limit)) {
    throw invalid_argument(
        (message() << "a mitre limit must be at least " << limits::least_mitre_limit).text());
  }
  planar_graph graph{input, shapes};
  link_reader(graph).read();
  contacts found;
  // Inside a convex ring, as most buildings are, nothing ever searches for an edge. This and `walks_of_rings`
  // together gain over a tenth on a town's footprints.
  if (wanted != side::inside || !is_one_convex_ring(graph)) {
    graph.index_links();
    found = find_contacts(graph, job);
  }
  const bool are_rings_apart = !input.is_graph && found.are_none();
  if (!are_rings_apart) resolve_contacts(graph, found);
  const walk_set traced = are_rings_apart ? walks_of_rings(graph) : trace_walks(graph);
  nesting regions(graph, traced, found.self_touching_parts);
  if (input.is_graph) {
    wanted = side::outside;
  } else {
    regions.classify(job);
  }

  boundary built;
  built.mitre_limit = mitre_limit;
  const std::size_t expected = graph.links.size() * (input.is_graph || wanted == side::both ? 2 : 1);
  shapes.ends.reserve(expected);
  shapes.frames.reserve(expected);
  built.faces.reserve(expected);
  built.walk_of.reserve(expected);
  built.link_of.reserve(expected);
  built.edge_of_half.assign(2 * graph.links.size(), none);
  for (index walk = 0; walk < count_of(traced.walks); ++walk) {
    const bool inside = regions.is_inside(walk);
    if (wanted != (inside ? side::outside : side::inside))
      add_walk(built, shapes, graph, traced, walk, inside);
  }
  built.steps = found.steps + regions.steps();
  built.is_graph = input.is_graph;
  built.covers_infinity = wanted != side::inside;
  built.first_edges = std::move(graph.first_edges);
  built.walls = std::move(graph.walls);
  built.extent = built.walls.bounds();
  return built;
}

}  // namespace rafter::detail
