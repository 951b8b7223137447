#pragma once

#include <cstddef>

#include "rafter/detail/base/hints.hpp"
#include "rafter/detail/numbers/double_pair.hpp"
#include "rafter/detail/spatial/box.hpp"

namespace rafter::detail {

/// Two boxes.
struct box_pair {
  double_pair low_x, low_y, high_x, high_y;

  /// One bit for each that meets `other`.
  [[nodiscard]] RAFTER_ALWAYS_INLINE unsigned meeting(const box& other) const {
    return greater(greater(low_x - other.high_x, other.low_x - high_x),
                   greater(low_y - other.high_y, other.low_y - high_y)) <= 0;
  }
};

/// Four boxes, laid out so that one search tests them all at once.
class box_group {
 public:
  box_group() {
    for (std::size_t k = 0; k < 4; ++k) set(k, {});
  }

  [[nodiscard]] box operator[](std::size_t k) const { return {low_x_[k], low_y_[k], high_x_[k], high_y_[k]}; }

  [[nodiscard]] box_pair pair_from(std::size_t k) const {
    return {double_pair(low_x_ + k), double_pair(low_y_ + k), double_pair(high_x_ + k),
            double_pair(high_y_ + k)};
  }

  void set(std::size_t k, const box& to) {
    low_x_[k] = to.low_x;
    low_y_[k] = to.low_y;
    high_x_[k] = to.high_x;
    high_y_[k] = to.high_y;
  }

  [[nodiscard]] box bounds() const {
    box all = (*this)[0];
    for (std::size_t k = 1; k < 4; ++k) all.add((*this)[k]);
    return all;
  }

  /// One bit for each box that meets `other`.
  [[nodiscard]] RAFTER_ALWAYS_INLINE unsigned meeting(const box& other) const {
    return pair_from(0).meeting(other) | pair_from(2).meeting(other) << 2U;
  }

 private:
  double low_x_[4];
  double low_y_[4];
  double high_x_[4];
  double high_y_[4];
};

}  // namespace rafter::detail
