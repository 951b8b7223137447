#include "products/roof.hpp"

#include "engine.hpp"
#include "job.hpp"

namespace rafter::cli {

void compute_roof(job& task, const request& wanted, options& settings) {
  task.skeleton = skeleton_of(task.input.geometry, settings);
  task.roof = roof_mesh(task.skeleton, roof_options_for(task, wanted.roof.keys, wanted.roof.options));
}

}  // namespace rafter::cli
