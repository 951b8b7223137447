#include "products/centre_line.hpp"

#include "engine.hpp"
#include "job.hpp"

namespace rafter::cli {

void compute_centre_line(job& task, const request& wanted, options& settings) {
  task.skeleton = skeleton_of(task.input.geometry, settings);
  task.centre_lines = centre_lines(task.skeleton, wanted.centre_line.options);
}

}  // namespace rafter::cli
