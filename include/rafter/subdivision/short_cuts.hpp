#pragma once

#include <algorithm>
#include <cstdint>

#include "rafter/base/work.hpp"
#include "rafter/subdivision/cross_section.hpp"

namespace rafter::detail {

/// Joins the loose components, from the rightmost on, each by a cut line from its rightmost vertex. The line
/// points rightward, so every edge that it can run into is joined already, and it is followed only until it
/// meets a face of one. Only where it passes between components that are not yet joined is the roof cut.
class short_cuts {
 public:
  /// `seed` picks the lines, on which the skeleton does not depend.
  short_cuts(cut_ledger& ledger, std::uint32_t seed, std::uint64_t budget)
      : ledger_(ledger),
        shapes_(ledger.shapes),
        edges_(ledger.edges),
        tests_(ledger.tests),
        conflicts_(shapes_, edges_, ledger.graph, tests_, budget),
        random_(seed) {}

  /// Stops when the budget is spent. Each line that is tried costs some of it, so this ends.
  void join(const table<index>& loose, work& job) {
    if (edges_.covers_infinity) outermost_ = loose.front();
    for (std::size_t k = 0; k < loose.size() && join_walk(loose[k]); ++k)
      job.tick(static_cast<double>(k) / static_cast<double>(loose.size()));
  }

 private:
  using outcome = cross_section::outcome;

  [[nodiscard]] index vertex_of(index walk) const { return shapes_.ends[edges_.walks[walk].extreme].from; }

  bool join_walk(index walk) {
    cut_line line{vertex_of(walk), vertex_of(walk), 0, 21};
    while (ledger_.set_of_walk(walk) != cut_ledger::anchored) {
      if (!conflicts_.charge(16)) return false;
      random_ = random_ * 1664525U + 1013904223U;
      line.turn = static_cast<int>(random_ >> 13U | 1U << 19U);
      if (line.toward != line.from && tests_.vertices().rise_y(line.from, line.toward) > 0)
        line.turn = -line.turn;
      if (follow(line, edges_.walks[walk].extreme) != outcome::escaped) continue;
      // The walk is in the unbounded face. Aim ever more closely at another one there.
      ensure(outermost_ != none, "a cut line leaves a bounded face");
      if (line.toward != line.from) line.shift += std::min(line.shift / 4, 900 - line.shift);
      line.toward = vertex_of(outermost_);
    }
    if (line.toward != line.from) outermost_ = walk;
    return true;
  }

  outcome follow(const cut_line& line, index first_edge) {
    const plane cut = add_cut(shapes_, tests_, line);
    const index face = first_face(cut, first_edge);
    if (face == none) return outcome::degenerate;
    const double size = edges_.walls[edges_.link_of[face]].bounds().half_perimeter();
    cross_section section(ledger_.slabs, conflicts_, tests_, cut, tests_.start_of(first_edge), face, size);
    ridges_.clear();
    valleys_.clear();
    do {
      if (const outcome result = section.step(); result != outcome::crossed) return result;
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
  std::uint32_t random_;
  table<ridge_cut> ridges_;
  table<roof_crossing> valleys_;
  index outermost_ = none;  ///< The latest joined walk that is known to border the unbounded face.
};

}  // namespace rafter::detail
