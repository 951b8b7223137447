#pragma once

#include "rafter/detail/base/limits.hpp"
#include "rafter/types/errors.hpp"

namespace rafter::detail::products {

inline void check_distance(double distance) {
  if (!is_within_limits(distance))
    throw invalid_argument("an offset distance must be zero, or between 1e-100 and 1e100 in size");
}

}  // namespace rafter::detail::products
