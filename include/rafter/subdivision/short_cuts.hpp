#pragma once

#include <algorithm>
#include <cstdint>

#include "rafter/base/work.hpp"
#include "rafter/subdivision/cross_section.hpp"

#include "rafter/base/hide_macros.inc"

namespace rafter::detail {

/// Joins the loose components, from the rightmost on, each by a cut line from its rightmost vertex. The line
/// points rightward, so every edge that it can run into is joined already, and it is followed only until it
/// meets a face of one. Only where it passes between components that are not yet joined is the roof cut.
class short_cuts {
 public:
  /// `seed` picks the lines, on which the skeleton does not depend.
  short_cuts(cut_ledger& ledger, track_segments tracks, std::uint32_t seed, std::uint64_t budget)
      : ledger_(ledger),
        shapes_(ledger.shapes),
        edges_(ledger.edges),
        tests_(ledger.tests),
        conflicts_(shapes_, edges_, std::move(tracks)),
        budget_(budget),
        random_(seed) {}

  /// Stops when the budget is spent. Each line that is tried costs some of it, so this ends.
  void join(const table<index>& loose, work& job) {
    if (edges_.covers_infinity) outermost_ = loose.front();
    for (std::size_t k = 0; k < loose.size() && join_walk(loose[k]); ++k)
      job.tick(static_cast<double>(k) / static_cast<double>(loose.size()));
    tests_.counts().boxes += conflicts_.spent;
  }

 private:
  using outcome = cross_section::outcome;

  [[nodiscard]] index vertex_of(index walk) const { return shapes_.ends[edges_.walks[walk].extreme].from; }

  [[nodiscard]] int draw_turn() {
    random_ = random_ * 1664525U + 1013904223U;
    return static_cast<int>(random_ >> 13U | 1U << 19U);
  }

  bool join_walk(index walk) {
    const auto is_joined = [&] { return ledger_.set_of_walk(walk) == cut_ledger::anchored; };
    const index first_edge = edges_.walks[walk].extreme;
    // A line along a row of neighbours is costly, where one across it is not. So try both, briefly at first.
    for (std::uint64_t steps = 256; steps <= 4096 && !is_joined(); steps *= 4) {
      for (int tries = 0; tries < 2 && !is_joined(); ++tries) {
        const cut_line line = climbs_first_ ? line_up_slope(first_edge)
                                            : cut_line{vertex_of(walk), vertex_of(walk), draw_turn(), 21};
        if (follow(line, first_edge, std::min(budget_, conflicts_.spent + steps)) != outcome::crossed)
          climbs_first_ = !climbs_first_;
      }
    }
    cut_line line{vertex_of(walk), vertex_of(walk), 0, 21};
    while (!is_joined()) {
      if (conflicts_.spent > budget_) return false;
      line.turn = line.toward != line.from && tests_.vertices().rise_y(line.from, line.toward) > 0
                      ? -draw_turn()
                      : draw_turn();
      if (follow(line, first_edge, budget_) != outcome::escaped) continue;
      // The walk is in the unbounded face. Aim ever more closely at another one there.
      ensure(outermost_ != none, "a cut line leaves a bounded face");
      if (line.toward != line.from) line.shift += std::min(line.shift / 4, 900 - line.shift);
      line.toward = vertex_of(outermost_);
    }
    if (line.toward != line.from) outermost_ = walk;
    return true;
  }

  /// From the corner before `edge`, nearly straight up the slope on the side that faces more to the right.
  [[nodiscard]] cut_line line_up_slope(index edge) {
    const index before = edges_.previous(edge);
    while (!shapes_.ends[edge].has_length()) edge = edges_.next(edge);
    const bool is_after = shapes_.frames[edge].normal_x > shapes_.frames[before].normal_x;
    return {shapes_.ends[edge].from, is_after ? shapes_.ends[edge].to : shapes_.ends[before].from,
            is_after ? draw_turn() : -draw_turn(), 17};
  }

  outcome follow(const cut_line& line, index first_edge, std::uint64_t budget) {
    conflicts_.spent += 16;
    const plane cut = add_cut(shapes_, tests_, line);
    const index face = first_face(cut, first_edge);
    if (face == none) return outcome::degenerate;
    // The next component is about as far as the track from this corner runs.
    const index corner = ledger_.graph.tracks[ledger_.slabs[first_edge].first_track[left_end]].corner;
    const double stride =
        conflicts_.track_of(corner).bounds().half_perimeter() * (line.toward == line.from ? 1.6 : 1);
    cross_section section(ledger_.slabs, conflicts_, tests_, cut, tests_.start_of(first_edge), face, stride,
                          corner);
    ridges_.clear();
    valleys_.clear();
    do {
      if (const outcome result = section.step(budget); result != outcome::crossed) return result;
      const roof_crossing& crossed = section.last();
      if (edges_.walk_of[crossed.from] == edges_.walk_of[crossed.to]) continue;
      if (crossed.kind != arc_kind::ridge) {
        valleys_.push_back(crossed);
      } else if (const auto found = ledger_.descend_from(crossed)) {
        ridges_.push_back(*found);
      } else {
        return outcome::degenerate;
      }
    } while (ledger_.set_of(section.last().to) != cut_ledger::anchored);
    // Only now, so that each walk is either joined to an outer border or still alone.
    for (const roof_crossing& each : valleys_) {
      if (ledger_.set_of(each.from) != ledger_.set_of(each.to)) ledger_.add_valley(each);
    }
    for (const ridge_cut& each : ridges_) {
      if (ledger_.set_of(each.face[0]) != ledger_.set_of(each.face[1])) ledger_.add(each);
    }
    return outcome::crossed;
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

  cut_ledger& ledger_;
  geometry& shapes_;
  const boundary& edges_;
  predicates& tests_;
  conflict_finder conflicts_;
  std::uint64_t budget_;
  std::uint32_t random_;
  bool climbs_first_ = false;  ///< Whether the last quick try that succeeded went up a slope.
  table<ridge_cut> ridges_;
  table<roof_crossing> valleys_;
  index outermost_ = none;  ///< The latest joined walk that is known to border the unbounded face.
};

}  // namespace rafter::detail

#include "rafter/base/restore_macros.inc"
