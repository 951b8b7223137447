#pragma once

#include <cmath>
#include <memory>
#include <span>
#include <utility>

#include "rafter/assembly/kept_input.hpp"
#include "rafter/assembly/reduction.hpp"
#include "rafter/base/options.hpp"
#include "rafter/base/shape.hpp"
#include "rafter/kernel/kernel.hpp"
#include "rafter/skeleton.hpp"

namespace rafter::detail {

/// If the vertices are rounded, the skeleton keeps the exact ones.
template <kernel Kernel>
[[nodiscard]] skeleton rounded_skeleton(reduction& stages,
                                        [[maybe_unused]] const coordinates<Kernel>& numbers) {
  node_definitions definitions;
  skeleton_tables<double> tables = stages.finish(stages.shapes.slack != 0 ? &definitions : nullptr);
  if constexpr (!double_kernel<Kernel>) {
    const scratch::pause outlives_call;
    if (stages.shapes.slack != 0)
      tables.times = {std::make_shared<kept_input>(numbers.source(), stages.shapes, definitions.events)};
  }
  link_nodes(tables, count_of(tables.nodes), [&](const arc_row& arc) {
    return tables.nodes[arc.node[1]].time < tables.nodes[arc.node[0]].time;
  });
  tables.stop_borrowing();
  stages.job.begin(phase::done);
  return skeleton(std::move(tables));
}

template <square_root_kernel Kernel>
[[nodiscard]] basic_skeleton<typename Kernel::coordinate> exact_skeleton(
    reduction& stages, const square_root_source<Kernel>& source,
    std::span<const basic_point<typename Kernel::coordinate>> points) {
  using number = typename Kernel::coordinate;
  node_definitions definitions;
  skeleton_tables<number> tables;
  static_cast<skeleton_links&>(tables) = stages.finish(&definitions);
  const scratch::pause outlives_call;
  for (const index vertex : definitions.vertices)
    tables.nodes.push_back({points[vertex].x, points[vertex].y, number(0.0)});
  for (const site& event : definitions.events) {
    const auto [x, y, time] = source.place(stages.shapes, event.planes);
    tables.nodes.push_back({x, y, time});
  }
  for (const corner arms : definitions.rays) {
    const auto [x, y] = source.velocity(stages.shapes, arms);
    tables.nodes.push_back({x, y, number(0.0)});
  }
  link_nodes(tables, count_of(tables.nodes), [&](const arc_row& arc) {
    const auto [b, a] = arc.node;
    const index first = tables.vertex_count;
    if (a < first || b < first) return a < b;
    const site& p = definitions.events[a - first];
    const site& q = definitions.events[b - first];
    if (std::abs(p.t - q.t) > p.error + q.error) return p.t < q.t;
    // Only arcs between opposite edges are level, and proving a zero can take exact numbers minutes.
    if (stages.tests.turn(arc.face[0], arc.face[1]) == 0 &&
        !stages.tests.same_direction(arc.face[0], arc.face[1]))
      return false;
    return Kernel::sign(number(tables.nodes[a].time - tables.nodes[b].time)) < 0;
  });
  tables.stop_borrowing();
  stages.job.begin(phase::done);
  return basic_skeleton<number>(std::move(tables));
}

/// All that one call keeps, from its checked input on.
template <kernel Kernel>
struct invocation {
  using coordinate = typename Kernel::coordinate;

  std::span<const basic_point<coordinate>> points;
  input_parts parts;
  coordinates<Kernel> numbers;
  work job;
  reduction stages;

  invocation(const basic_shape<coordinate>& input, const options& settings,
             const work::phase_watcher* watcher = nullptr)
      : points(input.points()),
        parts(input),
        numbers(points),
        job(settings, watcher),
        stages(numbers, parts, settings, job) {}

  /// Fills the cells, once they are cut.
  [[nodiscard]] basic_skeleton<result_number_t<Kernel>> finish() {
    if constexpr (std::same_as<result_number_t<Kernel>, double>) {
      return rounded_skeleton(stages, numbers);
    } else {
      return exact_skeleton(stages, *numbers.source(), points);
    }
  }
};

/// One ring is one component, so a program that has only outlines need not compile the subdivision.
template <kernel Kernel, bool IsOneRing = false>
[[nodiscard]] basic_skeleton<result_number_t<Kernel>> compute(
    const basic_shape<typename Kernel::coordinate>& input, const options& settings) {
  scratch memory(input.points().size());
  invocation<Kernel> call(input, settings);
  call.stages.run_motorcycles();
  if constexpr (IsOneRing) {
    call.stages.take_walks_as_cells();
  } else {
    call.stages.cut_into_cells();
  }
  return call.finish();
}

}  // namespace rafter::detail
