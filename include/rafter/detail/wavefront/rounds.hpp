#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <span>
#include <utility>

#include "rafter/detail/wavefront/clear_corners.hpp"
#include "rafter/detail/wavefront/samples.hpp"
#include "rafter/detail/wavefront/surveyor.hpp"

namespace rafter::detail::weighted {

/// Chooses the length of each round, which changes only the work and never the result. A round costs a pass
/// over all pieces, so it should be long. In a long one, searches find much that will never happen.
///
/// 1. A round is twice as long as the last, if that was cheap. While they are *idle* they grow ever faster,
///    and once no piece is due to collapse, the next has no end.
/// 2. It is shortened until a search costs about twice what it would in a round of no length. What remains
///    there is the trees' fault, not the round's. It may also cost what the idle rounds before it did
///    together.
/// 3. It is given up when its searches have cost several times what was foreseen.
class rounds {
 public:
  /// `extent` is the size of the input.
  rounds(front& state, foresight& window, sweep_index& trees, double extent)
      : front_(state), window_(window), trees_(trees), surveyor_(state, window, trees) {
    double slowest = never;
    for (const piece& each : front_.pieces) {
      if (each.line.speed > 0) slowest = std::min(slowest, each.line.speed);
    }
    late_ = 4 * extent / slowest;
  }

  /// Sets the window and builds the trees. Returns which corners are clear, if it knows of any.
  std::span<const bool> begin(double horizon) {
    surveyor_.order.compact();
    start_ = window_.since;
    count_ = front_.pieces.size();
    horizon_ = horizon * (1 + 4 * foresight::vagueness);
    is_clear_.clear();
    if (!trees_.needs_trees()) {
      window_.until = never;
      trees_.build();
      return {};
    }
    if (start_ >= late_ && !std::exchange(is_turned_, true)) front_.turn_axes_to(middling_plane(front_));
    double length = wanted_length();
    if (length == never) length = try_without_end();
    if (length < never) length_ = shortened(length);
    return is_clear_;
  }

  /// The steps after which a round is given up, if it has begun with so many.
  [[nodiscard]] std::size_t step_limit(std::size_t at_start) const {
    return patience * (at_start + fair_cost * count_) + spare_steps;
  }

  void give_up() {
    length_ = std::max(window_.since - start_, shortest());
    growth_ = 1;
    idle_cost_ = 0;
  }

  void end(std::size_t event_count) {
    const bool is_idle = pieces_for_an_event * event_count < count_;
    idle_cost_ = is_idle ? idle_cost_ + cost_ + fair_cost / 2 : 0;
    growth_ = is_idle ? std::clamp(growth_ * growth_, 2.0, 0x1p32) : 2 * cost_ < budget() ? 2 : 1;
  }

 private:
  static constexpr std::size_t fair_cost = surveyor::fair_cost;
  /// A round is idle if it has fewer events than one for so many pieces.
  static constexpr std::size_t pieces_for_an_event = 16;
  /// A round is given up once it costs so many times what was foreseen.
  static constexpr std::size_t patience = 4;
  /// A small front is cheap anyway, and gets so many steps more.
  static constexpr std::size_t spare_steps = 4096;

  [[nodiscard]] double wanted_length() const {
    if (length_ == 0) return 2 * typical_span(front_).value_or(late_);
    const auto will_collapse = [](const piece& each) { return each.collapse_most < never; };
    return idle_cost_ == 0 || std::ranges::any_of(front_.pieces, will_collapse) ? growth_ * length_ : never;
  }

  /// Returns `never` if the round is to have no end, and otherwise a length to try.
  [[nodiscard]] double try_without_end() {
    if (horizon_ < late_) return horizon_ - start_;
    if (surveyor_.cost_until(never) <= budget()) return never;
    if (!std::exchange(trees_.has_wedges, true) && surveyor_.cost_until(never) <= budget()) return never;
    clear_corners found(front_);
    if (const double wait = std::max(late_, found.from) - start_; wait > 0)
      return std::max(wait, 2 * length_);
    is_clear_ = std::move(found.is_clear);
    return never;
  }

  [[nodiscard]] double shortened(double length) {
    length = std::min(length, horizon_ - start_);
    const auto is_too_costly = [&] {
      cost_ = surveyor_.cost_until(end_after(length));
      return cost_ > budget() && length > shortest();
    };
    // Better trees come first, since shorter rounds would hide their faults.
    bool must_shorten = is_too_costly();
    if (must_shorten && !std::exchange(trees_.has_wedges, true)) must_shorten = is_too_costly();
    for (int tries = 0; must_shorten; ++tries) {
      // After the first round, one shortening is mostly enough.
      const bool is_rest_stale = tries == (length_ == 0 ? 0 : 1);
      if (!is_rest_stale || !measuring_rest_helps()) {
        growth_ = 1;
        length = shorter(length);
      }
      must_shorten = is_too_costly();
    }
    cost_ = surveyor_.cost_in_best_order(cost_);
    at_rest_ = std::min(at_rest_, cost_);
    return std::max(length, shortest());
  }

  /// Measures a round of no length, and returns whether that has led to a better order or a budget that
  /// suffices.
  [[nodiscard]] bool measuring_rest_helps() {
    const std::size_t in_old_order = surveyor_.cost_until(end_after(0));
    at_rest_ = surveyor_.cost_in_best_order(in_old_order);
    return at_rest_ < in_old_order || cost_ <= budget();
  }

  /// In proportion to the cost. But the last length was fair, so a leap from it goes at least half the way
  /// back, and not much further.
  [[nodiscard]] double shorter(double length) const {
    const double in_proportion =
        length / std::max(2.0, static_cast<double>(cost_) / static_cast<double>(budget()));
    if (length_ == 0 || length <= length_) return in_proportion;
    return std::clamp(in_proportion, length_ / 2, std::sqrt(length) * std::sqrt(length_));
  }

  [[nodiscard]] std::size_t budget() const { return fair_cost + 2 * at_rest_ + idle_cost_; }

  /// A round must outlast the doubt about a time.
  [[nodiscard]] double shortest() const {
    return std::max(4 * foresight::vagueness * start_, std::numeric_limits<double>::min());
  }

  [[nodiscard]] double end_after(double length) const { return start_ + std::max(length, shortest()); }

  front& front_;
  foresight& window_;
  sweep_index& trees_;
  surveyor surveyor_;
  table<bool> is_clear_;

  double late_ = 0;  ///< By then, all that moves has left the input far behind.
  double horizon_ = never;
  double start_ = 0;
  double length_ = 0;  ///< Of the last round with an end.
  std::size_t count_ = 0;
  std::size_t cost_ = 0;       ///< Of a search in that round.
  std::size_t at_rest_ = 0;    ///< Of one in a round of no length, when that was last measured.
  std::size_t idle_cost_ = 0;  ///< Of the idle rounds since the last that was not, for each piece.
  double growth_ = 1;
  bool is_turned_ = false;
};

}  // namespace rafter::detail::weighted
