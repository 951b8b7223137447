#pragma once

#include <algorithm>
#include <cstdint>

#include "rafter/base/disjoint_sets.hpp"
#include "rafter/base/work.hpp"
#include "rafter/subdivision/cross_section.hpp"
#include "rafter/subdivision/descent_path.hpp"

namespace rafter::detail {

/// A point on a ridge of the final roof, with the descents from it in its two faces.
struct ridge_cut {
  site place;
  index face[2];
  descent_path descent[2];
};

/// Known parts of the final roof that join every component to the outer border of its face of the plane.
struct cut_set {
  table<ridge_cut> ridges;
  /// The collisions that are nodes of the final roof for sure, and so their members' whole tracks are arcs.
  table<bool> known_collisions;
};

/// Joins the loose components, from the rightmost on, each by a cut line from its rightmost vertex. The line
/// points rightward, so every edge that it can run into is joined already, and it is followed only until it
/// meets a face of one. Only where it passes between components that are not yet joined is the roof cut.
class cut_maker {
 public:
  /// `seed` picks the lines, on which the skeleton does not depend.
  RAFTER_COLD cut_maker(geometry& shapes, const boundary& edges, const track_table& graph,
                        const slab_set& all, predicates& tests, std::uint32_t seed)
      : shapes_(shapes),
        edges_(edges),
        graph_(graph),
        slabs_(all),
        tests_(tests),
        conflicts_(shapes, edges, graph, tests),
        joined_(count_of(edges.walks) + 1),
        random_(seed) {
    cuts_.known_collisions.resize(graph.collisions.size());
  }

  /// The loose walks that need a cut, rightmost first. The first walk round infinity needs none.
  [[nodiscard]] static table<index> loose_walks(const boundary& edges, const predicates& tests) {
    table<index> loose;
    for (index walk = 0; walk < count_of(edges.walks); ++walk) {
      if (edges.walks[walk].loose) loose.push_back(walk);
    }
    const auto extreme = [&](index walk) { return tests.shapes().ends[edges.walks[walk].extreme].from; };
    sort_numbers(loose, [&](index a, index b) { return tests.vertices().order(extreme(b), extreme(a)) > 0; });
    return loose;
  }

  [[nodiscard]] RAFTER_COLD cut_set join(const table<index>& loose, work& job) {
    for (index walk = 0; walk < count_of(edges_.walks); ++walk) {
      if (!edges_.walks[walk].loose) joined_.unite(walk + 1, anchored);
    }
    if (edges_.covers_infinity) joined_.unite((outermost_ = loose.front()) + 1, anchored);
    for (std::size_t k = 0; k < loose.size(); ++k) {
      job.tick(static_cast<double>(k) / static_cast<double>(loose.size()));
      join_walk(loose[k]);
    }
    return std::move(cuts_);
  }

 private:
  /// The set of all walks that are joined to an outer border. Walk `w` is member `w + 1`.
  static constexpr index anchored = 0;
  static constexpr int most_attempts = 200;

  [[nodiscard]] index set_of(index edge) { return joined_.find(edges_.walk_of[edge] + 1); }
  void unite(index edge, index other) { joined_.unite(edges_.walk_of[edge] + 1, edges_.walk_of[other] + 1); }
  [[nodiscard]] index vertex_of(index walk) const { return shapes_.ends[edges_.walks[walk].extreme].from; }

  void join_walk(index walk) {
    cut_line line{vertex_of(walk), vertex_of(walk), 0, 21};
    for (int attempt = 0; joined_.find(walk + 1) != anchored; ++attempt) {
      ensure(attempt < most_attempts, "no cut line joins a component");
      random_ = random_ * 1664525U + 1013904223U;
      line.turn = static_cast<int>(random_ >> 13U | 1U << 19U);
      if (line.toward != line.from && tests_.vertices().rise_y(line.from, line.toward) > 0)
        line.turn = -line.turn;
      if (follow(line, edges_.walks[walk].extreme) != cross_section::outcome::escaped) continue;
      // The walk is in the unbounded face. Aim ever more closely at another one there.
      ensure(outermost_ != none, "a cut line leaves a bounded face");
      if (line.toward != line.from) line.shift += std::min(line.shift / 4, 900 - line.shift);
      line.toward = vertex_of(outermost_);
    }
    if (line.toward != line.from) outermost_ = walk;
  }

  RAFTER_COLD cross_section::outcome follow(const cut_line& line, index first_edge) {
    const plane cut = add_cut(shapes_, tests_, line);
    const index face = first_face(cut, first_edge);
    if (face == none) return cross_section::outcome::degenerate;
    const double size = edges_.walls[edges_.link_of[face]].bounds().half_perimeter();
    cross_section section(slabs_, conflicts_, tests_, cut, tests_.start_of(first_edge), face, size);
    while (set_of(first_edge) != anchored) {
      const cross_section::outcome result = section.step();
      if (result != cross_section::outcome::crossed) return result;
      if (set_of(section.last().from) != set_of(section.last().to) && !cut_at(section.last())) {
        return cross_section::outcome::degenerate;
      }
    }
    return cross_section::outcome::crossed;
  }

  /// The face that a line from the reflex corner before `edge` starts in; `none` if it runs along a track.
  [[nodiscard]] index first_face(plane cut, index edge) {
    index steepest = edges_.previous(edge);
    for (bool is_tie = false;; edge = edges_.next(edge)) {
      const int side = tests_.heading(steepest, cut, roof_of(edge));
      if (side > 0) steepest = edge;
      if (side >= 0) is_tie = side == 0;
      if (shapes_.ends[edge].has_length()) return is_tie ? none : steepest;
    }
  }

  /// False if the cut would be degenerate.
  RAFTER_COLD bool cut_at(const roof_crossing& crossed) {
    if (crossed.kind != arc_kind::ridge) {
      // Arms from two components were brought together by a collision.
      index last = slabs_[crossed.from].first_track[crossed.end];
      while (slabs_.next_track(last, crossed.end) != none &&
             slabs_.arm_across(last, crossed.end) != crossed.to) {
        last = slabs_.next_track(last, crossed.end);
      }
      make_known(crossed.kind == arc_kind::flat ? graph_.tracks[last].collision : graph_.tracks[last].origin);
      return true;
    }
    const auto first = descend(crossed.place, crossed.from, slabs_, graph_, shapes_, tests_);
    const auto second = descend(crossed.place, crossed.to, slabs_, graph_, shapes_, tests_);
    if (!first || !second) return false;
    cuts_.ridges.push_back({crossed.place, {crossed.from, crossed.to}, {*first, *second}});
    unite(crossed.from, crossed.to);
    for (const index below : {first->track, second->track}) {
      if (below != none) make_known(graph_.tracks[below].origin);
    }
    return true;
  }

  void make_known(index collision_number) {
    pending_.assign(1, collision_number);
    while (!pending_.empty()) {
      const index number = pending_.back();
      pending_.pop_back();
      if (number == none || cuts_.known_collisions[number]) continue;
      cuts_.known_collisions[number] = true;
      for (const index member : graph_.members_of(number)) {
        unite(slabs_.outer_arms(number).left, slabs_.arm_across(member, left_end));
        pending_.push_back(graph_.tracks[member].origin);
      }
    }
  }

  geometry& shapes_;
  const boundary& edges_;
  const track_table& graph_;
  const slab_set& slabs_;
  predicates& tests_;
  conflict_finder conflicts_;
  disjoint_sets joined_;
  std::uint32_t random_;
  index outermost_ = none;  ///< The latest joined walk that is known to border the unbounded face.
  table<index> pending_;
  cut_set cuts_;
};

}  // namespace rafter::detail
