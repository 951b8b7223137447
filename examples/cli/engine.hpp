#pragma once

#include <optional>
#include <vector>

#include "rafter/skeleton.hpp"
#include "rafter/types/options.hpp"
#include "rafter/types/shape.hpp"

// The calls into the engine, compiled once for the whole program.
namespace rafter::cli {

/// As much of a `rafter::motorcycle` as a picture needs.
struct track {
  point start_position;
  point velocity;
  std::optional<point> crash_position;
};

[[nodiscard]] skeleton skeleton_of(const shape& input, const options& settings);
[[nodiscard]] std::vector<track> tracks_of(const shape& input, const options& settings);

}  // namespace rafter::cli
