#pragma once

#include <string>
#include <vector>

#include "arrays.hpp"
#include "edge_numbers.hpp"
#include "run.hpp"
#include "shapes.hpp"

namespace rafter::python {

[[nodiscard]] std::vector<skeleton> skeletons_of_shapes(run& rows, const shapes& input, side asked,
                                                        column mitre_limit, const edge_column& speeds,
                                                        column slide_limit, bool flat_ends, line_side sides,
                                                        bool allow_open_roof, cut_lines cuts);

/// For each row, why `source` is not its skeleton, or nothing.
[[nodiscard]] std::vector<std::string> faults_of(run& rows, const shapes& input, const skeleton& source,
                                                 side asked);

[[nodiscard]] std::vector<std::string> pictures_of(run& rows, const shapes& input, const skeleton& source);

}  // namespace rafter::python
