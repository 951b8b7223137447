#pragma once

#include <vector>

#include "rafter/types/options.hpp"

namespace rafter::cli {

struct job;
struct request;

struct offset_request {
  std::vector<double> distances;
};

/// Leaves in `settings` the options that the skeleton was built with.
void compute_offset(job& task, const request& wanted, options& settings);

}  // namespace rafter::cli
