#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string>
#include <string_view>

#include "maps/chart.hpp"
#include "rafter/detail/io/text/crs.hpp"
#include "rafter/io/feature.hpp"

namespace rafter::cli {

/// EPSG numbers most systems of longitude and latitude from 4000 to 4999.
[[nodiscard]] inline bool names_degrees(std::string_view crs) {
  const std::string name = io::detail::crs_name(crs);
  return name.size() == io::detail::wgs84_name.size() && name.starts_with("EPSG:4");
}

/// Whether the coordinates can be degrees, and either the file says that they are, or the geometry is one
/// that nobody draws in metres: a speck a long way from zero, or a ragged coast with very short edges.
[[nodiscard]] inline bool is_evidently_in_degrees(const io::feature& input) {
  namespace plane = rafter::detail::products;
  const shape& geometry = input.geometry;
  if (geometry.points().empty() || !std::ranges::all_of(geometry.points(), can_be_degrees)) return false;
  if (!input.attributes.crs.empty()) return names_degrees(input.attributes.crs);
  io::detail::bounds box;
  for (const point at : geometry.points()) box.include(at);
  double length = 0;
  for (std::size_t part = 0; part < geometry.part_count(); ++part) {
    const auto points = geometry.part(part);
    for (std::size_t at = 1; at < points.size(); ++at) length += plane::distance(points[at - 1], points[at]);
  }
  const double mean_edge = length / static_cast<double>(geometry.points().size());
  const double from_zero =
      plane::distance({}, {std::clamp(0.0, box.low.x, box.high.x), std::clamp(0.0, box.low.y, box.high.y)});
  const bool is_speck = mean_edge < 0.02 && from_zero > std::max(1.0, 20 * box.diagonal());
  const bool is_coast =
      mean_edge < 0.1 && geometry.points().size() > 2'000 && length > 3 * box.diagonal() && from_zero > 20;
  return mean_edge > 1e-7 && (is_speck || is_coast);
}

}  // namespace rafter::cli
