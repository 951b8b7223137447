#pragma once

#include <vector>

#include "job.hpp"

// What --osm and --join do to a whole file, before any of it is worked on.
namespace rafter::cli {

/// Drops the outlines that have parts, and unites the areas that share a border. Buildings that do are
/// brought together as a block. Each job that is left gets its `place` in the output.
void arrange(std::vector<job>& jobs, const request& wanted);

}  // namespace rafter::cli
