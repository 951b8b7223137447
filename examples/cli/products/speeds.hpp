#pragma once

#include <limits>
#include <optional>
#include <string>

#include "rafter/io/feature.hpp"
#include "rafter/roofs.hpp"
#include "rafter/types/options.hpp"
#include "rafter/types/weighted_options.hpp"

namespace rafter::cli {

struct speed_request {
  bool from_measures = false;
  weighted_options rules;
  bool gables = false;
  std::optional<std::string> pitch_key;
  double overhang = 0;

  [[nodiscard]] bool changes_speeds() const {
    return from_measures || rules.flat_ends || rules.sides != line_side::both || gables || pitch_key;
  }
  /// Whether a roof needs `building_of`.
  [[nodiscard]] bool changes_roof() const { return changes_speeds() || overhang > 0; }
};

/// With a `horizon` it is true up to that time only, and its roof need not close.
[[nodiscard]] skeleton skeleton_of(const io::feature& input, const speed_request& wanted,
                                   const options& settings,
                                   double horizon = std::numeric_limits<double>::infinity());

[[nodiscard]] mesh building_of(const io::feature& input, const speed_request& wanted,
                               const roof_options& roof, const options& settings);

}  // namespace rafter::cli
