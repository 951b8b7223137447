#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <utility>
#include <vector>

#include "rafter/detail/base/index.hpp"
#include "rafter/types/big_integer.hpp"

namespace rafter::detail {

/// The whole numbers whose square roots one calculation has met.
struct radicand_list {
  static constexpr int precision = 320;

  std::vector<big_integer> values;
  std::vector<big_integer> scaled_roots;  ///< Each root times 2^precision, rounded down, once asked for.
};

/// The root of a positive number if that is whole, and otherwise zero.
[[nodiscard]] inline big_integer whole_root(const big_integer& value) {
  const std::uint64_t low = value.lowest_64_bits();
  if (value.bit_length() <= 52) {
    const auto root = static_cast<std::uint64_t>(std::sqrt(static_cast<double>(low)));
    return root * root == low ? root : 0;
  }
  // A square is a power of four times a number that leaves one when divided by eight.
  if (const int twos = std::countr_zero(low); twos < 60 && (twos % 2 != 0 || (low >> twos) % 8 != 1))
    return 0;
  big_integer root = floor_sqrt(value);
  return root * root == value ? root : 0;
}

/// An exact polynomial, with whole coefficients, in the square roots of a `radicand_list`.
class radical_sum {
 public:
  radical_sum() = default;
  explicit radical_sum(big_integer whole) : whole_(std::move(whole)) {}
  radical_sum(const radical_sum&) = default;
  radical_sum(radical_sum&&) noexcept = default;
  radical_sum& operator=(const radical_sum&) = default;
  radical_sum& operator=(radical_sum&&) noexcept = default;
  ~radical_sum() = default;

  /// The square root of `radicand`, which is positive. The list must outlive the result.
  [[nodiscard]] static radical_sum root(big_integer radicand, radicand_list& list) {
    if (big_integer whole = whole_root(radicand); !whole.is_zero()) return radical_sum(std::move(whole));
    const std::uint64_t factor = take_small_squares(radicand);
    unsigned at = 0;
    while (at < list.values.size() && list.values[at] != radicand) ++at;
    ensure(at < 64, "too many square roots in one predicate");
    if (at == list.values.size()) list.values.push_back(std::move(radicand));
    radical_sum result;
    result.list_ = &list;
    result.add(std::uint64_t{1} << at, factor);
    return result;
  }

  /// The part without roots.
  [[nodiscard]] const big_integer& whole() const { return whole_; }

  friend radical_sum operator-(const radical_sum& a) { return radical_sum() - a; }
  friend radical_sum operator+(const radical_sum& a, const radical_sum& b) { return sum(a, b, false); }
  friend radical_sum operator-(const radical_sum& a, const radical_sum& b) { return sum(a, b, true); }
  friend radical_sum operator*(const radical_sum& a, const radical_sum& b) {
    radical_sum product(a.whole_ * b.whole_);
    product.list_ = a.list_ != nullptr ? a.list_ : b.list_;
    if (a.is_zero() || b.is_zero()) return product;
    product.terms_.reserve((a.terms_.size() + 1) * (b.terms_.size() + 1) - 1);
    for (const term& q : b.terms_) product.add(q.roots, q.factor * a.whole_);
    for (const term& p : a.terms_) {
      product.add(p.roots, p.factor * b.whole_);
      for (const term& q : b.terms_) {
        product.add(p.roots ^ q.roots, product.times_radicands(p.factor * q.factor, p.roots & q.roots));
      }
    }
    return product;
  }

  [[nodiscard]] int sign() const {
    const int first = whole_.is_zero() && !terms_.empty() ? terms_.front().factor.sign() : whole_.sign();
    for (const term& each : terms_) {
      if (each.factor.sign() == first) continue;
      const int rounded = rounded_sign();
      return rounded != 0 ? rounded : estimate(2).numerator.sign();
    }
    return first;
  }

  /// `numerator / denominator`, with a positive denominator.
  struct ratio {
    big_integer numerator = 0;
    big_integer denominator = 1;
  };

  /// The value to `bits` significant bits, and zero only if it is zero.
  [[nodiscard]] ratio estimate(int bits) const {
    constexpr int precision = radicand_list::precision;
    if (terms_.empty()) return {whole_};
    std::vector<big_integer>& roots = list_->scaled_roots;
    while (roots.size() < list_->values.size())
      roots.push_back(floor_sqrt(list_->values[roots.size()] << (2 * precision)));
    big_integer total = whole_ << precision;
    int longest = 0;
    for (const term& each : terms_) {
      big_integer value = each.factor << precision;
      for (std::uint64_t rest = each.roots; rest != 0; rest &= rest - 1)
        value = value * roots[static_cast<unsigned>(std::countr_zero(rest))] >> precision;
      longest = std::max(longest, value.bit_length());
      total += value;
    }
    // Each root, and each rounding, is off by at most 2^-precision of its term.
    const int error_length = longest - precision + 8 + static_cast<int>(std::bit_width(terms_.size()));
    if (total.bit_length() > error_length + bits) return {total, big_integer(1) << precision};
    return estimate_without_limit(bits);
  }

 private:
  struct term {
    std::uint64_t roots;  ///< One bit for each radicand.
    big_integer factor;
  };

  /// From the leading bits alone. Zero if they cannot tell.
  [[nodiscard]] int rounded_sign() const {
    const auto rounded = [](const big_integer& value) {
      const int dropped = std::max(value.bit_length() - 64, 0);
      return value.sign() * std::ldexp(static_cast<double>((value >> dropped).lowest_64_bits()), dropped);
    };
    double total = rounded(whole_);
    double size = std::abs(total);
    for (const term& each : terms_) {
      double value = rounded(each.factor);
      for (std::uint64_t rest = each.roots; rest != 0; rest &= rest - 1)
        value *= std::sqrt(rounded(list_->values[static_cast<unsigned>(std::countr_zero(rest))]));
      total += value;
      size += std::abs(value);
    }
    // A term is within 2 + 3 * 64 roundoffs, and each sum adds one. Overflow fails the comparison.
    return std::abs(total) > 0x1p-52 * static_cast<double>(terms_.size() + 200) * size ? (total > 0 ? 1 : -1)
                                                                                       : 0;
  }

  [[nodiscard]] ratio estimate_without_limit(int bits) const {
    // No two roots of this sum have a rational ratio. Such roots are linearly independent, so they cannot
    // cancel, and more precision always ends the loop.
    std::vector<big_integer> radicands(1, 1);
    std::vector<big_integer> factors(1, whole_);
    big_integer denominator = 1;
    for (const term& each : terms_) {
      add_independent(times_radicands(1, each.roots), each.factor * denominator, radicands, factors,
                      denominator);
    }
    for (int precision = 2 * radicand_list::precision;; precision *= 2) {
      big_integer total;
      big_integer error;
      for (std::size_t k = 0; k < factors.size(); ++k) {
        if (factors[k].is_zero()) continue;
        total += factors[k] * floor_sqrt(radicands[k] << (2 * precision));
        error += abs(factors[k]);
      }
      if (error.is_zero() || total.bit_length() > error.bit_length() + bits)
        return {total, denominator << precision};
    }
  }

  /// Edges of one direction on a small grid then share one root, and most zeros show without an estimate.
  static std::uint64_t take_small_squares(big_integer& radicand) {
    if (radicand.bit_length() > 32) return 1;
    auto rest = static_cast<std::uint32_t>(radicand.lowest_64_bits());
    std::uint64_t factor = 1;
    for (std::uint32_t base = 2; base < 32 && base * base <= rest; ++base) {
      for (; rest % (base * base) == 0; factor *= base) rest /= base * base;
    }
    radicand = rest;
    return factor;
  }

  static radical_sum sum(const radical_sum& a, const radical_sum& b, bool subtracts) {
    radical_sum total(subtracts ? a.whole_ - b.whole_ : a.whole_ + b.whole_);
    total.list_ = a.list_ != nullptr ? a.list_ : b.list_;
    total.terms_.reserve(a.terms_.size() + b.terms_.size());
    total.terms_.assign(a.terms_.begin(), a.terms_.end());
    for (const term& each : b.terms_)
      total.add(each.roots, subtracts ? -each.factor : big_integer(each.factor));
    return total;
  }

  [[nodiscard]] bool is_zero() const { return whole_.is_zero() && terms_.empty(); }

  void add(std::uint64_t roots, big_integer&& factor) {
    if (factor.is_zero()) return;
    if (roots == 0) {
      whole_ += factor;
      return;
    }
    for (term& each : terms_) {
      if (each.roots != roots) continue;
      each.factor += factor;
      if (each.factor.is_zero()) {
        each = std::move(terms_.back());
        terms_.pop_back();
      }
      return;
    }
    terms_.push_back({roots, std::move(factor)});
  }

  [[nodiscard]] big_integer times_radicands(big_integer value, std::uint64_t roots) const {
    for (; roots != 0; roots &= roots - 1)
      value *= list_->values[static_cast<unsigned>(std::countr_zero(roots))];
    return value;
  }

  static void add_independent(big_integer radicand, big_integer factor, std::vector<big_integer>& radicands,
                              std::vector<big_integer>& factors, big_integer& denominator) {
    for (std::size_t k = 0; k < radicands.size(); ++k) {
      // If the product of the radicands is r * r, then sqrt(new) = r * sqrt(known) / known.
      const big_integer root = whole_root(radicands[k] * radicand);
      if (root.is_zero()) continue;
      const big_integer common = gcd(root, radicands[k]);
      const big_integer scale = radicands[k] / common;
      for (big_integer& each : factors) each *= scale;
      denominator *= scale;
      factors[k] += factor * (root / common);
      return;
    }
    radicands.push_back(std::move(radicand));
    factors.push_back(std::move(factor));
  }

  big_integer whole_;
  std::vector<term> terms_;
  radicand_list* list_ = nullptr;
};

/// The sign of `above - below * factor * 2^shift`.
[[nodiscard]] inline int sign_of_difference(const radical_sum& above, const radical_sum& below,
                                            const big_integer& factor, int shift) {
  return (above * radical_sum(big_integer(1) << std::max(-shift, 0)) -
          below * radical_sum(factor << std::max(shift, 0)))
      .sign();
}

}  // namespace rafter::detail
