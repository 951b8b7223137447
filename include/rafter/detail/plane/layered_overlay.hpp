#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "rafter/detail/plane/border_sweep.hpp"
#include "rafter/detail/plane/measures.hpp"
#include "rafter/detail/spatial/hilbert_order.hpp"
#include "rafter/detail/spatial/segment_tree.hpp"

namespace rafter::detail::products::houses {

/// The winding numbers of three layers of closed curves.
struct windings {
  std::uint64_t label = 0;  ///< Counts modulo 2^64, so that each region can have a number of its own.
  int inner = 0;
  int outer = 0;

  friend bool operator==(const windings&, const windings&) = default;
  friend windings operator+(const windings& a, const windings& b) {
    return {a.label + b.label, a.inner + b.inner, a.outer + b.outer};
  }
  friend windings operator-(const windings& a) { return {0 - a.label, -a.inner, -a.outer}; }
};

/// A stretch of a closed curve. Those of the inner layer are given exactly, and their ends never move.
struct stroke {
  point from;
  point to;
  windings step;  ///< What its left has more than its right.
  index source = none;
  /// Two strokes can cross or touch only if one of them cuts.
  bool cuts = true;
  /// The whole of which this is a part. Crossings are computed from it, so all parts agree on them.
  segment line = {from, to};
  windings left = {};  ///< Filled in by the overlay.

  [[nodiscard]] bool is_exact() const { return step.inner != 0; }
};

/// Lays closed curves over one another, so that they meet only end to end.
///
/// Computed points that differ from an exact end or stroke only by their rounding are put on it, and
/// crossings are rounded once for both strokes. Exact signs then decide the rest, and bend strokes through
/// one another's ends wherever that rounding has made them cross. So the result is a planar subdivision for
/// any input.
class layered_overlay {
 public:
  /// The pieces, in the order of a sweep. Each starts at its first end, so its left is above it.
  [[nodiscard]] static table<stroke> of(table<stroke> strokes, double blur) {
    layered_overlay work(std::move(strokes), blur);
    work.find_meetings();
    if (!work.moves_.empty()) {
      work.move_ends();
      work.find_meetings();
    }
    work.untangle();
    return std::move(work.strokes_);
  }

 private:
  struct move {
    point from;
    point to;
  };

  layered_overlay(table<stroke> strokes, double blur) : strokes_(std::move(strokes)), blur_(blur) {
    for (const stroke& each : strokes_) {
      if (each.is_exact()) exact_ends_.push_back(each.from);
    }
    std::sort(exact_ends_.begin(), exact_ends_.end(), precedes);
    sort_and_merge();
  }

  [[nodiscard]] bool is_exact(point at) const {
    return std::binary_search(exact_ends_.begin(), exact_ends_.end(), at, precedes);
  }

  void sort_and_merge() {
    table<index> order;
    order.reserve(strokes_.size());
    for (index k = 0; k < count_of(strokes_); ++k) {
      stroke& each = strokes_[k];
      if (each.from == each.to) continue;
      order.push_back(k);
      if (precedes(each.from, each.to)) continue;
      std::swap(each.from, each.to);
      each.step = -each.step;
    }
    std::sort(order.begin(), order.end(), [&](index i, index j) {
      const stroke& a = strokes_[i];
      const stroke& b = strokes_[j];
      if (a.from != b.from) return precedes(a.from, b.from);
      if (a.to == b.to) return a.is_exact() != b.is_exact() ? a.is_exact() : i < j;
      const int side = turn(a.from, a.to, b.to);
      return side != 0 ? side > 0 : precedes(a.to, b.to);
    });
    table<stroke> merged;
    merged.reserve(order.size());
    for (const index k : order) {
      const stroke& each = strokes_[k];
      if (merged.empty() || merged.back().from != each.from || merged.back().to != each.to) {
        merged.push_back(each);
      } else {
        if (!merged.back().is_exact() && each.is_exact()) merged.back().source = each.source;
        merged.back().step = merged.back().step + each.step;
        merged.back().cuts = merged.back().cuts || each.cuts;
      }
    }
    merged.erase_if([](const stroke& each) { return each.step == windings{}; });
    strokes_ = std::move(merged);
  }

  void find_meetings() {
    detours_.clear();
    if (std::ranges::none_of(strokes_, &stroke::cuts)) return;
    table<point> middles;
    for (const stroke& each : strokes_) middles.push_back(between(each.from, each.to, 0.5));
    const table<index> order =
        strokes_.size() < least_to_order ? first_numbers(count_of(middles)) : hilbert_order(middles);
    table<detail::segment> segments;
    for (const index k : order) segments.push_back({strokes_[k].from, strokes_[k].to});
    const segment_tree tree(std::move(segments));
    for (index slot = 0; slot < tree.size(); ++slot) {
      if (!strokes_[order[slot]].cuts) continue;
      tree.search(segment_probe::of(tree.segments()[slot], 2 * blur_), slot, [&](index other) {
        if (other > slot || !strokes_[order[other]].cuts) meet(order[slot], order[other]);
      });
    }
  }

  void meet(index i, index j) {
    const stroke& a = strokes_[i];
    const stroke& b = strokes_[j];
    bool touches = false;
    for (const point end : {b.from, b.to}) touches = take_in(i, end) || touches;
    for (const point end : {a.from, a.to}) touches = take_in(j, end) || touches;
    if (touches || turn(a.from, a.to, b.from) * turn(a.from, a.to, b.to) >= 0 ||
        turn(b.from, b.to, a.from) * turn(b.from, b.to, a.to) >= 0)
      return;
    const point at = b.is_exact() && !a.is_exact() ? crossing(b, a) : crossing(a, b);
    detours_.push_back({i, at});
    detours_.push_back({j, at});
  }

  /// Whether `end` lies on the stroke, but for rounding. If so, the two are brought together.
  bool take_in(index number, point end) {
    const stroke& own = strokes_[number];
    if (end == own.from || end == own.to) return true;
    if (distance_from_segment(own.from, own.to, end) > blur_) return false;
    if (own.is_exact() && is_exact(end)) return false;
    for (const point corner : {own.from, own.to}) {
      if (length_between(corner, end) > blur_) continue;
      const bool yields = !is_exact(end) && (is_exact(corner) || precedes(corner, end));
      if (yields) moves_.push_back({end, corner});
      return true;
    }
    detours_.push_back({number, end});
    return true;
  }

  /// Measured along `kept`, so that a stroke along an axis stays on it.
  [[nodiscard]] static point crossing(const stroke& kept, const stroke& other) {
    const auto [first, last] = std::minmax(other.line.first, other.line.last, precedes);
    const double before = doubled_area(first, last, kept.from);
    const double after = doubled_area(first, last, kept.to);
    point at =
        between(kept.from, kept.to, before == after ? 0.5 : std::clamp(before / (before - after), 0.0, 1.0));
    if (first.x == last.x) at.x = first.x;
    if (first.y == last.y) at.y = first.y;
    return at;
  }

  void move_ends() {
    std::sort(moves_.begin(), moves_.end(), [](const move& a, const move& b) {
      return a.from != b.from ? precedes(a.from, b.from) : precedes(a.to, b.to);
    });
    // Each move leads to an exact point or an earlier one, so a chain of them ends.
    const auto follow = [&](point& end) {
      for (;;) {
        const move* found = std::ranges::lower_bound(moves_, end, precedes, &move::from);
        if (found == moves_.end() || found->from != end) return;
        end = found->to;
      }
    };
    for (stroke& each : strokes_) {
      follow(each.from);
      follow(each.to);
    }
    sort_and_merge();
  }

  void take_detours() {
    std::sort(detours_.begin(), detours_.end(), [&](const detour& a, const detour& b) {
      if (a.bent != b.bent) return a.bent < b.bent;
      const int ahead = dot_sign(strokes_[a.bent].from, strokes_[a.bent].to, a.via, b.via);
      return ahead != 0 ? ahead > 0 : precedes(a.via, b.via);
    });
    for (const detour& each : detours_) {
      stroke head = strokes_[each.bent];
      head.to = strokes_[each.bent].from = each.via;
      strokes_.push_back(head);
    }
    sort_and_merge();
  }

  void untangle() {
    for (std::size_t rounds_left = 100 + strokes_.size();; --rounds_left) {
      ensure(rounds_left > 0, "an overlay does not untangle");
      if (!detours_.empty()) take_detours();
      table<border> borders;
      borders.reserve(strokes_.size());
      for (const stroke& each : strokes_) borders.push_back({{each.from, each.to}});
      border_sweep sweep(borders);
      detours_ = std::move(sweep.detours);
      if (!detours_.empty()) continue;
      for (index k = 0; k < count_of(strokes_); ++k) {
        const index below = sweep.below[k];
        strokes_[k].left = (below == none ? windings{} : strokes_[below].left) + strokes_[k].step;
      }
      return;
    }
  }

  /// Fewer strokes than this are searched quickly in any order.
  static constexpr std::size_t least_to_order = 64;

  table<stroke> strokes_;
  double blur_;
  table<point> exact_ends_;
  table<move> moves_;
  std::vector<detour> detours_;
};

}  // namespace rafter::detail::products::houses
