#pragma once

#include <optional>
#include <string>

#include "rafter/roofs.hpp"

namespace rafter::cli {

struct job;

/// The properties that say how each building is built. An empty key is not looked for.
struct building_keys {
  std::string wall_height;
  std::string floors;
  std::string pitch;
  double floor_height = 3;
};

/// `fallback`, with what the job's properties say in its place. Warns of a value that cannot be used.
/// The pitch is 0 for a flat roof.
[[nodiscard]] roof_options roof_options_for(job& task, const building_keys& keys, roof_options fallback);

/// The length that a property gives, with the same warnings.
[[nodiscard]] std::optional<double> length_from(job& task, const std::string& key);

/// The same for a count of floors, and for a pitch.
[[nodiscard]] std::optional<double> count_from(job& task, const std::string& key);
[[nodiscard]] std::optional<double> pitch_from(job& task, const std::string& key);

}  // namespace rafter::cli
