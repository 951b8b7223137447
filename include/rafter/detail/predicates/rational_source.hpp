#pragma once

#include <algorithm>
#include <climits>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include "rafter/detail/numbers/radical_sum.hpp"
#include "rafter/detail/predicates/exact_evaluator.hpp"
#include "rafter/types/kernel.hpp"

namespace rafter::detail {

/// The vertices of one question, scaled to whole numbers.
class whole_number_field {
 public:
  using number = radical_sum;

  /// With no `fractions`, the vertices of `shapes` are exact.
  RAFTER_COLD whole_number_field(const geometry& shapes, std::span<const basic_point<fraction>> fractions,
                                 const question& asked)
      : shapes_(shapes), fractions_(fractions) {
    for (const plane each : asked.planes) admit(each);
    for (const index vertex : asked.ring) admit(vertex);
    if (asked.planes[0] != ground) return;
    for (const vertex_vector each : asked.vectors) admit(each);
  }

  [[nodiscard]] RAFTER_COLD number x(index vertex) const {
    return fractions_.empty() ? scaled(shapes_.vertices[vertex].x) : scaled(fractions_[vertex].x);
  }
  [[nodiscard]] RAFTER_COLD number y(index vertex) const {
    return fractions_.empty() ? scaled(shapes_.vertices[vertex].y) : scaled(fractions_[vertex].y);
  }
  [[nodiscard]] RAFTER_COLD static number whole(double value) {
    return number(in_units(split_double(value), 0));
  }
  [[nodiscard]] number root(const number& value) { return number::root(value.whole(), radicands_); }
  /// Of two whole numbers, as far as that is cheap.
  static void divide_by_common_factor(number& x, number& y) {
    const big_integer& a = x.whole();
    const big_integer& b = y.whole();
    if (a.is_zero() || b.is_zero()) {
      x = number(a.sign());
      y = number(b.sign());
    } else if (a.bit_length() <= 64 && b.bit_length() <= 64) {
      const std::uint64_t common = std::gcd(a.lowest_64_bits(), b.lowest_64_bits());
      if (common == 1) return;
      x = number(big_integer(a.lowest_64_bits() / common) * a.sign());
      y = number(big_integer(b.lowest_64_bits() / common) * b.sign());
    }
  }

  [[nodiscard]] static int sign(const number& value) { return value.sign(); }

  /// The sign of `above - below * length`, where the length is not yet scaled.
  [[nodiscard]] RAFTER_COLD int sign_of_excess(const number& above, const number& below,
                                               double length) const {
    const dyadic split = split_double(length);
    return sign_of_difference(above, below, common_denominator_ * split.mantissa,
                              split.exponent - (unit_ == INT_MAX ? 0 : unit_));
  }

  [[nodiscard]] RAFTER_COLD double ratio(const number& above, const number& below, bool is_length) const {
    const number::ratio top = above.estimate(64);
    const number::ratio bottom = below.estimate(64);
    const big_integer numerator = top.numerator * bottom.denominator;
    const big_integer denominator = top.denominator * bottom.numerator;
    if (!is_length) return quotient(numerator, denominator);
    return quotient(numerator, denominator * common_denominator_, unit_ == INT_MAX ? 0 : unit_);
  }

 private:
  [[nodiscard]] number scaled(double value) const { return number(in_units(split_double(value), unit_)); }
  [[nodiscard]] number scaled(const fraction& value) const {
    return number(value.numerator * (common_denominator_ / value.denominator));
  }

  RAFTER_COLD void admit(index vertex) {
    if (fractions_.empty()) {
      for (const double value : {shapes_.vertices[vertex].x, shapes_.vertices[vertex].y}) {
        if (value != 0) unit_ = std::min(unit_, split_double(value).exponent);
      }
      return;
    }
    for (const fraction* value : {&fractions_[vertex].x, &fractions_[vertex].y}) {
      common_denominator_ *= value->denominator / gcd(common_denominator_, value->denominator);
    }
  }

  void admit(vertex_vector v) {
    if (v.is_of_bevel()) return;
    admit(v.from);
    admit(v.to);
  }

  RAFTER_COLD void admit(plane named) {
    const index at = named.number();
    switch (named.kind()) {
      case plane_kind::track:
        admit(roof_of(shapes_.corners[at].left));
        admit(roof_of(shapes_.corners[at].right));
        break;
      case plane_kind::fence:
        admit(roof_of(shapes_.fences[at].edge));
        for (const plane each : shapes_.fences[at].through) admit(each);
        break;
      case plane_kind::cut:
        admit(shapes_.cuts[at].from);
        admit(shapes_.cuts[at].toward);
        if (shapes_.cuts[at].share != 0) admit(shapes_.cuts[at].beside);
        break;
      case plane_kind::ground:
        break;
      default:
        admit(shapes_.ends[at].from);
        if (!shapes_.ends[at].bevel) admit(shapes_.ends[at].to);
    }
  }

  const geometry& shapes_;
  std::span<const basic_point<fraction>> fractions_;
  int unit_ = INT_MAX;
  big_integer common_denominator_ = 1;
  radicand_list radicands_;
};

/// Exact answers for doubles, or for fractions that the vertices approximate.
class rational_source final : public exact_source {
 public:
  rational_source() = default;
  explicit rational_source(std::vector<basic_point<fraction>> fractions) : fractions_(std::move(fractions)) {}

  [[nodiscard]] int sign(const geometry& shapes, const question& asked) const override {
    whole_number_field field(shapes, fractions_, asked);
    return exact_evaluator(shapes, field, origin_of(shapes, asked)).sign(asked);
  }

  [[nodiscard]] RAFTER_COLD std::array<double, 3> measure(const geometry& shapes,
                                                          const question& asked) const override {
    whole_number_field field(shapes, fractions_, asked);
    return exact_evaluator(shapes, field, origin_of(shapes, asked)).measure(asked);
  }

 private:
  std::vector<basic_point<fraction>> fractions_;
};

}  // namespace rafter::detail
