#pragma once

#include <span>
#include <vector>

#include "rafter/detail/base/linkage.hpp"
#include "rafter/types/options.hpp"
#include "rafter/types/polygon.hpp"
#include "rafter/types/shape.hpp"

namespace rafter::detail::products {

/// There is a distance for each edge, in the order of `face::edge_index`.
[[nodiscard]] RAFTER_DECL std::vector<polygon> setback_of(const shape& input,
                                                          std::span<const double> distances,
                                                          const options& settings);

}  // namespace rafter::detail::products

#ifndef RAFTER_COMPILED
#include "rafter/detail/offset/setback.ipp"
#endif
