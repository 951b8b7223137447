#pragma once

#include <cmath>
#include <cstddef>

#include "rafter/detail/boundary/boundary.hpp"
#include "rafter/detail/offset/rounded_bevels.hpp"

namespace rafter::detail::products {

/// What one quick pass tells of a boundary that has no bevels yet.
class boundary_survey {
 public:
  boundary_survey(const geometry& shapes, const boundary& edges, const rounded_bevels& bevels)
      : edge_count_(edges.edge_count()), strip_count_(edge_count_) {
    for (index edge = 0; edge < edge_count_; ++edge) {
      const edge_frame& in = shapes.frames[edge];
      const edge_frame& out = shapes.frames[edges.next(edge)];
      const double sine = in.normal_y * out.normal_x - in.normal_x * out.normal_y;
      if (sine > 0)
        strip_count_ += bevels.likely_count(in.normal_x * out.normal_x + in.normal_y * out.normal_y);
      turning_ += std::abs(sine);
      length_ += std::abs(out.x - in.x) + std::abs(out.y - in.y);
    }
  }

  [[nodiscard]] std::size_t strip_count() const { return strip_count_; }

  /// Whether strips would overlap so deeply that it is not worth making them. The size of the detail is the
  /// length in which the boundary turns by a radian. Bevels slow the skeleton far more than they do strips.
  [[nodiscard]] bool is_far_beyond_detail(double time) const {
    const double strips_for_each_edge = static_cast<double>(strip_count_) / edge_count_;
    return turning_ > least_turning &&
           time * turning_ > most_details * strips_for_each_edge * strips_for_each_edge * length_;
  }

 private:
  /// Fewer turns than this cannot overlap deeply.
  static constexpr double least_turning = 128;
  /// About the distance at which strips take as long as the skeleton, on a mitred coast.
  static constexpr double most_details = 5;

  index edge_count_;
  std::size_t strip_count_;
  double turning_ = 0;
  double length_ = 0;
};

}  // namespace rafter::detail::products
