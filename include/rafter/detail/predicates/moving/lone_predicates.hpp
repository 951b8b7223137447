#pragma once

#include "rafter/detail/predicates/moving/exact_rung.hpp"
#include "rafter/detail/predicates/moving/rounded_rung.hpp"

// Predicates that keep nothing, for a set of planes that is still growing. Its sites need not have been
// placed.

namespace rafter::detail::moving {

/// Positive if the corner between the first two planes, which are not parallel, draws ahead of the third, and
/// zero if the three have no single common point.
[[nodiscard]] inline int gain_sign(const plane_set& all, const triple& planes) {
  const point anchor = all.anchor_of(planes[0]);
  rounded_rung<double> coarse(all);
  if (const auto sure = gain(coarse, planes, anchor)) return *sure;
  exact_rung exact(all, {planes[0], planes[1], planes[2]});
  return *gain(exact, planes, anchor);
}

/// The sign of the time at which three planes meet, less `level`.
[[nodiscard]] inline int compare_time(const plane_set& all, const triple& planes, double level) {
  const auto estimate = [&]<ball_centre Value>(Value rounded_level) {
    rounded_rung<Value> numbers(all);
    const auto [t, h] = meeting_time(numbers, planes, all.anchor_of(planes[0]));
    return sign_of_ratio(t - h * ball<Value>{rounded_level}, h);
  };
  std::optional<int> sure = estimate(double_double{level});
  if (!sure && all.depth_of(planes) > 1) sure = estimate(wide_float(level));
  return sure ? *sure : exact_rung(all, {planes[0], planes[1], planes[2]}).compare_time(planes, level);
}

}  // namespace rafter::detail::moving
