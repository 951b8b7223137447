#pragma once

#include "rafter/base/options.hpp"
#include "rafter/derived/centre_lines.hpp"

namespace rafter::cli {

struct job;
struct request;

struct centre_line_request {
  centre_line_options options;
};

/// Leaves in `settings` the options that the skeleton was built with.
void compute_centre_line(job& task, const request& wanted, options& settings);

}  // namespace rafter::cli
