#include "products/building.hpp"

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "job.hpp"
#include "maps/osm_tags.hpp"
#include "rafter/buildings.hpp"

namespace rafter::cli {
namespace {

/// In metres. A corner that lies on a wall in degrees is less than this off it in a frame.
constexpr double bend_of_wall = 0.001;

building_style style_of(job& task, const roof_request& wanted) {
  const roof_options own = roof_options_for(task, wanted.keys, wanted.options);
  building_style style = wanted.building.style;
  style.shape = wanted.building.shape.value_or(roof_shape::hipped);
  style.wall_height = own.wall_height;
  style.pitch_degrees = own.pitch_degrees;
  style.max_height = own.max_height;
  if (wanted.building.reads_tags) return tagged_style(task, wanted, style);
  const bool slopes_all_round = style.shape == roof_shape::hipped || style.shape == roof_shape::mansard ||
                                style.shape == roof_shape::pyramidal;
  if (style.direction_degrees && slopes_all_round)
    task.warnings.push_back(
        {"direction", "--direction turns only gables and single slopes; choose another --shape"});
  return style;
}

}  // namespace

void compute_buildings(std::span<job* const> tasks, const request& wanted, const options& settings) {
  std::vector<shape> footprints;
  std::vector<building_style> styles;
  for (job* task : tasks) {
    // A job may come here twice, and is to be warned once.
    if (!task->style) task->style = style_of(*task, wanted.roof);
    footprints.push_back(task->input.geometry);
    styles.push_back(*task->style);
  }
  const double tolerance =
      !wanted.join.is_wanted ? 0 : std::max(wanted.join.tolerance, wanted.maps.lonlat ? bend_of_wall : 0);
  std::vector<mesh> solids = block_meshes(footprints, styles, tolerance, settings);
  for (std::size_t k = 0; k < tasks.size(); ++k) tasks[k]->roof = std::move(solids[k]);
}

}  // namespace rafter::cli
