#pragma once

#include <utility>

#include "rafter/detail/merge/divide_and_conquer.hpp"
#include "rafter/detail/subdivision/cuts.hpp"

namespace rafter::detail {

/// The cells, and what is needed to join their roofs up again. All but `cells` is empty if nothing is cut.
struct subdivision {
  /// How one piece of an edge's slab lies among the others.
  struct piece {
    index successor;                 ///< The piece glued to its right end.
    index beside[2] = {none, none};  ///< The pieces of the same edge at its ends.
  };

  cell_list cells;
  cut_set cuts;
  table<piece> pieces;
  table<index> rightmost_piece;  ///< For each edge.
  table<descent_path> descents;  ///< At the left end of each piece that is not the first of its edge.

  [[nodiscard]] index last_piece(index edge) const { return pieces.empty() ? edge : rightmost_piece[edge]; }
  [[nodiscard]] index piece_beside(index number, index end) const {
    return pieces.empty() ? none : pieces[number].beside[end];
  }
  [[nodiscard]] const descent_path& descent_before(index number) const {
    return descents[number - rightmost_piece.size()];
  }
};

/// Splits slabs at the cuts, and glues the pieces into the cycles that bound the cells.
class cell_gluer {
 public:
  cell_gluer(cut_ledger& ledger, subdivision& result)
      : shapes_(ledger.shapes),
        graph_(ledger.graph),
        slabs_(ledger.slabs),
        tests_(ledger.tests),
        result_(result),
        cuts_(result.cuts) {
    result.pieces.reserve(slabs_.size() + 2 * cuts_.ridges.size());
    for (index edge = 0; edge < slabs_.size(); ++edge) result.pieces.push_back({ledger.edges.next(edge)});
    result.rightmost_piece = first_numbers(slabs_.size());
  }

  /// Carries out the cuts that were added since the last call.
  void glue() {
    const auto ridges = std::span(cuts_.ridges).subspan(std::exchange(ridges_done_, cuts_.ridges.size()));
    split_at(ridges);
    for (const index number : cuts_.collisions) glue_collision(number);
    for (const valley_cut& cut : cuts_.valleys) {
      if (cut.track == none || !cuts_.is_known(graph_.tracks[cut.track].collision))
        join_arms(cut.arms, add_joint(cut.place, false));
    }
    for (const ridge_cut& cut : ridges) {
      for (const descent_path& descent : cut.descent) glue_landing(descent);
    }
    cuts_.collisions.clear();
    cuts_.valleys.clear();
  }

  /// A cell starts at a joint that closes no pocket, if it has one, as an unbounded cell always does.
  void trace_cells() {
    cell_list& cells = result_.cells;
    cells.slabs.reserve(slabs_.size());
    table<bool> is_listed(slabs_.size());
    for (const bool takes_pockets : {false, true}) {
      for (index first = 0; first < slabs_.size(); ++first) {
        if (is_listed[first] || (slabs_.closes_pocket(first) && !takes_pockets)) continue;
        for (index piece = first; !std::exchange(is_listed[piece], true);
             piece = result_.pieces[piece].successor)
          cells.slabs.push_back(piece);
        cells.starts.push_back(count_of(cells.slabs));
      }
    }
  }

 private:
  index add_joint(const site& place, bool closes_pocket) {
    slabs_.joints.push_back({place, closes_pocket});
    return count_of(slabs_.joints) - 1;
  }

  void split_at(std::span<const ridge_cut> ridges) {
    table<index> sides = first_numbers(2 * count_of(ridges));
    const auto face = [&](index side) { return ridges[side / 2].face[side % 2]; };
    // From right to left, so that what is still to be split keeps its number.
    sort_by_keys(sides, face, [&](index a, index b) {
      return a != b && tests_.side(ridges[a / 2].place, ridges[b / 2].descent[b % 2].fence) > 0;
    });
    table<index> right_halves(sides.size());
    for (const index side : sides) right_halves[side] = split(face(side), ridges[side / 2].descent[side % 2]);
    for (index cut = 0; cut < count_of(ridges); ++cut) {
      const index at = add_joint(ridges[cut].place, false);
      for (const index side : {2 * cut, 2 * cut + 1})
        join(result_.pieces[right_halves[side]].beside[left_end], right_halves[side ^ 1U], at);
    }
  }

  /// Returns the right half.
  index split(index left, const descent_path& at) {
    const index right = slabs_.size();
    slabs_.slabs.push_back(slabs_[left]);
    slabs_.slabs[left].move_fence(right_end, at.fence, shapes_);
    slabs_.slabs[right].move_fence(left_end, at.fence, shapes_);
    const index beyond = std::exchange(result_.pieces[left].beside[right_end], right);
    (beyond == none ? result_.rightmost_piece[slabs_[left].edge] : result_.pieces[beyond].beside[left_end]) =
        right;
    result_.pieces.push_back({result_.pieces[left].successor, {left, beyond}});
    result_.descents.push_back(at);
    return right;
  }

  void join(index piece, index next, index at) {
    result_.pieces[piece].successor = next;
    slabs_.slabs[next].joint = at;
  }

  void join_arms(corner arms, index at) { join(result_.rightmost_piece[arms.left], arms.right, at); }

  void glue_collision(index number) {
    const auto members = graph_.members_of(number);
    const site place = tests_.locate(end_planes(shapes_, graph_.tracks[members.front()]));
    // If the track launched here is known to its end as well, its arms are parted there.
    const index launched = graph_.collisions[number].launched;
    if (launched == none || !cuts_.is_known(graph_.tracks[launched].collision))
      join_arms(slabs_.outer_arms(number), add_joint(place, false));
    const index pocket = add_joint(place, true);
    for (std::size_t k = 1; k < members.size(); ++k) {
      join_arms({slabs_.arm_across(members[k], left_end), slabs_.arm_across(members[k - 1], right_end)},
                pocket);
    }
  }

  /// A track is known up to the highest point where a descent lands on it, so its arms are glued there.
  void glue_landing(const descent_path& descent) {
    if (descent.track == none || cuts_.is_known(graph_.tracks[descent.track].collision)) return;
    const corner arms = shapes_.corners[graph_.tracks[descent.track].corner];
    const index current = slabs_[arms.right].joint;
    const int lower_side = descent.end == left_end ? 1 : -1;
    if (current != none && tests_.side(slabs_.joints[current].place, descent.fence) != lower_side) return;
    join_arms(arms,
              add_joint(tests_.locate({roof_of(arms.left), roof_of(arms.right), descent.fence}), false));
  }

  geometry& shapes_;
  const track_table& graph_;
  slab_set& slabs_;
  predicates& tests_;
  subdivision& result_;
  cut_set& cuts_;
  std::size_t ridges_done_ = 0;
};

}  // namespace rafter::detail
