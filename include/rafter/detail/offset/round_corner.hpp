#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numbers>
#include <vector>

#include "rafter/detail/plane/predicates.hpp"
#include "rafter/types/errors.hpp"
#include "rafter/types/limits.hpp"

namespace rafter::detail::products {

/// The angle by which a polygon round a circle may turn at one corner. It is a right angle at most.
[[nodiscard]] inline double widest_turn_under(double mitre_limit) {
  if (!(mitre_limit >= limits::least_mitre_limit))
    throw invalid_argument("a mitre limit must be at least 1.000001");
  return std::min(2 * std::acos(1 / mitre_limit), std::numbers::pi / 2);
}

/// Adds the corners of a polygon whose sides touch a circle, from the unit normal `first` counter-clockwise
/// to `last`, which is at most half a turn on. As with bevels, a turn is halved until it is small enough.
inline void add_round_corner(std::vector<point>& corners, point centre, double radius, point first,
                             point last, double widest_turn) {
  const double angle =
      std::atan2(std::abs(first.x * last.y - first.y * last.x), first.x * last.x + first.y * last.y);
  std::size_t count = 1;
  while (angle > widest_turn * static_cast<double>(count)) count *= 2;
  const double step = angle / static_cast<double>(count);
  const double reach =
      step == std::numbers::pi / 2 ? 1 : std::tan(step / 2);  // The rounded angle would miss 1.
  const auto add = [&](point normal, double ahead) {
    corners.push_back({centre.x + radius * (normal.x - ahead * normal.y),
                       centre.y + radius * (normal.y + ahead * normal.x)});
  };
  // The outermost corners are reckoned from the two normals, so that a side along an axis stays exactly so.
  add(first, reach);
  for (std::size_t k = 1; k + 1 < count; ++k) {
    const double cosine = std::cos(step * static_cast<double>(k));
    const double sine = std::sin(step * static_cast<double>(k));
    add({cosine * first.x - sine * first.y, sine * first.x + cosine * first.y}, reach);
  }
  if (count > 1) add(last, -reach);
}

}  // namespace rafter::detail::products
