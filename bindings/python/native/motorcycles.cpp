#include "motorcycles.hpp"

namespace rafter::python {
namespace {

std::tuple<double, double> pair_of(point at) { return {at.x, at.y}; }

motorcycle_fields fields_of(const motorcycle& each) {
  return {{each.start.at, each.start.point_index, each.start.leftmost, each.start.rightmost, each.start.rank},
          {each.crash.into, each.crash.index},
          pair_of(each.start_position),
          each.start_time,
          pair_of(each.velocity),
          each.crash_position ? std::optional(pair_of(*each.crash_position)) : std::nullopt,
          each.crash_time};
}

}  // namespace

std::vector<std::vector<motorcycle_fields>> motorcycles_of_shapes(run& rows, const shapes& input, side asked,
                                                                  column mitre_limit) {
  return rows.map([&](std::size_t row, options& settings) {
    settings.side = asked;
    settings.mitre_limit = mitre_limit[row];
    std::vector<motorcycle_fields> found;
    for (const motorcycle& each : induced_motorcycle_graph(input[row], settings))
      found.push_back(fields_of(each));
    return found;
  });
}

std::vector<skeleton> skeletons_from_motorcycles(
    run& rows, const shapes& input, const std::vector<std::tuple<start_fields, crash_fields>>& motorcycles,
    side asked, column mitre_limit, cut_lines cuts) {
  std::vector<motorcycle> claimed(motorcycles.size());
  for (std::size_t number = 0; const auto& [start, crash] : motorcycles) {
    const auto [at, point_index, leftmost, rightmost, rank] = start;
    const auto [into, index] = crash;
    claimed[number].start = {at, point_index, leftmost, rightmost, rank};
    claimed[number++].crash = {into, index};
  }
  const motorcycle_graph graph(std::move(claimed));
  return rows.map([&](std::size_t row, options& settings) {
    settings.side = asked;
    settings.mitre_limit = mitre_limit[row];
    settings.cuts = cuts;
    return straight_skeleton(input[row], graph, settings);
  });
}

}  // namespace rafter::python
