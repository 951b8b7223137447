#pragma once

#include <limits>
#include <span>

#include "rafter/detail/base/limits.hpp"
#include "rafter/detail/base/linkage.hpp"
#include "rafter/detail/input/edge_values.hpp"
#include "rafter/skeleton.hpp"
#include "rafter/types/options.hpp"
#include "rafter/types/weighted_options.hpp"

namespace rafter::detail::weighted {

inline void check_speeds(const shape& input, std::span<const double> speeds, double slide_limit) {
  if (!(slide_limit >= 1)) throw invalid_argument("a slide limit must be at least 1");
  edge_list(input).check_each(speeds, is_length, "a speed must be 0, or between 1e-100 and 1e100");
}

/// Checks the speeds, and picks the engine. With a `horizon`, the skeleton is true up to that time only.
[[nodiscard]] RAFTER_DECL skeleton skeleton_of(const shape& input, std::span<const double> speeds,
                                               const options& settings, const weighted_options& rules,
                                               double horizon = std::numeric_limits<double>::infinity());

}  // namespace rafter::detail::weighted

#ifndef RAFTER_COMPILED
#include "rafter/detail/weighted/speeds.ipp"
#endif
