#pragma once

#include <span>
#include <utility>

#include "rafter/assembly/reduction.hpp"
#include "rafter/base/options.hpp"
#include "rafter/base/shape.hpp"
#include "rafter/kernel/kernel.hpp"
#include "rafter/skeleton.hpp"

namespace rafter::detail {

[[nodiscard]] inline skeleton rounded_skeleton(reduction& stages) {
  skeleton_tables<double> tables = stages.finish();
  link_nodes(tables, count_of(tables.nodes),
             [&](index a, index b) { return tables.nodes[a].time < tables.nodes[b].time; });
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
  for (const index vertex : definitions.vertices)
    tables.nodes.push_back({points[vertex].x, points[vertex].y, number(0.0)});
  for (const plane_triple& planes : definitions.events) {
    const auto [x, y, time] = source.place(stages.shapes, planes);
    tables.nodes.push_back({x, y, time});
  }
  for (const corner arms : definitions.rays) {
    const auto [x, y] = source.velocity(stages.shapes, arms);
    tables.nodes.push_back({x, y, number(0.0)});
  }
  link_nodes(tables, count_of(tables.nodes), [&](index a, index b) {
    return Kernel::sign(number(tables.nodes[a].time - tables.nodes[b].time)) < 0;
  });
  stages.job.begin(phase::done);
  return basic_skeleton<number>(std::move(tables));
}

/// Everything after the motorcycle graph.
template <kernel Kernel>
[[nodiscard]] basic_skeleton<result_number_t<Kernel>> reduce(
    reduction& stages, const coordinates<Kernel>& numbers,
    const basic_shape<typename Kernel::coordinate>& input) {
  stages.cut_into_cells();
  if constexpr (std::same_as<result_number_t<Kernel>, double>) {
    return rounded_skeleton(stages);
  } else {
    return exact_skeleton(stages, numbers.source(), input.points());
  }
}

template <kernel Kernel>
[[nodiscard]] basic_skeleton<result_number_t<Kernel>> compute(
    const basic_shape<typename Kernel::coordinate>& input, const options& settings) {
  const input_parts parts(input);
  const coordinates<Kernel> numbers(input.points());
  work job(settings);
  reduction stages(numbers, parts, settings.side, job);
  stages.run_motorcycles();
  return reduce(stages, numbers, input);
}

}  // namespace rafter::detail
