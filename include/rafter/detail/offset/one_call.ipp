#include <optional>
#include <utility>
#include <vector>

#include "rafter/detail/assembly/reduction.hpp"
#include "rafter/detail/base/quiet_floats.hpp"
#include "rafter/detail/offset/direct_offset.hpp"
#include "rafter/detail/offset/distance.hpp"
#include "rafter/offset.hpp"

namespace rafter::detail {

/// Both ways share the checked boundary. `make_cells` is the stage of the skeleton's that depends on the
/// input.
[[nodiscard]] inline std::vector<polygon> offset_either_way(engine_input input, double distance,
                                                            const options& settings,
                                                            void (reduction::*make_cells)()) {
  std::optional<skeleton> whole;
  {
    scratch memory(input.points.size());
    reduction stages(reduction::bare{}, std::move(input), settings);
    products::check_distance(distance);
    if (auto polygons = products::direct_offset(stages.shapes, stages.edges, distance, settings.mitre_limit,
                                                stages.job)) {
      stages.job.begin(phase::done);
      return std::move(*polygons);
    }
    complete_boundary(stages.edges, stages.shapes, settings.mitre_limit);
    stages.run_motorcycles();
    (stages.*make_cells)();
    whole = stages.finish();
  }
  return offset(*whole, distance);
}

RAFTER_DECL std::vector<polygon> offset_of(engine_input input, double distance, const options& settings) {
  const quiet_floats quiet;
  return offset_either_way(std::move(input), distance, settings, &reduction::cut_into_cells);
}

RAFTER_DECL std::vector<polygon> offset_of_ring(engine_input input, double distance,
                                                const options& settings) {
  const quiet_floats quiet;
  return offset_either_way(std::move(input), distance, settings, &reduction::take_walks_as_cells);
}

}  // namespace rafter::detail
