#pragma once

#include <algorithm>
#include <cmath>
#include <utility>

#include "rafter/detail/base/link_nodes.hpp"
#include "rafter/detail/input/engine_input.hpp"
#include "rafter/detail/predicates/rational_source.hpp"
#include "rafter/detail/wavefront/open_roof.hpp"
#include "rafter/detail/wavefront/start.hpp"
#include "rafter/detail/wavefront/wavefront.hpp"
#include "rafter/skeleton.hpp"
#include "rafter/types/options.hpp"

namespace rafter::detail::weighted {

/// Refuses a front that has a ring of standing pieces only.
inline void check_closing(front& state) {
  table<bool> is_seen(state.pieces.size());
  for (index first = 0; first < count_of(state.pieces); ++first) {
    if (!state.pieces[first].is_alive() || is_seen[first]) continue;
    bool stands = true;
    index face = none;
    for (index which = first; !std::exchange(is_seen[which], true); which = state.pieces[which].next) {
      stands = stands && state.pieces[which].line.speed == 0;
      face = std::min(face, state.pieces[which].face);
    }
    if (!stands) continue;
    const skeleton_tables<double>& tables = state.traced.tables;
    const node_row<double> start = tables.nodes[state.pieces[first].birth];
    refuse_open_roof(edge_at(tables.part_starts, tables.faces[face].edge), tables.of_graph,
                     tables.faces[face].step, {start.x, start.y});
  }
}

/// Makes a ray of each corner that is left.
inline void add_rays(front& state) {
  auto& nodes = state.traced.tables.nodes;
  state.traced.tables.finite_count = count_of(nodes);
  for (const piece& each : state.pieces) {
    if (!each.is_alive()) continue;
    const auto [x, y] = state.tests.velocity_of(each.guide, each.plane);
    const point velocity{x.value, y.value};
    if (!std::isfinite(velocity.x + velocity.y)) moving::refuse_distance();
    state.traced.end_arc(each.rising_half, count_of(nodes));
    nodes.push_back({velocity.x + 0.0, velocity.y + 0.0, never});
    state.traced.link(state.pieces[each.next].rising_half, each.rising_half ^ 1U);
  }
}

/// Makes the wavefront at time zero, and returns the size of the input.
inline double start_front(const shape& input, speed_source speed_of, const options& settings, work& job,
                          front& state) {
  const engine_input read(input);
  const rational_source doubles;
  geometry shapes;
  read.describe(shapes, doubles);
  boundary edges = make_boundary(read.parts, shapes, settings.side, job, settings.mitre_limit);
  const box bounds = front_starter(shapes, edges, speed_of, state).start();
  skeleton_tables<double>& tables = state.traced.tables;
  tables.of_graph = edges.is_graph;
  tables.mitre_limit = edges.mitre_limit;
  tables.part_starts = std::move(edges.first_edges);
  return bounds.half_perimeter();
}

/// The skeleton that a front has left. The front is used up.
[[nodiscard]] inline skeleton skeleton_behind(front& state) {
  skeleton_tables<double>& tables = state.traced.tables;
  add_rays(state);
  state.pieces = {};
  state.shapes.planes = {};
  state.shapes.sites = {};
  state.traced.close_faces();

  if (std::ranges::all_of(tables.speeds, [](double speed) { return speed == 1; })) tables.speeds = {};
  link_nodes(tables, count_of(tables.nodes), [](const arc_row& arc) { return arc.node[1] < arc.node[0]; });
  tables.stop_borrowing();
  return skeleton(std::move(tables));
}

/// The skeleton by the wavefront, whatever the speeds. With a `horizon` it is true up to that time only, and
/// its roof need not close.
[[nodiscard]] inline skeleton compute(const shape& input, speed_source speed_of, const options& settings,
                                      double slide_limit, double horizon = never) {
  scratch memory(input.points().size());
  work job(settings);
  job.begin(phase::boundary);
  front state;
  state.slide_limit = slide_limit;
  const double extent = start_front(input, speed_of, settings, job, state);
  job.begin(phase::merges);
  wavefront(state, extent, job).run(horizon);
  job.begin(phase::output);
  if (horizon == never) check_closing(state);
  skeleton result = skeleton_behind(state);
  job.begin(phase::done);
  return result;
}

}  // namespace rafter::detail::weighted
