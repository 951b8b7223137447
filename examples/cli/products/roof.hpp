#pragma once

#include "maps/building.hpp"
#include "products/building.hpp"
#include "rafter/roofs.hpp"
#include "rafter/types/options.hpp"

namespace rafter::cli {

struct job;
struct request;

struct roof_request {
  roof_options options;
  building_keys keys;
  building_request building;
};

/// Leaves in `settings` the options that the skeleton was built with.
void compute_roof(job& task, const request& wanted, options& settings);

}  // namespace rafter::cli
