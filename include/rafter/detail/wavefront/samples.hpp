#pragma once

#include <algorithm>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include "rafter/detail/wavefront/front.hpp"

namespace rafter::detail::weighted {

/// Of the values that about a hundred pieces give, which need not all give one. Needs each piece alive.
template <std::totally_ordered Value>
[[nodiscard]] std::optional<Value> sampled_median(const front& state,
                                                  std::invocable<const piece&> auto value_of) {
  std::vector<Value> values;
  for (std::size_t k = 0; k < state.pieces.size(); k += 1 + state.pieces.size() / 101) {
    if (const std::optional<Value> value = value_of(state.pieces[k])) values.push_back(*value);
  }
  if (values.empty()) return {};
  const auto middle = values.begin() + static_cast<std::ptrdiff_t>(values.size() / 2);
  std::ranges::nth_element(values, middle);
  return *middle;
}

/// The time in which a middling piece sweeps about its own length, from the start.
[[nodiscard]] inline std::optional<double> typical_span(const front& state) {
  return sampled_median<double>(state, [&](const piece& own) {
    const moving::corner_motion& end = state.pieces[own.next].corner;
    const rough length = own.line.span(own.corner, end).start;
    const double span = length.value / (own.corner.pace() + end.pace());
    return length.is_positive() && span < never ? std::optional(span) : std::nullopt;
  });
}

/// If most pieces run along or across one direction, so does this plane.
[[nodiscard]] inline index middling_plane(const front& state) {
  const auto median = sampled_median<std::pair<double, index>>(state, [](const piece& own) {
    // The sine of its angle, after the quarter turns that make that acute.
    const auto [x, y] = own.line.unit;
    return std::pair(x * y > 0 ? std::abs(y) : std::abs(x), own.plane);
  });
  return median ? median->second : 0;
}

}  // namespace rafter::detail::weighted
