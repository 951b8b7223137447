#include <utility>

#include "rafter/detail/assembly/compute.hpp"
#include "rafter/detail/assembly/reduction.hpp"
#include "rafter/detail/base/quiet_floats.hpp"

namespace rafter::detail {

RAFTER_DECL skeleton compute(engine_input input, const options& settings) {
  const quiet_floats quiet;
  scratch memory(input.points.size());
  reduction stages(std::move(input), settings);
  stages.run_motorcycles();
  stages.cut_into_cells();
  return stages.finish();
}

RAFTER_DECL skeleton compute_ring(engine_input input, const options& settings) {
  const quiet_floats quiet;
  scratch memory(input.points.size());
  reduction stages(std::move(input), settings);
  stages.run_motorcycles();
  stages.take_walks_as_cells();
  return stages.finish();
}

}  // namespace rafter::detail
