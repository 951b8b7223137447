#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "rafter/detail/base/work.hpp"
#include "rafter/detail/wavefront/lookout.hpp"
#include "rafter/detail/wavefront/rounds.hpp"
#include "rafter/detail/wavefront/surgery.hpp"

namespace rafter::detail::weighted {

/// Moves a front through all its events, in rounds of growing time.
class wavefront {
 public:
  /// `extent` is the size of the input.
  wavefront(front& state, double extent, work& job, search_plan plan = {})
      : front_(state),
        job_(job),
        window_(state),
        trees_(state, window_, plan),
        rounds_(state, window_, trees_, extent),
        lookout_(state, window_, trees_),
        surgery_(state) {
    for (piece& each : front_.pieces) window_.time_collapse(each);
  }

  /// Events after `horizon` may be left undone.
  void run(double horizon) {
    const auto moves = [](const piece& each) { return each.is_alive() && each.line.speed > 0; };
    const double first_count = count_of(front_.pieces);
    while (window_.since <= horizon && std::ranges::any_of(front_.pieces, moves)) {
      const std::span<const bool> is_clear = rounds_.begin(horizon);
      job_.report(std::max(0.0, 1 - count_of(front_.pieces) / first_count));
      if (!run_round(is_clear, horizon)) return;
    }
  }

  /// A measure of the work so far.
  [[nodiscard]] std::size_t steps() const { return trees_.steps; }

 private:
  /// Returns whether events may be left.
  bool run_round(std::span<const bool> is_clear, double horizon) {
    const std::size_t before = trees_.steps;
    lookout_.begin_round(is_clear);
    const std::size_t step_limit = trees_.steps + rounds_.step_limit(trees_.steps - before);
    std::size_t done = 0;
    for (;;) {
      lookout_.take_first(batch_);
      if (batch_.empty() && window_.until == never) return false;
      if (batch_.empty() || batch_[0].when.most > window_.until) break;
      window_.since = std::max(window_.since, batch_[0].when.least);
      if (window_.since > horizon) return false;
      window_.now = {batch_[0].when};
      const index first_stamp = front_.last_stamp + 1;
      const index first_node = count_of(front_.shapes.sites);
      lookout_.update(surgery_.apply(batch_), first_stamp, first_node);
      done += batch_.size();
      job_.tick();
      if (trees_.steps > step_limit) {
        rounds_.give_up();
        return true;
      }
    }
    window_.since = std::max(window_.since,
                             batch_.empty() ? window_.until : std::min(window_.until, batch_[0].when.least));
    rounds_.end(done);
    return true;
  }

  front& front_;
  work& job_;
  foresight window_;
  sweep_index trees_;
  rounds rounds_;
  lookout lookout_;
  surgery surgery_;
  std::vector<event> batch_;
};

}  // namespace rafter::detail::weighted
