#pragma once

#include <cmath>
#include <cstddef>

#include "rafter/detail/centre_line/measured_line.hpp"

namespace rafter::detail::products {

/// The same loop, started halfway along its longest segment. The seam, which smoothing keeps, is then no
/// bend.
[[nodiscard]] inline centre_line reopened(centre_line loop) {
  if (loop.size() < 3) return loop;
  const auto length_to = [&](std::size_t k) { return distance(place_of(loop[k - 1]), place_of(loop[k])); };
  std::size_t longest = 1;
  for (std::size_t k = 2; k < loop.size(); ++k) {
    if (length_to(k) > length_to(longest)) longest = k;
  }
  centre_line opened{between(loop[longest - 1], loop[longest], 0.5)};
  for (std::size_t k = 0; k + 1 < loop.size(); ++k) append(opened, loop[(longest + k) % (loop.size() - 1)]);
  append(opened, opened.front());
  return opened;
}

/// Leaves out the points at which neither the course nor the widening changes, and all but one of events that
/// nearly coincide, whose rounding can make a line cross itself.
[[nodiscard]] inline centre_line without_idle_points(const centre_line& line) {
  // Shares of the time. Points closer than the first look like one at any scale that shows the width.
  constexpr double same_place = 0x1p-16;
  // The skeleton's times are within 2^-42 of their scale, and three of them are compared.
  constexpr double same_time = 0x1p-40;
  centre_line kept{line.front()};
  for (std::size_t k = 1; k + 1 < line.size(); ++k) {
    const point from = place_of(kept.back());
    const point here = place_of(line[k]);
    const point to = place_of(line[k + 1]);
    const double blur = same_place * line[k].time;
    if (distance(from, here) < blur || distance(here, place_of(line.back())) < blur) continue;
    if (turn(from, here, to) == 0 && dot_sign(from, here, here, to) > 0) {
      const double expected =
          std::lerp(kept.back().time, line[k + 1].time, distance(from, here) / distance(from, to));
      if (std::abs(expected - line[k].time) <= same_time * line[k].time) continue;
    }
    kept.push_back(line[k]);
  }
  append(kept, line.back());
  return kept.size() < 2 ? line : kept;
}

}  // namespace rafter::detail::products
