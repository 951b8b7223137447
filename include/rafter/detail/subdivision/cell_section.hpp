#pragma once

#include <span>

#include "rafter/detail/subdivision/defining_chain.hpp"
#include "rafter/detail/subdivision/lower_envelope.hpp"

namespace rafter::detail {

/// Cuts one cell along a line. The lower envelope of the cell's own slabs is the final roof between where the
/// line enters the cell and where it leaves, and the slabs' defining chains tell where that is.
class cell_section {
 public:
  cell_section(cut_ledger& ledger, defining_chain& chains)
      : ledger_(ledger), slabs_(ledger.slabs), tests_(ledger.tests), chains_(chains) {}

  /// Records a cut at each arc that the line crosses in the cell. False, with none recorded, if the line
  /// passes through a node, a joint or a corner of a slab, or straight up the slope from such a corner.
  [[nodiscard]] bool cut(std::span<const index> cell, bool is_unbounded, plane line) {
    lower_envelope envelope(ledger_, line);
    const std::span<const lower_envelope::stretch> stretches = envelope.of(cell);
    if (stretches.empty() || !find_gates(stretches, line)) return false;
    table<roof_crossing> crossings;
    bool is_inside = is_unbounded;
    for (std::size_t k = 1; k < stretches.size(); ++k) {
      const index from = stretches[k - 1].slab;
      const index to = stretches[k].slab;
      if (from != none && gates_[from].exit == k - 1) is_inside = false;
      if (is_inside) crossings.push_back(crossing_between(from, to, line));
      if (to != none && gates_[to].entry == k) is_inside = true;
    }
    if (envelope.has_node_among(crossings)) return false;
    table<ridge_cut> ridges;
    for (const roof_crossing& each : crossings) {
      if (each.kind != arc_kind::ridge) continue;
      const auto found = ledger_.descend_from(each);
      if (!found) return false;
      ridges.push_back(*found);
    }
    for (const ridge_cut& each : ridges) ledger_.add(each);
    for (const roof_crossing& each : crossings) {
      if (each.kind != arc_kind::ridge) ledger_.add_valley(each);
    }
    return true;
  }

 private:
  /// The stretches of one slab at which the line enters and leaves the cell.
  struct gate {
    index entry = none;
    index exit = none;
    bool is_found = false;
  };

  /// A defining chain lies on the final roof, so where the line crosses it the slab shows, for the first or
  /// the last time. False if the line meets a corner of such a chain.
  [[nodiscard]] bool find_gates(std::span<const lower_envelope::stretch> stretches, plane line) {
    gates_.resize(slabs_.size());
    for (const auto& each : stretches) {
      if (each.slab != none) gates_[each.slab] = {};
    }
    for (index k = 0; k < count_of(stretches); ++k) {
      if (stretches[k].slab == none) continue;
      gate& own = gates_[stretches[k].slab];
      if (own.exit != none) own.exit = k;
      if (std::exchange(own.is_found, true)) continue;
      int last = 0;
      for (const defining_chain::step& step : chains_.of(stretches[k].slab)) {
        const int side = tests_.side(step.start, line);
        if (side == 0) return false;
        if (std::exchange(last, side) == -side) (side > 0 ? own.entry : own.exit) = k;
      }
    }
    return true;
  }

  [[nodiscard]] roof_crossing crossing_between(index from, index to, plane line) const {
    ensure(from != none && to != none, "the slabs of a cell do not cover it");
    const slab& own = slabs_[from];
    const index other = slabs_[to].edge;
    roof_crossing found{{}, from, to, arc_kind::ridge, 0};
    for (const index end : {left_end, right_end}) {
      const bool is_flat = own.flat_partner[end] == other;
      if (!is_flat && slabs_.track_shared_with(own, end, other) == none) continue;
      found.kind = is_flat ? arc_kind::flat : arc_kind::valley;
      found.end = end;
    }
    found.place = tests_.locate(
        {roof_of(own.edge), line, found.kind == arc_kind::flat ? own.fence[found.end] : roof_of(other)});
    return found;
  }

  cut_ledger& ledger_;
  const slab_set& slabs_;
  predicates& tests_;
  defining_chain& chains_;
  table<gate> gates_;  ///< For each slab.
};

}  // namespace rafter::detail
