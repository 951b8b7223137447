#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "rafter/detail/wavefront/meetings.hpp"

namespace rafter::detail::weighted {

/// The one rule for all events. Pieces without length go, pieces are split where corners touch them, those
/// that lie face to face leave a ridge, and each wedge that is left round a node becomes a corner.
class surgery {
 public:
  explicit surgery(front& state) : front_(state), met_(state) {}

  /// Returns the pieces that have changed, are new, or are gone.
  std::span<const index> apply(std::span<const event> batch) {
    met_.gather(batch);
    changed_.clear();
    spokes_.clear();
    first_stamp_ = front_.last_stamp + 1;
    for (const index corner : met_.corners()) end_corner(corner);
    std::span<const meetings::stop> stops = met_.stops();
    while (!stops.empty()) {
      std::size_t count = 1;
      while (count < stops.size() && stops[count].target == stops[0].target) ++count;
      cut(stops[0].target, stops.first(count));
      stops = stops.subspan(count);
    }
    for (const index corner : met_.corners()) {
      cut(corner, {});
      cut(front_.pieces[corner].previous, {});
    }
    join_spokes();
    return changed_;
  }

 private:
  /// One end of a piece, at a node.
  struct spoke {
    index node;
    index owner;
    bool leaves;
    index old_half;     ///< That of the corner which ended here, in the piece's face.
    index twin = none;  ///< Or else, for one that arrives: the piece that goes on.
    index new_half = none;
  };

  /// Rounding must not lean a wall that stands along an axis.
  void keep_upright(index plane, index node) {
    const moving::plane& own = front_.shapes.planes[plane];
    auto& nodes = front_.traced.tables.nodes;
    if (own.unit.y == 0) nodes[node].x = nodes[own.site].x;
    if (own.unit.x == 0) nodes[node].y = nodes[own.site].y;
  }

  void end_corner(index which) {
    const piece& own = front_.pieces[which];
    const index node = met_.node_of(which);
    front_.traced.end_arc(own.rising_half, node);
    const bool stands = own.line.speed == 0;
    const bool guide_stands = own.turn == 0 || front_.pieces[own.previous].line.speed == 0;
    auto& nodes = front_.traced.tables.nodes;
    if (stands && guide_stands) nodes[node] = {nodes[own.birth].x, nodes[own.birth].y, nodes[node].time};
    if (stands) keep_upright(own.plane, node);
    if (guide_stands) keep_upright(own.guide, node);
  }

  void cut(index which, std::span<const meetings::stop> stops) {
    piece& own = front_.pieces[which];
    if (!own.is_alive() || own.stamp >= first_stamp_) return;
    const index start = met_.node_of(which);
    const index end = met_.node_of(own.next);
    const index rising = front_.pieces[own.next].rising_half;
    changed_.push_back(which);
    if (start != none && start == end) {
      front_.traced.link(rising, own.rising_half ^ 1U);
      own.stamp = 0;
      return;
    }
    front_.renew(which);
    if (start != none) spokes_.push_back({start, which, true, own.rising_half ^ 1U});
    for (const meetings::stop& each : stops) {
      const index node = met_.node_of(each.hitter);
      const index added = front_.split(which, each.hitter);
      if (front_.pieces[added].line.speed == 0) keep_upright(front_.pieces[added].plane, node);
      spokes_.push_back({node, which, false, none, added});
      spokes_.push_back({node, added, true, none});
      changed_.push_back(which = added);
    }
    if (end != none) spokes_.push_back({end, which, false, rising});
  }

  /// Counter-clockwise. Two standing pieces that overlap are back to back, and any other two face to face.
  [[nodiscard]] bool is_before_round(const spoke& a, const spoke& b) const {
    const piece& p = front_.pieces[a.owner];
    const piece& q = front_.pieces[b.owner];
    const auto is_upper = [&](const spoke& each, const piece& own) {
      const point unit = front_.shapes.planes[own.plane].unit;
      return (unit.y != 0 ? unit.y > 0 : unit.x > 0) == each.leaves;
    };
    if (is_upper(a, p) != is_upper(b, q)) return is_upper(a, p);
    if (const int turn = front_.shapes.turn(p.plane, q.plane); turn != 0)
      return (turn > 0) == (a.leaves == b.leaves);
    const auto rank = [](const spoke& each, const piece& own) {
      return own.line.speed == 0 ? (each.leaves ? 2 : 1) : (each.leaves ? 0 : 3);
    };
    return rank(a, p) < rank(b, q);
  }

  void join_spokes() {
    if (!spokes_.empty() && (spokes_.size() > 2 || spokes_[0].node != spokes_[1].node)) {
      std::sort(spokes_.begin(), spokes_.end(),
                [&](const spoke& a, const spoke& b) { return a.node < b.node; });
    }
    if (halves_.size() < front_.pieces.size()) halves_.resize(front_.pieces.size());
    for (auto first = spokes_.begin(), end = first; first != spokes_.end(); first = end) {
      while (end != spokes_.end() && end->node == first->node) ++end;
      if (end - first > 2)
        std::sort(first, end, [&](const spoke& a, const spoke& b) { return is_before_round(a, b); });
      join_round({first, end});
    }
  }

  void join_round(std::span<spoke> round) {
    for (std::size_t k = 0; k < round.size(); ++k) {
      spoke& next = round[k + 1 < round.size() ? k + 1 : 0];
      ensure(round[k].leaves != next.leaves, "the wavefront crosses itself");
      if (round[k].leaves) join_wedge(next, round[k]);
    }
    for (const spoke& each : round) {
      if (each.leaves && each.old_half != none) front_.traced.link(each.new_half, each.old_half);
      if (!each.leaves)
        front_.traced.link(each.twin == none ? each.old_half : halves_[each.twin], each.new_half);
    }
  }

  void join_wedge(spoke& in, spoke& out) {
    piece& before = front_.pieces[in.owner];
    piece& after = front_.pieces[out.owner];
    const int turn = front_.shapes.turn(before.plane, after.plane);
    if (turn != 0 || front_.shapes.face_one_way(before.plane, after.plane) ||
        (before.line.speed == 0 && after.line.speed == 0)) {
      ensure(before.is_alive() && after.is_alive(), "a ridge has only one end");
      if (const index step = front_.join(in.owner, out.owner, in.node, turn); step != none)
        changed_.push_back(step);
      in.new_half = front_.pieces[front_.pieces[in.owner].next].rising_half;
      out.new_half = front_.pieces[out.owner].rising_half ^ 1U;
    } else if (before.is_alive()) {
      in.new_half = front_.traced.start_arc(in.node, before.face, after.face, arc_kind::ridge);
      out.new_half = in.new_half ^ 1U;
      after.rising_half = in.new_half;
      before.stamp = after.stamp = 0;
    } else {
      // The other end of the ridge has left its half in the piece that started there.
      out.new_half = before.rising_half;
      in.new_half = out.new_half ^ 1U;
      front_.traced.end_arc(out.new_half, in.node);
    }
    halves_[out.owner] = out.new_half;
  }

  front& front_;
  meetings met_;
  std::vector<index> changed_;
  std::vector<spoke> spokes_;
  table<index> halves_;  ///< For each piece that starts at the current node, the half that arrives there.
  index first_stamp_ = 0;
};

}  // namespace rafter::detail::weighted
