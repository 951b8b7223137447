#pragma once

#include <algorithm>
#include <array>
#include <cstddef>

#include "rafter/detail/offset/swept_ground.hpp"
#include "rafter/detail/offset/track_contacts.hpp"

namespace rafter::detail::products {

/// Stops the motorcycles that crash before the time of an offset.
///
/// The slabs give the roof with any tracks that cover their valleys and never get below it. A track can get
/// below it only across an edge or an earlier track. So each stops as soon as it may be touching one, and
/// that is right if it is surely above the roof there, since its valley has then ended.
class early_crashes {
 public:
  early_crashes(strip_set& strips, const swept_ground& ground, step_budget& budget)
      : strips_(strips), ground_(ground), budget_(budget), contacts_(strips), rounding_(strips.rounding()) {}

  /// Looks for what the motorcycles of one wing meet in another.
  void foresee(const wing& own, index number) {
    budget_.spend(contacts_.for_each(own, number, [this](const contact& found) { expect(found); }));
  }

  /// Settles what has been foreseen. Fails at a tie that may launch a motorcycle, or that doubles cannot
  /// tell.
  [[nodiscard]] bool run(work& job) {
    agenda_.erase_if([&](const contact& each) { return !is_pending(each); });
    std::make_heap(agenda_.begin(), agenda_.end(), is_later);
    if (!agenda_.empty()) slips_.resize(strips_.size());
    while (!agenda_.empty()) {
      std::pop_heap(agenda_.begin(), agenda_.end(), is_later);
      const contact next = agenda_.back();
      agenda_.pop_back();
      if (is_pending(next) && !settle(next)) return false;
      job.tick();
    }
    return true;
  }

  /// How far a true valley may go on past the end of its track.
  [[nodiscard]] double most_slip() const { return most_slip_; }

 private:
  using contact = track_contact;

  /// In rounding bounds: how long after a tie a motorcycle is looked for above the roof. It rises slowly if
  /// the faces that close over it are nearly parallel.
  static constexpr std::array<double, 4> delays{0, 0x1p4, 0x1p9, 0x1p14};

  static constexpr std::size_t steps_for_each_contact = 8;

  [[nodiscard]] static bool is_later(const contact& a, const contact& b) { return a.time > b.time; }

  [[nodiscard]] bool is_pending(const contact& found) const { return found.time < strips_[found.rider].stop; }

  /// Only a contact that depends on other crashes waits for its turn.
  void expect(const contact& found) {
    if (found.time == infinity || !is_pending(found)) return;
    if (found.time > found.surely_swept) {
      strips_[found.rider].stop = found.time;
    } else {
      agenda_.push_back(found);
      budget_.spend(steps_for_each_contact);
    }
  }

  /// The motorcycles on both sides of a gap in a straight wall tie exactly, and launch none. From then on,
  /// the wall's two fronts join. Says whether these are such a pair.
  [[nodiscard]] bool close_gap(index first, index second) {
    strip& left = strips_[first];
    strip& right = strips_[second];
    if (!strips_.are_in_line(left, strips_[right.after])) return false;
    const double gap = way_along(left.direction(), strips_.end_of(left), strips_.end_of(right));
    const double time = gap / (left.lean + right.lean);
    if (gap <= rounding_ || time >= strips_.time() || time > std::min(left.stop, right.stop) + 4 * rounding_)
      return false;
    left.stop = right.stop = time;
    strips_.join(first, right.after);
    return true;
  }

  [[nodiscard]] bool settle(contact found) {
    if (found.track != none && strips_[found.track].stop != infinity) {
      const double expected = found.time;
      found = contacts_.with_track(found.rider, found.track, slips_[found.track]);
      if (found.time > expected) {
        if (found.time == infinity) return true;
        agenda_.push_back(found);
        std::push_heap(agenda_.begin(), agenda_.end(), is_later);
        return true;
      }
    }
    const bool is_late = found.time > found.swept;
    if (!is_late && found.track != none &&
        (close_gap(found.rider, found.track) || close_gap(found.track, found.rider)))
      return true;
    strip& own = strips_[found.rider];
    own.stop = found.time;
    if (is_late) return true;
    return std::any_of(delays.begin(), delays.end(), [&](double delay) {
      const double later = found.time + delay * rounding_;
      const point at = moved(strips_.end_of(own), own.velocity(), later);
      if (ground_.arrival(found.rider, at, found.time, later).value_or(infinity) + 2 * rounding_ >= later)
        return false;
      slips_[found.rider] = delay * rounding_ * own.speed();
      most_slip_ = std::max(most_slip_, slips_[found.rider]);
      return true;
    });
  }

  strip_set& strips_;
  const swept_ground& ground_;
  step_budget& budget_;
  track_contacts contacts_;
  double rounding_;
  table<contact> agenda_;  ///< While they are settled, a heap with the earliest on top.
  table<double> slips_;
  double most_slip_ = 0;
};

}  // namespace rafter::detail::products
