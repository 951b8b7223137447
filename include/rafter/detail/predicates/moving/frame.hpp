#pragma once

#include <optional>

#include "rafter/detail/predicates/moving/motion.hpp"
#include "rafter/detail/predicates/moving/predicates.hpp"

namespace rafter::detail::moving {

/// The origin and the axes that motions are measured in.
///
/// Edges that only rounding has bent out of line sweep strips that run side by side for 10^16 times their
/// width before they meet. Doubles blur such places across many strips, unless an axis runs along them: then
/// one coordinate is huge, and the other stays small and sharp.
class frame {
 public:
  point centre;

  frame(const plane_set& all, predicates& tests) : all_(all), tests_(tests), fine_(all) {}

  /// Lays the first axis along the normal of a plane. Motions from before then must be made again.
  void turn_to(index plane) { axis_ = fine_.normal_of(plane); }

  [[nodiscard]] basic_point<rough> position_of(index site_number) {
    const site& own = all_.sites[site_number];
    const basic_point<rough> coarse{rough{own.anchor.x} - rough{centre.x} + own.at.x,
                                    rough{own.anchor.y} - rough{centre.y} + own.at.y};
    if (!axis_) return coarse;
    const place<double_double> at = own.is_vertex() ? place<double_double>{} : fine_.place_of(site_number);
    return turned(
        {fine{exact_sum(own.anchor.x, -centre.x)} + at.x, fine{exact_sum(own.anchor.y, -centre.y)} + at.y},
        coarse);
  }

  [[nodiscard]] edge_motion edge_of(index plane_number) {
    const plane& own = all_.planes[plane_number];
    point unit = own.unit;
    if (axis_) {
      const auto [x, y] = turned(fine_.normal_of(plane_number), own.normal());
      unit = {x.value, y.value};
    }
    return {unit, own.speed, position_of(own.site)};
  }

  /// Of the corner between two planes, which begins at a site.
  [[nodiscard]] corner_motion corner_of(index birth, index first, index second) {
    basic_point<rough> velocity = tests_.velocity_of(first, second);
    if (axis_) velocity = turned(fine_.velocity_of(first, second), velocity);
    const basic_point<rough> at = position_of(birth);
    const rough& time = all_.sites[birth].at.time;
    return {{at.x - velocity.x * time, velocity.x}, {at.y - velocity.y * time, velocity.y}};
  }

 private:
  using fine = ball<double_double>;

  /// From the sharper of two estimates of a vector. Where planes are nearly parallel, that is not the fine
  /// one.
  [[nodiscard]] basic_point<rough> turned(basic_point<fine> vector, const basic_point<rough>& coarse) const {
    if (!(vector.x.error + vector.y.error <= coarse.x.error + coarse.y.error))
      vector = {{{coarse.x.value}, coarse.x.error}, {{coarse.y.value}, coarse.y.error}};
    return {(vector.x * axis_->x + vector.y * axis_->y).rounded(),
            (vector.y * axis_->x - vector.x * axis_->y).rounded()};
  }

  const plane_set& all_;
  predicates& tests_;
  rounded_rung<double_double> fine_;
  std::optional<basic_point<fine>> axis_;
};

}  // namespace rafter::detail::moving
