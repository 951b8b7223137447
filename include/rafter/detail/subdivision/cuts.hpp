#pragma once

#include <algorithm>
#include <optional>

#include "rafter/detail/base/disjoint_sets.hpp"
#include "rafter/detail/base/skeleton_tables.hpp"
#include "rafter/detail/boundary/vertex_order.hpp"
#include "rafter/detail/subdivision/descent_path.hpp"

namespace rafter::detail {

/// Where a cut line passes from one slab of the final roof to the next.
struct roof_crossing {
  site place;
  index from;
  index to;
  arc_kind kind;
  index end;  ///< The end of the slab `from` at which a valley or flat arc lies.
};

/// A point on a ridge of the final roof, with the descents from it in its two slabs.
struct ridge_cut {
  site place;
  index face[2];
  descent_path descent[2];
};

/// A point on a valley or flat arc of the final roof, which is so known up to there.
struct valley_cut {
  site place;
  corner arms;
  index track;  ///< `none` for a flat arc.
};

/// Known parts of the final roof that join every component to the outer border of its face of the plane.
struct cut_set {
  table<ridge_cut> ridges;
  table<valley_cut> valleys;
  /// The collisions that are nodes of the final roof for sure, and so their members' whole tracks are arcs.
  table<index> collisions;
  table<bool> known_collisions;

  [[nodiscard]] bool knows_any() const {
    return std::find(known_collisions.begin(), known_collisions.end(), true) != known_collisions.end();
  }

  [[nodiscard]] bool is_known(index collision_number) const {
    return collision_number < known_collisions.size() && known_collisions[collision_number];
  }
};

/// The walks round the outsides of components, rightmost first.
[[nodiscard]] inline table<index> loose_walks(const boundary& edges, const predicates& tests) {
  table<index> loose;
  for (index walk = 0; walk < count_of(edges.walks); ++walk) {
    if (edges.walks[walk].loose) loose.push_back(walk);
  }
  const auto extreme = [&](index walk) { return tests.shapes().ends[edges.walks[walk].extreme].from; };
  sort_from_the_right(loose, tests.vertices(), extreme);
  return loose;
}

/// Records cuts, and which walks they have joined.
class cut_ledger {
 public:
  geometry& shapes;
  const boundary& edges;
  const track_table& graph;
  slab_set& slabs;
  predicates& tests;
  cut_set& cuts;

  /// The first of the `loose` walks needs no cut if it borders infinity.
  cut_ledger(geometry& own_shapes, const boundary& own_edges, const track_table& own_graph, slab_set& all,
             predicates& own_tests, cut_set& own_cuts, const table<index>& loose)
      : shapes(own_shapes),
        edges(own_edges),
        graph(own_graph),
        slabs(all),
        tests(own_tests),
        cuts(own_cuts),
        joined_(count_of(edges.walks) + 1) {
    cuts.known_collisions.resize(graph.collisions.size());
    for (index walk = 0; walk < count_of(edges.walks); ++walk) {
      if (!edges.walks[walk].loose) joined_.unite(walk + 1, anchored);
    }
    if (edges.covers_infinity) joined_.unite(loose.front() + 1, anchored);
  }

  /// The set of all walks that are joined to an outer border. Walk `w` is member `w + 1`.
  static constexpr index anchored = 0;

  [[nodiscard]] index set_of_walk(index walk) { return joined_.find(walk + 1); }
  [[nodiscard]] index set_of(index slab_number) {
    return set_of_walk(edges.walk_of[slabs[slab_number].edge]);
  }

  /// Empty if the cut would be degenerate.
  [[nodiscard]] std::optional<ridge_cut> descend_from(const roof_crossing& ridge) {
    const auto first = descend(ridge.place, slabs[ridge.from].edge, slabs, graph, shapes, tests);
    const auto second = descend(ridge.place, slabs[ridge.to].edge, slabs, graph, shapes, tests);
    if (!first || !second) return {};
    return ridge_cut{ridge.place, {ridge.from, ridge.to}, {*first, *second}};
  }

  void add(const ridge_cut& cut) {
    cuts.ridges.push_back(cut);
    unite(cut.face[0], cut.face[1]);
    for (const descent_path& descent : cut.descent) {
      if (descent.track != none) make_known(graph.tracks[descent.track].origin);
    }
  }

  /// For a valley or a flat arc. The collision that started it, if any, is what joins components.
  void add_valley(const roof_crossing& crossed) {
    const index own = slabs[crossed.from].edge;
    const index other = slabs[crossed.to].edge;
    index last = slabs[crossed.from].first_track[crossed.end];
    while (last != none && slabs.next_track(last, crossed.end) != none &&
           slabs.arm_across(last, crossed.end) != other)
      last = slabs.next_track(last, crossed.end);
    const bool is_flat = crossed.kind == arc_kind::flat;
    if (last != none) make_known(is_flat ? graph.tracks[last].collision : graph.tracks[last].origin);
    cuts.valleys.push_back({crossed.place, crossed.end == right_end ? corner{own, other} : corner{other, own},
                            is_flat ? none : last});
  }

 private:
  void unite(index slab_number, index other) { joined_.unite(set_of(slab_number), set_of(other)); }

  void make_known(index collision_number) {
    pending_.assign(1, collision_number);
    while (!pending_.empty()) {
      const index number = pending_.back();
      pending_.pop_back();
      if (number == none || cuts.known_collisions[number]) continue;
      cuts.known_collisions[number] = true;
      cuts.collisions.push_back(number);
      for (const index member : graph.members_of(number)) {
        unite(slabs.outer_arms(number).left, slabs.arm_across(member, left_end));
        pending_.push_back(graph.tracks[member].origin);
      }
    }
  }

  disjoint_sets joined_;
  table<index> pending_;
};

}  // namespace rafter::detail
