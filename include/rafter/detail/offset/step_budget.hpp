#pragma once

#include <cstddef>

#include "rafter/detail/base/index.hpp"

namespace rafter::detail::products {

/// Weighs the work of an offset against that of the whole skeleton. A step is one test of four boxes, or of
/// two strips against each other.
class step_budget {
 public:
  step_budget(index edge_count, index strip_count)
      : strip_count_(strip_count),
        skeleton_(steps_for_each_edge * edge_count + steps_for_each_bevel * (strip_count - edge_count)) {}

  void spend(std::size_t steps) { spent_ += steps; }

  /// Work that is done counts for little, so this only bounds what a bad guess can cost.
  [[nodiscard]] bool is_spent() const { return static_cast<double>(spent_) > 3 * skeleton_; }

  /// Whether the other strips look like taking longer than the skeleton, going by the first `done`.
  [[nodiscard]] bool is_hopeless_after(index done) const {
    const double sample = done + spare_share * strip_count_ + spare_strips;
    return static_cast<double>(spent_) * (strip_count_ - done) > skeleton_ * sample || is_spent();
  }

 private:
  /// What the skeleton takes at the least.
  static constexpr double steps_for_each_edge = 64;
  static constexpr double steps_for_each_bevel = 160;
  /// The sample counts as this much larger, so that one crowded spot at the start passes.
  static constexpr double spare_share = 1.0 / 32;
  static constexpr double spare_strips = 16;

  double strip_count_;
  double skeleton_;
  std::size_t spent_ = 0;
};

}  // namespace rafter::detail::products
