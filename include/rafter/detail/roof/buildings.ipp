#include <vector>

#include "rafter/buildings.hpp"
#include "rafter/detail/base/quiet_floats.hpp"
#include "rafter/detail/roof/plausible_style.hpp"
#include "rafter/detail/roof/profile_cut.hpp"

namespace rafter {

RAFTER_DECL std::vector<mesh> block_meshes(std::span<const shape> footprints,
                                           std::span<const building_style> styles, double tolerance,
                                           const options& settings) {
  const detail::quiet_floats quiet;
  if (footprints.size() != styles.size())
    throw invalid_argument("a block needs one style for each footprint");
  detail::products::houses::check_tolerance(tolerance);
  const detail::scratch memory(0);
  return detail::products::houses::block::build(footprints, styles, tolerance, settings);
}

RAFTER_DECL building_style plausible_style(const shape& footprint) {
  const detail::quiet_floats quiet;
  return detail::products::houses::style_by_size(footprint);
}

RAFTER_DECL mesh profiled_roof(const skeleton& source, const roof_profile& profile) {
  const detail::quiet_floats quiet;
  return detail::products::houses::cut_solid(source, nullptr, profile);
}

RAFTER_DECL mesh cut_roof(const skeleton& roof, const shape& footprint, const roof_options& settings) {
  const detail::quiet_floats quiet;
  const detail::products::roof_section section = detail::products::checked_section(settings);
  std::vector<double> levels;
  if (settings.max_height) levels.push_back(section.top_time());
  return detail::products::houses::cut_solid(roof, &footprint, levels,
                                             [&](double time) { return section.z_at(time); });
}

RAFTER_DECL mesh cut_profiled_roof(const skeleton& roof, const shape& footprint,
                                   const roof_profile& profile) {
  const detail::quiet_floats quiet;
  return detail::products::houses::cut_solid(roof, &footprint, profile);
}

}  // namespace rafter
