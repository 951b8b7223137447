#pragma once

#include <chrono>
#include <concepts>

#include "rafter/types/shape.hpp"

namespace rafter::bench {

double seconds_of(std::invocable auto job) {
  const auto start = std::chrono::steady_clock::now();
  job();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

/// Boost.Polygon's Voronoi diagram of the same edges, rounded to 30 bits as it requires.
double voronoi_seconds(const shape& input);

/// CGAL's interior skeleton of one polygon with holes. Zero if CGAL gives none.
double cgal_seconds(const shape& input);

/// GEOS's buffer of one polygon with holes, or of a graph: round at `round_corners`, and else mitred.
double geos_buffer_seconds(const shape& input, double distance, double mitre_limit);

}  // namespace rafter::bench
