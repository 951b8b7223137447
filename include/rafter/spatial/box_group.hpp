#pragma once

#include <cstddef>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

#include "rafter/spatial/probe.hpp"

namespace rafter::detail {

/// Four boxes, laid out so that one search tests them all at once.
class alignas(16) box_group {
 public:
  box_group() {
    for (std::size_t k = 0; k < 4; ++k) set(k, {});
  }

  [[nodiscard]] box operator[](std::size_t k) const { return {low_x_[k], low_y_[k], high_x_[k], high_y_[k]}; }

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
    return two_meeting(0, other) | two_meeting(2, other) << 2U;
  }

 private:
  [[nodiscard]] RAFTER_ALWAYS_INLINE unsigned two_meeting(std::size_t k, const box& other) const {
#ifdef __SSE2__
    const __m128d in_x = _mm_and_pd(_mm_cmple_pd(_mm_load_pd(low_x_ + k), _mm_set1_pd(other.high_x)),
                                    _mm_cmpge_pd(_mm_load_pd(high_x_ + k), _mm_set1_pd(other.low_x)));
    const __m128d in_y = _mm_and_pd(_mm_cmple_pd(_mm_load_pd(low_y_ + k), _mm_set1_pd(other.high_y)),
                                    _mm_cmpge_pd(_mm_load_pd(high_y_ + k), _mm_set1_pd(other.low_y)));
    return static_cast<unsigned>(_mm_movemask_pd(_mm_and_pd(in_x, in_y)));
#else
    return (other.meets((*this)[k]) ? 1U : 0U) | (other.meets((*this)[k + 1]) ? 2U : 0U);
#endif
  }

  double low_x_[4];
  double low_y_[4];
  double high_x_[4];
  double high_y_[4];
};

}  // namespace rafter::detail
