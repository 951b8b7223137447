#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <queue>
#include <span>
#include <utility>
#include <vector>

#include "rafter/detail/base/index.hpp"
#include "rafter/detail/plane/measures.hpp"
#include "rafter/types/polygon.hpp"

namespace rafter::detail::products::houses {

/// Takes small walls out of a ring, the shortest first, and lets the lines of the others meet. This is taste
/// rather than topology, so it works in doubles, and the ring may come to cross itself.
class ring_simplifier {
 public:
  /// Returns about how far the old ring reaches beyond the new one, whose area is on its left.
  static double simplify(std::vector<point>& ring, double detail) {
    if (ring.size() <= fewest_walls) return 0;
    ring_simplifier work(ring, detail);
    // A wall in several pieces would lose against a shorter one, so those are joined first.
    work.run(false);
    for (index wall = 0; wall < count_of(ring); ++wall) {
      while (!work.walls_[wall].is_gone && work.try_to_drop_bay(wall)) {
      }
    }
    work.run(true);
    if (work.count_ == ring.size()) return 0;
    ring.clear();
    double excess = 0;
    for (const line& each : work.walls_) {
      if (each.is_gone) continue;
      ring.push_back(each.start);
      excess = std::max(excess, each.excess);
    }
    return std::min(excess, most_shift * detail);
  }

 private:
  static constexpr std::size_t fewest_walls = 4;
  /// Lines that turn by less than 15 degrees are nearly in line, as for gables, and have no sure crossing.
  static constexpr double least_sine = 0.2588;
  /// As shares of the detail: how far a wall may move to be in line with its neighbour, and how far in all,
  /// which lets a square corner be cut or filled.
  static constexpr double most_bend = 1.0 / 3;
  static constexpr double most_shift = 1.5;
  /// A wall shorter than this share of the detail tilts no neighbour that takes it in.
  static constexpr double speck = 0.05;
  /// The walls beside a bay are parallel to within 3 degrees, or it is a bend. A round bay has many walls.
  static constexpr double sine_of_bay = 0.05;
  static constexpr std::size_t most_in_bay = 24;
  /// A shape that loses or gains more of its area than this share is all detail.
  static constexpr double most_area_change = 0.25;

  struct line {
    point start;
    point anchor;
    point direction;
    index previous;
    index next;
    double error = 0;   ///< How far from it the walls lie that it stands for.
    double excess = 0;  ///< The same, outward only.
    bool is_gone = false;
  };

  ring_simplifier(std::span<const point> ring, double detail)
      : detail_(detail),
        area_allowance_(most_area_change * std::abs(area_within(ring))),
        count_(ring.size()) {
    const index count = count_of(ring);
    for (index k = 0; k < count; ++k) {
      const index next = (k + 1) % count;
      walls_.push_back(
          {ring[k], ring[k], direction_between(ring[k], ring[next]), (k + count - 1) % count, next});
    }
  }

  void run(bool drops_details) {
    for (index wall = 0; wall < count_of(walls_); ++wall) {
      if (!walls_[wall].is_gone) enlist(wall);
    }
    while (!waiting_.empty() && count_ > fewest_walls) {
      const auto [length, wall] = waiting_.top();
      waiting_.pop();
      if (walls_[wall].is_gone || length != length_of_wall(wall)) continue;
      if (!drops_details || length >= detail_ || !try_to_drop(wall)) try_to_join(wall, drops_details);
    }
  }

  [[nodiscard]] point end_of(index wall) const { return walls_[walls_[wall].next].start; }
  [[nodiscard]] point step_of(index wall) const { return step_between(walls_[wall].start, end_of(wall)); }
  [[nodiscard]] double length_of_wall(index wall) const { return length_of(step_of(wall)); }
  void enlist(index wall) { waiting_.emplace(length_of_wall(wall), wall); }

  [[nodiscard]] bool are_parallel(index a, index b) const {
    return std::abs(cross_of(walls_[a].direction, walls_[b].direction)) < least_sine;
  }
  [[nodiscard]] bool are_in_line(index a, index b) const {
    return are_parallel(a, b) && dot_of(step_of(a), step_of(b)) > 0;
  }

  bool try_to_drop(index own) {
    const index before = walls_[own].previous;
    const index after = walls_[own].next;
    if (try_to_meet(before, after, most_shift * detail_, false)) return true;
    if (count_ == fewest_walls + 1) return false;
    // A jog or a spur goes with its shorter side. A slot is roofed over however deep it is.
    const bool is_slot =
        cross_of(step_of(before), step_of(own)) < 0 && cross_of(step_of(own), step_of(after)) < 0;
    return length_of_wall(before) < length_of_wall(after)
               ? try_to_meet(walls_[before].previous, after, most_shift * detail_, is_slot)
               : try_to_meet(before, walls_[after].next, most_shift * detail_, is_slot);
  }

  /// Drops what lies between a wall and a later one in line with it, if that is shallower than the detail,
  /// however long its own walls are. The shorter of the two goes with it.
  bool try_to_drop_bay(index first) {
    const line& own = walls_[first];
    const auto is_near = [&](point at) {
      return std::abs(cross_of(own.direction, step_between(own.anchor, at))) < detail_;
    };
    if (length_of_wall(first) < detail_) return false;
    index last = walls_[own.next].next;
    for (std::size_t dropped = 2; dropped <= most_in_bay && dropped + fewest_walls <= count_; ++dropped) {
      if (!is_near(walls_[last].start)) return false;
      if (std::abs(cross_of(own.direction, walls_[last].direction)) < sine_of_bay &&
          are_in_line(first, last) && length_of_wall(last) >= detail_) {
        return length_of_wall(first) >= length_of_wall(last)
                   ? try_to_meet(first, walls_[last].next, detail_, false)
                   : try_to_meet(own.previous, last, detail_, false);
      }
      last = walls_[last].next;
    }
    return false;
  }

  /// Joins a wall to a longer one that is in line, on that one's line if it can.
  void try_to_join(index own, bool takes_specks) {
    const index before = walls_[own].previous;
    const index after = walls_[own].next;
    const double length = length_of_wall(own);
    const bool follows = are_in_line(before, own) && length_of_wall(before) >= length;
    const bool leads = are_in_line(own, after) && length_of_wall(after) >= length;
    const bool is_speck = takes_specks && length < speck * detail_;
    if ((follows || leads) && try_to_meet(before, after, most_bend * detail_, false)) return;
    if ((follows || is_speck) && try_to_straighten(before, own)) return;
    if (leads || is_speck) try_to_straighten(own, after);
  }

  /// Drops the walls between two others, which then end where their lines cross.
  bool try_to_meet(index first, index last, double limit, bool may_fill) {
    if (are_parallel(first, last)) return false;
    line& a = walls_[first];
    line& b = walls_[last];
    const point end = end_of(last);
    point corner =
        moved(a.anchor, a.direction,
              cross_of(step_between(a.anchor, b.anchor), b.direction) / cross_of(a.direction, b.direction));
    if (b.direction.x == 0) corner.x = b.anchor.x;
    if (b.direction.y == 0) corner.y = b.anchor.y;
    // The side of a bump may turn round as it shrinks to nearly nothing. It is the next to go.
    const auto is_sound = [&](index wall, point step) {
      return dot_of(step_of(wall), step) > 0 || (a.next != b.previous && length_of(step) < detail_);
    };
    if (!is_sound(first, step_between(a.start, corner)) || !is_sound(last, step_between(corner, end)))
      return false;

    const bool is_convex = doubled_area(a.start, corner, end) > 0;
    double corner_shift = distance_from_segment(a.start, end_of(first), corner);
    double shift = 0;
    double outward = 0;
    double error = 0;
    double excess = 0;
    double area_change = doubled_area(a.start, corner, end) / 2;
    for (index wall = a.next; wall != b.next; wall = walls_[wall].next) {
      const point old = walls_[wall].start;
      corner_shift = std::min(corner_shift, distance_from_segment(old, end_of(wall), corner));
      const double miss =
          std::min(distance_from_segment(a.start, corner, old), distance_from_segment(corner, end, old));
      const bool is_beyond_a = doubled_area(a.start, corner, old) < 0;
      const bool is_beyond_b = doubled_area(corner, end, old) < 0;
      const bool is_outside = is_convex ? is_beyond_a || is_beyond_b : is_beyond_a && is_beyond_b;
      if (is_outside) outward = std::max(outward, miss);
      if (is_outside || !may_fill) shift = std::max(shift, miss);
      area_change -= doubled_area(a.start, old, end_of(wall)) / 2;
      if (wall == last) continue;
      error = std::max(error, walls_[wall].error);
      excess = std::max(excess, walls_[wall].excess);
    }
    shift = std::max(shift, corner_shift);
    if (!(shift <= limit) || !accepts(error + shift, area_change)) return false;
    b.start = corner;
    link(first, last, error + shift, excess + outward);
    return true;
  }

  /// Drops the corner between two walls.
  bool try_to_straighten(index first, index second) {
    line& a = walls_[first];
    const line& b = walls_[second];
    const point end = end_of(second);
    const double shift = distance_from_segment(a.start, end, b.start);
    const double area_change = -doubled_area(a.start, b.start, end) / 2;
    const double error = std::max(a.error, b.error) + shift;
    if (a.start == end || shift > most_bend * detail_ || !accepts(error, area_change)) return false;
    a.anchor = a.start;
    a.direction = direction_between(a.start, end);
    link(first, b.next, error, std::max(a.excess, b.excess) + (area_change < 0 ? shift : 0));
    return true;
  }

  [[nodiscard]] bool accepts(double error, double area_change) {
    if (error > most_shift * detail_ || std::abs(area_change_ + area_change) > area_allowance_) return false;
    area_change_ += area_change;
    return true;
  }

  void link(index first, index last, double error, double excess) {
    for (index wall = walls_[first].next; wall != last; wall = walls_[wall].next) {
      walls_[wall].is_gone = true;
      --count_;
    }
    walls_[first].next = last;
    walls_[last].previous = first;
    // What is dropped lay along the longer of the two, as a rule.
    line& heir = walls_[length_of_wall(first) > length_of_wall(last) ? first : last];
    heir.error = std::max(heir.error, error);
    for (const index wall : {first, last}) walls_[wall].excess = std::max(walls_[wall].excess, excess);
    for (const index wall : {walls_[first].previous, first, last, walls_[last].next}) enlist(wall);
  }

  using entry = std::pair<double, index>;

  double detail_;
  double area_allowance_;
  double area_change_ = 0;
  std::size_t count_;
  table<line> walls_;
  std::priority_queue<entry, std::vector<entry>, std::greater<>> waiting_;
};

/// Simplifies each ring, and fills holes that are narrower than the detail. Returns as `simplify` does.
inline double simplify(polygon& outline, double detail) {
  // Four times the area over the perimeter is the side of a square, and up to twice the width of a strip.
  std::erase_if(outline.holes, [&](const std::vector<point>& hole) {
    return 4 * std::abs(area_within(hole)) < detail * length_round(hole);
  });
  double excess = ring_simplifier::simplify(outline.outer, detail);
  for (std::vector<point>& hole : outline.holes)
    excess = std::max(excess, ring_simplifier::simplify(hole, detail));
  return excess;
}

}  // namespace rafter::detail::products::houses
