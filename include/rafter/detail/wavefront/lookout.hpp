#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "rafter/detail/wavefront/agenda.hpp"
#include "rafter/detail/wavefront/sweep_index.hpp"

namespace rafter::detail::weighted {

/// Keeps on the agenda every event of the current round. A corner is tried against a piece only if what they
/// sweep in the round may overlap.
///
/// A piece that changes is tried anew against all corners, but a wall beside a thousand pillars changes a
/// thousand times. So a piece that is *long* when it first changes in a round is from then on taken never to
/// shrink: each corner that will cross its line there gets an event, hit or miss. Its *heirs* are the pieces
/// that later changes make of it. For a long heir, only what it gains at its new ends is searched. The other
/// corners keep their outdated events, and look for the heirs when those fall due.
class lookout {
 public:
  lookout(front& state, foresight& window, sweep_index& trees)
      : front_(state), window_(window), trees_(trees), events_(state, window) {}

  /// Finds the events of the round that the trees were built for. Corners that are `clear` hit nothing.
  void begin_round(std::span<const bool> is_clear) {
    events_.clear();
    for (index k = 0; k < count_of(front_.pieces); ++k) {
      const piece& own = front_.pieces[k];
      note_collapse(k);
      if (own.can_hit() && (is_clear.empty() || !is_clear[k])) find_targets(k, trees_.reach_of(k).track);
    }
  }

  /// Takes all the events of the earliest time; none if none is left.
  void take_first(std::vector<event>& batch) {
    events_.take_first(batch, [&](const event& outdated) { return pass_to_heirs(outdated); });
  }

  /// The pieces in `changed` are gone, or have the stamps from `first_stamp` on. New corners begin at the
  /// nodes from `first_node` on.
  void update(std::span<const index> changed, index first_stamp, index first_node) {
    for (const index which : changed) {
      piece& own = front_.pieces[which];
      if (!own.is_alive()) continue;
      window_.time_collapse(own);
      own.was_long = std::exchange(own.is_long, trees_.has_trees() && trees_.reaches().is_long(own));
    }
    // The reaches of the first few pieces, which mostly are all.
    std::array<reach, 4> kept;
    for (std::size_t k = 0; k < changed.size(); ++k) {
      const reach found = trees_.refit(changed[k]);
      if (k < kept.size()) kept[k] = found;
    }
    for (std::size_t k = 0; k < changed.size(); ++k) {
      const index which = changed[k];
      if (!front_.pieces[which].is_alive()) continue;
      const reach found = k < kept.size() ? kept[k] : trees_.reach_of(which);
      note_collapse(which);
      if (front_.pieces[which].can_hit()) find_targets(which, found.track);
      find_hitters(which, found.sweep, first_stamp, first_node);
    }
  }

 private:
  /// What an event on the agenda costs, in steps of a search.
  static constexpr std::size_t steps_for_an_event = 8;

  void find_targets(index owner, const hull& track) {
    trees_.find_sweeps(track, owner, [&](index target) { note_hit(owner, target); });
  }

  /// Corners that have changed find their targets themselves.
  void find_hitters(index target, const hull& sweep, index first_stamp, index first_node) {
    const piece& own = front_.pieces[target];
    const auto search = [&](const hull& region) {
      trees_.find_tracks(region, target, [&](index owner) {
        const piece& other = front_.pieces[owner];
        if (other.can_hit() && other.stamp < first_stamp) note_hit(owner, target);
      });
    };
    if (!own.is_long || !own.was_long) {
      search(sweep);
      return;
    }
    if (last_heirs_.size() <= own.face) last_heirs_.resize(front_.traced.tables.faces.size());
    last_heirs_[own.face] = std::max(last_heirs_[own.face], own.stamp);
    for (const auto& [which, inward] : {std::pair(target, 1.0), std::pair(own.next, -1.0)}) {
      const piece& holder = front_.pieces[which];
      if (holder.birth < first_node) continue;
      if (const std::optional<hull> gained = trees_.reaches().overhang(own, holder, inward)) search(*gained);
    }
  }

  /// Returns whether it may have added events.
  bool pass_to_heirs(const event& outdated) {
    const index face = front_.pieces[outdated.target].face;
    if (face >= last_heirs_.size() || last_heirs_[face] <= outdated.stamp ||
        !front_.pieces[outdated.owner].is_unchanged_since(outdated.stamp))
      return false;
    trees_.find_sweeps(trees_.reach_of(outdated.owner).track, outdated.owner, [&](index target) {
      const piece& heir = front_.pieces[target];
      if (heir.face == face && heir.stamp > outdated.stamp) note_hit(outdated.owner, target);
    });
    return true;
  }

  void note_collapse(index which) {
    const double least = front_.pieces[which].collapse_least;
    if (least <= window_.until && least < never) events_.add(window_.collapse_of(which));
  }

  void note_hit(index owner, index target) {
    if (const std::optional<event> hit = window_.hit_of(owner, target)) {
      events_.add(*hit);
      trees_.steps += steps_for_an_event;
    }
  }

  front& front_;
  foresight& window_;
  sweep_index& trees_;
  agenda events_;
  table<index> last_heirs_;  ///< For each face, the newest stamp of a long piece that came from a long one.
};

}  // namespace rafter::detail::weighted
