#pragma once

// Here a height or a direction that can be left out is so if it is not a number.

#include <array>
#include <string>
#include <vector>

#include "arrays.hpp"
#include "edge_numbers.hpp"
#include "meshes.hpp"
#include "run.hpp"
#include "shapes.hpp"

namespace rafter::python {

[[nodiscard]] mesh_arrays roofs_of_shapes(run& rows, const shapes& input,
                                          const std::vector<std::string>& shape_name, column pitch,
                                          column wall_height, column roof_height, column roof_height_limit,
                                          column max_height, column total_height, column base_height,
                                          column direction, column direction_slack, column ridge_across,
                                          column detail_size, column eaves, bool join, double tolerance);

[[nodiscard]] mesh_arrays pitched_roofs_of_shapes(run& rows, const shapes& input, const edge_column& pitches,
                                                  bool gables, column wall_height, column max_height,
                                                  column overhang, column mitre_limit, column slide_limit);

/// These two read the footprints only if the roof `is_cut` to them.
[[nodiscard]] mesh_arrays roofs_of_skeleton(run& rows, const shapes& footprints, const skeleton& source,
                                            bool is_cut, column pitch, column wall_height, column max_height);
[[nodiscard]] mesh_arrays profiled_roofs_of_skeleton(run& rows, const shapes& footprints,
                                                     const skeleton& source, bool is_cut,
                                                     const std::vector<std::array<double, 2>>& profile,
                                                     column wall_height);

}  // namespace rafter::python
