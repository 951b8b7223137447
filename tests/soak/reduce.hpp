#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>

#include "support/shapes.hpp"

namespace rafter::test {

/// Leaves out the points `from` up to `to`, counted through all parts, and the parts that this empties.
inline shape without_points(const shape& input, std::size_t from, std::size_t to) {
  shape result;
  std::size_t number = 0;
  for (std::size_t part = 0; part < input.part_count(); ++part) {
    point_list kept;
    for (const point at : input.part(part)) {
      if (number < from || number >= to) kept.push_back(at);
      ++number;
    }
    const bool is_orphan = input.kind(part) == part_kind::hole && result.part_count() == 0;
    if (kept.size() >= (input.is_graph() ? 2U : 3U))
      add_part(result, is_orphan ? part_kind::outer_ring : input.kind(part), kept);
  }
  return result;
}

/// Drops ever shorter runs of points, until `still_fails` lets no single point go.
inline shape reduced(shape input, std::predicate<const shape&> auto still_fails) {
  for (std::size_t before = 0; before != input.points().size();) {
    before = input.points().size();
    for (std::size_t run = before; run > 0; run = run > 8 ? run / 2 : run - 1) {
      for (std::size_t from = 0; from < input.points().size();) {
        const shape fewer = without_points(input, from, from + run);
        if (still_fails(fewer)) {
          input = fewer;
        } else {
          from += run > 8 ? run : 1;
        }
      }
    }
  }
  return input;
}

}  // namespace rafter::test
