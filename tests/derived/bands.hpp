#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <numbers>
#include <vector>

#include "rafter/detail/centre_line/measured_line.hpp"
#include "support/generators/random.hpp"
#include "support/shapes.hpp"

namespace rafter::test {

enum class band_end : std::uint8_t { flat, chamfered, round, tapered };

/// A band of width 2 round known curves. Two arms make a plain band, and more a fork.
class band {
 public:
  /// Each point of the border strays by up to `raggedness` in x and in y.
  band(random_source& random, int arm_count, band_end end, double raggedness) {
    const double between_arms = 2 * std::numbers::pi / arm_count;
    for (int arm = 0; arm < arm_count; ++arm) {
      add_arm(random, arm * between_arms, arm_count == 2 ? 0.2 : 0.08, end, 1 / std::tan(between_arms / 2));
    }
    for (point& each : outline)
      each = {each.x + raggedness * random.between(-1, 1), each.y + raggedness * random.between(-1, 1)};
  }

  point_list outline;
  std::vector<centre_line> middles;  ///< Each from the origin to the border.

 private:
  static constexpr double step = 0.5;

  /// Its banks part from those of its neighbours at `crotch` from the origin.
  void add_arm(random_source& random, double heading, double most_curvature, band_end end, double crotch) {
    using namespace detail::products;
    using detail::quarter_turn;
    const int count = random.whole(20, 50);
    const double curvature = most_curvature * random.between(-1, 1);
    const double wavelength = random.between(8, 14);
    centre_line& middle = middles.emplace_back();
    point_list left;
    point at;
    point ahead;
    for (int k = 0; k <= count; ++k) {
      if (k > 4) heading += step * curvature * std::cos(2 * std::numbers::pi * (k - 4) * step / wavelength);
      ahead = {std::cos(heading), std::sin(heading)};
      if (k > 0) at = moved(at, ahead, step);
      middle.push_back(timed(at, 1));
      if (k * step < crotch + step / 2) continue;
      const double half_width = end == band_end::tapered ? std::min(1.0, (count + 1 - k) / 14.0) : 1;
      outline.push_back(moved(at, quarter_turn(ahead), -half_width));
      left.push_back(moved(at, quarter_turn(ahead), half_width));
    }
    const point_list cap = cap_of(end);
    for (const point each : cap)
      outline.push_back(moved(moved(at, ahead, each.x), quarter_turn(ahead), each.y));
    middle.push_back(timed(moved(at, ahead, cap[cap.size() / 2].x), 0));
    outline.insert(outline.end(), left.rbegin(), left.rend());
  }

  /// From the right bank to the left, with x ahead.
  static point_list cap_of(band_end end) {
    if (end == band_end::tapered) return {{step, 0}};
    if (end == band_end::flat) return {{0, -0.5}, {0, 0}, {0, 0.5}};
    if (end == band_end::chamfered) return {{0.4, -0.6}, {0.4, 0}, {0.4, 0.6}};
    point_list cap;
    for (int k = -3; k <= 3; ++k)
      cap.push_back({std::cos(k * std::numbers::pi / 8), std::sin(k * std::numbers::pi / 8)});
    return cap;
  }
};

inline double total_length(const std::vector<centre_line>& lines) {
  double sum = 0;
  for (const centre_line& line : lines) sum += detail::products::measured_line(line).length();
  return sum;
}

inline double distance_to(const std::vector<centre_line>& lines, timed_point from) {
  using namespace detail::products;
  double least = std::numeric_limits<double>::infinity();
  for (const centre_line& line : lines) {
    for (std::size_t k = 1; k < line.size(); ++k) {
      const point a = place_of(line[k - 1]);
      const point along = direction_between(a, place_of(line[k]));
      const double foot =
          std::clamp(dot_of(step_between(a, place_of(from)), along), 0.0, distance(a, place_of(line[k])));
      least = std::min(least, distance(place_of(from), moved(a, along, foot)));
    }
  }
  return least;
}

/// The farthest that a point of either lies from the other.
inline double gap_between(const std::vector<centre_line>& first, const std::vector<centre_line>& second) {
  double most = 0;
  for (const auto* lines : {&first, &second}) {
    for (const centre_line& line : *lines) {
      for (const timed_point each : line)
        most = std::max(most, distance_to(lines == &first ? second : first, each));
    }
  }
  return most;
}

}  // namespace rafter::test
