#pragma once

#include <array>
#include <span>

#include "rafter/detail/base/function_ref.hpp"
#include "rafter/detail/spatial/box_tree.hpp"
#include "rafter/detail/wavefront/agenda.hpp"
#include "rafter/detail/wavefront/reach.hpp"

namespace rafter::detail::weighted {

/// Keeps on the agenda every event of the current round. A corner is tried against a piece only if the boxes
/// that they sweep in the round overlap. Each piece begins a round in a *slot* of its own, a leaf of the two
/// trees. Those that split off from it during the round share that slot.
class lookout {
 public:
  /// Up to this many pieces, trying all pairs costs less than boxes do.
  static constexpr index few = 24;

  lookout(front& state, foresight& window, agenda& events)
      : front_(state), window_(window), events_(events), reaches_(state, window) {}

  /// Builds the trees for a round, and returns about how many steps a search in them takes. Needs each piece
  /// alive and in a slot of its own.
  [[nodiscard]] std::size_t survey(bool with_wedges) {
    const index count = count_of(front_.pieces);
    has_boxes_ = count > few;
    if (!has_boxes_) return 0;
    build_trees(with_wedges);
    cost_ = 0;
    std::size_t samples = 0;
    for (index k = 0; k < count && cost() < most_survey_steps * count; ++samples) {
      const piece& own = front_.pieces[k];
      // A pair costs more than a node.
      if (own.can_hit())
        search_slots(sweeps_, reaches_.of(own).track, k, [&](index /*slot*/) { cost_ += 2; });
      // Uneven strides keep out of step with a pattern in the input.
      k += sample_stride + static_cast<index>(samples % 3);
    }
    return cost() / samples;
  }

  /// Finds the events of the round that was last surveyed.
  void begin_round() {
    events_.clear();
    cost_ = 0;
    for (index k = 0; k < count_of(front_.pieces); ++k) {
      const piece& own = front_.pieces[k];
      note_collapse(k);
      if (own.can_hit()) find_targets(k, has_boxes_ ? reaches_.of(own).track : hull{});
    }
  }

  /// The pieces in `changed` have the stamps from `first_stamp` on, or are gone.
  void update(std::span<const index> changed, index first_stamp) {
    for (std::size_t k = 0; k < changed.size(); ++k) {
      piece& own = front_.pieces[changed[k]];
      if (own.is_alive()) window_.time_collapse(own);
      if (!has_boxes_) continue;
      const reach found = own.is_alive() ? reaches_.of(own) : reach{};
      store(changed[k], found);
      if (k < found_.size()) found_[k] = found;
    }
    for (std::size_t k = 0; k < changed.size(); ++k) {
      const piece& own = front_.pieces[changed[k]];
      if (!own.is_alive()) continue;
      const reach found = k < found_.size() || !has_boxes_ ? found_[k % found_.size()] : reaches_.of(own);
      note_collapse(changed[k]);
      if (own.can_hit()) find_targets(changed[k], found.track);
      search(tracks_, found.sweep, own.slot, [&](index owner) {
        const piece& other = front_.pieces[owner];
        if (other.can_hit() && other.stamp < first_stamp) note_hit(owner, changed[k]);
      });
    }
  }

  /// The steps that this round has taken.
  [[nodiscard]] std::size_t cost() const { return cost_; }

 private:
  /// A few very fast corners can make most of the cost, so the sample is large.
  static constexpr index sample_stride = 15;
  /// For each piece. A survey that has cost as much as a fair round has seen enough.
  static constexpr std::size_t most_survey_steps = 32;

  void build_trees(bool with_wedges) {
    const index count = count_of(front_.pieces);
    tracks_.reset(count);
    sweeps_.reset(count);
    if (with_wedges) {
      table<segment> axes;
      for (const piece& each : front_.pieces) axes.push_back(reaches_.of(each).sweep.axis());
      sweeps_.fit_wedges(axes, 1);
      // A slot's track lies in its sweep, and so do those of the corners that replace it.
      tracks_.aim_wedges_like(sweeps_);
    }
    for (index k = 0; k < count; ++k) {
      const reach found = reaches_.of(front_.pieces[k]);
      tracks_.put(k, found.track.bounds());
      sweeps_.put(k, found.sweep.bounds());
      widen_wedges(tracks_, k, found.track);
      widen_wedges(sweeps_, k, found.sweep);
    }
    tracks_.fit();
    sweeps_.fit();
  }

  void store(index which, const reach& found) {
    const piece& own = front_.pieces[which];
    const bool is_shared = own.slot != which || own.next_in_slot != none;
    const auto store_in = [&](box_tree& tree, const hull& region) {
      box around = region.bounds();
      if (is_shared) around.add(tree.box_of(0, own.slot));
      tree.set(own.slot, around);
      widen_wedges(tree, own.slot, region);
    };
    store_in(tracks_, found.track);
    store_in(sweeps_, found.sweep);
  }

  static void widen_wedges(box_tree& tree, index slot, const hull& region) {
    for (index k = 0; k < region.count && tree.has_wedges(); ++k)
      tree.widen_wedges(slot, region.corners[k].centre(), region.corners[k].half_perimeter());
  }

  void search_slots(const box_tree& tree, const hull& region, index home, function_ref<void(index)> visit) {
    visit(home);
    const std::size_t opened = tree.search_others(region.probe(), home, visit);
    cost_ += opened;
  }

  template <std::invocable<index> Visit>
  void search(box_tree& tree, const hull& region, index home, Visit visit) {
    const auto visit_alive = [&](index which) {
      ++cost_;
      if (front_.pieces[which].is_alive()) visit(which);
    };
    if (has_boxes_) {
      search_slots(tree, region, home, [&](index slot) {
        for (index which = slot; which != none; which = front_.pieces[which].next_in_slot) visit_alive(which);
      });
    } else {
      for (index which = 0; which < count_of(front_.pieces); ++which) visit_alive(which);
    }
  }

  void find_targets(index owner, const hull& track) {
    search(sweeps_, track, front_.pieces[owner].slot, [&](index target) { note_hit(owner, target); });
  }

  void note_collapse(index which) {
    const double least = front_.pieces[which].collapse_least;
    if (least <= window_.until && least < never) events_.add(window_.collapse_of(which));
  }

  void note_hit(index owner, index target) {
    if (const std::optional<event> hit = window_.hit_of(owner, target)) events_.add(*hit);
  }

  front& front_;
  foresight& window_;
  agenda& events_;
  reach_finder reaches_;
  box_tree tracks_;
  box_tree sweeps_;
  std::array<reach, 4> found_;  ///< For the first pieces that have changed, which mostly are all.
  std::size_t cost_ = 0;
  bool has_boxes_ = false;
};

}  // namespace rafter::detail::weighted
