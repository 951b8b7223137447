#pragma once

#include <rafter/skeleton.hpp>
#include <span>
#include <tuple>
#include <utility>

#include "arrays.hpp"

namespace rafter::python {

/// Coordinates, and where each path, each part and each row starts among the items of the level below.
using ragged_arrays = std::tuple<doubles, integers, integers, integers>;

/// Collects geometries as Shapely's ragged arrays. A row has parts, which are polygons or lines. A polygon
/// has a path for each ring, and a line is one path.
class ragged {
 public:
  explicit ragged(bool has_z = false) : has_z_(has_z) {
    path_starts_.append(0);
    part_starts_.append(0);
    row_starts_.append(0);
  }

  void add_point(double x, double y, double z = 0) {
    coordinates_.append(x, y);
    if (has_z_) coordinates_.append(z);
  }

  /// Repeats the first point at the end.
  void add_ring(std::span<const point> ring) {
    for (const point at : ring) add_point(at.x, at.y);
    add_point(ring.front().x, ring.front().y);
    end_path();
  }

  void end_path() { path_starts_.append(coordinates_.values.size() / (has_z_ ? 3 : 2)); }
  void end_part() { part_starts_.append(path_starts_.values.size() - 1); }
  void end_row() { row_starts_.append(part_starts_.values.size() - 1); }

  [[nodiscard]] ragged_arrays finish() && {
    return {std::move(coordinates_), std::move(path_starts_), std::move(part_starts_),
            std::move(row_starts_)};
  }

 private:
  bool has_z_;
  doubles coordinates_;
  integers path_starts_;
  integers part_starts_;
  integers row_starts_;
};

}  // namespace rafter::python
