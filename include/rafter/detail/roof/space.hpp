#pragma once

#include <algorithm>
#include <cmath>

#include "rafter/types/mesh.hpp"

// Vectors of space, in plain doubles.
namespace rafter::detail::products::space {

using vector = mesh::vertex;

[[nodiscard]] inline vector step(vector from, vector to) {
  return {to.x - from.x, to.y - from.y, to.z - from.z};
}
[[nodiscard]] inline vector sum(vector a, vector b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
[[nodiscard]] inline double dot(vector a, vector b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
/// Of normals too, whose squares could overflow.
[[nodiscard]] inline double length(vector a) { return std::hypot(a.x, a.y, a.z); }
[[nodiscard]] inline double largest_coordinate(vector a) {
  return std::max({std::abs(a.x), std::abs(a.y), std::abs(a.z)});
}

[[nodiscard]] inline vector unit(vector a) {
  const double size = length(a);
  return size > 0 ? vector{a.x / size, a.y / size, a.z / size} : a;
}

/// As long as twice the triangle's area.
[[nodiscard]] inline vector normal(vector a, vector b, vector c) {
  const vector p = step(a, b);
  const vector q = step(a, c);
  return {p.y * q.z - p.z * q.y, p.z * q.x - p.x * q.z, p.x * q.y - p.y * q.x};
}

/// The least of a triangle's three heights.
[[nodiscard]] inline double width(vector a, vector b, vector c) {
  const double longest = std::max({length(step(a, b)), length(step(b, c)), length(step(c, a))});
  return longest > 0 ? length(normal(a, b, c)) / longest : 0;
}

}  // namespace rafter::detail::products::space
