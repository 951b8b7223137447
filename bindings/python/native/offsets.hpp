#pragma once

#include "arrays.hpp"
#include "edge_numbers.hpp"
#include "ragged.hpp"
#include "run.hpp"
#include "shapes.hpp"

namespace rafter::python {

[[nodiscard]] ragged_arrays offset_shapes(run& rows, const shapes& input, column distance, column mitre_limit,
                                          const edge_column& speeds, column slide_limit, bool flat_ends,
                                          line_side sides);

[[nodiscard]] ragged_arrays setbacks_of_shapes(run& rows, const shapes& input, const edge_column& distances,
                                               column mitre_limit);

[[nodiscard]] ragged_arrays offset_skeleton(run& rows, const skeleton& source, column distance);

}  // namespace rafter::python
