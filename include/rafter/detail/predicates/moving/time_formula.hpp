#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <climits>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

#include "rafter/detail/predicates/moving/whole_steps.hpp"

// Regular drawings have thousands of events at one time, or at times that only the rounding of the input sets
// apart. Nearly all are of planes through input vertices, and their times have a short formula.

namespace rafter::detail::moving {

/// Square roots times 2^precision, rounded down. A regular drawing asks for the same few again and again.
class root_cache {
 public:
  static constexpr int precision = 224;

  explicit root_cache(const plane_set& all) : all_(all) {}

  [[nodiscard]] const big_integer& scaled_root(const big_integer& radicand) {
    if (kept_.empty()) kept_.resize(std::min<std::size_t>(all_.planes.size(), 1024) | 1U);
    entry& found = kept_[radicand.lowest_64_bits() % kept_.size()];
    if (found.radicand != radicand) found = {radicand, floor_sqrt(radicand << (2 * precision))};
    return found.root;
  }

 private:
  struct entry {
    big_integer radicand;
    big_integer root;
  };

  const plane_set& all_;
  std::vector<entry> kept_;
};

/// The time at which three planes through input vertices meet. By Cramer's rule it is
/// `dividend * 2^shift / (f0 sqrt(r0) + f1 sqrt(r1) + f2 sqrt(r2))`, all in whole numbers.
class time_formula {
 public:
  time_formula(const plane_set& all, const triple& planes) {
    int unit = INT_MAX;
    int speed_unit = INT_MAX;
    for (const index each : planes) {
      refine_unit(unit, {all.anchor_of(each).x, all.anchor_of(each).y});
      refine_unit(speed_unit, {all.planes[each].speed});
    }
    shift_ = unit == INT_MAX ? 0 : unit - speed_unit;
    const std::array normals{whole_normal(all.planes[planes[0]]), whole_normal(all.planes[planes[1]]),
                             whole_normal(all.planes[planes[2]])};
    const point origin = all.anchor_of(planes[0]);
    for (std::size_t k = 0; k < 3; ++k) {
      const auto& [a, b] = normals[k];
      const big_integer minor =
          normals[(k + 1) % 3].x * normals[(k + 2) % 3].y - normals[(k + 1) % 3].y * normals[(k + 2) % 3].x;
      if (minor.is_zero()) continue;
      if (const point anchor = all.anchor_of(planes[k]); anchor != origin)
        dividend_ +=
            minor * (a * whole_step(anchor.x, origin.x, unit) + b * whole_step(anchor.y, origin.y, unit));
      if (const double speed = all.planes[planes[k]].speed; speed != 0)
        add_term(minor * in_units(split_double(speed), speed_unit), a * a + b * b);
    }
  }

  /// To about as many bits as the roots have, less those that cancel.
  [[nodiscard]] ball<wide_float> estimate(root_cache& roots) const {
    big_integer divisor;
    int longest = 0;
    for (const term& each : terms_) {
      if (each.factor.is_zero()) continue;
      divisor += each.factor * roots.scaled_root(each.radicand);
      longest = std::max(longest, each.factor.bit_length());
    }
    // Each root is off by less than one, so the divisor by less than 2^(longest + 2).
    const int sure_bits = std::min(divisor.bit_length() - longest - 4, wide_float::bits - 4);
    if (sure_bits < 2) return {wide_float(), infinity};
    const int lift = std::max(0, sure_bits + 1 + divisor.bit_length() - dividend_.bit_length());
    ball<wide_float> time{
        wide_float(big_float((dividend_ << lift) / divisor, shift_ + root_cache::precision - lift))};
    time.error = std::ldexp(time.size(), 2 - sure_bits) + underflow_allowance;
    return time;
  }

  /// Whether two times agree term by term, as those of moved, turned and mirrored copies do. Others may be
  /// equal too.
  [[nodiscard]] bool matches(const time_formula& other) const {
    const std::array own = signed_squares(other, std::max(other.shift_ - shift_, 0));
    const std::array theirs = other.signed_squares(*this, std::max(shift_ - other.shift_, 0));
    return !dividend_.is_zero() && std::ranges::is_permutation(own, theirs);
  }

 private:
  struct term {
    big_integer factor;
    big_integer radicand;
  };

  void add_term(const big_integer& factor, big_integer&& radicand) {
    term& own = *std::ranges::find_if(
        terms_, [&](const term& each) { return each.radicand.is_zero() || each.radicand == radicand; });
    own.factor += factor;
    own.radicand = std::move(radicand);
  }

  /// Of the terms, each times the other's dividend and 2^lift.
  [[nodiscard]] std::array<big_integer, 3> signed_squares(const time_formula& other, int lift) const {
    const auto square_of = [&](const term& each) {
      const big_integer scaled = each.factor * other.dividend_ << lift;
      return scaled * abs(scaled) * each.radicand;
    };
    return {square_of(terms_[0]), square_of(terms_[1]), square_of(terms_[2])};
  }

  std::array<term, 3> terms_;
  big_integer dividend_;
  int shift_ = 0;
};

}  // namespace rafter::detail::moving
