#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <span>

#include "rafter/detail/verify/measure.hpp"
#include "rafter/types/big_integer.hpp"
#include "rafter/types/shape.hpp"

namespace rafter::detail::checking {

struct segment {
  point from;
  point to;

  [[nodiscard]] segment directed(bool reversed) const { return reversed ? segment{to, from} : *this; }
  [[nodiscard]] double along(point at) const { return dot(heading(from, to), step_between(from, at)); }
  [[nodiscard]] double away(point at) const {
    return std::abs(cross(heading(from, to), step_between(from, at)));
  }

  /// Up to the rounding of the three points.
  [[nodiscard]] bool holds(point at) const {
    if (at == from || at == to) return true;
    return away(at) <= tolerance::of_coordinate * (size_of(from) + size_of(to)) && along(at) >= 0 &&
           along(at) <= along(to);
  }
};

[[nodiscard]] inline std::size_t edge_count(const shape& input, std::size_t part) {
  const std::size_t size = input.part(part).size();
  return input.is_graph() && size > 0 ? size - 1 : size;
}

[[nodiscard]] inline segment input_edge(const shape& input, edge_id id) {
  const std::span<const point> points = input.part(id.part);
  return {points[id.index], points[(id.index + 1) % points.size()]};
}

[[nodiscard]] inline int exact_area_sign(std::span<const point> ring) {
  int unit = std::numeric_limits<int>::max();
  for (const point& at : ring)
    unit = std::min({unit, split_double(at.x).exponent, split_double(at.y).exponent});
  const auto whole = [&](double value) { return in_units(split_double(value), unit); };
  big_integer area = 0;
  point last = ring.back();
  for (const point& at : ring) {
    area += whole(last.x) * whole(at.y) - whole(last.y) * whole(at.x);
    last = at;
  }
  return area.sign();
}

/// Whether the polygon lies to the left of this ring.
[[nodiscard]] inline bool has_inside_on_left(const shape& input, std::size_t part) {
  const std::span<const point> ring = input.part(part);
  demand(!ring.empty(), "a ring is empty", {});
  double area = 0;
  double magnitude = 0;
  for (std::size_t at = 2; at < ring.size(); ++at) {
    const point a = step_between(ring[0], ring[at - 1]);
    const point b = step_between(ring[0], ring[at]);
    area += cross(a, b);
    magnitude += size_of(a) * size_of(b);
  }
  // Eight roundoffs for each vertex cover its differences and products, and its step of the sum.
  if (std::abs(area) <= 0x1p-50 * static_cast<double>(ring.size()) * magnitude) area = exact_area_sign(ring);
  demand(area != 0, "a ring has no area", ring[0]);
  return (area > 0) == (input.kind(part) == part_kind::outer_ring);
}

}  // namespace rafter::detail::checking
