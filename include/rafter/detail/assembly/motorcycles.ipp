#include <utility>
#include <vector>

#include "rafter/detail/assembly/motorcycles.hpp"
#include "rafter/detail/assembly/reduction.hpp"
#include "rafter/detail/base/quiet_floats.hpp"
#include "rafter/detail/motorcycle/supplied_graph.hpp"

namespace rafter::detail {

[[nodiscard]] inline motorcycle describe_track(reduction& stages, const track& each,
                                               const std::vector<motorcycle>& earlier) {
  const corner arms = stages.shapes.corners[each.corner];
  motorcycle found;
  found.velocity = stages.velocity_of(arms);
  if (each.origin == none) {
    found.start = start_at_vertex(stages.shapes, arms);
    found.start_position = stages.input.points[found.start.point_index];
  } else {
    const auto parents = stages.graph.members_of(each.origin);
    found.start = motorcycle_start::at_collision(parents.front(), parents.back());
    found.start_position = earlier[parents.front()].crash_position.value();
    found.start_time = earlier[parents.front()].crash_time;
  }
  if (each.escapes()) return found;
  found.crash = each.rival != none ? motorcycle_crash::into_motorcycle(each.rival)
                                   : motorcycle_crash::into_edge(stages.edges.faces[each.stop.number()].edge);
  const node_row<double> end =
      stages.rounded_node(stages.tests.locate(end_planes(stages.shapes, each)), stages.tests);
  found.crash_position = point{end.x, end.y};
  found.crash_time = end.time;
  return found;
}

RAFTER_DECL motorcycle_graph compute_motorcycles(engine_input input, const options& settings) {
  const quiet_floats quiet;
  reduction stages(std::move(input), settings);
  stages.run_motorcycles();
  std::vector<motorcycle> found;
  found.reserve(stages.graph.tracks.size());
  for (const track& each : stages.graph.tracks) found.push_back(describe_track(stages, each, found));
  stages.job.begin(phase::done);
  return motorcycle_graph(std::move(found));
}

RAFTER_DECL skeleton compute_from_claims(engine_input input, table<claim> claims, const options& settings) {
  const quiet_floats quiet;
  reduction stages(std::move(input), settings);
  work& job = stages.job;
  job.begin(phase::motorcycles);
  stages.graph =
      supplied_graph(std::move(claims), stages.input.parts, stages.shapes, stages.edges, stages.tests, job)
          .check(job);
  stages.cut_into_cells();
  return stages.finish();
}

}  // namespace rafter::detail
