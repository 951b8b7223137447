#pragma once

#include <cstddef>

namespace rafter::limits {

/// A coordinate is zero, or its magnitude lies between these two.
inline constexpr double smallest_coordinate = 1e-100;
inline constexpr double largest_coordinate = 1e100;

/// The most points in one input.
inline constexpr std::size_t most_points = 100'000'000;

/// At this mitre limit, a loose end already has some two thousand bevels.
inline constexpr double least_mitre_limit = 1.000001;

}  // namespace rafter::limits
