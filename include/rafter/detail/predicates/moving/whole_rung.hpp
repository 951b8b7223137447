#pragma once

#include <algorithm>
#include <climits>
#include <cmath>
#include <cstdint>
#include <limits>
#include <numeric>
#include <optional>

#include "rafter/detail/predicates/moving/formulas.hpp"

namespace rafter::detail::moving {

/// A whole number below 2^53, or no number once a step has left that range.
struct short_whole {
  double value = std::numeric_limits<double>::quiet_NaN();

  [[nodiscard]] static short_whole checked(double result) {
    return std::abs(result) < 0x1p53 ? short_whole{result} : short_whole{};
  }
  [[nodiscard]] bool is_known() const { return !std::isnan(value); }
  [[nodiscard]] std::optional<int> sign() const {
    return is_known() ? std::optional(sign_of(value)) : std::nullopt;
  }

  friend short_whole operator+(short_whole a, short_whole b) { return checked(a.value + b.value); }
  friend short_whole operator-(short_whole a, short_whole b) { return checked(a.value - b.value); }
  friend short_whole operator*(short_whole a, short_whole b) { return checked(a.value * b.value); }
};

/// Exact and quick for edges of whole length on a coarse grid, whose events coincide all the time. Positions
/// are measured from the first vertex, whatever the anchor.
class whole_rung {
 public:
  using number = short_whole;

  explicit whole_rung(const plane_set& all) : all_(all) {}

  /// No vertex, and no plane that moves, may be added after the first call.
  [[nodiscard]] bool knows(index which) { return row_of(which, {}).c.is_known(); }

  [[nodiscard]] plane_row<number> row_of(index which, point /*anchor*/) {
    if (rows_.empty()) find_units();
    while (rows_.size() <= which) rows_.push_back(made(all_.planes[rows_.size()]));
    return rows_[which];
  }

 private:
  void find_units() {
    rows_.reserve(all_.planes.size());
    std::int64_t odd_part = 0;
    int speed_exponent = INT_MAX;
    for (const plane& each : all_.planes) {
      if (each.speed == 0) continue;
      if (odd_part != 1) odd_part = std::gcd(odd_part, split_double(each.speed).mantissa);
      speed_exponent = std::min(speed_exponent, split_double(each.speed).exponent);
    }
    if (odd_part != 0) speed_unit_ = std::ldexp(static_cast<double>(odd_part), speed_exponent);
    int exponent = 1000;
    for (const site& each : all_.sites) {
      for (const double value : {each.anchor.x, each.anchor.y}) {
        if (value != 0) exponent = std::min(exponent, split_double(value).exponent);
      }
    }
    scale_ = std::ldexp(1.0, -exponent);
  }

  /// Unknown for the direction of a bevel, which need not lie on the grid.
  [[nodiscard]] number between(double from, double to) const {
    const double scaled = (to - from) * scale_;
    return scaled == std::floor(scaled) && exact_sum(to, -from).low == 0 ? number::checked(scaled) : number{};
  }

  /// Divides by the greatest common divisor. All three must be known, and one not zero.
  static void reduce(number& a, number& b, number& c) {
    const auto whole = [](number each) { return static_cast<std::int64_t>(each.value); };
    const auto common = static_cast<double>(std::gcd(std::gcd(whole(a), whole(b)), whole(c)));
    for (number* each : {&a, &b, &c}) each->value /= common;
  }

  [[nodiscard]] plane_row<number> made(const plane& own) {
    plane_row<number> result{{sign_of(own.unit.x) * 1.0}, {sign_of(own.unit.y) * 1.0}, {0}, {0}};
    auto& [a, b, w, c] = result;
    if (own.unit.x != 0 && own.unit.y != 0) {
      a = between(own.tail.x, own.head.x);
      b = between(own.tail.y, own.head.y);
      if (!a.is_known() || !b.is_known()) return {};
      reduce(a, b, c);
    }
    if (own.speed != 0) {
      const number square = a * a + b * b;
      const number length{std::floor(std::sqrt(square.value))};
      if ((length * length).value != square.value) return {};
      w = number::checked(own.speed / speed_unit_) * length;
      if (!w.is_known()) return {};
    }
    const site& through = all_.sites[own.site];
    if (through.is_vertex()) {
      const point origin = all_.sites[0].anchor;
      c = a * between(through.anchor.x, origin.x) + b * between(through.anchor.y, origin.y);
      return result;
    }
    const homogeneous<number> at = meet(*this, through.planes, {});
    c = (a * at.x + b * at.y) * number{at.h.value > 0 ? -1.0 : 1.0};
    a = a * number{std::abs(at.h.value)};
    b = b * number{std::abs(at.h.value)};
    if (!a.is_known() || !b.is_known() || !c.is_known()) return {};
    reduce(a, b, c);
    return result;
  }

  const plane_set& all_;
  table<plane_row<number>> rows_;
  double scale_ = 1;
  double speed_unit_ = 1;
};

}  // namespace rafter::detail::moving
