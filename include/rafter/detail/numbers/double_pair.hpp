#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>

#ifdef __SSE2__
#include <emmintrin.h>
#elif defined(__wasm_simd128__)
#include <wasm_simd128.h>
#endif

namespace rafter::detail {

inline constexpr std::int64_t half_step = std::int64_t{1} << 26U;

/// Rounds to 26 bits on the bit pattern, where no compiler can fuse anything.
[[nodiscard]] inline double upper_half(double value) {
  constexpr auto step = static_cast<std::uint64_t>(half_step);
  return std::bit_cast<double>((std::bit_cast<std::uint64_t>(value) + step) & ~(2 * step - 1));
}

/// Two doubles that are worked on at once, without branches. A comparison gives one bit for each.
class double_pair {
 public:
#ifdef __SSE2__
  double_pair(double both) : both_(_mm_set1_pd(both)) {}
  double_pair(double first, double second) : both_(_mm_set_pd(second, first)) {}
  explicit double_pair(const double* two) : both_(_mm_loadu_pd(two)) {}

  friend double_pair operator+(double_pair a, double_pair b) {
    return double_pair(_mm_add_pd(a.both_, b.both_));
  }
  friend double_pair operator-(double_pair a, double_pair b) {
    return double_pair(_mm_sub_pd(a.both_, b.both_));
  }
  friend double_pair operator*(double_pair a, double_pair b) {
    return double_pair(_mm_mul_pd(a.both_, b.both_));
  }
  friend double_pair operator/(double_pair a, double_pair b) {
    return double_pair(_mm_div_pd(a.both_, b.both_));
  }
  friend double_pair lesser(double_pair a, double_pair b) {
    return double_pair(_mm_min_pd(a.both_, b.both_));
  }
  friend double_pair greater(double_pair a, double_pair b) {
    return double_pair(_mm_max_pd(a.both_, b.both_));
  }
  friend double_pair abs(double_pair a) { return double_pair(_mm_andnot_pd(_mm_set1_pd(-0.0), a.both_)); }
  friend double_pair upper_half(double_pair a) {
    const __m128i raised = _mm_add_epi64(_mm_castpd_si128(a.both_), _mm_set1_epi64x(half_step));
    return double_pair(_mm_castsi128_pd(_mm_and_si128(raised, _mm_set1_epi64x(-2 * half_step))));
  }
  [[nodiscard]] double first() const { return _mm_cvtsd_f64(both_); }
  [[nodiscard]] double second() const { return _mm_cvtsd_f64(_mm_unpackhi_pd(both_, both_)); }
  friend unsigned operator<=(double_pair a, double_pair b) {
    return static_cast<unsigned>(_mm_movemask_pd(_mm_cmple_pd(a.both_, b.both_)));
  }

 private:
  explicit double_pair(__m128d both) : both_(both) {}

  __m128d both_;
#elif defined(__wasm_simd128__)
  double_pair(double both) : both_(wasm_f64x2_splat(both)) {}
  double_pair(double first, double second) : both_(wasm_f64x2_make(first, second)) {}
  explicit double_pair(const double* two) : both_(wasm_v128_load(two)) {}

  friend double_pair operator+(double_pair a, double_pair b) { return wasm_f64x2_add(a.both_, b.both_); }
  friend double_pair operator-(double_pair a, double_pair b) { return wasm_f64x2_sub(a.both_, b.both_); }
  friend double_pair operator*(double_pair a, double_pair b) { return wasm_f64x2_mul(a.both_, b.both_); }
  friend double_pair operator/(double_pair a, double_pair b) { return wasm_f64x2_div(a.both_, b.both_); }
  friend double_pair lesser(double_pair a, double_pair b) { return wasm_f64x2_pmin(a.both_, b.both_); }
  friend double_pair greater(double_pair a, double_pair b) { return wasm_f64x2_pmax(a.both_, b.both_); }
  friend double_pair abs(double_pair a) { return wasm_f64x2_abs(a.both_); }
  friend double_pair upper_half(double_pair a) {
    const v128_t raised = wasm_i64x2_add(a.both_, wasm_i64x2_splat(half_step));
    return wasm_v128_and(raised, wasm_i64x2_splat(-2 * half_step));
  }
  [[nodiscard]] double first() const { return wasm_f64x2_extract_lane(both_, 0); }
  [[nodiscard]] double second() const { return wasm_f64x2_extract_lane(both_, 1); }
  friend unsigned operator<=(double_pair a, double_pair b) {
    return wasm_i64x2_bitmask(wasm_f64x2_le(a.both_, b.both_));
  }

 private:
  double_pair(v128_t both) : both_(both) {}

  v128_t both_;
#else
  double_pair(double both) : first_(both), second_(both) {}
  double_pair(double first, double second) : first_(first), second_(second) {}
  explicit double_pair(const double* two) : first_(two[0]), second_(two[1]) {}

  friend double_pair operator+(double_pair a, double_pair b) {
    return {a.first_ + b.first_, a.second_ + b.second_};
  }
  friend double_pair operator-(double_pair a, double_pair b) {
    return {a.first_ - b.first_, a.second_ - b.second_};
  }
  friend double_pair operator*(double_pair a, double_pair b) {
    return {a.first_ * b.first_, a.second_ * b.second_};
  }
  friend double_pair operator/(double_pair a, double_pair b) {
    return {a.first_ / b.first_, a.second_ / b.second_};
  }
  friend double_pair lesser(double_pair a, double_pair b) {
    return {std::min(a.first_, b.first_), std::min(a.second_, b.second_)};
  }
  friend double_pair greater(double_pair a, double_pair b) {
    return {std::max(a.first_, b.first_), std::max(a.second_, b.second_)};
  }
  friend double_pair abs(double_pair a) { return {std::abs(a.first_), std::abs(a.second_)}; }
  friend double_pair upper_half(double_pair a) { return {upper_half(a.first_), upper_half(a.second_)}; }
  [[nodiscard]] double first() const { return first_; }
  [[nodiscard]] double second() const { return second_; }
  friend unsigned operator<=(double_pair a, double_pair b) {
    return (a.first_ <= b.first_ ? 1U : 0U) | (a.second_ <= b.second_ ? 2U : 0U);
  }

 private:
  double first_;
  double second_;
#endif
};

}  // namespace rafter::detail
