#pragma once

#include <algorithm>
#include <cmath>
#include <concepts>
#include <initializer_list>
#include <memory>
#include <optional>
#include <tuple>

#include "rafter/detail/predicates/moving/exact_rung.hpp"
#include "rafter/detail/predicates/moving/rounded_rung.hpp"
#include "rafter/detail/predicates/moving/time_formula.hpp"
#include "rafter/detail/predicates/moving/whole_rung.hpp"
#include "rafter/types/errors.hpp"

namespace rafter::detail::moving {

[[noreturn]] inline void refuse_distance() {
  throw limit_exceeded("a node of the skeleton lies too far away for a double");
}

/// The time at which three planes meet, which lies between two doubles.
struct moment {
  double least;
  double most;
  triple planes;
};

/// A moment that is ready to be compared with many that are close to it.
struct fine_moment : moment {
  short_whole above = {};
  short_whole below = {};
  std::optional<ball<double_double>> time = {};
  std::unique_ptr<ball<wide_float>> wide_time = {};
};

/// Exact signs and accurate places. Each climbs a ladder: doubles, short whole numbers, pairs of doubles, and
/// sums of square roots. Those sums grow with each event that a plane's definition passes through, so for
/// such planes 512 bits come first, and leave little but true zeros.
class predicates {
 public:
  /// The share of its size by which a place or a velocity may be off.
  static constexpr double accuracy = 0x1p-41;

  explicit predicates(plane_set& all)
      : all_(all), coarse_(all), whole_(all), fine_(all), wide_(all), roots_(all) {}

  /// Positive if the point of three planes lies ahead of a fourth.
  [[nodiscard]] int side(const triple& at, index other) {
    if (std::find(at.begin(), at.end(), other) != at.end()) return 0;
    const point anchor = all_.anchor_of(at[0]);
    return sign({at[0], at[1], at[2], other},
                [&](auto& numbers) { return moving::side(numbers, at, other, anchor); });
  }

  /// Positive if the corner between the first two planes draws ahead of the third.
  [[nodiscard]] int gain(const triple& planes) {
    const double speed = all_.planes[planes[2]].speed;
    for (const index arm : {planes[0], planes[1]}) {
      if (all_.turn(arm, planes[2]) == 0)
        return sign_of((all_.face_one_way(arm, planes[2]) ? 1 : -1) * all_.planes[arm].speed - speed);
    }
    const point anchor = all_.anchor_of(planes[0]);
    return sign({planes[0], planes[1], planes[2]},
                [&](auto& numbers) { return moving::gain(numbers, planes, anchor); });
  }

  /// The sign of the time at which three planes meet.
  [[nodiscard]] int time_sign(const triple& planes) {
    return sign({planes[0], planes[1], planes[2]}, [&](auto& numbers) {
      const auto [above, below] = meeting_time(numbers, planes, all_.anchor_of(planes[0]));
      return sign_of_ratio(above, below);
    });
  }

  /// The sign of the first time less the second. It keeps in the moments what it works out.
  [[nodiscard]] int compare(fine_moment& a, fine_moment& b) {
    if (a.most < b.least || b.most < a.least) return a.most < b.least ? -1 : 1;
    if (std::is_permutation(a.planes.begin(), a.planes.end(), b.planes.begin())) return 0;
    if (has_fraction(a) && has_fraction(b)) {
      if (const auto sure = sign_of_ratio(a.above * b.below - b.above * a.below, a.below * b.below))
        return *sure;
    }
    if (const auto sure = (fine_time(a) - fine_time(b)).sign()) return *sure;
    return compare_closest(a, b);
  }

  /// In pairs of doubles, unless that is no sharper, or short whole numbers give it exactly.
  [[nodiscard]] std::optional<ball<double_double>> sharper_time(const moment& when) {
    if (are_whole({when.planes[0], when.planes[1], when.planes[2]})) return {};
    fine_moment fine{when};
    return fine_time(fine).error < when.most - when.least ? fine.time : std::nullopt;
  }

  /// Where three planes meet, from the anchor of the first. The time must not be zero.
  [[nodiscard]] place<double> locate(const triple& planes) {
    const point anchor = all_.anchor_of(planes[0]);
    const double speed =
        std::max({all_.planes[planes[0]].speed, all_.planes[planes[1]].speed, all_.planes[planes[2]].speed});
    place<double> found;
    const auto is_found = [&](auto& numbers) {
      const auto at = numbers.locate(planes, anchor);
      found = {at.x.rounded(), at.y.rounded(), at.time.rounded()};
      const double reach = found.x.size() + found.y.size() + speed * found.time.size();
      return found.x.error + found.y.error <= accuracy * reach &&
             found.time.error <= accuracy * found.time.size() && std::isfinite(reach);
    };
    if (is_found(coarse_) || is_found(fine_) || (all_.depth_of(planes) > 0 && is_found(wide_))) return found;
    return exact_rung(all_, {planes[0], planes[1], planes[2]}).locate(planes, anchor);
  }

  /// The time at which three planes meet, to within a `share` of itself. It must not be zero.
  [[nodiscard]] rough time_of(const triple& planes, double share) {
    fine_moment when{{0, 0, planes}};
    const auto is_close = [&](const rough& time) { return time.error < share * time.size(); };
    const auto [above, below] = meeting_time(coarse_, planes, all_.anchor_of(planes[0]));
    if (const rough time = above / below; is_close(time)) return time;
    if (const rough time = fine_time(when).rounded(); is_close(time)) return time;
    if (const rough time = wide_time(when).rounded(); is_close(time)) return time;
    return locate(planes).time;
  }

  index add_event(const triple& planes) {
    const place<double> at = locate(planes);
    if (!std::isfinite(at.x.value + at.y.value + at.time.value)) refuse_distance();
    return all_.add_crossing(planes, at);
  }

  /// Of the corner between two planes that are not parallel.
  [[nodiscard]] basic_point<rough> velocity_of(index first, index second) {
    basic_point<rough> found;
    const auto is_found = [&](auto& numbers) {
      const auto [x, y] = numbers.velocity_of(first, second);
      found = {x.rounded(), y.rounded()};
      const double size = found.x.size() + found.y.size();
      return found.x.error + found.y.error <= accuracy * size && std::isfinite(size);
    };
    if (is_found(coarse_) || is_found(fine_) || is_found(wide_)) return found;
    return exact_rung(all_, {first, second}).velocity_of(first, second);
  }

 private:
  [[nodiscard]] bool are_whole(std::initializer_list<index> planes) {
    return std::all_of(planes.begin(), planes.end(), [&](index each) { return whole_.knows(each); });
  }

  [[nodiscard]] bool has_fraction(fine_moment& when) {
    if (!when.below.is_known() && !when.time && are_whole({when.planes[0], when.planes[1], when.planes[2]})) {
      std::tie(when.above, when.below) = meeting_time(whole_, when.planes, {});
    }
    return when.below.is_known();
  }

  [[nodiscard]] const ball<double_double>& fine_time(fine_moment& when) {
    if (!when.time) {
      const auto [above, below] = meeting_time(fine_, when.planes, all_.anchor_of(when.planes[0]));
      when.time = above / below;
    }
    return *when.time;
  }

  const ball<wide_float>& wide_time(fine_moment& when) {
    if (when.wide_time) return *when.wide_time;
    when.wide_time = std::make_unique<ball<wide_float>>();
    if (all_.depth_of(when.planes) == 0)
      return *when.wide_time = time_formula(all_, when.planes).estimate(roots_);
    const auto [above, below] = meeting_time(wide_, when.planes, all_.anchor_of(when.planes[0]));
    return *when.wide_time = above / below;
  }

  /// For times that pairs of doubles cannot tell apart.
  [[nodiscard]] int compare_closest(fine_moment& a, fine_moment& b) {
    // One step deep, a sum of roots costs less than a wide time, and settles a tie at once.
    const auto prefers_wide = [&](const fine_moment& when) {
      return when.wide_time || all_.depth_of(when.planes) != 1;
    };
    const index depth = std::max(all_.depth_of(a.planes), all_.depth_of(b.planes));
    if (depth > 1 || (prefers_wide(a) && prefers_wide(b))) {
      if (const auto sure = (wide_time(a) - wide_time(b)).sign()) return *sure;
    }
    if (depth == 0 && time_formula(all_, a.planes).matches(time_formula(all_, b.planes))) return 0;
    const int order =
        exact_rung(all_, {a.planes[0], a.planes[1], a.planes[2], b.planes[0], b.planes[1], b.planes[2]})
            .compare_times(a.planes, b.planes);
    // Times that are so close and yet differ have many more like them.
    if (order != 0) {
      wide_time(a);
      wide_time(b);
    }
    return order;
  }

  /// Callers have tried doubles already, in a form that costs less.
  template <std::invocable<exact_rung&> Formula>
  [[nodiscard]] int sign(std::initializer_list<index> planes, Formula formula) {
    if (are_whole(planes)) {
      if (const auto sure = formula(whole_)) return *sure;
    }
    if (const auto sure = formula(fine_)) return *sure;
    if (std::any_of(planes.begin(), planes.end(), [&](index each) { return all_.depth_of(each) > 1; })) {
      if (const auto sure = formula(wide_)) return *sure;
    }
    exact_rung exact(all_, planes);
    return *formula(exact);
  }

  plane_set& all_;
  rounded_rung<double> coarse_;
  whole_rung whole_;
  rounded_rung<double_double> fine_;
  rounded_rung<wide_float> wide_;
  root_cache roots_;
};

}  // namespace rafter::detail::moving
