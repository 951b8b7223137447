#pragma once

#include <cstdint>
#include <optional>

#include "rafter/detail/merge/chain_scan.hpp"

namespace rafter::detail {

/// Merges two partial roofs by walking their common path from the vertex where their chains are glued.
///
/// The first part of the path is a path of the final roof. Whatever follows stays inside both its slabs, and
/// a slab touches the final roof only in its own face, so it lies strictly above and can spoil nothing.
class splicing_path {
 public:
  explicit splicing_path(const merge_context& context) : context_(context), left_(context), right_(context) {}

  /// The first and last slab of a cell, for the merge that completes it.
  struct cell_ends {
    index first;
    index last;
  };

  /// Slab `left` ends one chain and `right` starts the next. True if the path closes the cell.
  bool merge(index left, index right, cell_ends closing = {none, none}) {
    face_[0] = left;
    face_[1] = right;
    at_ = context_.joint_of(right);
    if (context_.slabs.closes_pocket(right)) leave_pocket_joint();
    left_.enter(face_[0]);
    right_.enter(face_[1]);
    for (;;) {
      const bool may_close = face_[0] == closing.first && face_[1] == closing.last;
      if (may_close && context_.slabs.closes_pocket(closing.first) &&
          context_.tests.coincide(at_, context_.joint_of(closing.first)))
        break;
      const std::optional<course> next = next_course();
      if (!next) return false;
      roof_arc& arc = context_.roofs.push(face_[0], face_[1], *next);
      if (may_close) {
        arc.ends = ending::closing;
        arc.holder = 0;
        context_.roofs.face(closing.first).end = context_.joint_of(closing.first);
        break;
      }
      if (!advance(arc)) return false;
    }
    context_.roofs.face(closing.first).is_closed = context_.roofs.face(closing.last).is_closed = true;
    return true;
  }

 private:
  /// Every slab through a node of the final roof has a face there, so the arc that leaves a node, if the
  /// two roofs have one, lies between the outermost faces. Their slabs alone say what kind it is.
  [[nodiscard]] std::optional<course> next_course() const {
    const slab& left = context_.slabs[face_[0]];
    const index other = context_.slabs[face_[1]].edge;
    course next = course::ridge;
    if (context_.slabs.track_shared_with(left, right_end, other) != none) {
      next = course::valley_up;
    } else if (context_.slabs.track_shared_with(left, left_end, other) != none) {
      next = course::valley_down;
    } else if (context_.tests.same_direction(left.edge, other)) {
      if (left.flat_partner[right_end] != other && left.flat_partner[left_end] != other) return {};
      next = left.flat_partner[right_end] == other ? course::flat_up : course::flat_down;
    }
    for (const index hand : {0U, 1U}) {
      const index last = context_.roofs.face(face_[hand]).last[hand];
      if (last != none && context_.roofs.arc(last).runs > next) return {};
    }
    return next;
  }

  /// Ends the arc at the first thing that it meets, and moves there. False if it leaves a slab before that.
  bool advance(roof_arc& arc) {
    left_.begin(arc, at_);
    right_.begin(arc, at_);
    while (!left_.is_done() || !right_.is_done()) {
      if (!left_.is_done()) left_.step(right_.hit);
      if (!right_.is_done()) right_.step(left_.hit);
    }
    bool meets_left = left_.hit.exists();
    bool meets_right = right_.hit.exists();
    if (meets_left && meets_right) {
      const int side = context_.tests.side(left_.hit.place, right_.hit.cutter);
      meets_left = side != -right_.hit.side_before;
      meets_right = side != right_.hit.side_before;
    } else if (!meets_left && !meets_right) {
      return false;
    }
    const site& place = meets_left ? left_.hit.place : right_.hit.place;
    if (meets_left != meets_right && !context_.contains(face_[meets_left ? 1 : 0], place)) return false;
    at_ = place;
    arc.holder = meets_left ? 0 : 1;
    arc.ends = ending::node;
    if (meets_left) left_.enter(cross_fan(0, left_.hit.arc, left_.hit.is_at_end));
    if (meets_right) right_.enter(cross_fan(1, right_.hit.arc, right_.hit.is_at_end));
    return true;
  }

  /// Cuts an arc where the path is, and steps across it and across all other arcs that end there.
  index cross_fan(index hand, index number, bool is_at_end) {
    const roof_editor& roofs = context_.roofs;
    for (;;) {
      roof_arc& arc = roofs.arc(number);
      const index across = arc.face[hand];
      const bool is_inner =
          is_at_end && roofs.face(across).is_closed && roofs.face(across).last[hand] == number;
      context_.roofs.cut_after(number);
      arc.ends = ending::node;
      arc.holder = static_cast<std::uint8_t>(1 - hand);
      roofs.face(face_[hand]).end = at_;
      roofs.face(face_[hand]).is_closed = true;
      roofs.face(across).is_closed = is_inner;
      face_[hand] = across;
      if (!is_inner) return across;
      number = roofs.face(across).last[1 - hand];
    }
  }

  /// The two faces at a pocket's joint share no arc if others lie between them there.
  void leave_pocket_joint() {
    roof_arc& stub = context_.roofs.push(face_[0], face_[1], course::stub);
    stub.holder = held_by_joint;
    stub.ends = ending::node;
    for (const index hand : {0U, 1U}) {
      const index number = arc_through_joint(hand);
      if (number != none) cross_fan(hand, number, context_.roofs.arc(number).ends == ending::node);
    }
  }

  /// The joint is a corner of the slab, so an arc that gets there goes no further.
  [[nodiscard]] index arc_through_joint(index hand) const {
    index found = none;
    for (index number = context_.roofs.face(face_[hand]).last[1 - hand]; number != none;) {
      const roof_arc& arc = context_.roofs.arc(number);
      const bool reaches = arc.ends == ending::open
                               ? context_.tests.side(at_, context_.line_of(arc, 1 - hand).cutter) == 0 &&
                                     context_.contains(arc.face[hand], at_)
                               : context_.tests.coincide(at_, context_.end_of(arc));
      if (reaches) found = number;
      number = arc.previous[1 - hand];
    }
    return found;
  }

  const merge_context& context_;
  chain_scan<0> left_;
  chain_scan<1> right_;
  index face_[2] = {none, none};
  site at_;
};

}  // namespace rafter::detail
