#pragma once

#include <cstdint>
#include <vector>

#include "rafter/detail/motorcycle/focus.hpp"
#include "rafter/detail/motorcycle/heat.hpp"

namespace rafter::detail {

/// The foci of one heat. Finding the rays of a focus takes a look at all rays, so each is paid for by tracks
/// that were tried in vain.
class foci {
 public:
  /// The part of a ray in which a focus finds all that it may meet.
  struct passage {
    const focus* through = nullptr;
    index slot = none;
    double enters = infinity;
    double leaves = -infinity;
  };

  foci(const fleet& riders, const heat_lanes& lanes) : riders_(riders), lanes_(lanes) {}

  /// The first passage of `m` that reaches between two distances, or an empty one.
  [[nodiscard]] passage passage_of(index m, double from, double to) const {
    passage first;
    for (index at = last_seat_of(m); at != none; at = seats_[at].previous) {
      const focus& own = foci_[seats_[at].number];
      const auto [enters, leaves] = own.stretch_of(seats_[at].slot);
      if (enters < first.enters && enters <= to && leaves >= from && own.is_worthwhile(lanes_.crowd()))
        first = {&own, seats_[at].slot, enters, leaves};
    }
    return first;
  }

  void set_reach(index m, double distance) {
    for (index at = last_seat_of(m); at != none; at = seats_[at].previous)
      foci_[seats_[at].number].set_reach(seats_[at].slot, distance);
  }

  void add_launched(index m) {
    for (focus& each : foci_) each.add_launched(m);
  }

  /// Told how many tracks a leg tried. True if it is time to look for a focus where that leg ended.
  [[nodiscard]] bool is_due(std::uint64_t tried) {
    if (4 * tried <= lanes_.crowd()) return false;
    waste_ += tried;
    return waste_ >= patience_ * lanes_.members().size() / 8 && seats_.size() <= 2 * lanes_.members().size();
  }

  /// Keeps a focus if enough rays pass it.
  void try_at(point centre, double radius, function_ref<double(index)> reach_of) {
    waste_ = 0;
    focus made(riders_, lanes_.members(), centre, radius);
    if (!made.is_worthwhile(lanes_.crowd())) {
      patience_ *= 2;
      return;
    }
    patience_ -= patience_ / 2;
    last_seats_.resize(lanes_.members().size(), none);
    for (index slot = 0; slot < count_of(made.members()); ++slot) {
      const index m = made.members()[slot];
      made.set_reach(slot, reach_of(m));
      seats_.push_back({count_of(foci_), slot, last_seat_of(m)});
      last_seats_[lanes_.item_of(m)] = count_of(seats_) - 1;
    }
    foci_.push_back(std::move(made));
  }

 private:
  /// A ray's place in one focus. Those of one ray form a list.
  struct seat {
    index number;
    index slot;
    index previous;
  };

  [[nodiscard]] index last_seat_of(index m) const {
    return lanes_.item_of(m) < last_seats_.size() ? last_seats_[lanes_.item_of(m)] : none;
  }

  const fleet& riders_;
  const heat_lanes& lanes_;
  std::vector<focus> foci_;
  table<seat> seats_;
  table<index> last_seats_;  ///< For each item.
  std::uint64_t waste_ = 0;
  std::uint64_t patience_ = 1;
};

}  // namespace rafter::detail
