#pragma once

#include <algorithm>
#include <cmath>
#include <optional>

#include "rafter/detail/wavefront/foresight.hpp"
#include "rafter/detail/wavefront/hull.hpp"

namespace rafter::detail::weighted {

/// What a piece and its corner sweep during a round, or until the piece collapses. A long piece is taken
/// never to shrink.
struct reach {
  hull sweep;
  hull track;  ///< Empty for a corner that cannot hit.
};

/// Works out reaches. For a round without end it divides places by their times, which keeps lines straight
/// and brings the end of each ray in to its velocity.
class reach_finder {
 public:
  reach_finder(front& state, const foresight& window) : front_(state), window_(window) {}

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
    if (own.is_long) {
      found.sweep = {{found.sweep.corners[0], outermost_place(own, own, 1), outermost_place(own, after, -1),
                      found.sweep.corners[found.sweep.count - 1]},
                     4};
    }
    return found;
  }

  /// Whether a piece is many times as long as it will move, and as it will grow, in the rest of the round.
  [[nodiscard]] bool is_long(const piece& own) const {
    constexpr double many = 32;
    const moving::corner_motion& end = front_.pieces[own.next].corner;
    const double pace = own.line.speed + std::max(0.0, -own.line.slide_of(own.corner).value) +
                        std::max(0.0, own.line.slide_of(end).value);
    return many * pace * (window_.until - window_.since) <
           own.line.span(own.corner, end).at({window_.since}).least();
  }

  /// What one end of a long piece sweeps beyond the line straight ahead of it. The corner there is that of
  /// `holder`, and `inward` is 1 at the start of the piece and -1 at its end.
  [[nodiscard]] std::optional<hull> overhang(const piece& own, const piece& holder, double inward) const {
    if (moves_inward(own, holder, inward)) return {};
    return hull{{first_place(holder), place_ahead(own, holder), last_place(holder)}, 3};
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

  [[nodiscard]] moving::place<double> start_of(const piece& own) const {
    // A corner so much faster than its edges is placed better by where it began than by a time.
    constexpr double swift = 0x1p20;
    if (own.corner.pace() <= swift * std::max(own.line.speed, front_.pieces[own.previous].line.speed))
      return {own.corner.x.at({window_.since}), own.corner.y.at({window_.since}), {window_.since}};
    const auto [x, y] = front_.axes.position_of(own.birth);
    return {x, y, front_.shapes.sites[own.birth].at.time};
  }

  [[nodiscard]] box first_place(const piece& own) const {
    const auto [x, y, time] = start_of(own);
    return seen(x, y, time);
  }

  [[nodiscard]] box last_place(const piece& own) const {
    return window_.until < never ? place_at(own, {window_.until})
                                 : around(own.corner.x.rate, own.corner.y.rate);
  }

  [[nodiscard]] static bool moves_inward(const piece& own, const piece& holder, double inward) {
    return (own.line.slide_of(holder.corner) * rough{inward}).is_positive();
  }

  /// Where the line of a piece will be when the round ends, straight ahead of a corner on it.
  [[nodiscard]] box place_ahead(const piece& own, const piece& holder) const {
    const auto [x, y, time] = start_of(holder);
    const auto [a, b] = own.line.normal();
    const rough depth = own.line.offset + rough{own.line.speed} * rough{window_.until} - (a * x + b * y);
    return around(x + a * depth, y + b * depth);
  }

  /// The last place of a corner or the place ahead of it, whichever lies further out; both if in doubt.
  [[nodiscard]] box outermost_place(const piece& own, const piece& holder, double inward) const {
    if (moves_inward(own, holder, -inward)) return last_place(holder);
    box found = place_ahead(own, holder);
    if (!moves_inward(own, holder, inward)) found.add(last_place(holder));
    return found;
  }

  front& front_;
  const foresight& window_;
};

}  // namespace rafter::detail::weighted
