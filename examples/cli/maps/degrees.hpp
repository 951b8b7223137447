#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string>
#include <string_view>

#include "maps/chart.hpp"
#include "rafter/io/feature.hpp"
#include "rafter/io/text/crs.hpp"

namespace rafter::cli {

/// EPSG numbers most systems of longitude and latitude from 4000 to 4999.
[[nodiscard]] inline bool names_degrees(std::string_view crs) {
  const std::string name = io::detail::crs_name(crs);
  return name.size() == io::detail::wgs84_name.size() && name.starts_with("EPSG:4");
}

/// Whether the coordinates can be degrees, and either the file says that they are, or the geometry is a speck
/// a long way from zero, which nobody draws in metres.
[[nodiscard]] inline bool is_evidently_in_degrees(const io::feature& input) {
  namespace plane = rafter::detail::derived;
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
  return mean_edge > 1e-7 && mean_edge < 0.02 &&
         plane::distance({}, box.low) > std::max(1.0, 20 * box.diagonal());
}

}  // namespace rafter::cli
