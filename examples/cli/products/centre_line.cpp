#include "products/centre_line.hpp"

#include "job.hpp"
#include "rafter/straight_skeleton.hpp"

namespace rafter::cli {

void compute_centre_line(job& task, const request& wanted, options& settings) {
  task.skeleton = straight_skeleton(task.input.geometry, settings);
  task.centre_lines = centre_lines(task.skeleton, wanted.centre_line.options);
}

}  // namespace rafter::cli
