#pragma once

#include <cstddef>
#include <limits>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "rafter/motorcycle/supplied_graph.hpp"
#include "rafter/straight_skeleton.hpp"

namespace rafter {

/// One motorcycle of the built-in graph. Which starts where and crashes into what is exact; places are
/// rounded.
struct motorcycle {
  motorcycle_start start;
  motorcycle_crash crash;
  point start_position;
  double start_time = 0;
  point velocity;
  /// Empty if it never crashes.
  std::optional<point> crash_position;
  double crash_time = std::numeric_limits<double>::infinity();

  friend bool operator==(const motorcycle&, const motorcycle&) = default;
};

/// The motorcycle graph that an input induces: a range of motorcycles, and a model of
/// `motorcycle_graph_like`.
class motorcycle_graph {
 public:
  motorcycle_graph() = default;
  explicit motorcycle_graph(std::vector<motorcycle> motorcycles) : motorcycles_(std::move(motorcycles)) {}

  [[nodiscard]] std::size_t size() const { return motorcycles_.size(); }
  [[nodiscard]] bool empty() const { return motorcycles_.empty(); }
  [[nodiscard]] const motorcycle& operator[](std::size_t number) const { return motorcycles_[number]; }
  [[nodiscard]] auto begin() const { return motorcycles_.begin(); }
  [[nodiscard]] auto end() const { return motorcycles_.end(); }
  [[nodiscard]] motorcycle_start start(std::size_t number) const { return motorcycles_[number].start; }
  [[nodiscard]] motorcycle_crash crash(std::size_t number) const { return motorcycles_[number].crash; }

  friend bool operator==(const motorcycle_graph&, const motorcycle_graph&) = default;

 private:
  std::vector<motorcycle> motorcycles_;
};

namespace detail {

[[nodiscard]] inline motorcycle describe_track(reduction& stages, const track& each,
                                               const std::vector<motorcycle>& earlier) {
  const corner arms = stages.shapes.corners[each.corner];
  motorcycle found;
  found.velocity = stages.velocity_of(arms);
  if (each.origin == none) {
    found.start = start_at_vertex(stages.shapes, arms);
    found.start_position = stages.points[found.start.point_index];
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

template <kernel Kernel>
[[nodiscard]] motorcycle_graph compute_motorcycles(const basic_shape<typename Kernel::coordinate>& input,
                                                   const options& settings) {
  invocation<Kernel> call(input, settings);
  call.stages.run_motorcycles();
  std::vector<motorcycle> found;
  found.reserve(call.stages.graph.tracks.size());
  for (const track& each : call.stages.graph.tracks)
    found.push_back(describe_track(call.stages, each, found));
  call.job.begin(phase::done);
  return motorcycle_graph(std::move(found));
}

template <kernel Kernel>
[[nodiscard]] basic_skeleton<result_number_t<Kernel>> compute_from_claims(
    const basic_shape<typename Kernel::coordinate>& input, table<claim> claims, const options& settings) {
  invocation<Kernel> call(input, settings);
  reduction& stages = call.stages;
  call.job.begin(phase::motorcycles);
  stages.graph =
      supplied_graph(std::move(claims), call.parts, stages.shapes, stages.edges, stages.tests, call.job)
          .check(call.job);
  stages.cut_into_cells();
  return call.finish();
}

}  // namespace detail

/// The motorcycles on the side of the input that `settings` asks for.
template <class Kernel = deduced_kernel, skeleton_input<Kernel> Input>
[[nodiscard]] motorcycle_graph induced_motorcycle_graph(Input&& input, const options& settings = {}) {
  using chosen = detail::chosen_kernel<Kernel, Input>;
  return detail::compute_motorcycles<chosen>(detail::borrow_shape<chosen>(input), settings);
}

/// The straight skeleton, from the caller's motorcycle graph of the same input and side. Throws
/// `invalid_motorcycle_graph` unless that is the induced one.
template <class Kernel = deduced_kernel, skeleton_input<Kernel> Input, motorcycle_graph_like Graph>
[[nodiscard]] auto straight_skeleton(Input&& input, const Graph& graph, const options& settings = {}) {
  using chosen = detail::chosen_kernel<Kernel, Input>;
  return detail::compute_from_claims<chosen>(detail::borrow_shape<chosen>(input), detail::read_claims(graph),
                                             settings);
}

}  // namespace rafter
