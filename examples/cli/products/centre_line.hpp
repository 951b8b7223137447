#pragma once

#include "rafter/centre_lines.hpp"
#include "rafter/types/options.hpp"

namespace rafter::cli {

struct job;
struct request;

struct centre_line_request {
  centre_line_options options;
};

/// Leaves in `settings` the options that the skeleton was built with.
void compute_centre_line(job& task, const request& wanted, options& settings);

}  // namespace rafter::cli
