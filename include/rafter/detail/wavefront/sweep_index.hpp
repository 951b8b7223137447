#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <span>

#include "rafter/detail/base/function_ref.hpp"
#include "rafter/detail/spatial/box_tree.hpp"
#include "rafter/detail/wavefront/reach.hpp"

namespace rafter::detail::weighted {

/// How to search. Tests set it to reach every path with small inputs.
struct search_plan {
  index few = 24;           ///< Up to this many pieces, trying all pairs costs less than boxes do.
  bool has_wedges = false;  ///< From the start, rather than once boxes have proved too loose.
};

/// Two trees over the pieces of a front: one of what they sweep in a round, and one of their corners' tracks.
/// Each piece begins a round in a *slot* of its own, a leaf of both trees. Those that arise during the round
/// share the slot of a neighbour.
class sweep_index {
 public:
  std::size_t steps = 0;  ///< Of all its work: nodes opened, pieces visited and pieces put in.
  bool has_wedges;

  sweep_index(front& state, const foresight& window, search_plan plan)
      : has_wedges(plan.has_wedges), front_(state), reaches_(state, window), few_(plan.few) {}

  [[nodiscard]] const reach_finder& reaches() const { return reaches_; }
  [[nodiscard]] bool has_trees() const { return has_trees_; }
  [[nodiscard]] bool needs_trees() const { return count_of(front_.pieces) > few_; }
  [[nodiscard]] reach reach_of(index which) const {
    return has_trees_ ? reaches_.of(front_.pieces[which]) : reach{};
  }

  /// Needs each piece alive and in a slot of its own.
  void build() {
    const index count = count_of(front_.pieces);
    steps += count;
    has_trees_ = needs_trees();
    if (!has_trees_) return;
    tracks_.reset(count);
    sweeps_.reset(count);
    if (has_wedges) {
      axes_.clear();
      for (index k = 0; k < count; ++k) axes_.push_back(reach_of(k).sweep.axis());
      sweeps_.aim_wedges(axes_, 1);
      // A slot's track lies in its sweep, and so do those of the corners that replace it.
      tracks_.aim_wedges_like(sweeps_);
    }
    for (index k = 0; k < count; ++k) {
      const reach found = reach_of(k);
      tracks_.put(k, found.track.bounds());
      sweeps_.put(k, found.sweep.bounds());
      widen_wedges(k, found);
    }
    tracks_.fit();
    sweeps_.fit();
  }

  /// Takes in a piece that is new, changed or gone, and returns its reach.
  reach refit(index which) {
    if (!has_trees_) return {};
    const piece& own = front_.pieces[which];
    const reach found = own.is_alive() ? reach_of(which) : reach{};
    widen_wedges(own.slot, found);
    box track = found.track.bounds();
    box sweep = found.sweep.bounds();
    visit_slot(own.slot, [&](index other) {
      if (other == which) return;
      const reach beside = reach_of(other);
      track.add(beside.track.bounds());
      sweep.add(beside.sweep.bounds());
    });
    tracks_.set(own.slot, track);
    sweeps_.set(own.slot, sweep);
    return found;
  }

  /// Visits each piece that may sweep a part of a region, which lies near the piece `home`.
  void find_sweeps(const hull& region, index home, std::invocable<index> auto visit) {
    search(sweeps_, region, home, visit);
  }
  /// Likewise for the tracks of their corners.
  void find_tracks(const hull& region, index home, std::invocable<index> auto visit) {
    search(tracks_, region, home, visit);
  }

 private:
  void widen_wedges(index slot, const reach& found) {
    if (!has_wedges) return;
    const auto widen = [slot](box_tree& tree, const hull& region) {
      std::array<point, 4> corners;
      for (index k = 0; k < region.count; ++k) corners[k] = region.corners[k].centre();
      if (region.count > 0) tree.widen_wedges(slot, std::span(corners).first(region.count), region.blur());
    };
    widen(tracks_, found.track);
    widen(sweeps_, found.sweep);
  }

  void visit_slot(index slot, std::invocable<index> auto visit) {
    for (index which = slot; which != none; which = front_.pieces[which].next_in_slot) {
      ++steps;
      if (front_.pieces[which].is_alive()) visit(which);
    }
  }

  void search_slots(const box_tree& tree, const hull& region, index home, function_ref<void(index)> visit) {
    visit(home);
    const std::size_t opened = tree.search_others(region.probe(), home, visit);
    steps += opened;
  }

  void search(const box_tree& tree, const hull& region, index home, std::invocable<index> auto visit) {
    if (has_trees_) {
      search_slots(tree, region, front_.pieces[home].slot, [&](index slot) { visit_slot(slot, visit); });
      return;
    }
    steps += front_.pieces.size();
    for (index which = 0; which < count_of(front_.pieces); ++which) {
      if (front_.pieces[which].is_alive()) visit(which);
    }
  }

  front& front_;
  reach_finder reaches_;
  box_tree tracks_;
  box_tree sweeps_;
  table<segment> axes_;
  index few_;
  bool has_trees_ = false;
};

}  // namespace rafter::detail::weighted
