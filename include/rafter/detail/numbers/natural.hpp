#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <cstring>
#include <utility>

#include "rafter/detail/base/hints.hpp"

namespace rafter::detail {

#ifdef __SIZEOF_INT128__
using limb = std::uint64_t;
__extension__ using double_limb = unsigned __int128;
#else
using limb = std::uint32_t;
using double_limb = std::uint64_t;
#endif
inline constexpr unsigned limb_bits = 8 * sizeof(limb);

/// A whole number without a sign, as limbs from the lowest up and with no leading zero. Short ones need no
/// allocation. Boost.Multiprecision would do the job, but adds seconds to the compile time of every caller.
class natural {
 public:
  natural() {}  // NOLINT(modernize-use-equals-default): that would have the limbs zeroed.
  explicit natural(std::uint64_t value) {
    for (; value != 0; value = value >> (limb_bits - 1) >> 1U) local_[size_++] = static_cast<limb>(value);
  }
  natural(const natural& other) {
    if (other.limbs_ == other.local_) {
      std::memcpy(start(other.size_), other.local_, sizeof(local_));
    } else {
      std::copy_n(other.limbs_, other.size_, start(other.size_));
    }
  }
  natural(natural&& other) noexcept { take(other); }
  natural& operator=(const natural& other) { return *this = natural(other); }
  natural& operator=(natural&& other) noexcept {
    if (this != &other) take(other);
    return *this;
  }
  ~natural() {
    if (limbs_ != local_) delete[] limbs_;
  }

  [[nodiscard]] bool is_zero() const { return size_ == 0; }
  [[nodiscard]] int bit_length() const {
    return size_ == 0 ? 0 : static_cast<int>(size_ * limb_bits) - std::countl_zero(limbs_[size_ - 1]);
  }
  [[nodiscard]] std::uint64_t lowest_64_bits() const {
    return at(0) | (limb_bits < 64 ? std::uint64_t{at(1)} << 32U : 0);
  }

  friend int compare(const natural& a, const natural& b) {
    if (a.size_ != b.size_) return a.size_ < b.size_ ? -1 : 1;
    for (unsigned k = a.size_; k-- > 0;) {
      if (a.limbs_[k] != b.limbs_[k]) return a.limbs_[k] < b.limbs_[k] ? -1 : 1;
    }
    return 0;
  }

  // Each of the following gives its value to a number that is still zero.

  void set_sum(const natural& a, const natural& b) {
    limb* const out = start(std::max(a.size_, b.size_) + 1);
    double_limb carry = 0;
    for (unsigned k = 0; k < size_; ++k, carry >>= limb_bits)
      out[k] = low(carry += double_limb{a.at(k)} + b.at(k));
    trim();
  }

  /// Needs `a >= b`.
  void set_difference(const natural& a, const natural& b) {
    limb* const out = start(a.size_);
    limb borrow = 0;
    for (unsigned k = 0; k < size_; ++k) {
      const double_limb step = double_limb{a.limbs_[k]} - b.at(k) - borrow;
      out[k] = low(step);
      borrow = high(step) & 1U;
    }
    trim();
  }

  void set_product(const natural& a, const natural& b) {
    if (a.is_zero() || b.is_zero()) return;
    limb* const out = start(a.size_ + b.size_);
    for (unsigned i = 0; i < a.size_; ++i) {
      double_limb carry = 0;
      for (unsigned k = 0; k < b.size_; ++k, carry >>= limb_bits) {
        out[i + k] = low(carry += double_limb{a.limbs_[i]} * b.limbs_[k] + (i > 0 ? out[i + k] : 0));
      }
      out[i + b.size_] = low(carry);
    }
    trim();
  }

  /// `a * 2^shift`, rounded down.
  void set_shifted(const natural& a, int shift) {
    const int length = a.bit_length() + shift;
    if (a.is_zero() || length <= 0) return;
    limb* const out = start((static_cast<unsigned>(length) + limb_bits - 1) / limb_bits);
    const unsigned bits = static_cast<unsigned>(-shift) % limb_bits;
    // Positions below zero wrap round, and read as zero like those past the top.
    auto from = static_cast<unsigned>((-shift - static_cast<int>(bits)) / static_cast<int>(limb_bits));
    for (unsigned k = 0; k < size_; ++k, ++from) out[k] = low(pair(a.at(from + 1), a.at(from)) >> bits);
  }

  /// Long division, as in Knuth's Algorithm D. The divisor is not zero.
  void set_quotient(const natural& dividend, const natural& divisor) {
    if (dividend.size_ < divisor.size_) return;
    const int lift = std::countl_zero(divisor.limbs_[divisor.size_ - 1]);
    natural by;
    natural lifted;
    natural rest;
    by.set_shifted(divisor, lift);
    lifted.set_shifted(dividend, lift);
    limb* const digits = rest.start(dividend.size_ + 1);
    for (unsigned k = 0; k < rest.size_; ++k) digits[k] = lifted.at(k);
    limb* const out = start(dividend.size_ - by.size_ + 1);
    for (unsigned k = size_; k-- > 0;) out[k] = by.divide_once(digits + k);
    trim();
  }

 private:
  static constexpr unsigned local_size = 768 / limb_bits;

  [[nodiscard]] static limb low(double_limb value) { return static_cast<limb>(value); }
  [[nodiscard]] static limb high(double_limb value) { return static_cast<limb>(value >> limb_bits); }
  [[nodiscard]] static double_limb pair(limb upper, limb lower) {
    return double_limb{upper} << limb_bits | lower;
  }
  [[nodiscard]] limb at(unsigned position) const { return position < size_ ? limbs_[position] : 0; }

  limb* start(unsigned size) {
    if (size > local_size) limbs_ = new limb[size];
    size_ = size;
    return limbs_;
  }

  void trim() {
    while (size_ > 0 && limbs_[size_ - 1] == 0) --size_;
  }

  void take(natural& other) noexcept {
    if (limbs_ != local_) delete[] limbs_;
    size_ = std::exchange(other.size_, 0);
    limbs_ = other.limbs_ == other.local_ ? local_ : std::exchange(other.limbs_, other.local_);
    std::memcpy(local_, other.local_, sizeof(local_));
  }

  /// Takes as many of this number, whose top bit is set, as it can from the `size_ + 1` limbs at `rest`.
  limb divide_once(limb* rest) const {
    // The guess from the top limbs is at most two too large.
    limb digit = low(std::min(pair(rest[size_], rest[size_ - 1]) / limbs_[size_ - 1], double_limb{~limb{0}}));
    double_limb taken = 0;
    for (unsigned k = 0; k <= size_; ++k) {
      taken += double_limb{digit} * at(k);
      const limb borrow = rest[k] < low(taken) ? 1 : 0;
      rest[k] -= low(taken);
      taken = double_limb{high(taken)} + borrow;
    }
    for (; taken != 0; --digit) {
      double_limb carry = 0;
      for (unsigned k = 0; k <= size_; ++k, carry >>= limb_bits)
        rest[k] = low(carry += double_limb{rest[k]} + at(k));
      taken -= carry;
    }
    return digit;
  }

  limb local_[local_size];
  limb* limbs_ = local_;
  unsigned size_ = 0;
};

}  // namespace rafter::detail
