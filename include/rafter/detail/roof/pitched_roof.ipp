#include <algorithm>
#include <vector>

#include "rafter/detail/base/quiet_floats.hpp"
#include "rafter/detail/roof/buildings.hpp"
#include "rafter/detail/roof/pitched_roof.hpp"

namespace rafter::detail::weighted {

RAFTER_DECL mesh roof_of_pitches(const shape& footprint, std::vector<double> pitches,
                                 const building_options& style, const options& settings) {
  const quiet_floats quiet;
  edge_list(footprint).check_each(
      pitches, [](double pitch) { return pitch >= 1e-90 && pitch <= 90; },
      "a pitch must be above 0 and at most 90 degrees");
  const double least = pitches.empty() ? 90 : std::ranges::min(pitches);
  const bool is_even =
      least < 90 && std::ranges::all_of(pitches, [=](double each) { return each == least || each == 90; });
  for (double& each : pitches) each = each == 90 ? 0 : is_even ? 1 : 1 / products::slope_of(each);
  return building(footprint, is_even ? least : 45, style, settings).with_speeds(pitches);
}

RAFTER_DECL mesh roof_with_gables(const shape& footprint, double pitch_degrees, const building_options& style,
                                  const options& settings) {
  const quiet_floats quiet;
  return building(footprint, pitch_degrees, style, settings).with_gables();
}

RAFTER_DECL mesh roof_of_speeds(const shape& footprint, const std::vector<double>& speeds,
                                double pitch_degrees, const building_options& style,
                                const options& settings) {
  const quiet_floats quiet;
  return building(footprint, pitch_degrees, style, settings).with_speeds(speeds);
}

}  // namespace rafter::detail::weighted
