#include "products/roof.hpp"

#include "engine.hpp"
#include "job.hpp"

namespace rafter::cli {

void compute_roof(job& task, const request& wanted, options& settings) {
  const roof_options own = roof_options_for(task, wanted.roof.keys, wanted.roof.options);
  task.roof = wanted.speeds.changes_roof() ? building_of(task.input, wanted.speeds, own, settings)
                                           : roof_mesh(skeleton_of(task.input.geometry, settings), own);
}

}  // namespace rafter::cli
