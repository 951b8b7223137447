#pragma once

#include <span>
#include <vector>

#include "rafter/detail/predicates/exact_evaluator.hpp"
#include "rafter/types/kernel.hpp"

namespace rafter::detail {

/// Exact answers in the numbers of a kernel that has square roots.
template <square_root_kernel Kernel>
class square_root_source final : public exact_source {
 public:
  using number = typename Kernel::coordinate;

  explicit square_root_source(std::span<const basic_point<number>> points)
      : field_{{points.begin(), points.end()}} {}

  [[nodiscard]] int sign(const geometry& shapes, const question& asked) const override {
    return exact_evaluator(shapes, field_, origin_of(shapes, asked)).sign(asked);
  }

  [[nodiscard]] std::array<double, 3> measure(const geometry& shapes, const question& asked) const override {
    return exact_evaluator(shapes, field_, origin_of(shapes, asked)).measure(asked);
  }

  /// The x, y and time of the point common to three planes.
  [[nodiscard]] std::array<number, 3> place(const geometry& shapes, const plane_triple& planes) const {
    const index origin = shapes.ends[planes[0].number()].from;
    const auto at = exact_evaluator(shapes, field_, origin).meet(planes);
    return {field_.x(origin) + at.x / at.h, field_.y(origin) + at.y / at.h, at.t / at.h};
  }

  /// The movement, in one unit of time, of the corner between two edges that are not opposite.
  [[nodiscard]] basic_point<number> velocity(const geometry& shapes, corner arms) const {
    exact_evaluator evaluator(shapes, field_, shapes.ends[arms.left].from);
    const auto p = evaluator.row_of(roof_of(arms.left));
    const auto q = evaluator.row_of(roof_of(arms.right));
    const number scale = p.w * q.w + p.a * q.a + p.b * q.b;
    return {(p.a * q.w + q.a * p.w) / scale, (p.b * q.w + q.b * p.w) / scale};
  }

 private:
  struct field {
    using number = typename Kernel::coordinate;

    std::vector<basic_point<number>> points;

    [[nodiscard]] number x(index vertex) const { return points[vertex].x; }
    [[nodiscard]] number y(index vertex) const { return points[vertex].y; }
    [[nodiscard]] static number whole(double value) { return number(value); }
    [[nodiscard]] static number root(const number& value) { return Kernel::sqrt(value); }
    [[nodiscard]] static int sign(const number& value) { return static_cast<int>(Kernel::sign(value)); }
    [[nodiscard]] static int sign_of_excess(const number& above, const number& below, double length) {
      return sign(number(above - below * number(length)));
    }
    [[nodiscard]] static double ratio(const number& above, const number& below, bool /*is_length*/) {
      return sign(above) == 0 ? 0 : Kernel::to_double(number(above / below));
    }
  };

  const field field_;
};

}  // namespace rafter::detail
