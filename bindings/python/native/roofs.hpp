#pragma once

#include <cstdint>
#include <string>
#include <tuple>
#include <vector>

#include "arrays.hpp"
#include "edge_numbers.hpp"
#include "run.hpp"
#include "shapes.hpp"

namespace rafter::python {

/// x, y and z of each vertex; the corners of each triangle; its kind and its edge; and for each row, its
/// counts of vertices and of triangles.
using mesh_arrays = std::tuple<doubles, array<std::int32_t>, array<std::int32_t>, integers>;

/// A `max_height` that is not a number is none.
[[nodiscard]] mesh_arrays roofs_of_shapes(run& rows, const shapes& input,
                                          const std::vector<std::string>& shape_name, column pitch,
                                          column wall_height, column max_height, column overhang,
                                          const edge_column& pitches, column mitre_limit, column slide_limit);

[[nodiscard]] mesh_arrays roofs_of_skeleton(run& rows, const skeleton& source, column pitch,
                                            column wall_height, column max_height);

}  // namespace rafter::python
