#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>
#include <vector>

#include "rafter/detail/centre_line/inner_arcs.hpp"

namespace rafter::detail::products {

/// Where a line along the outer bank turns back round an island, so that the shape ends there though no line
/// does.
struct turning_point {
  timed_point at;
  index half;  ///< The one that it lies on.
  point outward;
  /// The greater time of this point and the loop's exit.
  double radius;
  /// The loop's mean breadth, or infinity if it has a second exit. A slim loop reads as the end of one
  /// channel with an island in it, and a broad one as a ring.
  double breadth;

  /// Whether a single line may go on from here to the boundary. On a broad ring, that would be a hook.
  [[nodiscard]] bool is_slim() const { return breadth < most_slim_breadth * radius; }
  /// Whether a network plainly lacks an end here, and so gets a further branch.
  [[nodiscard]] bool is_plain_end() const {
    return breadth < most_end_breadth * radius && at.time > least_end_radius * radius;
  }

  /// In radii. The lines round an island in a channel lie one or two apart, and this allows for a bulge.
  static constexpr double most_slim_breadth = 3;
  /// A network draws the whole loop anyway, so it asks for one that is twice as slim.
  static constexpr double most_end_breadth = 1.5;
  /// Narrower water behind the island is a gap between it and the bank, and not the channel going on.
  static constexpr double least_end_radius = 0.35;
};

/// The lines that pass between islands and the outer bank of their piece.
class outer_loops {
 public:
  /// `pieces` are those of the graph before it was pruned.
  outer_loops(const inner_arcs& graph, disjoint_sets& pieces)
      : graph_(graph), regions_(count_of(graph.whole().faces())) {
    for (const skeleton::arc arc : graph.whole().arcs()) {
      if (!graph.has(2 * static_cast<index>(arc.index())))
        regions_.unite(static_cast<index>(arc.left_face().index()),
                       static_cast<index>(arc.right_face().index()));
    }
    mark_halves(pieces);
    std::vector<bool> walked(graph.half_count());
    for (const bool rings : {false, true}) {
      for (index half = 0; half < graph.half_count(); ++half) {
        if (!is_outer_[half] || walked[half] || has_exit_[graph.source(half)] == rings) continue;
        arc_path stretch = stretch_from(half, walked);
        if (!rings) {
          add_turning_point(stretch);
        } else if (graph.target(stretch.back()) == graph.source(half)) {
          rings_.push_back(std::move(stretch));
        }
      }
    }
  }

  /// For each piece that is all loop, the loop along its outer bank.
  [[nodiscard]] const std::vector<arc_path>& rings() const { return rings_; }
  [[nodiscard]] const std::vector<turning_point>& turning_points() const { return turning_points_; }

 private:
  /// A stretch turns back if it is this many times as long as its chord. A half circle has only 1.57.
  static constexpr double least_detour = 3;
  /// The radius that a turning point must gain for each unit that it lies from halfway along its stretch.
  static constexpr double gentle_toll = 0.25;
  /// The same farther out. It is more than time can rise, so the point stays near the far end.
  static constexpr double steep_toll = 2;
  /// What the steep toll lets off, as a share of half the stretch. It takes over at a seventh of that half.
  static constexpr double toll_free = 0.25;
  /// In radii. The loop's axis is taken over two widths of both its sides, to even out the turn itself.
  static constexpr double axis_length = 4;

  [[nodiscard]] index region_left_of(index half) {
    return regions_.find(static_cast<index>(graph_.arc(half).left_face().index()));
  }

  /// The lines part the faces into regions, one for each island. Of a piece's regions, the outer one is that
  /// whose edges enclose the most area, since those of an island run clockwise.
  void mark_halves(disjoint_sets& pieces) {
    const auto faces = graph_.whole().faces();
    std::vector<double> areas(faces.size());
    for (const skeleton::face face : faces) {
      const index region = regions_.find(static_cast<index>(face.index()));
      const point origin = faces[region].source().position();
      areas[region] += cross_of(step_between(origin, face.source().position()),
                                step_between(origin, face.target().position()));
    }
    std::vector<index> outer(graph_.node_count(), none);
    for (index half = 0; half < graph_.half_count(); ++half) {
      if (!graph_.has(half)) continue;
      index& best = outer[pieces.find(graph_.source(half))];
      if (best == none || areas[region_left_of(half)] > areas[best]) best = region_left_of(half);
    }
    is_outer_.resize(graph_.half_count());
    has_exit_.resize(graph_.node_count());
    for (index half = 0; half < graph_.half_count(); ++half) {
      if (!graph_.has(half) || region_left_of(half) != outer[pieces.find(graph_.source(half))]) continue;
      is_outer_[half] = region_left_of(half) != region_left_of(opposite(half));
      if (!is_outer_[half]) has_exit_[graph_.source(half)] = true;
    }
  }

  /// Follows the outer bank to the next exit, or all the way round.
  [[nodiscard]] arc_path stretch_from(index half, std::vector<bool>& walked) const {
    arc_path stretch;
    for (;;) {
      stretch.push_back(half);
      walked[half] = true;
      const auto onward = graph_.halves(graph_.target(half));
      const auto next =
          std::find_if(onward.begin(), onward.end(), [&](index h) { return is_outer_[h] && !walked[h]; });
      if (next == onward.end() || has_exit_[graph_.target(half)]) return stretch;
      half = *next;
    }
  }

  /// A stretch that comes back to near its start turns halfway along, at the widest place thereabouts.
  void add_turning_point(const arc_path& stretch) {
    const measured_line line(graph_.line_of(stretch));
    const timed_point start = line.points().front();
    if (line.length() <= least_detour * distance(place_of(start), place_of(line.points().back()))) return;
    const double half_way = line.length() / 2;
    turning_point turn{line.at(half_way), none, {}, 0, std::numeric_limits<double>::infinity()};
    double best = turn.at.time;
    double station = 0;
    double twice_area = 0;
    for (const index half : stretch) {
      const timed_point from = graph_.at(graph_.source(half));
      const double aside = std::abs(station - half_way);
      const double merit =
          from.time - std::max(gentle_toll * aside, steep_toll * aside - toll_free * half_way);
      station += graph_.length(half);
      if (turn.half == none && station >= half_way) turn.half = half;
      if (merit > best) {
        best = merit;
        turn.at = from;
        turn.half = half;
      }
      twice_area += cross_of(step_between(place_of(start), place_of(from)),
                             step_between(place_of(start), graph_.place(graph_.target(half))));
    }
    turn.radius = std::max(start.time, turn.at.time);
    const auto middle_at = [&](double back) {
      return between(place_of(line.at(half_way - back)), place_of(line.at(half_way + back)), 0.5);
    };
    turn.outward = direction_between(middle_at(axis_length * turn.radius), middle_at(0));
    if (graph_.source(stretch.front()) == graph_.target(stretch.back()))
      turn.breadth = std::abs(twice_area) / line.length();
    turning_points_.push_back(turn);
  }

  const inner_arcs& graph_;
  disjoint_sets regions_;
  std::vector<bool> is_outer_;  ///< For each half: the outer bank is on its left, and an island on its right.
  std::vector<bool> has_exit_;  ///< For each node: a line leaves with the outer bank on both sides.
  std::vector<arc_path> rings_;
  std::vector<turning_point> turning_points_;
};

}  // namespace rafter::detail::products
