#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

#include "rafter/detail/centre_line/shore.hpp"

namespace rafter::detail::products {

/// Moves each place of a line to the mean of the line around it. Lengths are in units of the time there.
class smoothing {
 public:
  explicit smoothing(centre_line line) : line_(std::move(line)) {}

  /// The ends stay, and each point has the time of the place that it came from.
  [[nodiscard]] centre_line within(const shore& banks) const {
    std::vector<sample> samples = moved_samples();
    // The time is a safe distance on the arcs, but not where a line has left them to reach the boundary.
    for (std::size_t k = 1; k < samples.size(); ++k) {
      if (samples[k].is_blocked || banks.is_clear(place_of(samples[k - 1].at), place_of(samples[k].at)))
        continue;
      samples[k].is_blocked = true;
      put_back(samples[k]);
      if (put_back(samples[k - 1])) k -= 2;
    }
    centre_line smooth{samples.front().at};
    for (std::size_t k = 1; k < samples.size(); ++k) {
      if (samples[k].is_blocked) {
        const std::size_t end = line_.count_to(samples[k].station);
        for (std::size_t old = line_.count_to(samples[k - 1].station); old < end; ++old)
          append(smooth, line_.points()[old]);
      }
      append(smooth, samples[k].at);
    }
    return smooth.size() < 2 ? line_.points() : smooth;
  }

 private:
  /// How far the mean reaches to each side. Bends shorter than the width are the noise of the banks.
  static constexpr double window = 1.5;
  /// The mean takes this many steps to each side, with weights that fall evenly to nothing at the last.
  static constexpr int taps = 5;
  /// Between samples: one step of the mean, which shows nothing finer.
  static constexpr double spacing = 0.3;
  /// Under a half, so that a place stays nearer to the old line than to the bank.
  static constexpr double most_shift = 0.4;
  /// Steps would shrink for ever towards a tip, so a segment gets no more than about this many.
  static constexpr double most_steps = 64;
  /// In units of `rounding_at`. In narrower water, rounding alone could put a moved place ashore.
  static constexpr double least_time = 16;

  struct sample {
    double station = 0;
    timed_point at;
    bool is_moved = false;
    bool is_blocked = false;  ///< Whether the way from the sample before has to follow the old line.
  };

  [[nodiscard]] std::vector<sample> moved_samples() const {
    std::vector<sample> samples{{0, line_.points().front()}};
    for (double station = next_station(0); station < line_.length();) {
      const timed_point here = line_.at(station);
      if (here.time > least_time * rounding_at(place_of(here)))
        samples.push_back({station, mean_at(station, here), true});
      station = next_station(station);
    }
    samples.push_back({line_.length(), line_.points().back()});
    return samples;
  }

  /// Says whether it had moved.
  bool put_back(sample& loose) const {
    if (loose.is_moved) loose.at = line_.at(loose.station);
    return std::exchange(loose.is_moved, false);
  }

  /// Steps pass over the straight part of each segment, so that a long hairline needs few of them.
  [[nodiscard]] double next_station(double station) const {
    const std::size_t next = line_.count_to(station);
    const double time = line_.at(station).time;
    const double behind = station - line_.station(next - 1);
    const double ahead = line_.station(next) - station;
    double step = std::max(spacing * time, std::min(ahead, (behind + ahead) / most_steps));
    if (next == 1 || behind > window * time) {
      const bool is_last = next + 1 == line_.points().size();
      step = std::max(step, is_last ? ahead : ahead - window * line_.points()[next].time);
    }
    return station + step > station ? station + step : line_.station(next);
  }

  /// The line goes on beyond each end as its own image through that end, which therefore stays in place.
  [[nodiscard]] point place_at(double station) const {
    const double end = std::clamp(station, 0.0, line_.length());
    const point inner = place_of(line_.at(2 * end - station));
    if (end == station) return inner;
    const point pivot = place_of(line_.at(end));
    return moved(pivot, step_between(inner, pivot), 1);
  }

  [[nodiscard]] timed_point mean_at(double station, timed_point here) const {
    const double radius = std::min(window * here.time, line_.length());
    point shift;
    for (int tap = 1; tap < taps; ++tap) {
      for (const double sense : {-1.0, 1.0}) {
        const point other = place_at(station + sense * radius * tap / taps);
        shift = moved(shift, step_between(place_of(here), other),
                      static_cast<double>(taps - tap) / (taps * taps));
      }
    }
    const double size = distance({}, shift);
    const double share = size > most_shift * here.time ? most_shift * here.time / size : 1;
    return timed(moved(place_of(here), shift, share), here.time);
  }

  measured_line line_;
};

}  // namespace rafter::detail::products
