#pragma once

#include <algorithm>
#include <set>
#include <span>

#include "rafter/detail/subdivision/defining_chain.hpp"

namespace rafter::detail {

/// Finds the cells that some vertices lie in, by one sweep: each looks along a cut line for the first border.
class cell_location {
 public:
  /// The vertices are the starts of `edges`, from left to right of `line`. While this lives, no cut may be
  /// added.
  cell_location(geometry& shapes, predicates& tests, cut_line line, std::span<const index> edges)
      : shapes_(shapes), tests_(tests), edges_(edges), first_line_(count_of(shapes.cuts)) {
    line.share = 0;
    for (const index edge : edges) {
      line.from = line.toward = shapes.ends[edge].from;
      shapes.cuts.push_back(line);
    }
  }
  cell_location(const cell_location&) = delete;
  cell_location& operator=(const cell_location&) = delete;
  ~cell_location() { shapes_.cuts.resize_for_overwrite(first_line_); }

  void add_border(std::span<const defining_chain::step> chain, index cell) {
    index end = lines_left_of(chain[0].start);
    for (std::size_t k = 1; k < chain.size(); ++k) {
      // A step from right to left has its cell under it.
      const index begin = lines_left_of(chain[k].start);
      if (begin < end) ceilings_.push_back({chain[k - 1], chain[k].start, begin, end, cell});
      end = begin;
    }
  }

  /// For each vertex, the cell of the border over it, or `unbounded`.
  [[nodiscard]] table<index> cells(index unbounded) {
    table<index> by_begin = first_numbers(count_of(ceilings_));
    table<index> by_end = by_begin;
    sort_numbers(by_begin, [&](index a, index b) { return ceilings_[a].begin < ceilings_[b].begin; });
    sort_numbers(by_end, [&](index a, index b) { return ceilings_[a].end < ceilings_[b].end; });
    std::multiset<index, upward> crossed(upward{this});
    table<std::multiset<index, upward>::iterator> places(ceilings_.size());
    table<index> found;
    const index* coming = by_begin.begin();
    const index* going = by_end.begin();
    for (index line = 0; line < count_of(edges_); ++line) {
      for (; going != by_end.end() && ceilings_[*going].end == line; ++going) crossed.erase(places[*going]);
      for (; coming != by_begin.end() && ceilings_[*coming].begin == line; ++coming)
        places[*coming] = crossed.insert(*coming);
      const auto above = crossed.lower_bound(tests_.start_of(edges_[line]));
      found.push_back(above == crossed.end() ? unbounded : ceilings_[*above].cell);
    }
    return found;
  }

 private:
  /// A step of a border that crosses the lines from `begin` to `end`.
  struct ceiling {
    defining_chain::step step;
    site stop;
    index begin;
    index end;
    index cell;
  };

  /// Orders ceilings that cross one line. They do not cross each other.
  struct upward {
    using is_transparent = void;
    const cell_location* owner;

    bool operator()(index a, const site& at) const { return owner->depth(at, a) <= 0; }
    bool operator()(index a, index b) const {
      const int start = owner->depth(owner->ceilings_[a].step.start, b);
      const int stop = owner->depth(owner->ceilings_[a].stop, b);
      if (start * stop >= 0) return start + stop > 0;
      return owner->depth(owner->ceilings_[b].step.start, a) + owner->depth(owner->ceilings_[b].stop, a) < 0;
    }
  };

  /// Positive if a site lies under the line of a ceiling.
  [[nodiscard]] int depth(const site& at, index number) const {
    return ceilings_[number].step.inside * tests_.side(at, ceilings_[number].step.border);
  }

  [[nodiscard]] index lines_left_of(const site& at) const {
    index low = 0;
    for (index high = count_of(edges_); low < high;) {
      const index middle = low + (high - low) / 2;
      if (tests_.side(at, {plane_kind::cut, first_line_ + middle}) > 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  geometry& shapes_;
  predicates& tests_;
  std::span<const index> edges_;
  index first_line_;
  table<ceiling> ceilings_;
};

}  // namespace rafter::detail
