#pragma once

#include <algorithm>
#include <bit>
#include <concepts>
#include <cstddef>
#include <unordered_map>
#include <vector>

#include "rafter/detail/predicates/moving/formulas.hpp"

namespace rafter::detail::moving {

/// Planes with unit normals, at one precision.
template <ball_centre Value>
class rounded_rung {
 public:
  using number = ball<Value>;

  explicit rounded_rung(const plane_set& all) : all_(all) {}

  [[nodiscard]] plane_row<number> row_of(index which, point anchor) {
    const plane& own = all_.planes[which];
    const site& through = all_.sites[own.site];
    number x = between(through.anchor.x, anchor.x);
    number y = between(through.anchor.y, anchor.y);
    if (!through.is_vertex()) {
      const place<Value> at = place_of(own.site);
      x = x - at.x;
      y = y - at.y;
    }
    const auto [a, b] = normal_of(which);
    return {a, b, {Value{own.speed}}, a * x + b * y};
  }

  [[nodiscard]] place<Value> locate(const triple& planes, point anchor) {
    const homogeneous<number> at = meet(*this, planes, anchor);
    return {at.x / at.h, at.y / at.h, at.t / at.h};
  }

  [[nodiscard]] basic_point<number> velocity_of(index first, index second) {
    const auto bare = [&](index which) {
      const auto [a, b] = normal_of(which);
      return plane_row<number>{a, b, {Value{all_.planes[which].speed}}, {}};
    };
    const homogeneous<number> moves = velocity(bare(first), bare(second));
    return {moves.x / moves.h, moves.y / moves.h};
  }

  [[nodiscard]] basic_point<number> normal_of(index which) {
    if constexpr (std::same_as<Value, double>) {
      return all_.planes[which].normal();
    } else {
      // A precise normal costs a root, and a run of hard predicates is mostly about the same few planes.
      if (normals_.empty()) normals_.resize(std::min<std::size_t>(std::bit_ceil(all_.planes.size()), 4096));
      kept_normal& kept = normals_[which & (normals_.size() - 1)];
      if (kept.plane != which) kept = {which, unit_normal(all_.planes[which])};
      return kept.normal;
    }
  }

  [[nodiscard]] place<Value> place_of(index which) {
    const site& own = all_.sites[which];
    if constexpr (std::same_as<Value, double>) {
      return own.at;
    } else {
      if (const auto kept = places_.find(which); kept != places_.end()) return kept->second;
      return places_[which] = locate(own.planes, own.anchor);
    }
  }

 private:
  struct kept_normal {
    index plane = none;
    basic_point<number> normal;
  };

  [[nodiscard]] static number between(double from, double to) {
    if constexpr (std::same_as<Value, double_double>) {
      return {exact_sum(to, -from)};
    } else {
      return number{Value{to}} - number{Value{from}};
    }
  }

  /// Half of four roundoffs for the squared length, four for its reciprocal root, and two more for each part.
  [[nodiscard]] static basic_point<number> unit_normal(const plane& own) {
    const Value x = between(own.tail.x, own.head.x).value;
    const Value y = between(own.tail.y, own.head.y).value;
    const Value scale = reciprocal_root(x * x + y * y);
    return {{x * scale, 10 * number::u * std::abs(own.unit.x)},
            {y * scale, 10 * number::u * std::abs(own.unit.y)}};
  }

  const plane_set& all_;
  std::vector<kept_normal> normals_;
  std::unordered_map<index, place<Value>> places_;
};

}  // namespace rafter::detail::moving
