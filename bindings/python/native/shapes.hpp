#pragma once

#include <cstddef>
#include <cstdint>
#include <rafter/straight_skeleton.hpp>
#include <vector>

namespace rafter::python {

/// The geometries of a call, one in each row.
struct shapes {
  /// x and y of each point, in turn.
  std::vector<double> coordinates;
  /// Where each ring or line starts among the points, and at last their count.
  std::vector<std::int64_t> part_starts;
  /// A `part_kind` for each of them.
  std::vector<std::int64_t> part_kinds;
  /// Where each row starts among the parts, and at last their count.
  std::vector<std::int64_t> row_starts;

  [[nodiscard]] shape operator[](std::size_t row) const { return read(row, nullptr); }

  /// With `lone_points`, parts of one point go there, and not into the shape.
  [[nodiscard]] shape read(std::size_t row, std::vector<point>* lone_points) const {
    const auto first_part = static_cast<std::size_t>(row_starts[row]);
    const auto end_part = static_cast<std::size_t>(row_starts[row + 1]);
    const auto start_of = [&](std::size_t part) { return static_cast<std::size_t>(part_starts[part]); };
    const auto point_at = [&](std::size_t at) { return point{coordinates[2 * at], coordinates[2 * at + 1]}; };
    shape result;
    result.reserve(start_of(end_part) - start_of(first_part));
    for (std::size_t part = first_part; part < end_part; ++part) {
      if (lone_points != nullptr && start_of(part + 1) == start_of(part) + 1) {
        lone_points->push_back(point_at(start_of(part)));
        continue;
      }
      result.start_part(static_cast<part_kind>(part_kinds[part]));
      for (std::size_t at = start_of(part); at < start_of(part + 1); ++at) result.add_point(point_at(at));
    }
    return result;
  }
};

}  // namespace rafter::python
