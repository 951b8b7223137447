#pragma once

#include <algorithm>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <limits>
#include <span>
#include <utility>
#include <vector>

#include "rafter/detail/wavefront/clear_corners.hpp"
#include "rafter/detail/wavefront/piece_order.hpp"
#include "rafter/detail/wavefront/sweep_index.hpp"

namespace rafter::detail::weighted {

/// Chooses the length of each round, which changes only the work and never the result. A round costs a pass
/// over all pieces, so it should be long. In a long one, searches find much that will never happen.
///
/// 1. A round is twice as long as the last. While little happens they grow ever faster, and once no piece is
///    due to collapse, the next has no end.
/// 2. It is shortened until a search costs about twice what it would in a round of no length. What remains
///    there is the trees' fault, not the round's. It may also cost what the idle rounds before it did
///    together.
/// 3. It is given up when its searches have cost several times what was foreseen.
class rounds {
 public:
  /// `extent` is the size of the input.
  rounds(front& state, foresight& window, sweep_index& trees, double extent)
      : front_(state), window_(window), trees_(trees), order_(state) {
    double slowest = never;
    for (const piece& each : front_.pieces) {
      if (each.line.speed > 0) slowest = std::min(slowest, each.line.speed);
    }
    late_ = 4 * extent / slowest;
  }

  /// Sets the window and builds the trees. Returns which corners are clear, if it knows of any.
  std::span<const bool> begin(double horizon) {
    order_.compact();
    start_ = window_.since;
    count_ = front_.pieces.size();
    horizon_ = horizon * (1 + 4 * foresight::vagueness);
    is_clear_.clear();
    if (!trees_.needs_trees()) {
      window_.until = never;
      trees_.build();
      return {};
    }
    if (start_ >= late_ && !std::exchange(is_turned_, true)) front_.turn_axes_to(middling_plane());
    double length = wanted_length();
    if (length == never) length = try_without_end();
    if (length < never) length_ = shortened(length);
    return is_clear_;
  }

  /// The steps after which a round is given up, if it has begun with so many.
  [[nodiscard]] std::size_t step_limit(std::size_t at_start) const {
    return factor * (at_start + fair_cost * count_) + spare_steps;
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
  /// The steps of a search that are no cause to try another way.
  static constexpr std::size_t fair_cost = 32;
  /// A round is idle if it has fewer events than one for so many pieces.
  static constexpr std::size_t pieces_for_an_event = 16;
  /// Rounds grow and shrink by this factor, and one is given up once it costs so many times what was
  /// foreseen.
  static constexpr unsigned factor = 4;
  /// A small front is cheap anyway, and gets so many steps more.
  static constexpr std::size_t spare_steps = 4096;
  /// So many pieces give their median well enough.
  static constexpr std::size_t sample_size = 101;
  /// A few very fast corners can make most of the cost, so a survey tries many.
  static constexpr index survey_stride = 15;

  [[nodiscard]] double wanted_length() const {
    if (length_ == 0) return 2 * typical_span();
    const auto will_collapse = [](const piece& each) { return each.collapse_most < never; };
    return idle_cost_ == 0 || std::ranges::any_of(front_.pieces, will_collapse) ? growth_ * length_ : never;
  }

  /// The time in which a middling piece sweeps about its own length.
  [[nodiscard]] double typical_span() const {
    std::vector<double> spans;
    for (std::size_t k = 0; k < count_; k += 1 + count_ / sample_size) {
      const piece& own = front_.pieces[k];
      const piece& after = front_.pieces[own.next];
      const rough length = own.line.span(own.corner, after.corner).at({start_});
      const double span = length.value / (own.corner.pace() + after.corner.pace());
      if (length.is_positive() && span < never) spans.push_back(span);
    }
    return spans.empty() ? late_ : median_of(spans);
  }

  /// If most pieces run along or across one direction, so does this one.
  [[nodiscard]] index middling_plane() const {
    std::vector<std::pair<double, index>> slopes;
    for (std::size_t k = 0; k < count_; k += 1 + count_ / sample_size) {
      const auto [x, y] = front_.pieces[k].line.unit;
      slopes.emplace_back(x * y > 0 ? std::abs(y) : std::abs(x), front_.pieces[k].plane);
    }
    return median_of(slopes).second;
  }

  template <std::totally_ordered Value>
  [[nodiscard]] static Value median_of(std::vector<Value>& values) {
    const auto middle = values.begin() + static_cast<std::ptrdiff_t>(values.size() / 2);
    std::ranges::nth_element(values, middle);
    return *middle;
  }

  /// Returns `never` if the round is to have no end, and otherwise a length to try.
  [[nodiscard]] double try_without_end() {
    if (horizon_ < hull::farthest) return horizon_ - start_;
    if (survey(never) <= budget()) return never;
    if (!std::exchange(trees_.has_wedges, true) && survey(never) <= budget()) return never;
    clear_corners found(front_);
    if (const double wait = std::max(late_, found.from) - start_; wait > 0)
      return std::max(wait, factor * length_);
    is_clear_ = std::move(found.is_clear);
    return never;
  }

  [[nodiscard]] double shortened(double length) {
    length = std::min(length, horizon_ - start_);
    for (int tries = 0; (cost_ = survey(length)) > budget() && length > shortest(); ++tries) {
      if (!std::exchange(trees_.has_wedges, true)) continue;
      if (tries == 1) {
        at_rest_ = survey(0);
        try_other_orders(0, at_rest_);
        if (cost_ <= budget()) continue;
      }
      growth_ = 1;
      length = shorter(length);
    }
    if (try_other_orders(length, cost_)) survey(length);
    at_rest_ = std::min(at_rest_, cost_);
    return std::max(length, shortest());
  }

  /// In proportion to the cost. But the last length was fair, so a leap from it goes at least half the way
  /// back, and not much further.
  [[nodiscard]] double shorter(double length) const {
    const double in_proportion =
        length / std::max(2.0, static_cast<double>(cost_) / static_cast<double>(budget()));
    if (length_ == 0 || length <= length_) return in_proportion;
    return std::clamp(in_proportion, length_ / 2, std::sqrt(length) * std::sqrt(length_));
  }

  /// Whenever a search has come to cost twice as much, another order of the pieces may be better. Returns
  /// whether it has tried, which leaves the trees out of date.
  bool try_other_orders(double length, std::size_t& cost) {
    if (cost < 2 * cost_of_order_) return false;
    const auto keep_if_better = [&] {
      if (const std::size_t found = survey(length); found < cost) {
        cost = found;
      } else {
        order_.undo_sorting();
      }
    };
    if (start_ > 0) {
      order_.sort_along_rings();
      keep_if_better();
    }
    order_.sort_by_middles(start_);
    keep_if_better();
    cost_of_order_ = std::max(cost, fair_cost);
    return true;
  }

  [[nodiscard]] std::size_t budget() const { return fair_cost + 2 * at_rest_ + idle_cost_; }

  /// A round must outlast the doubt about a time.
  [[nodiscard]] double shortest() const {
    return std::max(4 * foresight::vagueness * start_, std::numeric_limits<double>::min());
  }

  /// Builds the trees for a round, and returns about how many steps a search in them takes.
  std::size_t survey(double length) {
    window_.until = start_ + std::max(length, shortest());
    trees_.build();
    const std::size_t before = trees_.steps;
    std::size_t samples = 0;
    // A survey that has cost as much as a fair round has seen enough.
    for (index k = 0; k < count_ && trees_.steps - before < fair_cost * count_; ++samples) {
      // A pair costs more than a node.
      if (front_.pieces[k].can_hit())
        trees_.find_sweeps(trees_.reach_of(k).track, k, [&](index) { trees_.steps += 3; });
      // Uneven strides keep out of step with a pattern in the input.
      k += survey_stride + static_cast<index>(samples % 3);
    }
    return (trees_.steps - before) / samples;
  }

  front& front_;
  foresight& window_;
  sweep_index& trees_;
  piece_order order_;
  table<bool> is_clear_;

  double late_ = 0;  ///< By then, all that moves has left the input far behind.
  double horizon_ = never;
  double start_ = 0;
  double length_ = 0;  ///< Of the last round with an end.
  std::size_t count_ = 0;
  std::size_t cost_ = 0;                   ///< Of a search in that round.
  std::size_t at_rest_ = 0;                ///< Of one in a round of no length, when that was last measured.
  std::size_t cost_of_order_ = fair_cost;  ///< Of one when the orders were last compared.
  std::size_t idle_cost_ = 0;  ///< Of the idle rounds since the last that was not, for each piece.
  double growth_ = 1;
  bool is_turned_ = false;
};

}  // namespace rafter::detail::weighted
