#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>

#include "rafter/roof/divide_and_conquer.hpp"
#include "rafter/subdivision/cuts.hpp"

namespace rafter::detail {

/// The cells, and what is needed to join their roofs up again.
struct subdivision {
  cell_list cells;
  cut_set cuts;
  /// For each slab, the next piece to the left on the same edge, or `none`. Empty if nothing is cut.
  table<index> piece_to_the_left;
  table<index> rightmost_piece;

  [[nodiscard]] index last_piece(index edge) const {
    return rightmost_piece.empty() ? edge : rightmost_piece[edge];
  }
  [[nodiscard]] index piece_before(index piece) const {
    return piece_to_the_left.empty() ? none : piece_to_the_left[piece];
  }
  [[nodiscard]] bool is_known(index collision_number) const {
    return collision_number < cuts.known_collisions.size() && cuts.known_collisions[collision_number];
  }
};

/// Splits slabs at the cuts, and glues the pieces into the cycles that bound the cells.
class cell_gluer {
 public:
  RAFTER_COLD cell_gluer(geometry& shapes, const boundary& edges, const track_table& graph, slab_set& all,
                         predicates& tests, cut_set cuts)
      : shapes_(shapes), graph_(graph), slabs_(all), tests_(tests) {
    result_.cuts = std::move(cuts);
    successor_.reserve(all.size() + 2 * result_.cuts.ridges.size());
    result_.rightmost_piece.reserve(all.size());
    for (index edge = 0; edge < all.size(); ++edge) {
      successor_.push_back(edges.next(edge));
      result_.rightmost_piece.push_back(edge);
    }
    result_.piece_to_the_left.assign(all.size(), none);
  }

  [[nodiscard]] RAFTER_COLD subdivision glue() {
    split_at_ridges();
    for (index number = 0; number < count_of(graph_.collisions); ++number) {
      if (result_.is_known(number)) glue_collision(number);
    }
    glue_landings();
    trace_cells();
    return std::move(result_);
  }

 private:
  index add_joint(const site& place, bool closes_pocket) {
    slabs_.joints.push_back({place, closes_pocket});
    return count_of(slabs_.joints) - 1;
  }

  void split_at_ridges() {
    const table<ridge_cut>& ridges = result_.cuts.ridges;
    table<index> sides = first_numbers(2 * count_of(ridges));
    const auto face = [&](index side) { return ridges[side / 2].face[side % 2]; };
    sort_numbers(sides, [&](index a, index b) {
      if (face(a) != face(b)) return face(a) < face(b);
      return tests_.side(ridges[a / 2].place, ridges[b / 2].descent[b % 2].fence) < 0;
    });
    table<std::pair<index, index>> halves(sides.size());
    for (const index side : sides) halves[side] = split(face(side), ridges[side / 2].descent[side % 2].fence);
    for (index cut = 0; cut < count_of(ridges); ++cut) {
      const index at = add_joint(ridges[cut].place, false);
      join(halves[2 * cut].first, halves[2 * cut + 1].second, at);
      join(halves[2 * cut + 1].first, halves[2 * cut].second, at);
    }
  }

  /// Splits the rightmost piece of an edge's slab into a left and a right piece.
  std::pair<index, index> split(index edge, plane at) {
    const index left = std::exchange(result_.rightmost_piece[edge], slabs_.size());
    const index right = slabs_.size();
    slabs_.slabs.push_back(slabs_[left]);
    slabs_.slabs[left].move_fence(right_end, at, shapes_);
    slabs_.slabs[right].move_fence(left_end, at, shapes_);
    successor_.push_back(successor_[left]);
    result_.piece_to_the_left.push_back(left);
    return {left, right};
  }

  void join(index piece, index next, index at) {
    successor_[piece] = next;
    slabs_.slabs[next].joint = at;
  }

  void join_arms(corner arms, index at) { join(result_.rightmost_piece[arms.left], arms.right, at); }

  void glue_collision(index number) {
    const auto members = graph_.members_of(number);
    const site place = tests_.locate(end_planes(shapes_, graph_.tracks[members.front()]));
    // If the track launched here is known to its end as well, its arms are parted there.
    const index launched = graph_.collisions[number].launched;
    if (launched == none || !result_.is_known(graph_.tracks[launched].collision))
      join_arms(slabs_.outer_arms(number), add_joint(place, false));
    const index pocket = add_joint(place, true);
    for (std::size_t k = 1; k < members.size(); ++k) {
      join_arms({slabs_.arm_across(members[k], left_end), slabs_.arm_across(members[k - 1], right_end)},
                pocket);
    }
  }

  /// A track is known up to the highest point where a descent lands on it, so its arms are glued there.
  void glue_landings() {
    for (const ridge_cut& cut : result_.cuts.ridges) {
      for (const descent_path& descent : cut.descent) {
        if (descent.track == none || result_.is_known(graph_.tracks[descent.track].collision)) continue;
        const corner arms = shapes_.corners[graph_.tracks[descent.track].corner];
        const index current = slabs_[arms.right].joint;
        const int lower_side = descent.end == left_end ? 1 : -1;
        if (current != none && tests_.side(slabs_.joints[current].place, descent.fence) != lower_side)
          continue;
        join_arms(arms,
                  add_joint(tests_.locate({roof_of(arms.left), roof_of(arms.right), descent.fence}), false));
      }
    }
  }

  /// A cell starts at a joint that closes no pocket, if it has one, as an unbounded cell always does.
  void trace_cells() {
    cell_list& cells = result_.cells;
    cells.slabs.reserve(slabs_.size());
    for (const bool takes_pockets : {false, true}) {
      for (index first = 0; first < slabs_.size(); ++first) {
        if (successor_[first] == none || (slabs_.closes_pocket(first) && !takes_pockets)) continue;
        for (index piece = first; successor_[piece] != none; piece = std::exchange(successor_[piece], none)) {
          cells.slabs.push_back(piece);
        }
        cells.starts.push_back(count_of(cells.slabs));
      }
    }
  }

  geometry& shapes_;
  const track_table& graph_;
  slab_set& slabs_;
  predicates& tests_;
  table<index> successor_;
  subdivision result_;
};

/// Where no component is loose, each walk is a cell as it stands.
[[nodiscard]] inline subdivision walks_as_cells(const boundary& edges) {
  subdivision whole;
  whole.cells.slabs = first_numbers(edges.edge_count());
  for (const boundary::walk& walk : edges.walks) whole.cells.starts.push_back(walk.end);
  return whole;
}

[[nodiscard]] RAFTER_COLD inline subdivision subdivide(geometry& shapes, const boundary& edges,
                                                       const track_table& graph, slab_set& all,
                                                       predicates& tests, work& job, std::uint32_t seed) {
  const table<index> loose = cut_maker::loose_walks(edges, tests);
  if (loose.size() <= (edges.covers_infinity ? 1U : 0U)) return walks_as_cells(edges);
  cut_set cuts = cut_maker(shapes, edges, graph, all, tests, seed).join(loose, job);
  return cell_gluer(shapes, edges, graph, all, tests, std::move(cuts)).glue();
}

}  // namespace rafter::detail
