#pragma once

#include <cmath>
#include <limits>

#include "rafter/detail/numbers/double_double.hpp"
#include "rafter/detail/predicates/plane.hpp"

namespace rafter::detail {

/// The sum of a double and of what rounding to it left out, so that two of these compare part by part.
struct fine_distance {
  double first;
  double rest;

  friend bool operator<(fine_distance a, fine_distance b) {
    return a.first != b.first ? a.first < b.first : a.rest < b.rest;
  }
  friend bool operator>(fine_distance a, fine_distance b) { return b < a; }
  friend bool operator<=(fine_distance a, fine_distance b) { return !(b < a); }
  friend bool operator>=(fine_distance a, fine_distance b) { return !(a < b); }
};

/// A point on a motorcycle's ray: where `cutter` crosses it, about `distance` from its origin.
struct mark {
  double distance;
  double error;
  plane cutter;
  /// If a number, `distance * (1 + excess)` is within `fine_error` of the truth, as a share.
  float excess = std::numeric_limits<float>::quiet_NaN();

  static constexpr double fine_error = 0x1p-64;

  [[nodiscard]] double least() const { return distance - error; }
  [[nodiscard]] double most() const { return distance + error; }

  /// The lower bound for `side` -1 and the upper for 1, as tight as is known.
  [[nodiscard]] fine_distance bound(double side) const {
    if (std::isnan(excess)) return {distance + side * error, 0};
    const double_double sum =
        exact_ordered_sum(distance, double{excess} * distance + side * fine_error * std::abs(distance));
    return {sum.high, sum.low};
  }
};

/// Where the rays of two motorcycles meet.
struct crossing {
  mark own;
  mark other;
  int lateness;  ///< Positive if the first motorcycle arrives after the second, and zero if together.
};

}  // namespace rafter::detail
