#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>
#include <span>
#include <utility>

#include "rafter/detail/plane/joints.hpp"
#include "rafter/detail/plane/layered_overlay.hpp"
#include "rafter/detail/roof/roof_plan.hpp"

namespace rafter::detail::products::houses {

/// What is cut from a roof.
struct cut_area {
  table<wall> walls;
  table<wall> eaves = {};  ///< Closed curves round all that the roof covers besides.
  /// Whether the roof was made on these very walls, so that no arc can cross them.
  bool is_roofs_own = false;
};

/// The cells into which a footprint and its eaves cut a roof, as half-edges. Halves `2 k` and `2 k + 1` are
/// twins. Each stands also for the corner of the cell on its left, at its start.
class cut_plan {
 public:
  struct half {
    point start;
    index facet = none;  ///< `none` outside.
    bool is_eaves = false;
    index wall = none;  ///< If it runs along one.
    index next = none;  ///< Round its cell.
    double time = 0;
  };

  table<facet> facets;
  table<half> halves;
  /// The halves point by point, and counter-clockwise round each. Fan `k` starts at `fan_starts[k]`.
  table<index> fans;
  table<index> fan_starts;
  /// A place that is to be cut and has no roof. The rest is then of no use.
  std::optional<point> uncovered;

  /// Times that differ from one of the rising `levels` only by rounding become that level.
  cut_plan(const roof_plan& roof, const cut_area& area, std::span<const double> levels)
      : facets(roof.facets), gap_(count_of(facets)) {
    facets.push_back({});
    table<stroke> strokes;
    strokes.reserve(roof.sides.size() + area.walls.size() + area.eaves.size());
    for (const facet_side& side : roof.sides)
      strokes.push_back({side.from.at, side.to.at, {label_of(side.facet)}, none, side.is_brink, side.line});
    for (index k = 0; k < count_of(area.walls); ++k)
      strokes.push_back({area.walls[k].from, area.walls[k].to, {.inner = 1}, k, !area.is_roofs_own});
    for (const wall& each : area.eaves) strokes.push_back({each.from, each.to, {.outer = 1}});
    for (const stroke& piece : layered_overlay::of(std::move(strokes), roof.blur)) add_halves(piece);
    link_fans();
    table<bool> is_seen(halves.size());
    for (index k = 0; k < count_of(halves) && !uncovered; ++k) {
      if (halves[k].facet == gap_ && !is_seen[k]) bridge_gap(k, roof.blur, is_seen);
    }
    if (uncovered) return;
    for (index fan = 0; fan < fan_count(); ++fan) set_times(fan_of(fan), roof, levels);
  }

  [[nodiscard]] index fan_count() const { return count_of(fan_starts) - 1; }
  [[nodiscard]] std::span<const index> fan_of(index number) const {
    return std::span(fans).subspan(fan_starts[number], fan_starts[number + 1] - fan_starts[number]);
  }

 private:
  /// The high bits tell a facet's own label from a sum of several.
  [[nodiscard]] static std::uint64_t label_of(index facet) {
    std::uint64_t mixed = (facet + std::uint64_t{1}) * 0x9e3779b97f4a7c15U;
    mixed = (mixed ^ mixed >> 29U) * 0xbf58476d1ce4e5b9U;
    return (mixed & ~std::uint64_t{none}) | (facet + 1);
  }

  [[nodiscard]] index facet_of(std::uint64_t label) const {
    const index named = static_cast<index>(label) - 1;
    return named < gap_ && label_of(named) == label ? named : gap_;
  }

  void add_halves(const stroke& piece) {
    const auto half_in = [&](const windings& own, point start) {
      if (own.inner <= 0 && own.outer <= 0) return half{start};
      return half{start, facet_of(own.label), own.inner <= 0, piece.is_exact() ? piece.source : none};
    };
    const half forward = half_in(piece.left, piece.from);
    const half backward = half_in(piece.left + -piece.step, piece.to);
    if (forward.facet == backward.facet && forward.is_eaves == backward.is_eaves) return;
    halves.push_back(forward);
    halves.push_back(backward);
  }

  /// Rounding can leave a hair of a cell with no facet, or turn one inside out. Such a cell gets the plane of
  /// its longest neighbour. A wider one is uncovered.
  void bridge_gap(index first, double blur, table<bool>& is_seen) {
    table<point> ring;
    index neighbour = none;
    double longest = 0;
    for (index at = first; !is_seen[at]; at = halves[at].next) {
      is_seen[at] = true;
      ring.push_back(halves[at].start);
      const half& twin = halves[at ^ 1U];
      const double length = length_between(halves[at].start, twin.start);
      if (twin.facet >= gap_ || length <= longest) continue;
      neighbour = twin.facet;
      longest = length;
    }
    if (neighbour == none || std::abs(area_within(ring)) > blur * length_round(ring)) {
      uncovered = between(ring[0], ring[1], 0.5);
      return;
    }
    for (index at = first, left = count_of(ring); left > 0; at = halves[at].next, --left)
      halves[at].time = facets[neighbour].time_at(halves[at].start);
  }

  void link_fans() {
    fans = first_numbers(count_of(halves));
    std::sort(fans.begin(), fans.end(), [&](index a, index b) {
      if (halves[a].start != halves[b].start) return precedes(halves[a].start, halves[b].start);
      // Even halves lead on in the sweep, and are in order already.
      if (a % 2 != b % 2) return a % 2 == 0;
      return a % 2 == 0 ? a < b : turn(halves[a].start, halves[a ^ 1U].start, halves[b ^ 1U].start) > 0;
    });
    for (index first = 0, end = 0; first < fans.size(); first = end) {
      fan_starts.push_back(first);
      while (end < fans.size() && halves[fans[end]].start == halves[fans[first]].start) ++end;
      for (index k = first; k < end; ++k) halves[fans[k] ^ 1U].next = fans[(k == first ? end : k) - 1];
    }
    fan_starts.push_back(count_of(fans));
  }

  /// Facets that meet at a point get one time there, which is that of the flattest, unless a step parts them.
  void set_times(std::span<const index> fan, const roof_plan& roof, std::span<const double> levels) {
    const auto slack_of = [&](index corner) {
      const point gradient = facets[halves[corner].facet].gradient;
      return 4 * roof.blur * (std::abs(gradient.x) + std::abs(gradient.y));
    };
    corners_.clear();
    for (const index corner : fan) {
      if (halves[corner].facet < gap_) corners_.push_back(corner);
    }
    std::ranges::sort(corners_, {},
                      [&](index each) { return std::pair(slack_of(each), halves[each].facet); });
    times_.clear();
    for (const index corner : corners_) {
      half& own = halves[corner];
      own.time = facets[own.facet].time_at(own.start);
      const double slack = slack_of(corner);
      const auto is_near = [&](double time) { return std::abs(time - own.time) <= slack; };
      if (const double* known = roof.has_steps ? std::ranges::find_if(times_, is_near) : times_.begin();
          known != times_.end()) {
        own.time = *known;
        continue;
      }
      const auto level = std::ranges::lower_bound(levels, own.time - slack);
      if (level != levels.end() && is_near(*level) && !is_near(0)) own.time = *level;
      if (is_near(0) && slack > 0) own.time = 0;
      times_.push_back(own.time);
    }
    for (const index corner : fan) {
      half& own = halves[corner];
      if (own.facet == gap_ && !times_.empty())
        own.time = std::ranges::min(times_, {}, [&](double time) { return std::abs(time - own.time); });
    }
  }

  index gap_;  ///< The last facet, which stands for every cell that has none.
  table<index> corners_;
  table<double> times_;
};

}  // namespace rafter::detail::products::houses
