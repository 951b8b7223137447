#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "rafter/types/errors.hpp"
#include "rafter/types/point.hpp"

namespace rafter {

/// What a run of points means.
enum class part_kind : std::uint8_t {
  outer_ring,  ///< Starts a polygon.
  hole,        ///< A hole of the last polygon started.
  polyline,    ///< Edges of a graph.
};

/// Polygons with holes, or a planar straight-line graph: the form that every input is brought to.
/// Rings run either way round, with or without a repeated last point.
template <class Coordinate>
class basic_shape {
 public:
  using point_type = basic_point<Coordinate>;

  /// Starts a part, to which `add_point` then adds.
  void start_part(part_kind kind) {
    if (kinds_.empty() && kind == part_kind::hole)
      throw invalid_argument("a hole needs an outer ring before it");
    if (!kinds_.empty() && is_graph() != (kind == part_kind::polyline)) {
      throw invalid_argument("a shape holds either rings or polylines, not both");
    }
    kinds_.push_back(kind);
    starts_.push_back(points_.size());
  }

  void add_point(point_type added) {
    if (kinds_.empty()) throw invalid_argument("start a part before adding points to a shape");
    points_.push_back(std::move(added));
  }

  void reserve(std::size_t point_count) { points_.reserve(point_count); }

  [[nodiscard]] bool is_graph() const { return !kinds_.empty() && kinds_.front() == part_kind::polyline; }
  [[nodiscard]] std::size_t part_count() const { return kinds_.size(); }
  [[nodiscard]] part_kind kind(std::size_t part) const { return kinds_[part]; }

  /// The points of all parts, in order.
  [[nodiscard]] std::span<const point_type> points() const { return points_; }

  [[nodiscard]] std::span<const point_type> part(std::size_t index) const {
    const std::size_t end = index + 1 < starts_.size() ? starts_[index + 1] : points_.size();
    return points().subspan(starts_[index], end - starts_[index]);
  }

  friend bool operator==(const basic_shape&, const basic_shape&) = default;

 private:
  std::vector<point_type> points_;
  std::vector<std::size_t> starts_;
  std::vector<part_kind> kinds_;
};

using shape = basic_shape<double>;

}  // namespace rafter
