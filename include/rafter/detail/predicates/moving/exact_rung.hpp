#pragma once

#include <climits>
#include <initializer_list>
#include <map>
#include <span>

#include "rafter/detail/numbers/radical_sum.hpp"
#include "rafter/detail/predicates/moving/formulas.hpp"
#include "rafter/detail/predicates/moving/whole_steps.hpp"

namespace rafter::detail::moving {

/// The planes of one question in whole numbers and square roots.
class exact_rung {
 public:
  using number = radical_sum;

  /// Every anchor must be that of one of the `planes`.
  exact_rung(const plane_set& all, std::initializer_list<index> planes) : all_(all) {
    for (const index each : planes) admit(each);
    if (unit_ == INT_MAX) unit_ = 0;
    if (speed_unit_ == INT_MAX) speed_unit_ = 0;
  }

  [[nodiscard]] plane_row<number> row_of(index which, point anchor) {
    const plane& own = all_.planes[which];
    const site& through = all_.sites[own.site];
    const auto [a, b] = whole_normal(own);
    const number c(a * whole_step(through.anchor.x, anchor.x, unit_) +
                   b * whole_step(through.anchor.y, anchor.y, unit_));
    if (through.is_vertex()) {
      if (own.speed == 0) return {number(a), number(b), {}, c};
      const number speed(in_units(split_double(own.speed), speed_unit_));
      return {number(a), number(b), speed * number::root(a * a + b * b, roots_), c};
    }
    const homogeneous<number>& at = event(own.site);
    return {number(a) * at.h, number(b) * at.h, {}, c * at.h - number(a) * at.x - number(b) * at.y};
  }

  [[nodiscard]] place<double> locate(const triple& planes, point anchor) {
    const homogeneous<number> at = meet(*this, planes, anchor);
    const number::ratio below = at.h.estimate(64);
    ensure(!below.numerator.is_zero(), "three planes have no single common point");
    return {ratio(at.x, below, unit_), ratio(at.y, below, unit_), ratio(at.t, below, unit_ - speed_unit_)};
  }

  [[nodiscard]] basic_point<rough> velocity_of(index first, index second) {
    const point anchor = all_.anchor_of(first);
    const homogeneous<number> moves = velocity(row_of(first, anchor), row_of(second, anchor));
    const number::ratio below = moves.h.estimate(64);
    ensure(!below.numerator.is_zero(), "a corner lies between parallel planes");
    return {ratio(moves.x, below, speed_unit_), ratio(moves.y, below, speed_unit_)};
  }

  /// The sign of the time at which three planes meet, less `level`.
  [[nodiscard]] int compare_time(const triple& planes, double level) {
    const auto [t, h] = meeting_time(*this, planes, all_.anchor_of(planes[0]));
    const dyadic split = split_double(level);
    return sign_of_difference(t, h, split.mantissa, split.exponent - (unit_ - speed_unit_)) * h.sign();
  }

  /// The sign of the first time less the second.
  [[nodiscard]] int compare_times(const triple& first, const triple& second) {
    const auto [t, h] = meeting_time(*this, first, all_.anchor_of(first[0]));
    const auto [other_t, other_h] = meeting_time(*this, second, all_.anchor_of(second[0]));
    const int order = (t * other_h - other_t * h).sign();
    return order == 0 ? 0 : order * h.sign() * other_h.sign();
  }

 private:
  void admit(index which) {
    const plane& own = all_.planes[which];
    const site& through = all_.sites[own.site];
    refine_unit(speed_unit_, {own.speed});
    refine_unit(unit_, {through.anchor.x, through.anchor.y});
    if (through.is_vertex() || !events_.try_emplace(own.site).second) return;
    for (const index each : through.planes) admit(each);
  }

  /// From its own anchor, with a positive denominator.
  [[nodiscard]] const homogeneous<number>& event(index which) {
    std::optional<homogeneous<number>>& kept = events_.at(which);
    if (!kept) {
      const site& own = all_.sites[which];
      const homogeneous<number> at = meet(*this, own.planes, own.anchor);
      kept = at.h.sign() > 0 ? at : homogeneous<number>{-at.x, -at.y, -at.t, -at.h};
    }
    return *kept;
  }

  /// Two estimates of 64 bits and a quotient that is within two roundoffs.
  [[nodiscard]] static rough ratio(const number& above, const number::ratio& below, int shift) {
    const number::ratio top = above.estimate(64);
    if (top.numerator.is_zero()) return {};
    const double value =
        quotient(top.numerator * below.denominator, top.denominator * below.numerator, shift);
    return {value, 3 * rough::u * std::abs(value) + underflow_allowance};
  }

  const plane_set& all_;
  int unit_ = INT_MAX;  ///< Every coordinate is a whole multiple of two to this power.
  int speed_unit_ = INT_MAX;
  radicand_list roots_;
  std::map<index, std::optional<homogeneous<number>>> events_;
};

}  // namespace rafter::detail::moving
