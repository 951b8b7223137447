#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

#include "rafter/detail/plane/vectors.hpp"
#include "rafter/types/centre_line.hpp"

namespace rafter::detail::products {

[[nodiscard]] inline point place_of(timed_point p) { return {p.x, p.y}; }
[[nodiscard]] inline timed_point timed(point p, double time) { return {p.x, p.y, time}; }

[[nodiscard]] inline timed_point between(timed_point a, timed_point b, double share) {
  return timed(between(place_of(a), place_of(b), share), std::lerp(a.time, b.time, share));
}

/// Adds a point unless the line ends there already.
inline void append(centre_line& line, timed_point next) {
  if (line.empty() || place_of(line.back()) != place_of(next)) line.push_back(next);
}

/// A line of at least one point, whose places are named by their distance along it.
class measured_line {
 public:
  explicit measured_line(centre_line points) : points_(std::move(points)), stations_(points_.size()) {
    for (std::size_t k = 1; k < points_.size(); ++k)
      stations_[k] = stations_[k - 1] + distance(place_of(points_[k - 1]), place_of(points_[k]));
  }

  [[nodiscard]] const centre_line& points() const { return points_; }
  [[nodiscard]] double station(std::size_t k) const { return stations_[k]; }
  [[nodiscard]] double length() const { return stations_.back(); }

  /// The number of points at or before a station.
  [[nodiscard]] std::size_t count_to(double station) const {
    return static_cast<std::size_t>(std::upper_bound(stations_.begin(), stations_.end(), station) -
                                    stations_.begin());
  }

  /// Stations beyond an end give that end.
  [[nodiscard]] timed_point at(double station) const {
    const std::size_t next = count_to(station);
    if (next == 0) return points_.front();
    if (next == points_.size()) return points_.back();
    return between(points_[next - 1], points_[next],
                   (station - stations_[next - 1]) / (stations_[next] - stations_[next - 1]));
  }

 private:
  centre_line points_;
  std::vector<double> stations_;
};

}  // namespace rafter::detail::products
