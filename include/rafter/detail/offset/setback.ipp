#include <cmath>
#include <span>
#include <utility>
#include <vector>

#include "rafter/detail/base/limits.hpp"
#include "rafter/detail/base/quiet_floats.hpp"
#include "rafter/detail/input/edge_values.hpp"
#include "rafter/detail/offset/bands.hpp"
#include "rafter/detail/offset/setback.hpp"
#include "rafter/detail/plane/union.hpp"
#include "rafter/offset.hpp"

namespace rafter::detail::products {

RAFTER_DECL std::vector<polygon> setback_of(const shape& input, std::span<const double> distances,
                                            const options& settings) {
  const quiet_floats quiet;
  if (input.is_graph()) throw invalid_argument("a setback needs polygons, not lines");
  const weighted::edge_list edges(input);
  edges.check_each(distances, is_length, "a setback must be 0, or between 1e-100 and 1e100");
  const double widest_turn =
      widest_turn_under(std::isinf(settings.mitre_limit) ? round_corners : settings.mitre_limit);
  // The engine judges the input. That takes too little of the time to report, but can be cancelled.
  options checking;
  if (settings.on_progress) checking.on_progress = [&](double /*share*/) { return settings.on_progress(0); };
  std::vector<border> borders;
  add_borders(borders, offset(input, 0, checking));

  std::vector<std::vector<kept_edge>> rings(input.part_count());
  const double* distance = distances.data();
  edges.for_each([&](edge_id edge, point from, point to) {
    if (from != to) rings[edge.part].push_back({from, to, *distance});
    ++distance;
  });
  std::vector<polygon> bands;
  for (const std::vector<kept_edge>& ring : rings) add_bands(bands, ring, widest_turn);
  add_borders(borders, union_of(std::move(bands), settings), -1);
  return overlay(std::move(borders));
}

}  // namespace rafter::detail::products
