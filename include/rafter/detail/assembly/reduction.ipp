#include <algorithm>
#include <cmath>
#include <memory>
#include <optional>
#include <utility>

#include "rafter/detail/assembly/nodes.hpp"
#include "rafter/detail/assembly/reduction.hpp"
#include "rafter/detail/base/link_nodes.hpp"
#include "rafter/detail/motorcycle/induced_graph.hpp"

namespace rafter::detail {

RAFTER_DECL reduction::reduction(engine_input given, const options& settings,
                                 const work::phase_watcher* watcher)
    : reduction(bare{}, std::move(given), settings, watcher) {
  complete_boundary(edges, shapes, settings.mitre_limit);
}

RAFTER_DECL reduction::reduction(bare /*tag*/, engine_input given, const options& settings,
                                 const work::phase_watcher* watcher)
    : input(std::move(given)), job(settings, watcher), edges(check_input(settings)) {
  if (settings.cuts == cut_lines::median) cutting.budget = 0;
  tests.counts().boxes += edges.steps;
}

RAFTER_DECL boundary reduction::check_input(const options& settings) {
  if (!input.allows_threads) job.use_one_thread();
  job.begin(phase::boundary);
  input.describe(shapes, doubles);
  check_mitre_limit(settings.mitre_limit);
  return bare_boundary(input.parts, shapes, settings.side, job);
}

RAFTER_DECL void reduction::run_motorcycles() {
  job.begin(phase::motorcycles);
  graph = induced_graph(shapes, edges, tests, job, racing);
}

RAFTER_DECL void reduction::cut_into_cells() {
  job.begin(phase::subdivision);
  slabs.emplace(shapes, edges, graph, tests);
  parts = subdivide(shapes, edges, graph, *slabs, tests, job, cutting);
}

RAFTER_DECL void reduction::take_walks_as_cells() {
  job.begin(phase::subdivision);
  slabs.emplace(shapes, edges, graph, tests);
  parts = walks_as_cells(edges);
}

[[nodiscard]] inline node_row<double> finite_node(node_row<double> node) {
  if (std::isfinite(node.x) && std::isfinite(node.y) && std::isfinite(node.time))
    return {node.x + 0.0, node.y + 0.0, node.time};
  throw limit_exceeded("a node of the skeleton lies too far away for a double");
}

RAFTER_DECL node_row<double> reduction::rounded_node(const site& at, predicates& own_tests) const {
  const site sharp = own_tests.sharpened(at);
  const point anchor = input.points[shapes.ends[sharp.anchor()].from];
  return finite_node({anchor.x + sharp.x, anchor.y + sharp.y, std::max(sharp.t, 0.0)});
}

RAFTER_DECL point reduction::velocity_of(corner arms) {
  const point velocity = detail::velocity_of(tests, arms);
  const node_row<double> checked = finite_node({velocity.x, velocity.y, 0});
  return {checked.x, checked.y};
}

[[nodiscard]] inline site site_of_event(const reduction& stages, index event, const partial_roofs& roofs,
                                        predicates& own_tests) {
  if (event < face_ring_builder::first_track) return roofs.faces[event].end;
  return own_tests.locate(
      end_planes(stages.shapes, stages.graph.tracks[event - face_ring_builder::first_track]));
}

inline void place_nodes(reduction& stages, const node_sources& sources, const partial_roofs& roofs,
                        table<node_row<double>>& nodes) {
  const std::span<const point> points = stages.input.points;
  nodes.reserve(sources.vertices.size() + sources.events.size() + sources.rays.size());
  for (const index vertex : sources.vertices) nodes.push_back({points[vertex].x, points[vertex].y, 0});
  nodes.resize_for_overwrite(nodes.size() + sources.events.size());
  for_each_run(
      stages.job, stages.tests, count_of(sources.events), [&](index begin, index end, predicates& own_tests) {
        for (index k = begin; k < end; ++k) {
          const index soon = sources.events[std::min(k + prefetch_lead, end - 1)];
          if (soon < face_ring_builder::first_track) prefetch(&roofs.faces[soon]);
          nodes[sources.vertices.size() + k] =
              stages.rounded_node(site_of_event(stages, sources.events[k], roofs, own_tests), own_tests);
        }
      });
  for (const corner arms : sources.rays) {
    const point velocity = stages.velocity_of(arms);
    nodes.push_back({velocity.x, velocity.y, infinity});
  }
}

[[nodiscard]] RAFTER_COLD inline std::shared_ptr<const node_definitions> define_nodes(
    reduction& stages, const node_sources& sources, const partial_roofs& roofs, const table<arc_row>& arcs) {
  const scratch::pause outlives_call;
  predicates& tests = stages.tests;
  const auto kept = std::make_shared<node_definitions>();
  kept->vertices = sources.vertices;
  for (const index event : sources.events)
    kept->events.push_back(tests.sharpened(site_of_event(stages, event, roofs, tests)));
  kept->rays = sources.rays;
  for (const arc_row& arc : arcs)
    kept->is_level.push_back(tests.turn(arc.face[0], arc.face[1]) == 0 &&
                             !tests.same_direction(arc.face[0], arc.face[1]));
  kept->shapes.ends = stages.shapes.ends;
  kept->shapes.corners = stages.shapes.corners;
  kept->shapes.fences = stages.shapes.fences;
  kept->shapes.cuts = stages.shapes.cuts;
  kept->shapes.bevels = stages.shapes.bevels;
  kept->source = stages.input.source;
  return kept;
}

RAFTER_DECL skeleton reduction::finish() {
  job.begin(phase::merges);
  table<face_row> faces = std::move(edges.faces);
  table<index> part_starts = std::move(edges.first_edges);
  skeleton_tables<double> tables;
  tables.of_graph = edges.is_graph;
  tables.mitre_limit = edges.mitre_limit;
  // For a small shape, freeing early would only cost time.
  constexpr std::size_t most_small_faces = 256;
  const bool is_large = faces.size() > most_small_faces;
  if (is_large) {
    edges = {};
    parts.cuts.ridges = {};
    parts.descents = {};
    if (!parts.cuts.knows_any()) graph = {};
  }
  {
    partial_roofs roofs = build_roofs(*slabs, parts.cells, tests, job);
    job.begin(phase::output);
    parts.cells.slabs = {};
    // Small tables are quicker built in borrowed memory, and then copied.
    std::optional<scratch::pause> outlives_call;
    if (is_large) outlives_call.emplace();
    const bool keeps_definitions = input.wants_definitions || shapes.slack != 0;
    if (keeps_definitions || !shapes.bevels.empty()) tables.normals = normals_of(shapes);
    tables.faces = std::move(faces);
    tables.part_starts = std::move(part_starts);
    face_ring_builder(*slabs, graph, parts, roofs, tables).build();
    if (is_large) {
      slabs.reset();
      parts = {};
      roofs.arcs = {};
    }
    job.report(0.3);
    const node_sources sources = number_nodes(shapes, tables);
    place_nodes(*this, sources, roofs, tables.nodes);
    if (keeps_definitions) tables.definitions = {define_nodes(*this, sources, roofs, tables.arcs)};
  }
  link_nodes(tables, count_of(tables.nodes), [&](const arc_row& arc) {
    return tables.nodes[arc.node[1]].time < tables.nodes[arc.node[0]].time;
  });
  tables.stop_borrowing();
  job.begin(phase::done);
  return skeleton(std::move(tables));
}

}  // namespace rafter::detail
