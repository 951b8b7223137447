#include "products/roof.hpp"

#include <algorithm>
#include <array>

#include "job.hpp"
#include "rafter/io/properties.hpp"
#include "rafter/io/text.hpp"
#include "rafter/straight_skeleton.hpp"

namespace rafter::cli {
namespace {

/// A hip roof pressed down onto its walls.
mesh flat_roof(const shape& footprint, double wall_height, const options& settings) {
  mesh solid = roof_mesh(straight_skeleton(footprint, settings), {.wall_height = wall_height});
  for (mesh::vertex& at : solid.vertices) at.z = std::min(at.z, wall_height);
  for (mesh::triangle& each : solid.triangles) {
    if (each.surface == surface_kind::slope) each = {each.corners, surface_kind::flat_top, {}};
  }
  return solid;
}

bool has_own_pitches(const io::feature& input, const speed_request& wanted) {
  return wanted.pitch_key &&
         !io::trimmed(io::property_text(input.attributes, *wanted.pitch_key).value_or("")).empty();
}

}  // namespace

void compute_roof(job& task, const request& wanted, options& settings) {
  if (wanted.roof.building.is_wanted) return compute_buildings(std::array{&task}, wanted, settings);
  const roof_options own = roof_options_for(task, wanted.roof.keys, wanted.roof.options);
  if (own.pitch_degrees == 0 && !has_own_pitches(task.input, wanted.speeds)) {
    task.roof = flat_roof(task.input.geometry, own.wall_height, settings);
    if (own.wall_height == 0)
      task.warnings.push_back({"flat", "a flat roof without walls has no volume; give a --wall-height"});
    return;
  }
  task.roof = wanted.speeds.changes_roof() ? building_of(task.input, wanted.speeds, own, settings)
                                           : roof_mesh(straight_skeleton(task.input.geometry, settings), own);
}

}  // namespace rafter::cli
