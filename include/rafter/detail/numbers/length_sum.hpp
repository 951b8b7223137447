#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>

#include "rafter/detail/numbers/fixed_width.hpp"

#ifdef RAFTER_HAS_FIXED_WIDTH

namespace rafter::detail {

/// A sum of whole multiples of the lengths of up to four whole vectors. What cancels in it is added exactly:
/// equal lengths, which shows the zeros of symmetric shapes, and the bulk of lengths that are nearly in a
/// whole ratio. Each answer is empty if that is not enough to tell.
class length_sum {
 public:
  /// `factor * sqrt(square)`. Coordinates have at most 60 bits, and the factors of each of several lengths
  /// add up to at most 246.
  struct term {
    int256 factor;
    int128 square = 0;
    whole_vector vector;  ///< Any of that length, unless the factor is zero.

    [[nodiscard]] bool is_zero() const { return factor.sign() == 0; }
    [[nodiscard]] double_double length() const { return root(int256::of(square).rounded()); }
  };

  explicit length_sum(const std::array<term, 4>& terms) : terms_(terms) {
    for (std::size_t k = 0; k < terms_.size(); ++k) {
      for (term& later : std::span(terms_).subspan(k + 1)) {
        if (later.square == terms_[k].square)
          terms_[k].factor = terms_[k].factor + std::exchange(later.factor, {});
      }
    }
  }

  [[nodiscard]] std::optional<int> sign() const {
    bool has_sign[3] = {};
    for (const term& each : terms_) has_sign[each.factor.sign() + 1] = true;
    if (!has_sign[0] || !has_sign[2]) return static_cast<int>(has_sign[2]) - static_cast<int>(has_sign[0]);
    const std::optional<double> value = estimate(1);
    return value ? std::optional(sign_of(*value)) : std::nullopt;
  }

  /// Empty unless it is over `margin` times its error, or exactly zero.
  [[nodiscard]] std::optional<double> estimate(double margin) const {
    for (const int way : {0, 1, 2}) {
      std::array<term, 4> terms = terms_;
      rounded_sum sum;
      if (way == 1 && !gather_close_lengths(terms, sum)) continue;
      if (way == 2 && !gather_close_directions(terms, sum)) continue;
      for (const term& each : terms) {
        if (!each.is_zero()) sum.add(each.factor.rounded() * each.length());
      }
      if (sum.size == 0 || magnitude(sum.value) > margin * sum.error()) return sum.value.high;
    }
    return {};
  }

 private:
  struct rounded_sum {
    double_double value;
    double size = 0;

    void add(double_double more) {
      value = value + more;
      size += magnitude(more);
    }
    /// Roundoffs: 1 in each whole number, 2 in a root, 2 in a reciprocal and 1 in each other step, so at most
    /// 22 in a term; and 6 in the sum.
    [[nodiscard]] double error() const { return 32 * roundoff<double_double> * size; }
  };

  /// Rounded copies of one edge have lengths that agree, up to a power of two, in all but their last bits.
  /// This adds their factors exactly too, and what that leaves out to `rest`. False if there are none.
  static bool gather_close_lengths(std::span<term> terms, rounded_sum& rest) {
    bool has_gathered = false;
    for (term& longer : terms) {
      for (term& shorter : terms) {
        if (longer.is_zero() || shorter.is_zero() || longer.square <= shorter.square) continue;
        const double ratio = static_cast<double>(longer.square) / static_cast<double>(shorter.square);
        const int doublings = (std::ilogb(ratio) + 1) / 2;
        const double scale = power_of_two(doublings);
        if (std::abs(ratio / (scale * scale) - 1) > 0x1p-20 ||
            magnitude(longer.factor.rounded()) * scale > 0x1p250)
          continue;
        const int256 excess = int256::of(longer.square - (shorter.square << 2 * doublings));
        rest.add(longer.factor.rounded() * excess.rounded() *
                 reciprocal(longer.length() + shorter.length() * double_double{scale}));
        for (int k = 0; k < doublings; ++k) longer.factor = longer.factor + longer.factor;
        shorter.factor = shorter.factor + std::exchange(longer.factor, {});
        has_gathered = true;
      }
    }
    return has_gathered;
  }

  /// The edges of a turned drawing are parallel or square to each other but for rounding. With a and b the
  /// larger and smaller of the dot and cross products of two vectors, their lengths multiply to
  /// L = a + b^2 / (L + a). This moves such terms to `rest`, with their shares in a added exactly.
  static bool gather_close_directions(std::span<term> terms, rounded_sum& rest) {
    bool has_gathered = false;
    for (term& axis : terms) {
      if (axis.is_zero()) continue;
      const double_double length = axis.length();
      const double_double inverse = reciprocal(length);
      wide_sum bulk;
      bool has_company = false;
      for (term& other : terms) {
        if (&other == &axis || other.is_zero()) continue;
        const int128 along = size_of(dot(axis.vector, other.vector));
        const int128 across = size_of(cross(axis.vector, other.vector));
        const int128 larger = std::max(along, across);
        if (std::min(along, across) > larger >> 10) continue;
        const double_double smaller = int256::of(std::min(along, across)).rounded();
        rest.add(other.factor.rounded() * inverse * (smaller * smaller) *
                 reciprocal(length * other.length() + int256::of(larger).rounded()));
        bulk.add_product(std::exchange(other.factor, {}), larger);
        has_company = has_gathered = true;
      }
      if (!has_company) continue;
      bulk.add_product(std::exchange(axis.factor, {}), axis.square);
      rest.add(bulk.rounded() * inverse);
    }
    return has_gathered;
  }

  [[nodiscard]] static int128 size_of(int128 value) { return value < 0 ? -value : value; }

  std::array<term, 4> terms_;
};

}  // namespace rafter::detail

#endif
