#pragma once

#include <cmath>

#include "rafter/types/limits.hpp"

namespace rafter::detail {

[[nodiscard]] inline bool is_within_limits(double value) {
  const double size = std::abs(value);
  return size == 0 || (size >= limits::smallest_coordinate && size <= limits::largest_coordinate);
}

[[nodiscard]] inline bool is_length(double value) { return value >= 0 && is_within_limits(value); }

}  // namespace rafter::detail
