#pragma once

#include <span>
#include <vector>

#include "maps/chart.hpp"
#include "rafter/centre_lines.hpp"
#include "rafter/skeleton.hpp"
#include "rafter/types/polygon.hpp"

// Results in degrees, cut where they cross the edge of the map, as RFC 7946 asks.
namespace rafter::cli {

/// A polygon round a pole is closed along the edge of the map.
[[nodiscard]] std::vector<polygon> in_degrees(std::span<const polygon> polygons, const chart& local);
/// Times stay in metres.
[[nodiscard]] std::vector<centre_line> in_degrees(std::span<const centre_line> lines, const chart& local);
/// The arcs, with rays cut as the writers cut them.
[[nodiscard]] std::vector<centre_line> in_degrees(const skeleton& source, const chart& local);

}  // namespace rafter::cli
