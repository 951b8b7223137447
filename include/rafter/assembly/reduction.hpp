#pragma once

#include <cmath>
#include <cstdint>
#include <optional>
#include <span>
#include <utility>

#include "rafter/assembly/nodes.hpp"
#include "rafter/kernel/coordinates.hpp"
#include "rafter/motorcycle/race.hpp"

#include "rafter/base/hide_macros.inc"

namespace rafter::detail {

[[noreturn]] inline void refuse_coordinate(point at, edge_id edge, bool of_graph) {
  message text;
  text << "point " << edge.index << " of " << message::part{edge.part, of_graph} << ", " << at << ",";
  if (!std::isfinite(at.x) || !std::isfinite(at.y))
    refuse<invalid_coordinate>(text << " is not finite", at, {edge});
  text << " is out of range: a coordinate must be 0, or between " << limits::smallest_coordinate << " and "
       << limits::largest_coordinate << " in size";
  refuse<invalid_coordinate>(text, at, {edge});
}

inline void check_coordinates(std::span<const point> points, const input_parts& input) {
  for (index k = 0; k < count_of(points); ++k) {
    if (!is_within_limits(points[k].x) || !is_within_limits(points[k].y))
      refuse_coordinate(points[k], input.edge_from(k), input.is_graph);
  }
}

/// What defines the nodes of a skeleton, for those who need them exactly.
struct node_definitions {
  table<index> vertices;
  table<site> events;
  table<corner> rays;
};

/// The stages from a checked input to its skeleton, each of which leaves its result for the next.
struct reduction {
  geometry shapes;
  predicates tests{shapes};
  std::span<const point> points;
  work& job;
  boundary edges;
  track_table graph;
  std::optional<slab_set> slabs;
  index heat_size = 4096;
  cut_plan cutting;
  subdivision parts;

  template <kernel Kernel>
  reduction(const coordinates<Kernel>& numbers, const input_parts& input, const options& settings,
            work& own_job)
      : points(numbers.rounded_points()), job(own_job) {
    if (!coordinates<Kernel>::allows_threads) job.use_one_thread();
    if (settings.cuts == cut_lines::median) cutting.budget = 0;
    job.begin(phase::boundary);
    check_coordinates(points, input);
    numbers.describe(shapes);
    edges = make_boundary(input, shapes, settings.side, job, settings.mitre_limit);
    tests.counts().boxes += edges.steps;
  }
  reduction(const reduction&) = delete;
  reduction& operator=(const reduction&) = delete;
  ~reduction() = default;

  void run_motorcycles() {
    job.begin(phase::motorcycles);
    graph = race(shapes, edges, tests, job, heat_size).run();
  }

  void cut_into_cells() {
    job.begin(phase::subdivision);
    slabs.emplace(shapes, edges, graph, tests);
    parts = subdivide(shapes, edges, graph, *slabs, tests, job, cutting);
  }

  /// In place of `cut_into_cells`, for one ring.
  void take_walks_as_cells() {
    job.begin(phase::subdivision);
    slabs.emplace(shapes, edges, graph, tests);
    parts = walks_as_cells(edges);
  }

  /// All but the lists of arcs at each node, in tables that may still borrow. This uses the earlier stages
  /// up, to keep the peak of memory low.
  [[nodiscard]] skeleton_tables<double> finish(node_definitions* definitions = nullptr) {
    job.begin(phase::merges);
    table<face_row> faces = std::move(edges.faces);
    table<index> part_starts = std::move(edges.first_edges);
    skeleton_tables<double> tables;
    tables.of_graph = edges.is_graph;
    tables.mitre_limit = edges.mitre_limit;
    // For a small shape, freeing early would only cost time.
    const bool is_large = faces.size() > 256;
    if (is_large) {
      edges = {};
      parts.cuts.ridges = {};
      parts.descents = {};
      if (!parts.cuts.knows_any()) graph = {};
    }
    partial_roofs roofs = build_roofs(*slabs, parts.cells, tests, job);
    job.begin(phase::output);
    parts.cells.slabs = {};
    // Small tables are quicker built in borrowed memory, and then copied.
    std::optional<scratch::pause> outlives_call;
    if (is_large) outlives_call.emplace();
    if (definitions != nullptr || shapes.slack != 0 || !shapes.bevels.empty())
      tables.normals = normals_of(shapes);
    tables.faces = std::move(faces);
    tables.part_starts = std::move(part_starts);
    face_ring_builder(*slabs, graph, parts, roofs, tables).build();
    if (is_large) {
      slabs.reset();
      parts = {};
      roofs.arcs = {};
    }
    job.report(0.3);
    node_sources sources = number_nodes(shapes, tables);
    place_nodes(sources, roofs, tables.nodes);
    if (definitions != nullptr) {
      for (const index event : sources.events)
        definitions->events.push_back(tests.sharpened(site_of(event, roofs, tests)));
      definitions->vertices = std::move(sources.vertices);
      definitions->rays = std::move(sources.rays);
    }
    return tables;
  }

  [[nodiscard]] node_row<double> rounded_node(const site& at, predicates& own_tests) const {
    const site sharp = own_tests.sharpened(at);
    const point anchor = points[shapes.ends[sharp.anchor()].from];
    return finite({anchor.x + sharp.x, anchor.y + sharp.y, std::max(sharp.t, 0.0)});
  }

  [[nodiscard]] point velocity_of(corner arms) {
    const point velocity = detail::velocity_of(tests, arms);
    const node_row<double> checked = finite({velocity.x, velocity.y, 0});
    return {checked.x, checked.y};
  }

 private:
  [[nodiscard]] static node_row<double> finite(node_row<double> node) {
    if (std::isfinite(node.x + node.y + node.time)) return {node.x + 0.0, node.y + 0.0, node.time};
    throw limit_exceeded("a node of the skeleton lies too far away for a double");
  }

  [[nodiscard]] site site_of(index event, const partial_roofs& roofs, predicates& own_tests) const {
    if (event < face_ring_builder::first_track) return roofs.faces[event].end;
    return own_tests.locate(end_planes(shapes, graph.tracks[event - face_ring_builder::first_track]));
  }

  void place_nodes(const node_sources& sources, const partial_roofs& roofs, table<node_row<double>>& nodes) {
    nodes.reserve(sources.vertices.size() + sources.events.size() + sources.rays.size());
    for (const index vertex : sources.vertices) nodes.push_back({points[vertex].x, points[vertex].y, 0});
    nodes.resize_for_overwrite(nodes.size() + sources.events.size());
    for_each_run(job, tests, count_of(sources.events), [&](index begin, index end, predicates& own_tests) {
      for (index k = begin; k < end; ++k) {
        const index soon = sources.events[std::min(k + prefetch_lead, end - 1)];
        if (soon < face_ring_builder::first_track) prefetch(&roofs.faces[soon]);
        nodes[sources.vertices.size() + k] =
            rounded_node(site_of(sources.events[k], roofs, own_tests), own_tests);
      }
    });
    for (const corner arms : sources.rays) {
      const point velocity = velocity_of(arms);
      nodes.push_back({velocity.x, velocity.y, infinity});
    }
  }
};

}  // namespace rafter::detail

#include "rafter/base/restore_macros.inc"
