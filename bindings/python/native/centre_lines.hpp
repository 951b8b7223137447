#pragma once

#include "arrays.hpp"
#include "ragged.hpp"
#include "run.hpp"
#include "shapes.hpp"

namespace rafter::python {

[[nodiscard]] ragged_arrays centre_lines_of_shapes(run& rows, const shapes& input, column min_spur_length,
                                                   column mitre_limit, bool extend, bool tidy, bool single,
                                                   bool smooth, bool time_as_z);

[[nodiscard]] ragged_arrays centre_lines_of_skeleton(run& rows, const skeleton& source,
                                                     column min_spur_length, bool extend, bool tidy,
                                                     bool single, bool smooth, bool time_as_z);

}  // namespace rafter::python
