#pragma once

#include <cstddef>
#include <optional>
#include <rafter/motorcycle_graph.hpp>
#include <tuple>
#include <vector>

#include "arrays.hpp"
#include "run.hpp"
#include "shapes.hpp"

namespace rafter::python {

/// The members of a `motorcycle_start` and of a `motorcycle_crash`, in their order.
using start_fields = std::tuple<motorcycle_start::place, std::size_t, std::size_t, std::size_t, std::size_t>;
using crash_fields = std::tuple<motorcycle_crash::obstacle, std::size_t>;

/// Those two, and then the rounded members of a `motorcycle`, in their order.
using motorcycle_fields =
    std::tuple<start_fields, crash_fields, std::tuple<double, double>, double, std::tuple<double, double>,
               std::optional<std::tuple<double, double>>, double>;

[[nodiscard]] std::vector<std::vector<motorcycle_fields>> motorcycles_of_shapes(run& rows,
                                                                                const shapes& input,
                                                                                side asked,
                                                                                column mitre_limit);

[[nodiscard]] std::vector<skeleton> skeletons_from_motorcycles(
    run& rows, const shapes& input, const std::vector<std::tuple<start_fields, crash_fields>>& motorcycles,
    side asked, column mitre_limit, cut_lines cuts);

}  // namespace rafter::python
