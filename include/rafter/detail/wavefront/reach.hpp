#pragma once

#include <algorithm>
#include <cmath>

#include "rafter/detail/wavefront/foresight.hpp"
#include "rafter/detail/wavefront/hull.hpp"

namespace rafter::detail::weighted {

/// What a piece and its corner sweep during a round, or until the piece collapses.
struct reach {
  hull sweep;
  hull track;  ///< Empty for a corner that cannot hit.
};

/// Works out reaches. For a round without end it divides places by their times, which keeps lines straight
/// and brings the end of each ray in to its velocity.
class reach_finder {
 public:
  reach_finder(const front& state, const foresight& window) : front_(state), window_(window) {}

  [[nodiscard]] reach of(const piece& own) const {
    const piece& after = front_.pieces[own.next];
    reach found;
    found.sweep.add(first_place(own));
    if (own.collapse_most < window_.until) {
      // A corner between nearly parallel edges is too fast to be placed by its time.
      const piece& slower = own.corner.pace() < after.corner.pace() ? own : after;
      found.sweep.add(place_at(slower, {own.collapse_most, own.collapse_most - own.collapse_least}));
    } else {
      found.sweep.add(last_place(own));
      found.sweep.add(last_place(after));
    }
    if (own.can_hit()) found.track = {found.sweep.corners, 2};
    found.sweep.add(first_place(after));
    return found;
  }

 private:
  [[nodiscard]] static box around(const rough& x, const rough& y) {
    if (x.size() + y.size() + x.error + y.error < hull::farthest)
      return {x.least(), y.least(), x.most(), y.most()};
    return hull::anywhere;
  }

  [[nodiscard]] box seen(const rough& x, const rough& y, const rough& time) const {
    return window_.until < never ? around(x, y) : around(x / time, y / time);
  }

  [[nodiscard]] box place_at(const piece& own, const rough& time) const {
    return seen(own.corner.x.at(time), own.corner.y.at(time), time);
  }

  [[nodiscard]] box first_place(const piece& own) const {
    // A corner so much faster than its edges is placed better by where it began than by a time.
    constexpr double swift = 0x1p20;
    if (own.corner.pace() <= swift * std::max(own.line.speed, front_.pieces[own.previous].line.speed))
      return place_at(own, {window_.since});
    const moving::site& birth = front_.shapes.sites[own.birth];
    const auto [x, y] = moving::position_of(birth, front_.centre);
    return seen(x, y, birth.at.time);
  }

  [[nodiscard]] box last_place(const piece& own) const {
    return window_.until < never ? place_at(own, {window_.until})
                                 : around(own.corner.x.rate, own.corner.y.rate);
  }

  const front& front_;
  const foresight& window_;
};

}  // namespace rafter::detail::weighted
