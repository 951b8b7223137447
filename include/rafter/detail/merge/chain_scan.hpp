#pragma once

#include <optional>

#include "rafter/detail/merge/partial_roof.hpp"

namespace rafter::detail {

/// What every step of a merge looks at.
struct merge_context {
  const slab_set& slabs;
  roof_editor& roofs;
  predicates& tests;

  /// The line of an arc within one of its faces: where `cutter` is zero, walked so that the sign of the
  /// cutter on the left is minus `sense`.
  struct line {
    plane cutter;
    int sense;
  };

  [[nodiscard]] RAFTER_ALWAYS_INLINE line line_of(const roof_arc& arc, index hand) const {
    if (arc.is_flat()) {
      const bool is_up = arc.runs == course::flat_up;
      return {slabs[arc.face[0]].fence[is_up ? right_end : left_end], is_up ? 1 : -1};
    }
    return {roof_of(slabs[arc.face[1 - hand]].edge), (arc.runs == course::ridge) == (hand == 0) ? -1 : 1};
  }

  [[nodiscard]] RAFTER_ALWAYS_INLINE site joint_of(index face) const { return slabs.joint_of(face, tests); }

  /// Of an arc that is not open.
  [[nodiscard]] const site& end_of(const roof_arc& arc) const {
    return arc.holder == held_by_joint ? slabs.joints[slabs[arc.face[1]].joint].place
                                       : roofs.face(arc.face[arc.holder]).end;
  }

  [[nodiscard]] bool contains(index face, const site& at) const {
    return slabs.contains(slabs[face], at, tests);
  }
};

/// Where the splicing path meets a chain, within the slab of the chain's face.
struct chain_hit {
  site place;
  index arc = none;
  plane cutter;     ///< A plane through the place that crosses the path.
  int side_before;  ///< Its sign on the path before the place.
  bool is_at_end;   ///< Whether the place is the arc's end node.
  [[nodiscard]] bool exists() const { return arc != none; }
};

/// Finds the first point where the newest arc of the splicing path meets the other chain of one of its faces.
/// It scans from the far end of the chain, since that is where the path comes from.
template <index Hand>
  requires(Hand < 2)
class chain_scan {
 public:
  explicit chain_scan(const merge_context& context) : context_(context), tests_(context.tests) {}

  chain_hit hit;

  void enter(index face) {
    face_ = face;
    edge_ = context_.slabs[face].edge;
    cursor_ = context_.roofs.face(face).last[chain];
  }

  void begin(const roof_arc& path, const site& from) {
    path_ = context_.line_of(path, Hand);
    from_ = &from;
    is_ridge_ = path.runs == course::ridge;
    at_ = is_ridge_ ? cursor_ : context_.roofs.face(face_).last[chain];
    steps_ = 0;
    hit.arc = none;
  }

  [[nodiscard]] bool is_done() const { return at_ == none; }

  /// Tries one more arc. `rival` is what the scan of the other face has found so far.
  void step(const chain_hit& rival) {
    const index number = at_;
    const roof_arc& arc = context_.roofs.arc(number);
    at_ = arc.previous[chain];
    if (is_ridge_ && steps_ >= short_chain && arc.runs == course::ridge &&
        is_out_of_reach(arc, number, rival))
      return;
    const site& start =
        at_ != none ? context_.end_of(context_.roofs.arc(at_)) : (joint_ = context_.joint_of(arc.face[1]));
    const merge_context::line along = context_.line_of(arc, chain);
    const bool is_open = arc.ends == ending::open;
    const int end_side = steps_++ > 0 ? start_side_
                         : is_open    ? along.sense * tests_.heading(edge_, along.cutter, path_.cutter)
                                      : tests_.side(context_.end_of(arc), path_.cutter);
    start_side_ = tests_.side(start, path_.cutter);
    // A ridge starts over the arcs that come down the far side of its slab, and never gets back to them.
    if (end_side == start_side_ ? end_side != 0 : start_side_ == 0) return;
    if (is_ridge_ && arc.runs > course::ridge) return;
    if (start_side_ == 0) {
      try_collinear(arc, number, start);
    } else if (end_side != 0 || !is_open) {
      try_crossing(arc, number, along, end_side == 0);
    }
  }

 private:
  static constexpr index chain = 1 - Hand;
  /// The path moves this way along the face's edge, and the chain's ridges the other way.
  static constexpr double forward = Hand == 0 ? -1 : 1;
  /// This many arcs are just tried, which spares short chains the test of reach and keeps the merge linear.
  static constexpr int short_chain = 3;

  [[nodiscard]] bool is_surely_ahead(const site& at, const site& of) const {
    const ball<double> lead = tests_.along(at, edge_) - tests_.along(of, edge_);
    return forward * lead.value > lead.error;
  }

  /// Keeps a merge linear, as the paper's trapezoids do: what the path has passed is not scanned again, and
  /// neither face is scanned far beyond where the other one ends the arc.
  bool is_out_of_reach(const roof_arc& arc, index number, const chain_hit& rival) {
    const site& end = context_.end_of(arc);
    if (is_surely_ahead(*from_, end)) cursor_ = number;
    if (!rival.exists() || !is_surely_ahead(end, rival.place)) return false;
    // The valleys at the start of the chain lean the other way, so one may still come first, or tie.
    if (context_.slabs.side_of_tracks(context_.slabs[face_], rival.place, tests_) >= 0) return false;
    at_ = none;
    return true;
  }

  void try_crossing(const roof_arc& arc, index number, merge_context::line along, bool is_at_end) {
    const int side_before = -path_.sense * start_side_ * along.sense;
    if (tests_.side(*from_, along.cutter) != side_before) return;
    const site place =
        is_at_end ? context_.end_of(arc) : tests_.locate({roof_of(edge_), path_.cutter, along.cutter});
    // An open arc may have left either slab, and the path may meet its line out there after the true hit.
    if (arc.ends == ending::open &&
        !(context_.contains(arc.face[Hand], place) && context_.contains(face_, place)))
      return;
    offer({place, number, along.cutter, side_before, is_at_end});
  }

  /// The arc lies on the line of the path, and meets it end to end if at all.
  void try_collinear(const roof_arc& arc, index number, const site& start) {
    const bool is_open = arc.ends == ending::open;
    const std::optional<site> end = is_open ? exit_of(arc, start) : context_.end_of(arc);
    if (!end || (is_open && !context_.contains(face_, *end))) return;
    for (const plane cutter : end->planes) {
      const int side_before = -path_.sense * tests_.heading(edge_, path_.cutter, cutter);
      if (side_before == 0) continue;
      if (tests_.side(*from_, cutter) == side_before) offer({*end, number, cutter, side_before, !is_open});
      return;
    }
  }

  /// Where an open ridge leaves the slab across it by a track or a flat arc; no node lies on other borders.
  [[nodiscard]] std::optional<site> exit_of(const roof_arc& arc, const site& start) const {
    if (arc.runs != course::ridge) return {};
    const slab& across = context_.slabs[arc.face[Hand]];
    const merge_context::line along = context_.line_of(arc, chain);
    std::optional<site> found;
    const auto leaves_by = [&](plane border, int outside) {
      if (along.sense * tests_.heading(edge_, along.cutter, border) != outside ||
          tests_.side(start, border) == 0)
        return false;
      found = tests_.locate({roof_of(edge_), along.cutter, border});
      return context_.contains(arc.face[Hand], *found);
    };
    for (const index end : {left_end, right_end}) {
      if (across.flat_partner[end] != none && leaves_by(across.fence[end], end == left_end ? -1 : 1))
        return found;
      for (index each = across.first_track[end]; each != none; each = context_.slabs.next_track(each, end)) {
        if (leaves_by(roof_of(context_.slabs.arm_across(each, end)), 1)) return found;
      }
    }
    return {};
  }

  /// A ridge meets a monotone chain in the order of the scan. A valley or a flat arc need not.
  void offer(const chain_hit& found) {
    if (is_ridge_) at_ = none;
    if (!hit.exists() || tests_.side(found.place, hit.cutter) != -hit.side_before) hit = found;
  }

  const merge_context& context_;
  predicates& tests_;
  index face_ = none;
  index edge_ = none;
  index cursor_ = none;
  index at_ = none;
  int steps_ = 0;
  int start_side_ = 0;
  bool is_ridge_ = false;
  merge_context::line path_{};
  const site* from_ = nullptr;
  site joint_;
};

}  // namespace rafter::detail
