#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>
#include <vector>

#include "rafter/detail/base/work.hpp"
#include "rafter/detail/spatial/hilbert_order.hpp"
#include "rafter/detail/wavefront/lookout.hpp"
#include "rafter/detail/wavefront/surgery.hpp"

namespace rafter::detail::weighted {

/// Moves a front through all its events, in rounds of growing time. The lengths of the rounds change only the
/// work, and never the result.
class wavefront {
 public:
  /// `extent` is the size of the input.
  wavefront(front& state, double extent, work& job)
      : front_(state),
        job_(job),
        window_(state),
        events_(state, window_),
        lookout_(state, window_, events_),
        surgery_(state) {
    double slowest = never;
    for (piece& each : front_.pieces) {
      window_.time_collapse(each);
      if (each.line.speed > 0) slowest = std::min(slowest, each.line.speed);
    }
    late_ = 4 * extent / slowest;
  }

  /// Events after `horizon` may be left undone.
  void run(double horizon) {
    const double first_count = count_of(front_.pieces);
    while (window_.since <= horizon) {
      compact();
      if (std::ranges::none_of(front_.pieces, [](const piece& each) { return each.line.speed > 0; })) return;
      job_.report(std::max(0.0, 1 - count_of(front_.pieces) / first_count));
      begin_round(horizon);
      if (!run_round(horizon)) return;
    }
  }

 private:
  /// The steps of a search that are no cause to try another way.
  static constexpr std::size_t fair_cost = 24;
  /// So many pieces give their median well enough.
  static constexpr index sample_size = 101;
  /// A round is idle if it has fewer events than one for so many pieces.
  static constexpr std::size_t pieces_for_an_event = 16;
  /// Rounds grow and shrink by this factor, and one is given up once it costs so many times what was
  /// foreseen.
  static constexpr unsigned step = 4;
  /// A small front is cheap anyway, and gets so many steps more.
  static constexpr std::size_t spare_steps = 4096;
  /// In this many typical spans, most pieces have an event. Rounds start at that length, and return to it.
  static constexpr double usual_stretch = 2;

  /// Drops the pieces that are gone, and gives each of the others a slot, in the old order of the slots.
  void compact() {
    const table<piece>& pieces = front_.pieces;
    order_.clear();
    for (index slot = 0; slot < count_of(pieces) && pieces[slot].slot == slot; ++slot) {
      for (index which = slot; which != none; which = pieces[which].next_in_slot) {
        if (pieces[which].is_alive()) order_.push_back(which);
      }
    }
    arrange();
  }

  /// Keeps the pieces in `order_`, and leaves their new numbers in `numbers_`.
  void arrange() {
    table<piece>& pieces = front_.pieces;
    numbers_.assign(pieces.size(), none);
    for (index k = 0; k < count_of(order_); ++k) numbers_[order_[k]] = k;
    for (index which = 0; which < count_of(pieces); ++which) {
      piece& each = pieces[which];
      each.slot = numbers_[which];
      if (each.slot == none) continue;
      each.previous = numbers_[each.previous];
      each.next = numbers_[each.next];
      each.next_in_slot = none;
    }
    // In place, since the pieces are a large share of all memory.
    for (index which = 0; which < count_of(pieces); ++which) {
      while (pieces[which].slot != none && pieces[which].slot != which)
        std::swap(pieces[which], pieces[pieces[which].slot]);
    }
    pieces.resize_for_overwrite(order_.size());
  }

  /// The order of the boundary suits most inputs, but not a spiral. Given the cost of a search in that order,
  /// this returns the cost in the better one.
  std::size_t try_order_by_place(std::size_t cost) {
    table<point> places;
    for (const piece& each : front_.pieces) places.push_back(front_.shapes.sites[each.birth].anchor);
    order_ = hilbert_order(places);
    arrange();
    if (const std::size_t by_place = lookout_.survey(has_wedges_); 2 * by_place < cost) return by_place;
    order_ = numbers_;
    arrange();
    return cost;
  }

  /// The time in which a middling piece sweeps about its own length.
  [[nodiscard]] double typical_span() {
    samples_.clear();
    const index count = count_of(front_.pieces);
    for (index k = 0; k < count; k += 1 + count / sample_size) {
      const piece& own = front_.pieces[k];
      const piece& after = front_.pieces[own.next];
      const rough length = own.line.span(own.corner, after.corner).at({window_.since});
      const double span = length.value / (own.corner.pace() + after.corner.pace());
      if (length.is_positive() && span < never) samples_.push_back(span);
    }
    if (samples_.empty()) return late_;
    const auto middle = samples_.begin() + static_cast<std::ptrdiff_t>(samples_.size() / 2);
    std::nth_element(samples_.begin(), middle, samples_.end());
    return *middle;
  }

  /// A round is to last `stretch_` typical spans. If searches would then be costly, it is shortened until
  /// they cost about twice what they would in a round of no length. What remains there is the trees' fault,
  /// not the round's.
  void begin_round(double horizon) {
    const double since = window_.since;
    const bool is_last = count_of(front_.pieces) <= lookout::few || since >= late_;
    const double typical = is_last ? never : typical_span();
    // A run of rounds in which little happens must gather pace, whatever they cost.
    const double shortest =
        std::ldexp(std::max(4 * foresight::vagueness * since, std::numeric_limits<double>::min()),
                   std::min(idle_rounds_ / 4, 32));
    const auto survey = [&](double stretch) {
      const double end = std::min(since + stretch * typical, horizon * (1 + 4 * foresight::vagueness));
      window_.until = is_last ? never : std::max(end, since + shortest);
      return lookout_.survey(has_wedges_);
    };
    std::size_t cost = survey(stretch_);
    if (cost > fair_cost && !std::exchange(has_wedges_, true)) cost = survey(stretch_);
    if (cost > fair_cost && !is_last) {
      std::size_t at_rest = survey(0);
      if (!std::exchange(has_tried_order_, true)) at_rest = try_order_by_place(at_rest);
      while (survey(stretch_) > fair_cost + 2 * at_rest)
        stretch_ = std::min(stretch_, (window_.until - since) / typical) / step;
    }
    lookout_.begin_round();
    start_cost_ = lookout_.cost();
  }

  /// Returns whether events may be left.
  bool run_round(double horizon) {
    const std::size_t count = front_.pieces.size();
    std::size_t done = 0;
    for (;;) {
      events_.take_first(batch_);
      if (batch_.empty() && window_.until == never) return false;
      if (batch_.empty() || batch_[0].when.most > window_.until) break;
      window_.since = std::max(window_.since, batch_[0].when.least);
      if (window_.since > horizon) return false;
      window_.now = {batch_[0].when};
      const index first_stamp = front_.last_stamp + 1;
      lookout_.update(surgery_.apply(batch_), first_stamp);
      done += batch_.size();
      job_.tick();
      // Slots have filled up, or boxes have grown stale.
      if (lookout_.cost() > step * (start_cost_ + fair_cost * count) + spare_steps) return true;
    }
    window_.since = std::max(window_.since,
                             batch_.empty() ? window_.until : std::min(window_.until, batch_[0].when.least));
    idle_rounds_ = pieces_for_an_event * done < count ? idle_rounds_ + 1 : 0;
    if (idle_rounds_ > 0) {
      stretch_ *= step;
    } else if (stretch_ < usual_stretch) {
      stretch_ *= 2;
    }
    return true;
  }

  front& front_;
  work& job_;
  foresight window_;
  agenda events_;
  lookout lookout_;
  surgery surgery_;
  std::vector<event> batch_;

  table<index> order_;
  table<index> numbers_;
  std::vector<double> samples_;
  double late_ = 0;  ///< By then, all that moves has left the input far behind.
  double stretch_ = usual_stretch;
  std::size_t start_cost_ = 0;
  int idle_rounds_ = 0;
  bool has_wedges_ = false;
  bool has_tried_order_ = false;
};

}  // namespace rafter::detail::weighted
