#pragma once

#include <vector>

#include "rafter/types/point.hpp"

namespace rafter {

/// A polygon with holes. The outer ring runs counter-clockwise and holes clockwise. A ring does not
/// repeat its first point.
struct polygon {
  std::vector<point> outer;
  std::vector<std::vector<point>> holes;

  friend bool operator==(const polygon&, const polygon&) = default;
};

}  // namespace rafter
