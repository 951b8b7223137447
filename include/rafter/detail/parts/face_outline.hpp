#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "rafter/detail/parts/roof_arc.hpp"
#include "rafter/detail/subdivision/defining_chain.hpp"

namespace rafter::detail {

/// A corner of a face of a partial roof, with the edge that leaves it counter-clockwise.
struct outline_corner {
  roof_point place;
  bool is_infinite = false;
  bool starts_defining_edge = false;
  index arc = none;  ///< The arc along which that edge is glued to another face, if any.
};

/// Makes the paper's faces of the engine's chains, which have no slope edges and whose last arcs have no end.
///
/// Without slope edges to stop it, one chain may pass over the end of the other. What lies over a chain is no
/// part of the final face, so the upper one is trimmed there, and in the face across it the rest joins the
/// fringe.
class face_outliner {
 public:
  face_outliner(reduction& stages, const merge_context& context, std::span<const index> run)
      : stages_(stages),
        context_(context),
        tests_(context.tests),
        run_(run),
        defining_(stages.edges, stages.graph, context.slabs, stages.parts, tests_),
        fence_count_(stages.shapes.fences.size()) {}
  face_outliner(const face_outliner&) = delete;
  face_outliner& operator=(const face_outliner&) = delete;
  ~face_outliner() { stages_.shapes.fences.resize_for_overwrite(fence_count_); }

  /// For each slab of the run, starting at its joint.
  [[nodiscard]] std::vector<std::vector<outline_corner>> outlines(std::size_t arc_count) {
    arcs_.resize(arc_count);
    for (const index face : run_) {
      for (const index hand : {0U, 1U}) {
        for (const index number : chain_of(face, hand))
          arcs_[number].end[hand] = end_of(arc(number), context_);
      }
    }
    for (const index face : run_) trim(face);
    std::vector<std::vector<outline_corner>> all;
    for (const index face : run_) all.push_back(outline_of(face));
    return all;
  }

 private:
  /// How much of an arc each of its faces keeps.
  struct kept_arc {
    std::optional<site> end[2];
    plane trimmed_at[2] = {ground, ground};
    bool is_dropped[2] = {false, false};
  };

  /// A face's chain on one hand: hand 0 starts at its right end.
  struct half_outline {
    std::vector<outline_corner> corners;  ///< From the joint on, each with the edge that leads to it.
    std::optional<site> end;              ///< Empty at infinity.
    bool is_on_border = true;             ///< Whether it has only climbed the slab's border so far.
  };

  [[nodiscard]] const roof_arc& arc(index number) const { return context_.roofs.arc(number); }
  [[nodiscard]] index edge_of(index face) const { return context_.slabs[face].edge; }
  [[nodiscard]] static int outward(index hand) { return hand == 0 ? 1 : -1; }
  [[nodiscard]] plane fence_at(index face, const site& at) {
    return add_fence(stages_.shapes, tests_, edge_of(face), at);
  }
  [[nodiscard]] roof_point rounded(const site& at) const { return rounded_point(stages_, at, tests_); }

  /// From the joint on.
  [[nodiscard]] std::vector<index> chain_of(index face, index hand) const {
    std::vector<index> chain;
    for (index each = context_.roofs.face(face).last[hand]; each != none; each = arc(each).previous[hand])
      chain.push_back(each);
    std::reverse(chain.begin(), chain.end());
    return chain;
  }

  /// Whether the chain on one hand ends under a ridge of the other.
  [[nodiscard]] bool ends_under_other(index face, index hand) {
    const std::optional<site>& end = arcs_[context_.roofs.face(face).last[hand]].end[hand];
    if (!end) return false;
    const plane fence = fence_at(face, *end);
    for (const index number : chain_of(face, 1 - hand)) {
      const std::optional<site>& reached = arcs_[number].end[1 - hand];
      if (arc(number).runs != course::ridge || (reached && tests_.side(*reached, fence) == -outward(hand)))
        continue;
      return tests_.side(start_of(arc(number), context_), fence) != outward(hand) &&
             tests_.side(*end, roof_of(edge_of(arc(number).face[hand]))) > 0;
    }
    return false;
  }

  void trim(index face) {
    const roof_face& own = context_.roofs.face(face);
    const auto has_turned = [&](index last) { return last != none && arc(last).runs >= course::ridge; };
    if (own.is_closed || !has_turned(own.last[0]) || !has_turned(own.last[1])) return;
    const index upper = ends_under_other(face, 0) || !arcs_[own.last[1]].end[1] ? 1 : 0;
    const std::optional<site>& lower_end = arcs_[own.last[1 - upper]].end[1 - upper];
    if (!lower_end) return;
    const plane fence = fence_at(face, *lower_end);
    bool is_past = false;
    for (const index number : chain_of(face, upper)) {
      kept_arc& kept = arcs_[number];
      kept.is_dropped[upper] = is_past;
      if (is_past || arc(number).runs != course::ridge) continue;
      const plane cutter = context_.line_of(arc(number), upper).cutter;
      const bool ray_runs_inward = tests_.heading(edge_of(face), cutter, fence) != 0;
      is_past = kept.end[upper] ? tests_.side(*kept.end[upper], fence) == -outward(upper) : ray_runs_inward;
      if (!is_past) continue;
      kept.end[upper] = tests_.locate({roof_of(edge_of(face)), cutter, fence});
      kept.trimmed_at[upper] = fence;
    }
  }

  /// Whether the face across an arc keeps less of it.
  [[nodiscard]] bool outlasts(const kept_arc& kept, index hand) const {
    const plane fence = kept.trimmed_at[1 - hand];
    return fence != ground && (!kept.end[hand] || tests_.side(*kept.end[hand], fence) == outward(hand));
  }

  [[nodiscard]] half_outline half_of(index face, index hand) {
    half_outline half{{}, context_.joint_of(hand == 0 ? defining_.successor(face) : face)};
    for (const index number : chain_of(face, hand)) {
      const kept_arc& kept = arcs_[number];
      if (kept.is_dropped[hand]) break;
      index glued = kept.is_dropped[1 - hand] ? none : number;
      if (glued != none && outlasts(kept, hand))
        half.corners.push_back({rounded(*kept.end[1 - hand]), false, false, std::exchange(glued, none)});
      half.end = kept.end[hand];
      half.corners.push_back(
          {half.end ? rounded(*half.end) : direction_of(arc(number), context_), !half.end, false, glued});
      half.is_on_border = arc(number).runs < course::ridge;
    }
    return half;
  }

  /// Takes a half on along the slab's border, as far as `target` if there is one, and else to infinity.
  void follow_border(index face, index hand, half_outline& half, const std::optional<site>& target) {
    const index end = hand == 0 ? right_end : left_end;
    const slab& own = context_.slabs[face];
    const plane from = fence_at(face, *half.end);
    const bool may_follow_tracks = half.is_on_border && stages_.parts.piece_beside(face, end) == none;
    for (index each = may_follow_tracks ? own.first_track[end] : none; each != none;
         each = context_.slabs.next_track(each, end)) {
      const track& ridden = stages_.graph.tracks[each];
      if (ridden.escapes()) {
        const point velocity = stages_.velocity_of(stages_.shapes.corners[ridden.corner]);
        const double speed = std::hypot(velocity.x, velocity.y);
        if (!target) half.corners.push_back({{velocity.x / speed, velocity.y / speed, 1 / speed}, true});
        return;
      }
      const site crash = tests_.locate(end_planes(stages_.shapes, ridden));
      if (target &&
          (tests_.side(crash, fence_at(face, *target)) == outward(hand) || tests_.coincide(crash, *target)))
        return;
      if (tests_.side(crash, from) == outward(hand)) half.corners.push_back({rounded(crash)});
    }
    const edge_frame& frame = stages_.shapes.frames[own.edge];
    if (!target) half.corners.push_back({{frame.normal_x, frame.normal_y, 1}, true});
  }

  /// Whether a chain has crossed its slab, and ends on the border at the other hand.
  [[nodiscard]] bool reaches_across(index face, index hand, const half_outline& half) const {
    if (!half.end || half.is_on_border) return false;
    const slab& own = context_.slabs[face];
    const index end = hand == 0 ? left_end : right_end;
    bool reaches = own.fence[end] != ground && tests_.side(*half.end, own.fence[end]) == 0;
    for (index each = own.first_track[end]; each != none; each = context_.slabs.next_track(each, end))
      reaches = reaches || tests_.side(*half.end, roof_of(context_.slabs.arm_across(each, end))) == 0;
    return reaches;
  }

  /// Leaves the two halves with ends that one edge of the fringe joins.
  void add_fringe(index face, half_outline (&halves)[2]) {
    for (const index hand : {0U, 1U}) {
      half_outline& other = halves[1 - hand];
      if (other.end && other.is_on_border && reaches_across(face, hand, halves[hand]))
        return follow_border(face, 1 - hand, other, halves[hand].end);
    }
    const bool are_ridges =
        halves[0].end && halves[1].end && !halves[0].is_on_border && !halves[1].is_on_border;
    if (are_ridges && tests_.side(*halves[0].end, fence_at(face, *halves[1].end)) <= 0) return;
    for (const index hand : {0U, 1U}) {
      if (halves[hand].end) follow_border(face, hand, halves[hand], {});
    }
  }

  [[nodiscard]] std::vector<outline_corner> outline_of(index face) {
    std::vector<outline_corner> corners;
    const auto steps = defining_.of(face);
    for (std::size_t k = 0; k + 1 < steps.size(); ++k) {
      // A bevel or a cap keeps its one edge of no length.
      const bool is_last_chance = corners.empty() && k + 2 == steps.size();
      if (is_last_chance || !tests_.coincide(steps[k].start, steps[k + 1].start))
        corners.push_back({rounded(steps[k].start), false, true});
    }
    corners.push_back({rounded(steps.back().start)});
    half_outline halves[2] = {half_of(face, 0), half_of(face, 1)};
    const bool is_closed = context_.roofs.face(face).is_closed;
    if (!is_closed) add_fringe(face, halves);
    for (const outline_corner& each : halves[0].corners) {
      corners.back().arc = each.arc;
      corners.push_back({each.place, each.is_infinite});
    }
    if (is_closed) corners.pop_back();
    corners.insert(corners.end(), halves[1].corners.rbegin(), halves[1].corners.rend());
    return corners;
  }

  reduction& stages_;
  const merge_context& context_;
  predicates& tests_;
  std::span<const index> run_;
  defining_chain defining_;
  std::size_t fence_count_;
  std::vector<kept_arc> arcs_;
};

}  // namespace rafter::detail
