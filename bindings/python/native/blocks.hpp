#pragma once

#include <cstddef>
#include <vector>

#include "arrays.hpp"
#include "ragged.hpp"
#include "run.hpp"
#include "shapes.hpp"

namespace rafter::python {

/// The rows of each block, among those that have not failed.
[[nodiscard]] std::vector<std::vector<std::size_t>> blocks_among(const run& rows, const shapes& input,
                                                                 double tolerance);

/// The number of each row's block, or -1 if it failed.
[[nodiscard]] integers block_numbers(run& rows, const shapes& input, double tolerance);

/// One row, with the union of all that are valid.
[[nodiscard]] ragged_arrays joined_shapes(run& rows, const shapes& input, double tolerance);

}  // namespace rafter::python
