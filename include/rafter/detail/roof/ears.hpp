#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <utility>

#include "rafter/detail/base/sorting.hpp"
#include "rafter/detail/plane/vectors.hpp"
#include "rafter/detail/roof/patch.hpp"
#include "rafter/detail/spatial/segment_tree.hpp"

namespace rafter::detail::products {

/// Cuts the fat ears off rings round an area, which is quicker than a sweep and leaves no slivers. It works
/// in doubles, and leaves alone any ear of which it is not sure.
class ear_clipper {
 public:
  /// The rings that are left, and the number that each of their corners had at first.
  table<point> points;
  table<index> next;
  table<index> names;

  /// The area lies left of the edge from each of `area.points` to its `successors`.
  ear_clipper(patch& area, std::span<const index> successors)
      : names(first_numbers(count_of(successors))), area_(area) {
    points.resize_for_overwrite(successors.size());
    next.resize_for_overwrite(successors.size());
    std::copy(area.points.begin(), area.points.end(), points.begin());
    std::copy(successors.begin(), successors.end(), next.begin());
    while (!points.empty()) {
      const std::size_t before = points.size();
      clip_all();
      if (worthwhile_part * (before - points.size()) <= before) break;
    }
  }

 private:
  /// Another pass follows if one clips more than one corner in this many, so the work is linear in all.
  static constexpr std::size_t worthwhile_part = 8;
  /// Corners that share a box and a list of blockers: enough to pay for the list, which stays short.
  static constexpr index run_length = 32;
  /// Where boxes crowd beyond these two, trying ears would take quadratic time, and is left to the sweep.
  static constexpr index most_blockers = 8 * run_length;
  static constexpr std::size_t steps_for_each_run = 24;
  /// Shares of the square of an ear's size: twice its least area, and the room that it keeps round itself.
  static constexpr double least_area = 0x1p-6;
  static constexpr double clearance = 0x1p-13;

  [[nodiscard]] static bool holds(const box& bounds, point at) {
    return bounds.meets({at.x, at.y, at.x, at.y});
  }

  [[nodiscard]] index end_of(index run) const { return std::min((run + 1) * run_length, count_of(points)); }

  /// Takes the corners in runs, and tries each ear within a run's box against the corners in that box.
  void clip_all() {
    const index count = count_of(points);
    previous_.resize_for_overwrite(count);
    may_block_.resize_for_overwrite(count);
    for (index corner = 0; corner < count; ++corner) previous_[next[corner]] = corner;
    table<detail::segment> diagonals;
    for (index run = 0; run * run_length < count; ++run) {
      box bounds;
      for (index corner = run * run_length; corner < end_of(run); ++corner) {
        bounds.add(points[corner]);
        // If anything reaches into an ear, a corner that is not convex does.
        const point in = step_between(points[previous_[corner]], points[corner]);
        const point out = step_between(points[corner], points[next[corner]]);
        may_block_[corner] = cross_of(in, out) <= clearance * (square_of(in) + square_of(out));
      }
      diagonals.push_back({{bounds.low_x, bounds.low_y}, {bounds.high_x, bounds.high_y}});
    }
    const segment_tree runs(std::move(diagonals));
    if (!find_neighbours(runs)) return;
    for (index run = 0; run < runs.size(); ++run) {
      const box bounds = runs.segments()[run].bounds();
      if (!gather_blockers(run, bounds)) continue;
      for (index corner = run * run_length; corner < end_of(run); ++corner) {
        for (index tip = corner; next[tip] != none && clip(tip, bounds);) tip = previous_[tip];
      }
    }
    close_gaps();
  }

  /// Lists for each run those whose boxes meet its own. False if they are too many to be of use.
  [[nodiscard]] bool find_neighbours(const segment_tree& runs) {
    last_neighbours_.assign(runs.size(), none);
    neighbours_.clear();
    const auto add = [&](index run, index other) {
      neighbours_.push_back({other, last_neighbours_[run]});
      last_neighbours_[run] = count_of(neighbours_) - 1;
    };
    const std::size_t budget = steps_for_each_run * std::size_t{runs.size()};
    return runs.for_each_close_pair(0, runs.leaf_count(), 0, budget, [&](index first, index second) {
      add(first, second);
      add(second, first);
    }) <= budget;
  }

  [[nodiscard]] bool gather_blockers(index run, const box& bounds) {
    blocker_count_ = 0;
    const auto gather = [&](index from) {
      for (index corner = from * run_length, end = end_of(from); corner < end; ++corner) {
        blockers_x_[blocker_count_] = points[corner].x;
        blockers_y_[blocker_count_] = points[corner].y;
        blocker_count_ +=
            static_cast<index>(may_block_[corner]) & static_cast<index>(holds(bounds, points[corner]));
      }
    };
    gather(run);
    for (index at = last_neighbours_[run]; at != none; at = neighbours_[at].previous) {
      if (blocker_count_ > most_blockers) return false;
      gather(neighbours_[at].run);
    }
    // They are read two at a time.
    blockers_x_[blocker_count_] = blockers_y_[blocker_count_] = 0;
    return true;
  }

  [[nodiscard]] bool clip(index tip, const box& bounds) {
    const index before = previous_[tip];
    const index after = next[tip];
    const point at = points[tip];
    const point back = step_between(at, points[before]);
    const point ahead = step_between(at, points[after]);
    const double size = square_of(back) + square_of(ahead);
    if (!(cross_of(ahead, back) > least_area * size) || !holds(bounds, at) ||
        !holds(bounds, points[before]) || !holds(bounds, points[after]))
      return false;
    const int own = int{may_block_[before]} + int{may_block_[tip]} + int{may_block_[after]};
    if (blockers_near(at, ahead, back, clearance * size) != own) return false;
    area_.triangles.push_back({names[before], names[tip], names[after]});
    next[before] = after;
    previous_[after] = before;
    next[tip] = none;
    if (next[after] == before) next[after] = next[before] = none;
    return true;
  }

  /// The `margin` dwarfs the rounding, so every corner in the triangle or on its border is counted.
  [[nodiscard]] int blockers_near(point tip, point ahead, point back, double margin) const {
    const double area = cross_of(ahead, back);
    unsigned count = 0;
    for (index k = 0; k < blocker_count_; k += 2) {
      const double_pair x = double_pair(&blockers_x_[k]) - tip.x;
      const double_pair y = double_pair(&blockers_y_[k]) - tip.y;
      const double_pair first = y * ahead.x - x * ahead.y;
      const double_pair second = x * back.y - y * back.x;
      const unsigned inside = -margin <= lesser(lesser(first, second), area - first - second);
      count += (inside & 1U) + (k + 1 < blocker_count_ ? inside >> 1U : 0);
    }
    return static_cast<int>(count);
  }

  void close_gaps() {
    table<index>& places = previous_;
    index kept = 0;
    for (index corner = 0; corner < count_of(points); ++corner) {
      places[corner] = kept;
      points[kept] = points[corner];
      names[kept] = names[corner];
      next[kept] = next[corner];
      kept += next[corner] != none ? 1U : 0U;
    }
    points.resize_for_overwrite(kept);
    names.resize_for_overwrite(kept);
    next.resize_for_overwrite(kept);
    for (index& each : next) each = places[each];
  }

  struct neighbour {
    index run;
    index previous;
  };

  patch& area_;
  table<index> previous_;
  table<bool> may_block_;
  table<index> last_neighbours_;
  table<neighbour> neighbours_;
  std::array<double, most_blockers + run_length + 2> blockers_x_;
  std::array<double, most_blockers + run_length + 2> blockers_y_;
  index blocker_count_ = 0;
};

}  // namespace rafter::detail::products
