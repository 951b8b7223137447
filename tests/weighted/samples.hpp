#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "derived/samples.hpp"
#include "derived/validity.hpp"
#include "rafter/weighted.hpp"

namespace rafter::test {

inline std::vector<double> drawn_speeds(const shape& input, std::uint64_t seed) {
  random_source random(seed);
  const auto draw = [&](edge_id /*edge*/) {
    return std::array{0.0, 1.0, 1.0, 1.0, 2.0, 0.5}.at(random.below(6));
  };
  return detail::weighted::edge_list(input).read(draw, "speeds");
}

/// Calls `check(input, speeds, skeleton)` for inputs of every family whose roofs close, and counts them.
inline int for_each_weighted_skeleton(
    const options& settings,
    std::invocable<const shape&, const std::vector<double>&, const skeleton&> auto check,
    const weighted_options& rules = {}) {
  int closed = 0;
  for (const family& kind : families) {
    for (std::uint64_t seed = 1; seed <= 6; ++seed) {
      const shape input = kind.make(9 * seed, seed);
      const std::vector<double> speeds = drawn_speeds(input, seed);
      INFO(kind.name << ' ' << seed << ' ' << described(input));
      skeleton result;
      try {
        result = weighted_skeleton(input, speeds, settings, rules);
      } catch (const roof_never_closes&) {
        continue;
      }
      check(input, speeds, result);
      ++closed;
    }
  }
  return closed;
}

inline bool has_node(const skeleton& source, point at, double time) {
  return std::ranges::any_of(
      source.nodes(), [&](skeleton::node node) { return node.position() == at && node.time() == time; });
}

inline std::ptrdiff_t count_steps(const skeleton& source) {
  return std::ranges::count_if(source.faces(), &skeleton::face::is_step);
}

/// A box 10 by 6 whose front wall has a point in the middle, which is `bulge` out of line.
inline point_list bent_box(double bulge) { return {{0, 0}, {5, -bulge}, {10, 0}, {10, 6}, {0, 6}}; }

}  // namespace rafter::test
