#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "rafter/detail/roof/block.hpp"

namespace rafter::detail::products::houses {

inline void check_profile(const roof_profile& profile) {
  if (!is_length(profile.wall_height))
    throw invalid_argument("the height of walls must be zero, or between 1e-100 and 1e100");
  if (profile.corners.empty()) throw invalid_argument("a profile needs a corner");
  roof_profile::corner last;
  for (std::size_t k = 0; k < profile.corners.size(); ++k) {
    const roof_profile::corner own = profile.corners[k];
    if (!is_length(own.run) || !is_length(own.rise) || own.run <= last.run || own.rise < last.rise) {
      throw invalid_argument((message()
                              << "corner " << k << " of the profile must lie beyond the one before it, "
                              << "no lower, and between 1e-100 and 1e100")
                                 .text());
    }
    last = own;
  }
  if (profile.wall_height == 0 && profile.corners.front().rise == 0)
    throw invalid_argument("a profile that starts level needs a height for its walls");
}

[[nodiscard]] inline double height_at(const roof_profile& profile, double time) {
  const auto next = std::ranges::lower_bound(profile.corners, time, {}, &roof_profile::corner::run);
  if (next == profile.corners.end()) return profile.wall_height + profile.corners.back().rise;
  const roof_profile::corner last = next == profile.corners.begin() ? roof_profile::corner{} : next[-1];
  return profile.wall_height + std::lerp(last.rise, next->rise, (time - last.run) / (next->run - last.run));
}

/// The solid under the roof of `source`, over a `footprint` if there is one. The roof is flat from the last
/// of the `levels` on.
[[nodiscard]] inline mesh cut_solid(const skeleton& source, const shape* footprint,
                                    const std::vector<double>& levels, function_ref<double(double)> top_at) {
  if (source.is_of_graph() || (footprint != nullptr && footprint->is_graph())) refuse_lines();
  if (!source.faces().empty() && !has_side(source, true))
    throw invalid_argument("a roof needs the skeleton of side::inside or side::both");
  check_closed(source);
  cut_area area{.walls = {}, .is_roofs_own = footprint == nullptr};
  add_walls(footprint != nullptr ? skeleton_on(*footprint, side::inside, {}) : source, 0, area.walls);
  if (area.walls.empty()) return {};
  roof_plan plan = source.faces().empty() ? roof_plan{} : plan_of(source);
  if (!levels.empty()) plan = split_at(plan, levels, true);
  const cut_plan cut(plan, area, levels);
  if (cut.uncovered) {
    ensure(footprint != nullptr, "a roof does not cover its outline");
    refuse<invalid_input>(message() << "the footprint reaches beyond the roof at " << *cut.uncovered,
                          *cut.uncovered, {});
  }
  mesh solid;
  plan_solid::add(cut, area.walls, {top_at}, solid);
  diagonal_splitter::make_manifold(solid);
  return solid;
}

[[nodiscard]] inline mesh cut_solid(const skeleton& source, const shape* footprint,
                                    const roof_profile& profile) {
  check_profile(profile);
  std::vector<double> levels;
  levels.reserve(profile.corners.size());
  for (const roof_profile::corner& each : profile.corners) levels.push_back(each.run);
  return cut_solid(source, footprint, levels, [&](double time) { return height_at(profile, time); });
}

}  // namespace rafter::detail::products::houses
