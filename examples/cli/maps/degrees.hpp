#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>

#include "maps/chart.hpp"
#include "maps/crs_units.hpp"
#include "maps/plane.hpp"
#include "rafter/io/feature.hpp"

namespace rafter::cli {

/// Whether it is one that nobody draws in metres: a speck a long way from zero, or a ragged coast with very
/// short edges.
[[nodiscard]] inline bool looks_like_degrees(const shape& geometry) {
  if (geometry.points().empty()) return false;
  bounding_box box;
  for (const point at : geometry.points()) box.include(at);
  double length = 0;
  for (std::size_t part = 0; part < geometry.part_count(); ++part) {
    const auto points = geometry.part(part);
    for (std::size_t at = 1; at < points.size(); ++at) length += distance(points[at - 1], points[at]);
  }
  const double mean_edge = length / static_cast<double>(geometry.points().size());
  const double from_zero =
      distance({}, {std::clamp(0.0, box.low.x, box.high.x), std::clamp(0.0, box.low.y, box.high.y)});
  const bool is_speck = mean_edge < 0.02 && from_zero > std::max(1.0, 20 * box.diagonal());
  const bool is_coast =
      mean_edge < 0.1 && geometry.points().size() > 2'000 && length > 3 * box.diagonal() && from_zero > 20;
  return mean_edge > 1e-7 && (is_speck || is_coast);
}

/// Whether the coordinates can be degrees, and the file says that they are or, failing that, they look so.
[[nodiscard]] inline bool is_evidently_in_degrees(const io::feature& input) {
  const auto points = input.geometry.points();
  if ((points.empty() && input.points.empty()) || !std::ranges::all_of(points, can_be_degrees) ||
      !std::ranges::all_of(input.points, can_be_degrees))
    return false;
  const crs_unit unit = unit_of(input.attributes.crs);
  return unit == crs_unit::unknown ? looks_like_degrees(input.geometry) : unit == crs_unit::degree;
}

}  // namespace rafter::cli
