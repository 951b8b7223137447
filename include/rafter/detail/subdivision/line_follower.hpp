#pragma once

#include <algorithm>
#include <cstdint>

#include "rafter/detail/subdivision/cross_section.hpp"

namespace rafter::detail {

/// Follows cut lines over the roof, each from the rightmost vertex of a loose walk, until it meets the face
/// of a walk that reaches further right or is not loose. The line points rightward, so it runs into no edge
/// before that. Threads that use different places in `geometry::cuts` may each have one.
class line_follower {
 public:
  using outcome = cross_section::outcome;

  /// `ranks` number the `loose` walks from the right and from one, and are zero for the others.
  line_follower(const cut_ledger& ledger, predicates& tests, track_segments& tracks,
                const table<index>& loose, const table<index>& ranks, std::uint32_t seed)
      : conflicts(ledger.shapes, ledger.edges, tracks),
        ledger_(ledger),
        shapes_(ledger.shapes),
        edges_(ledger.edges),
        tests_(tests),
        loose_(loose),
        ranks_(ranks),
        random_(seed) {}

  conflict_finder conflicts;
  /// Where the lines that got through pass from one walk to another.
  table<roof_crossing> crossings;

  [[nodiscard]] index vertex_of(index walk) const { return shapes_.ends[edges_.walks[walk].extreme].from; }

  /// How many cuts `try_briefly` takes: to the right, up the slope, and towards a neighbour.
  static constexpr index ways = 3;
  /// A line misses its aim by a random turn, so as to pass through no node. As a `cut_line::shift`, this
  /// makes the tangent of that turn a quarter to a half.
  static constexpr int wide_miss = 21;

  /// A line is costly if it runs along a row of neighbours, or far over open ground. So this tries several
  /// ways, briefly at first, as the cuts from `first_cut` on.
  void try_briefly(index walk, index first_cut, std::uint64_t budget) {
    for (std::uint64_t steps = first_steps; steps <= last_steps; steps *= last_steps / first_steps) {
      for (index tries = 0; tries < ways; ++tries, way_ = (way_ + 1) % ways) {
        const index number = first_cut + way_;
        if (steps == first_steps)
          set_cut(shapes_, tests_, number,
                  way_ == 1
                      ? line_up_slope(edges_.walks[walk].extreme)
                      : line_towards(vertex_of(walk), vertex_of(way_ == 0 ? walk : neighbour_of(walk))));
        const std::uint64_t before = conflicts.spent;
        if (follow({plane_kind::cut, number}, walk, std::min(budget, before + steps)) != outcome::crossed)
          continue;
        if (conflicts.spent - before > cheap_steps) way_ = (way_ + 1) % ways;
        return;
      }
    }
  }

  /// It misses its aim, which must not lie further left, on the side that keeps it pointing rightward.
  [[nodiscard]] cut_line line_towards(index from, index aim, int shift = wide_miss) {
    const bool aims_up = aim != from && tests_.vertices().rise_y(from, aim) > 0;
    return {from, aim, aims_up ? -draw_turn() : draw_turn(), shift};
  }

  outcome follow(plane cut, index walk, std::uint64_t budget) {
    conflicts.spent += steps_to_start;
    if (conflicts.spent > budget) return outcome::too_costly;
    const index first_edge = edges_.walks[walk].extreme;
    const index face = first_face(cut, first_edge);
    if (face == none) return outcome::degenerate;
    // The next component is about as far as the track from this corner runs, and the last lines tell how
    // nearly.
    const index corner = shortest_track_from(first_edge);
    cross_section section(ledger_.slabs, conflicts, tests_, cut, tests_.start_of(first_edge), face,
                          stride_share_ * size_of_track(corner), corner);
    const std::size_t known = crossings.size();
    do {
      if (const outcome result = section.step(budget); result != outcome::crossed) {
        crossings.resize_for_overwrite(known);
        return result;
      }
      if (edges_.walk_of[section.last().from] != edges_.walk_of[section.last().to])
        crossings.push_back(section.last());
    } while (ranks_[edges_.walk_of[section.last().to]] >= ranks_[walk]);
    stride_share_ = std::clamp(stride_share_ * (section.was_stride_short() ? lengthening : shortening),
                               1 / most_stride_share, most_stride_share);
    return outcome::crossed;
  }

 private:
  /// The steps that each way gets at first: some twenty scans of a short conflict list.
  static constexpr std::uint64_t first_steps = 1024;
  /// What each gets in the second round, which is the last.
  static constexpr std::uint64_t last_steps = 4 * first_steps;
  /// A way that took more steps than this is not the first to be tried for the next walk.
  static constexpr std::uint64_t cheap_steps = first_steps / 4;
  /// Even a line that fails at once costs this, so that the budget runs out.
  static constexpr std::uint64_t steps_to_start = 16;
  /// Factors for the first stride, after one that was short or was not. They balance where a third are short.
  static constexpr double lengthening = 1.1;
  static constexpr double shortening = 0.95;
  /// The track's length is a fair guess, so a run of odd lines moves the stride by this factor at most.
  static constexpr double most_stride_share = 2;
  /// Walks to look at on each side for a neighbour. Any near one will do, so a few are enough.
  static constexpr index neighbours = 8;
  /// The shift for a tangent of 4 to 8, which turns a line from along an edge to nearly straight up its face.
  static constexpr int up_slope = 17;

  [[nodiscard]] double size_of_track(index corner) const {
    return conflicts.track_of(corner).bounds().half_perimeter();
  }

  /// Of the corners at the start of an edge. Caps and bevels make several.
  [[nodiscard]] index shortest_track_from(index edge) const {
    for (index shortest = none;; edge = edges_.next(edge)) {
      const index corner = ledger_.graph.tracks[ledger_.slabs[edge].first_track[left_end]].corner;
      if (shortest == none || size_of_track(corner) < size_of_track(shortest)) shortest = corner;
      if (shapes_.ends[edge].has_length()) return shortest;
    }
  }

  /// From 2^19 up to 2^20, by the high bits of the congruential generator of Numerical Recipes.
  [[nodiscard]] int draw_turn() {
    random_ = random_ * 1664525U + 1013904223U;
    return static_cast<int>(random_ >> 13U | 1U << 19U);
  }

  /// Among the walks with close numbers or ranks, the nearest that reaches further right; failing that, the
  /// walk itself.
  [[nodiscard]] index neighbour_of(index walk) const {
    index nearest = walk;
    double least = infinity;
    const auto offer = [&](index other) {
      if (other >= count_of(ranks_) || ranks_[other] == 0 || ranks_[other] >= ranks_[walk]) return;
      const double gap = segment{shapes_.vertices[vertex_of(walk)], shapes_.vertices[vertex_of(other)]}
                             .bounds()
                             .half_perimeter();
      if (gap < least) nearest = other;
      least = std::min(least, gap);
    };
    for (index step = 1; step <= neighbours; ++step) {
      offer(walk - step);
      offer(walk + step);
      if (step < ranks_[walk]) offer(loose_[ranks_[walk] - step - 1]);
    }
    return nearest;
  }

  /// From the corner before `edge`, nearly straight up the slope on the side that faces more to the right.
  [[nodiscard]] cut_line line_up_slope(index edge) {
    const index before = edges_.previous(edge);
    while (!shapes_.ends[edge].has_length()) edge = edges_.next(edge);
    const bool is_after = shapes_.frames[edge].normal_x > shapes_.frames[before].normal_x;
    return {shapes_.ends[edge].from, is_after ? shapes_.ends[edge].to : shapes_.ends[before].from,
            is_after ? draw_turn() : -draw_turn(), up_slope};
  }

  /// A line from the reflex corner before `edge` starts in the face there that rises fastest along it; `none`
  /// if it runs along a track.
  [[nodiscard]] index first_face(plane cut, index edge) {
    index steepest = edges_.previous(edge);
    for (bool is_tie = false;; edge = edges_.next(edge)) {
      const int side = tests_.heading(steepest, cut, roof_of(edge));
      if (side > 0) steepest = edge;
      if (side >= 0) is_tie = side == 0;
      if (shapes_.ends[edge].has_length()) return is_tie ? none : steepest;
    }
  }

  const cut_ledger& ledger_;
  geometry& shapes_;
  const boundary& edges_;
  predicates& tests_;
  const table<index>& loose_;
  const table<index>& ranks_;
  std::uint32_t random_;
  index way_ = 0;  ///< To try first: the last one, as long as that is cheap.
  double stride_share_ = 1;
};

}  // namespace rafter::detail
