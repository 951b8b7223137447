#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "rafter/detail/base/disjoint_sets.hpp"
#include "rafter/detail/base/limits.hpp"
#include "rafter/detail/plane/detour.hpp"
#include "rafter/detail/plane/measures.hpp"
#include "rafter/detail/spatial/hilbert_order.hpp"
#include "rafter/detail/spatial/segment_tree.hpp"
#include "rafter/types/shape.hpp"

namespace rafter::detail::products::houses {

/// An edge of an area, which lies on its left.
struct wall {
  point from;
  point to;
  index owner = 0;
  index edge = none;  ///< Its number in its owner's input.
};

inline void add_walls(std::span<const point> ring, bool is_reversed, index owner, table<wall>& walls) {
  for (std::size_t k = 0; k < ring.size(); ++k) {
    const point from = ring[k];
    const point to = ring[(k + 1) % ring.size()];
    if (from != to) walls.push_back(is_reversed ? wall{to, from, owner} : wall{from, to, owner});
  }
}

/// The shape need not be valid. Lines have no walls, nor has a shape that is out of the `limits`.
inline void add_walls(const shape& area, index owner, table<wall>& walls) {
  const auto is_usable = [](point at) { return is_length(std::abs(at.x)) && is_length(std::abs(at.y)); };
  if (area.is_graph() || !std::ranges::all_of(area.points(), is_usable)) return;
  for (std::size_t part = 0; part < area.part_count(); ++part) {
    const bool is_reversed = (area_within(area.part(part)) < 0) == (area.kind(part) == part_kind::outer_ring);
    add_walls(area.part(part), is_reversed, owner, walls);
  }
}

inline void check_tolerance(double tolerance) {
  if (!is_length(tolerance))
    throw invalid_argument("the tolerance of a join must be zero, or between 1e-100 and 1e100");
}

/// Finds the walls of different owners that lie back to back.
class joints {
 public:
  /// The owners that are joined, directly or through others.
  disjoint_sets blocks;

  /// Owners join only if they have the same number in `kinds`.
  joints(std::span<const wall> walls, std::span<const index> kinds, double tolerance)
      : blocks(count_of(kinds)), walls_(walls), tolerance_(tolerance) {
    if (kinds.size() < 2 || walls.empty()) return;
    table<point> middles;
    for (const wall& each : walls) middles.push_back(between(each.from, each.to, 0.5));
    const table<index> order = hilbert_order(middles);
    table<detail::segment> segments;
    for (const index k : order) segments.push_back({walls[k].from, walls[k].to});
    const segment_tree tree(std::move(segments));
    for (index slot = 0; slot < tree.size(); ++slot) {
      const wall& own = walls[order[slot]];
      tree.search(segment_probe::of(tree.segments()[slot], reach_of(own)), slot, [&](index found) {
        const wall& other = walls[order[found]];
        if (own.owner != other.owner && kinds[own.owner] == kinds[other.owner])
          meet(order[slot], order[found]);
      });
    }
  }

  /// The walls, each bent out through the corners that lie on it. Joined areas then leave no gap.
  [[nodiscard]] table<wall> closed_walls() {
    std::sort(corners_.begin(), corners_.end(), [&](const detour& a, const detour& b) {
      if (a.bent != b.bent) return a.bent < b.bent;
      const int ahead = dot_sign(walls_[a.bent].from, walls_[a.bent].to, a.via, b.via);
      return ahead != 0 ? ahead > 0 : precedes(a.via, b.via);
    });
    table<wall> closed;
    const detour* next = corners_.begin();
    for (index k = 0; k < count_of(walls_); ++k) {
      wall rest = walls_[k];
      for (; next != corners_.end() && next->bent == k; ++next) {
        if (next->via != rest.from) closed.push_back(rest).to = next->via;
        rest.from = next->via;
      }
      closed.push_back(rest);
    }
    return closed;
  }

 private:
  /// The tolerance is for no more than this share of a wall, so that small shapes keep apart in any unit.
  static constexpr double most_share = 0.01;
  /// Rounding keeps a point within the box of its wall, so a gap along an axis is meant. This share of the
  /// wall's length allows for the bend that a map projection gives it.
  static constexpr double box_share = 1e-5;

  [[nodiscard]] double reach_of(const wall& own) const {
    return std::min(tolerance_, most_share * length_between(own.from, own.to));
  }

  [[nodiscard]] bool holds(const wall& own, point corner) const {
    if (corner == own.from || corner == own.to) return true;
    if (dot_sign(own.from, own.to, own.from, corner) < 0 || dot_sign(own.from, own.to, own.to, corner) > 0)
      return false;
    if (turn(own.from, own.to, corner) == 0) return true;
    const box bounds = detail::segment{own.from, own.to}.bounds();
    return tolerance_ > 0 && distance_from_segment(own.from, own.to, corner) <= reach_of(own) &&
           bounds.grown(box_share * bounds.half_perimeter()).meets({corner.x, corner.y, corner.x, corner.y});
  }

  void meet(index i, index j) {
    const wall& a = walls_[i];
    const wall& b = walls_[j];
    const point along = step_between(a.from, a.to);
    if (dot_of(along, step_between(b.from, b.to)) >= 0) return;
    table<detour> shared;
    double least = HUGE_VAL;
    double most = -HUGE_VAL;
    for (const detour each : {detour{i, b.from}, detour{i, b.to}, detour{j, a.from}, detour{j, a.to}}) {
      if (!holds(walls_[each.bent], each.via)) continue;
      shared.push_back(each);
      least = std::min(least, dot_of(along, step_between(a.from, each.via)));
      most = std::max(most, dot_of(along, step_between(a.from, each.via)));
    }
    // Areas that meet in a point, or in as little as the tolerance blurs, share no border.
    if (!(most - least > std::min(reach_of(a), reach_of(b)) * length_of(along))) return;
    blocks.unite(a.owner, b.owner);
    for (const detour& each : shared) {
      const wall& own = walls_[each.bent];
      if (each.via == own.from || each.via == own.to) continue;
      // A corner that reaches into the area leaves no gap, and the union takes care of it.
      const double blur = blur_within(detail::segment{own.from, own.to}.bounds());
      if (doubled_area(own.from, own.to, each.via) <= blur * length_between(own.from, own.to))
        corners_.push_back(each);
    }
  }

  std::span<const wall> walls_;
  double tolerance_;
  table<detour> corners_;
};

}  // namespace rafter::detail::products::houses
