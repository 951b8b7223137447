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

inline void check_mitre_limit(double limit) {
  if (limit >= limits::least_mitre_limit) return;
  throw invalid_argument(
      (message() << "a mitre limit must be at least " << limits::least_mitre_limit).text());
}

/// Puts bevels into the corners that are faster than the limit, and numbers the edges anew.
inline void add_bevels(boundary& built, geometry& shapes, double limit) {
  built.mitre_limit = limit;
  if (limit == infinity) return;
  table<index> bevels;
  table<index> numbers;  // The new one of each edge, and of the end.
  numbers.reserve(built.edge_count() + 1);
  for (index edge = 0; edge < built.edge_count(); ++edge) {
    numbers.push_back(edge + count_of(bevels));
    bevel_corner(shapes, {edge, built.next(edge)}, limit, [&](index bevel) { bevels.push_back(bevel); });
    check_plane_count(edge + count_of(bevels));
  }
  if (bevels.empty()) return;
  const index count = numbers.push_back(built.edge_count() + count_of(bevels));
  // A bevel starts as a copy of the edge before it.
  const auto spread = [&]<plain_row Row>(table<Row>& rows) {
    rows.resize_for_overwrite(count);
    for (index edge = count_of(numbers) - 1; edge-- > 0;)
      std::fill(rows.begin() + numbers[edge], rows.begin() + numbers[edge + 1], Row(rows[edge]));
  };
  spread(shapes.ends);
  spread(shapes.frames);
  spread(built.faces);
  spread(built.walk_of);
  spread(built.link_of);
  for (index edge = 0; edge + 1 < count_of(numbers); ++edge) {
    for (index added = numbers[edge] + 1; added < numbers[edge + 1]; ++added) {
      shapes.ends[added] = {shapes.ends[added].last(), bevels[added - edge - 1], false, true};
      shapes.frames[added] = frame_of(shapes, added);
      built.faces[added].cap = false;
      built.faces[added].bevel = true;
    }
  }
  for (index& edge : built.edge_of_half) edge = edge == none ? none : numbers[edge];
  for (boundary::walk& each : built.walks) {
    const index extreme = numbers[(each.extreme == each.first ? each.end : each.extreme) - 1] + 1;
    each = {numbers[each.first], numbers[each.end], extreme, each.loose};
    if (each.extreme == each.end) each.extreme = each.first;
  }
}

inline void index_walls(boundary& built, const geometry& shapes) {
  table<segment> segments(built.edge_of_half.size() / 2);
  for (index half = 0; half < count_of(built.edge_of_half); ++half) {
    if (built.edge_of_half[half] == none) continue;
    const edge_ends ends = shapes.ends[built.edge_of_half[half]];
    const point from = shapes.vertices[ends.from];
    const point to = shapes.vertices[ends.to];
    segments[half / 2] = half % 2 == 0 ? segment{from, to} : segment{to, from};
  }
  built.walls = segment_index(std::move(segments));
  built.walls.tune();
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
    built.faces.push_back({source.edge(), source.is_reversed(), ends.cap, inside, true});
    built.walk_of.push_back(count_of(built.walks));
    built.link_of.push_back(half / 2);
  };
  index half = walk.first;
  do {
    built.edge_of_half[half] = built.edge_count();
    add(half, {graph.tail(half), graph.head(half)});
    if (traced.next[half] == walk.extreme) added.extreme = built.edge_count();
    const index next = traced.next[half];
    if (next == (half ^ 1U)) {
      add(half, {graph.head(half), graph.tail(half), true});
      built.has_caps = true;
    }
    half = next;
  } while (half != walk.first);
  added.end = built.edge_count();
  if (added.extreme == added.end) added.extreme = added.first;
  built.walks.push_back(added);
}

/// Checks the input, and adds its directed edges to `shapes`. It leaves out what only a skeleton needs.
[[nodiscard]] inline boundary bare_boundary(const input_parts& input, geometry& shapes, side wanted,
                                            work& job) {
  planar_graph graph{input, shapes};
  link_reader(graph).read();
  contacts found;
  // Most buildings are convex rings. This and `walks_of_rings` together gain over a tenth on a town's
  // footprints.
  if (!is_one_convex_ring(graph)) {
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
  if (graph.walls.size() != 0) built.walls = std::move(graph.walls);
  return built;
}

/// Adds what `bare_boundary` has left out.
inline void complete_boundary(boundary& built, geometry& shapes, double mitre_limit) {
  if (built.covers_infinity && built.walls.size() == 0) index_walls(built, shapes);
  built.extent = built.walls.bounds();
  add_bevels(built, shapes, mitre_limit);
}

[[nodiscard]] inline boundary make_boundary(const input_parts& input, geometry& shapes, side wanted,
                                            work& job, double mitre_limit = infinity) {
  check_mitre_limit(mitre_limit);
  boundary built = bare_boundary(input, shapes, wanted, job);
  complete_boundary(built, shapes, mitre_limit);
  return built;
}

}  // namespace rafter::detail
