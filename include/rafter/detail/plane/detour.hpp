#pragma once

#include <array>
#include <optional>
#include <span>

#include "rafter/detail/base/index.hpp"
#include "rafter/detail/plane/predicates.hpp"

namespace rafter::detail::products {

/// A stretch of boundary. The winding number above it is `weight` more than below it.
struct border : segment {
  int weight = 0;
};

/// Border number `bent` is to pass through `via`.
struct detour {
  index bent;
  point via;
};

/// If two borders meet other than end to end: how to bend one of them through an end of the other.
///
/// Borders that cross only by rounding have an end within that rounding of the other border, so no new
/// point is needed. The end must lie in the circle that has the bent border as its diameter, so that
/// every piece is shorter than the whole and bending cannot go on for ever. One end always does, as one
/// angle of a quadrilateral is at least a right angle.
[[nodiscard]] inline std::optional<detour> find_detour(std::span<const border> borders, index a, index b) {
  const std::array<detour, 4> choices{
      {{a, borders[b].first}, {a, borders[b].last}, {b, borders[a].first}, {b, borders[a].last}}};
  std::array<int, 4> sides{};
  for (std::size_t k = 0; k < choices.size(); ++k) {
    const border& bent = borders[choices[k].bent];
    const point via = choices[k].via;
    if (via == bent.first || via == bent.last) continue;
    sides[k] = turn(bent.first, bent.last, via);
    if (sides[k] == 0 && precedes(bent.first, via) && precedes(via, bent.last)) return choices[k];
  }
  if (sides[0] * sides[1] >= 0 || sides[2] * sides[3] >= 0) return std::nullopt;

  std::optional<detour> best;
  double least = 0;
  for (const detour& choice : choices) {
    const border& bent = borders[choice.bent];
    if (dot_sign(choice.via, bent.first, choice.via, bent.last) > 0) continue;
    if (const double shift = distance_from_line(bent, choice.via); !best || shift < least) {
      best = choice;
      least = shift;
    }
  }
  return best;
}

}  // namespace rafter::detail::products
