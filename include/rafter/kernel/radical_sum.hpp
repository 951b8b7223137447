#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <utility>
#include <vector>

#include "rafter/base/index.hpp"
#include "rafter/kernel/big_integer.hpp"

namespace rafter::detail {

/// The whole numbers whose square roots one calculation has met.
using radicand_list = std::vector<big_integer>;

/// The root of `value` if that is whole, and otherwise zero.
[[nodiscard]] inline big_integer whole_root(const big_integer& value) {
  // Residues turn away all but a few in a thousand non-squares.
  constexpr std::uint32_t modulus = 64U * 63U * 55U * 13U * 17U * 19U;
  const auto residue = static_cast<std::uint32_t>(integer_modulus(value, modulus));
  for (const std::uint32_t factor : {64U, 63U, 55U, 13U, 17U, 19U}) {
    bool found = false;
    for (std::uint32_t k = 0; k <= factor / 2 && !found; ++k) found = k * k % factor == residue % factor;
    if (!found) return 0;
  }
  big_integer root = floor_sqrt(value);
  return root * root == value ? root : big_integer(0);
}

/// An exact polynomial, with whole coefficients, in the square roots of a `radicand_list`.
class radical_sum {
 public:
  radical_sum() = default;
  explicit radical_sum(big_integer whole) {
    if (!whole.is_zero()) terms_.push_back({0, std::move(whole)});
  }

  /// The square root of `radicand`, which is positive. The list must outlive the result.
  [[nodiscard]] static radical_sum root(const big_integer& radicand, radicand_list& list) {
    const auto at = static_cast<unsigned>(std::find(list.begin(), list.end(), radicand) - list.begin());
    if (at == list.size()) {
      if (big_integer whole = whole_root(radicand); !whole.is_zero()) return radical_sum(std::move(whole));
      ensure(at < 64, "too many square roots in one predicate");
      list.push_back(radicand);
    }
    radical_sum result;
    result.list_ = &list;
    result.terms_.push_back({std::uint64_t{1} << at, 1});
    return result;
  }

  /// The value of a sum without roots.
  [[nodiscard]] big_integer whole() const { return terms_.empty() ? big_integer(0) : terms_.front().factor; }

  friend radical_sum operator-(radical_sum a) {
    for (term& each : a.terms_) each.factor.backend().negate();
    return a;
  }
  friend radical_sum operator+(radical_sum a, const radical_sum& b) {
    if (a.list_ == nullptr) a.list_ = b.list_;
    for (const term& each : b.terms_) a.add(each.roots, each.factor);
    return a;
  }
  friend radical_sum operator-(radical_sum a, radical_sum b) { return std::move(a) + -std::move(b); }
  friend radical_sum operator*(const radical_sum& a, const radical_sum& b) {
    radical_sum product;
    product.list_ = a.list_ != nullptr ? a.list_ : b.list_;
    for (const term& p : a.terms_) {
      for (const term& q : b.terms_) {
        product.add(p.roots ^ q.roots, product.times_radicands(p.factor * q.factor, p.roots & q.roots));
      }
    }
    return product;
  }

  [[nodiscard]] int sign() const {
    if (terms_.empty()) return 0;
    const int first = terms_.front().factor.sign();
    const auto agrees = [first](const term& each) { return each.factor.sign() == first; };
    return std::all_of(terms_.begin(), terms_.end(), agrees) ? first : estimate(2).numerator.sign();
  }

  /// `numerator / denominator`, with a positive denominator.
  struct ratio {
    big_integer numerator = 0;
    big_integer denominator = 1;
  };

  /// The value to `bits` significant bits, and zero only if it is zero.
  [[nodiscard]] ratio estimate(int bits) const {
    big_integer denominator = 1;
    const std::vector<surd> surds = independent_surds(denominator);
    if (surds.empty()) return {};
    // Independent roots cannot cancel, so more precision always ends the loop.
    for (int precision = 128;; precision *= 2) {
      big_integer sum = 0;
      big_integer error = 0;
      for (const surd& each : surds) {
        sum += each.factor * floor_sqrt(each.radicand << (2 * precision));
        error += abs(each.factor);
      }
      if (bit_length(sum) > bit_length(error) + bits) return {sum, denominator << precision};
    }
  }

 private:
  struct term {
    std::uint64_t roots;
    big_integer factor;
  };
  struct surd {
    big_integer radicand;
    big_integer factor;
  };

  void add(std::uint64_t roots, const big_integer& factor) {
    const auto same =
        std::find_if(terms_.begin(), terms_.end(), [roots](const term& each) { return each.roots == roots; });
    if (same == terms_.end()) {
      terms_.push_back({roots, factor});
    } else if ((same->factor += factor).is_zero()) {
      terms_.erase(same);
    }
  }

  [[nodiscard]] big_integer times_radicands(big_integer value, std::uint64_t roots) const {
    for (; roots != 0; roots &= roots - 1) value *= (*list_)[static_cast<unsigned>(std::countr_zero(roots))];
    return value;
  }

  /// The sum times `denominator`, as roots of which no two have a rational ratio. Such roots are
  /// linearly independent, so the list is empty exactly if the sum is zero.
  [[nodiscard]] std::vector<surd> independent_surds(big_integer& denominator) const {
    std::vector<surd> surds;
    for (const term& each : terms_) {
      surd next{times_radicands(1, each.roots), each.factor * denominator};
      if (!absorb(surds, next, denominator)) surds.push_back(std::move(next));
    }
    std::erase_if(surds, [](const surd& each) { return each.factor.is_zero(); });
    return surds;
  }

  static bool absorb(std::vector<surd>& surds, const surd& next, big_integer& denominator) {
    for (surd& known : surds) {
      // If the product of the radicands is r * r, then sqrt(next) = r * sqrt(known) / known.
      const big_integer root = whole_root(known.radicand * next.radicand);
      if (root.is_zero()) continue;
      const big_integer common = gcd(root, known.radicand);
      const big_integer scale = known.radicand / common;
      for (surd& each : surds) each.factor *= scale;
      denominator *= scale;
      known.factor += next.factor * (root / common);
      return true;
    }
    return false;
  }

  std::vector<term> terms_;
  const radicand_list* list_ = nullptr;
};

}  // namespace rafter::detail
