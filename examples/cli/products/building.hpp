#pragma once

#include <optional>
#include <span>

#include "rafter/types/building_style.hpp"
#include "rafter/types/options.hpp"

namespace rafter::cli {

struct job;
struct request;

/// What the flags say of buildings, beyond the options of any roof.
struct building_request {
  bool is_wanted = false;
  bool reads_tags = false;
  bool has_wall_height = false;
  bool has_pitch = false;
  std::optional<roof_shape> shape;
  building_style style;
};

/// Fills in the roofs of jobs that are in one frame. Those that adjoin share a roof.
void compute_buildings(std::span<job* const> tasks, const request& wanted, const options& settings);

}  // namespace rafter::cli
