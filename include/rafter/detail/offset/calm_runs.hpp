#pragma once

#include <algorithm>
#include <cmath>

#include "rafter/detail/offset/strips.hpp"

namespace rafter::detail::products {

/// Finds the wings that a wing cannot meet, however near they are, as along a flattened curve. A run of wings
/// is *calm* if no front in it vanishes, and it turns by well under half a circle in all. It is then the
/// graph of a function at each time, which only rises, so nothing in it touches.
class calm_runs {
 public:
  /// No motorcycle has been stopped yet.
  calm_runs(const strip_set& strips, double margin) {
    leans_before_.reserve(strips.wings().size() + 1);
    leans_before_.push_back(0);
    for (const wing& each : strips.wings()) {
      const strip& own = strips[each.first];
      const bool ends_run = each.after != count_of(leans_before_) || !own.is_mitred() ||
                            strips.front_length(own) <= strips.length_error(own, margin);
      double leans = ends_run ? 2 * most_leans : 0;
      for (index k = each.first; k < each.end; ++k) leans += std::abs(strips[k].lean);
      leans_before_.push_back(leans_before_.back() + std::min(leans, 2 * most_leans));
    }
  }

  /// A wing and all that share a calm run with it. The wings must be asked for in order.
  [[nodiscard]] index_range around(index number) {
    while (near_.first < number && !is_calm(near_.first, number + 1)) ++near_.first;
    near_.end = std::max(near_.end, number + 1);
    while (near_.end + 1 < count_of(leans_before_) && is_calm(number, near_.end + 1)) ++near_.end;
    return near_;
  }

 private:
  /// A corner turns by less than twice its lean.
  static constexpr double most_leans = 1;

  [[nodiscard]] bool is_calm(index first, index end) const {
    return leans_before_[end] - leans_before_[first] < most_leans;
  }

  table<double> leans_before_;
  index_range near_;
};

}  // namespace rafter::detail::products
