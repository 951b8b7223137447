#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

#include "rafter/detail/base/work.hpp"
#include "rafter/detail/subdivision/cell_location.hpp"
#include "rafter/detail/subdivision/cell_section.hpp"

namespace rafter::detail {

/// The paper's vertical subdivision. Each cell that holds loose components is cut along a line through the
/// median one, which leaves at most half of them in any new cell. All these lines are parallel, and steep.
///
/// A line cuts every arc that it crosses, so the arcs of each new cell lie on one side of it. The unbounded
/// cell has arcs on both, and goes on as two parts that share the slabs in which the line ends.
class median_lines {
 public:
  median_lines(cut_ledger& ledger, cell_gluer& gluer, const subdivision& parts, work& job, std::uint64_t seed)
      : ledger_(ledger),
        gluer_(gluer),
        parts_(parts),
        job_(job),
        shapes_(ledger.shapes),
        tests_(ledger.tests),
        chains_(ledger.edges, ledger.graph, ledger.slabs, parts, ledger.tests),
        section_(ledger, chains_),
        random_(seed) {
    // An input cannot be drawn to lie on lines that follow from all its coordinates.
    for (const point at : shapes_.vertices) {
      for (const double value : {at.x, at.y})
        random_ = std::rotl(random_ ^ std::bit_cast<std::uint64_t>(value), 29) * golden_step;
    }
  }

  /// `loose` holds the edge from the last vertex of each walk that is still loose, and `outermost` one of the
  /// walk round infinity.
  void join(table<index> loose, index outermost) {
    cell whole{first_numbers(ledger_.slabs.size()), std::move(loose), outermost != none};
    if (whole.is_unbounded) cut_across(whole, outermost);
    choose_slope(whole.loose);
    sort_numbers(whole.loose, [&](index a, index b) { return is_left_of(a, b); });
    loose_count_ = whole.loose.size();
    divide(std::move(whole));
  }

 private:
  struct cell {
    table<index> slabs;
    /// An edge of each loose component, in the order of their starts from left to right.
    table<index> loose;
    bool is_unbounded = false;
  };

  /// Odd, so its multiples run through all values of the low bits before one comes again.
  static constexpr std::uint64_t golden_step = 0x9e3779b97f4a7c15U;
  /// There are 2^30 slopes to draw from, as many as an `int` holds with its leading bit set.
  static constexpr unsigned slope_bits = 30;
  /// As a `cut_line::shift`, this makes those slopes 32 to 64: nearly upright, as the paper's lines are.
  static constexpr int steep = 25;
  /// With a turn of 1, this makes a slope of 1/64: nearly level, so that every steep line crosses it.
  static constexpr int level = 6;

  [[nodiscard]] std::uint64_t draw(unsigned bits) {
    return (random_ += golden_step) % (std::uint64_t{1} << bits);
  }

  /// Whether the start of one edge lies left of the line through the start of another.
  [[nodiscard]] bool is_left_of(index edge, index other) {
    cut_line& line = shapes_.cuts[slope_.number()];
    line.from = line.toward = shapes_.ends[other].from;
    return line.from != shapes_.ends[edge].from && tests_.side(tests_.start_of(edge), slope_) < 0;
  }

  /// Each of the edges rules out one slope, and there are more slopes than edges.
  void choose_slope(const table<index>& edges) {
    const auto is_parallel = [&](index edge) { return tests_.heading(edge, slope_, wall_of(edge)) == 0; };
    do {
      slope_ = add_cut(shapes_, tests_, {0, 0, static_cast<int>(draw(slope_bits) | 1U << slope_bits), steep});
    } while (std::any_of(edges.begin(), edges.end(), is_parallel));
  }

  /// Moves a line through one place after another between two vertices, which it must part. Each of O(n log
  /// m) points spoils at most one of the 2^52 places, so this ends.
  plane cut_between(cell& within, cut_line line, index from, index to) {
    line.from = line.toward = from;
    line.beside = to;
    for (;;) {
      job_.report(static_cast<double>(joined_count_) / static_cast<double>(loose_count_ + 1));
      line.share = 0x1p-52 * static_cast<double>(draw(52));
      const plane cut = add_cut(shapes_, tests_, line);
      const index known = ledger_.slabs.size();
      if (line.share == 0 || !section_.cut(within.slabs, within.is_unbounded, cut)) continue;
      gluer_.glue();
      for (index added = known; added < ledger_.slabs.size(); ++added) within.slabs.push_back(added);
      joined_count_ +=
          within.loose.erase_if([&](index edge) { return ledger_.set_of(edge) == cut_ledger::anchored; });
      return cut;
    }
  }

  /// A line through the unbounded cell need not meet a face of what is joined already. It does after this
  /// level one, which it crosses.
  void cut_across(cell& whole, index edge) {
    cut_line line{0, 0, 1, level};
    if (tests_.heading(edge, add_cut(shapes_, tests_, line), wall_of(edge)) == 0) line.turn = -1;
    cut_between(whole, line, shapes_.ends[edge].from, shapes_.ends[edge].to);
  }

  /// The line crosses the median edge, and no vertex of another lies between it and that edge's start.
  plane cut_at_median(cell& within) {
    const index median = within.loose[within.loose.size() / 2];
    index nearest = ledger_.edges.next(median);
    const bool goes_left = is_left_of(nearest, median);
    const auto is_before = [&](index a, index b) { return goes_left ? is_left_of(b, a) : is_left_of(a, b); };
    for (const index edge : within.loose) {
      for (const index end : {edge, ledger_.edges.next(edge)}) {
        if (is_before(median, end) && is_before(end, nearest)) nearest = end;
      }
    }
    return cut_between(within, shapes_.cuts[slope_.number()], shapes_.ends[median].from,
                       shapes_.ends[nearest].from);
  }

  /// The side of the line to which the arc from a slab's joint leads.
  [[nodiscard]] int side_of_joint(index number, plane cut) const {
    const site joint = ledger_.slabs.joint_of(number, tests_);
    if (joint.planes[1] != cut) return tests_.side(joint, cut);
    return joint.anchor() == ledger_.slabs[number].edge ? 1 : -1;
  }

  void divide(cell whole) {
    if (whole.loose.empty()) return;
    const plane cut = cut_at_median(whole);
    cell halves[2] = {{{}, {}, whole.is_unbounded}, {{}, {}, whole.is_unbounded}};
    table<index> shared_by_right_end;
    for (const index edge : whole.loose)
      halves[tests_.side(tests_.start_of(edge), cut) > 0].loose.push_back(edge);
    for (const index each : whole.slabs) {
      const int first = side_of_joint(each, cut);
      const int last = whole.is_unbounded ? side_of_joint(parts_.pieces[each].successor, cut) : first;
      if (first < 0 || last < 0) halves[0].slabs.push_back(each);
      if (first > 0 || last > 0) (first > 0 ? halves[1].slabs : shared_by_right_end).push_back(each);
    }
    whole = {};
    const index known = ledger_.slabs.size();
    divide_each(std::move(halves[0]), cut, -1);
    // What the left half has split off a shared slab stays with that half.
    for (index each : shared_by_right_end) {
      for (index next = 0; (next = parts_.piece_beside(each, right_end)) != none && next >= known;)
        each = next;
      halves[1].slabs.push_back(each);
    }
    divide_each(std::move(halves[1]), cut, 1);
  }

  void divide_each(cell half, plane cut, int side) {
    if (half.loose.empty()) return;
    std::vector<cell> cells = cells_of(half, cut, side);
    half = {};
    for (cell& each : cells) divide(std::move(each));
  }

  /// The cells on one side of a line that hold loose components.
  [[nodiscard]] std::vector<cell> cells_of(const cell& half, plane cut, int side) {
    const index count = count_of(half.slabs);
    disjoint_sets cycles = trace_cycles(half, cut, side);
    {
      cell_location location(shapes_, tests_, shapes_.cuts[cut.number()], half.loose);
      for (index k = 0; k < count; ++k) location.add_border(chains_.of(half.slabs[k]), k);
      // Looking up and to the right from its last vertex, a component sees a border of its cell, or one
      // further right.
      const table<index> seen = location.cells(count);
      for (std::size_t k = 0; k < seen.size(); ++k) cycles.unite(places_[half.loose[k]], seen[k]);
    }
    std::vector<cell> cells;
    table<index> cell_of_cycle(count + 1, none);
    for (const index edge : half.loose) {
      const index cycle = cycles.find(places_[edge]);
      if (cell_of_cycle[cycle] == none) {
        cell_of_cycle[cycle] = count_of(cells);
        cells.push_back({{}, {}, cycle == cycles.find(count)});
      }
      cells[cell_of_cycle[cycle]].loose.push_back(edge);
    }
    for (index k = 0; k < count; ++k) {
      if (const index number = cell_of_cycle[cycles.find(k)]; number != none)
        cells[number].slabs.push_back(half.slabs[k]);
    }
    return cells;
  }

  /// Groups the places in `half.slabs` by cycle. Chains that lead out of the half go with one more place,
  /// which stands for the unbounded cell.
  [[nodiscard]] disjoint_sets trace_cycles(const cell& half, plane cut, int side) {
    const index count = count_of(half.slabs);
    places_.resize(ledger_.slabs.size());
    for (index k = 0; k < count; ++k) places_[half.slabs[k]] = k;
    disjoint_sets cycles(count + 1);
    for (index k = 0; k < count; ++k) {
      const index next = parts_.pieces[half.slabs[k]].successor;
      const bool stays = places_[next] < count && half.slabs[places_[next]] == next &&
                         (!half.is_unbounded || side_of_joint(next, cut) == side);
      cycles.unite(k, stays ? places_[next] : count);
    }
    return cycles;
  }

  cut_ledger& ledger_;
  cell_gluer& gluer_;
  const subdivision& parts_;
  work& job_;
  geometry& shapes_;
  predicates& tests_;
  defining_chain chains_;
  cell_section section_;
  std::uint64_t random_;
  plane slope_ = ground;  ///< A line with the direction of all, which is moved to compare vertices.
  table<index> places_;

  std::size_t loose_count_ = 0;
  std::size_t joined_count_ = 0;
};

}  // namespace rafter::detail
