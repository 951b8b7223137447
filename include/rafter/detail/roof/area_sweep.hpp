#pragma once

#include <algorithm>
#include <iterator>
#include <map>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "rafter/detail/base/sorting.hpp"
#include "rafter/detail/roof/ears.hpp"
#include "rafter/detail/roof/funnel.hpp"

namespace rafter::detail::products {

/// Triangulates polygons with holes in one sweep, with no new points. The area lies left of the edge from
/// each corner to its `next`. Rings may touch and have slits, if each wedge of area has its own corner.
class area_sweep {
 public:
  [[nodiscard]] static patch triangulate(std::span<const point> corners, std::span<const index> next) {
    area_sweep sweep(corners, next);
    sweep.result_.triangles.reserve(corners.size());
    table<index> order = first_numbers(count_of(corners));
    sort_by_keys(
        order, [&](index corner) { return key_of(corners[corner].x); },
        [&](index a, index b) {
          return corners[a].y != corners[b].y ? corners[a].y < corners[b].y
                                              : sweep.growth(a) < sweep.growth(b);
        });
    for (const index corner : order) sweep.visit(corner);
    return std::move(sweep.result_);
  }

 private:
  /// The area between an edge and the one above it. Two strips that have met keep both their funnels until
  /// the next corner shows where the diagonal between them ends.
  struct strip {
    funnel lower;
    std::optional<funnel> upper = {};
  };
  struct from_below {
    using is_transparent = void;
    bool operator()(const segment& a, const segment& b) const {
      if (precedes(a.first, b.first)) return !starts_below(b, a);
      return starts_below(a, b);
    }
    bool operator()(const segment& edge, point p) const { return turn(edge.first, edge.last, p) > 0; }
  };
  using strip_map = std::multimap<segment, strip, from_below>;

  area_sweep(std::span<const point> corners, std::span<const index> next)
      : result_{corners}, next_(next), previous_(corners.size()), strip_on_(corners.size(), strips_.end()) {
    for (index corner = 0; corner < corners.size(); ++corner) previous_[next[corner]] = corner;
  }

  [[nodiscard]] point at(index corner) const { return result_.points[corner]; }
  [[nodiscard]] bool ends_strip_edge(index corner) const {
    return precedes(at(previous_[corner]), at(corner));
  }
  [[nodiscard]] bool starts_strip_edge(index corner) const { return precedes(at(corner), at(next_[corner])); }
  /// At one point, edges must leave the sweep before others join it.
  [[nodiscard]] int growth(index corner) const {
    return (starts_strip_edge(corner) ? 1 : 0) - (ends_strip_edge(corner) ? 1 : 0);
  }

  void visit(index corner) {
    const bool convex = turn(at(previous_[corner]), at(corner), at(next_[corner])) > 0;
    if (!ends_strip_edge(corner)) {
      if (!starts_strip_edge(corner)) return extend(strip_below(corner), corner, chain::upper);
      return open(corner, convex ? funnel(corner) : split(strip_below(corner), corner));
    }
    strip ended = std::move(strips_.extract(strip_on_[previous_[corner]]).mapped());
    if (!starts_strip_edge(corner) && convex) {
      ended.lower.close(corner, result_);
      if (ended.upper) ended.upper->close(corner, result_);
      return;
    }
    extend(ended, corner, chain::lower);
    if (starts_strip_edge(corner)) return open(corner, std::move(ended.lower));
    strip& joined = strip_below(corner);
    extend(joined, corner, chain::upper);
    joined.upper = std::move(ended.lower);
  }

  void open(index corner, funnel above) {
    strip_on_[corner] = strips_.emplace(segment{at(corner), at(next_[corner])}, strip{std::move(above)});
  }

  [[nodiscard]] strip& strip_below(index corner) {
    const auto above = strips_.lower_bound(at(corner));
    ensure(above != strips_.begin(), "the outline of a roof crosses itself");
    return std::prev(above)->second;
  }

  void extend(strip& area, index corner, chain side) {
    if (area.upper) {
      if (side == chain::lower) std::swap(area.lower, *area.upper);
      area.upper->close(corner, result_);
      area.upper.reset();
    }
    area.lower.add(corner, side, result_);
  }

  /// Leaves in `area` what is below the corner, and returns what is above.
  [[nodiscard]] funnel split(strip& area, index corner) {
    funnel above = area.upper ? std::move(*area.upper) : funnel(area.lower.last());
    if (!area.upper && area.lower.side() == chain::lower) std::swap(above, area.lower);
    area.upper.reset();
    area.lower.add(corner, chain::upper, result_);
    above.add(corner, chain::lower, result_);
    return above;
  }

  patch result_;
  std::span<const index> next_;
  table<index> previous_;
  strip_map strips_;
  std::vector<strip_map::iterator> strip_on_;  ///< By the corner that its edge leaves.
};

/// The same as the sweep, which gets only what is left once the fat ears are off.
[[nodiscard]] inline patch triangulate(std::span<const point> corners, std::span<const index> next) {
  patch area{corners};
  area.triangles.reserve(corners.size());
  const ear_clipper rest(area, next);
  if (rest.points.empty()) return area;
  for (const auto& [a, b, c] : area_sweep::triangulate(rest.points, rest.next).triangles)
    area.triangles.push_back({rest.names[a], rest.names[b], rest.names[c]});
  return area;
}

}  // namespace rafter::detail::products
