#pragma once

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "rafter/motorcycle/obstacles.hpp"
#include "rafter/motorcycle/threats.hpp"

namespace rafter::detail {

/// Lays tracks ahead of the motorcycles, a stretch at a time, and lists the threats that each stretch brings.
class scout {
 public:
  scout(const fleet& riders, boundary& edges, const geometry& shapes, threat_list& threats)
      : riders_(riders), threats_(threats), obstacles_(riders, edges, shapes), tracks_(riders.size()) {}

  /// The time up to which all threats to `m`, and from it, are known.
  [[nodiscard]] double known_until(index m) const { return tracks_[m].until; }
  /// The distance up to which its track is laid.
  [[nodiscard]] double reach(index m) const { return tracks_[m].reach; }
  [[nodiscard]] bool has_left_input(index m) const { return tracks_[m].reach > obstacles_.clear_distance(m); }

  void admit_launched() {
    obstacles_.admit_launched();
    for (index m = count_of(tracks_); m < riders_.size(); ++m)
      tracks_.push_back({riders_.start_distance(m), 0, false});
  }

  /// Lays the track of `m` up to `time`. It stops short at a certain crash, or where threats crowd.
  void extend(index m, double time) {
    leg next{m, tracks_[m].reach, time / riders_[m].pace * margin, time};
    if (!(next.to < obstacles_.far_distance(m))) next.to = next.until = infinity;
    obstacles_.for_each_hit(m, next.from, next.to, [&](const mark& place) {
      threats_.add_edge(m, place);
      stop_at(next, place);
    });
    found_.clear();
    obstacles_.for_each_track(m, next.from, next.to, [&](index other) { meet(next, other); });
    if (next.to == infinity) {
      next.may_pause = false;
      obstacles_.add_far_ray(m, [&](index other) { meet(next, other); });
    }
    for (const auto& [other, place] : found_) {
      if (place.own.least() <= next.to) threats_.add_crossing(m, other, place);
    }
    tracks_[m].until = next.until;
    if (next.to > next.from) obstacles_.lengthen(m, tracks_[m].reach = next.to);
  }

  /// Cuts a track back to a crash that is final.
  void finish(index m, const mark& crash) {
    tracks_[m].is_final = true;
    if (crash.most() < tracks_[m].reach) obstacles_.shorten(m, tracks_[m].reach = crash.most());
  }

 private:
  /// Makes up for the rounding between times and distances.
  static constexpr double margin = 1 + 80 * roundoff<double>;
  /// Most rivals of a motorcycle that has this many ahead of it would meet it only after its crash.
  static constexpr std::size_t crowd = 6;

  struct laid_track {
    double reach = 0;
    double until = 0;
    bool is_final = false;
  };

  struct leg {
    index motorcycle;
    double from;
    double to;
    double until;
    bool may_pause = true;
    std::size_t threat_count = 0;
    std::array<double, crowd> nearest_threats = {};
  };

  static void stop_at(leg& next, const mark& place) {
    if (place.most() > next.to) return;
    next.to = place.most();
    next.until = infinity;
  }

  void meet(leg& next, index other) {
    const auto place = riders_.cross(next.motorcycle, other, next.to);
    if (!place || place->own.most() < next.from || place->other.least() > tracks_[other].reach) return;
    found_.emplace_back(other, *place);
    if (place->lateness < 0) return;
    if (tracks_[other].is_final && place->other.most() < threats_[threats_.crash_of(other)].place.least()) {
      stop_at(next, place->own);
    } else if (next.may_pause && place->own.least() > next.from) {
      count_threat(next, place->own.most());
    }
  }

  void count_threat(leg& next, double distance) const {
    auto& nearest = next.nearest_threats;
    if (next.threat_count < crowd) {
      nearest[next.threat_count++] = distance;
      if (next.threat_count < crowd) return;
    } else {
      double& farthest = *std::max_element(nearest.begin(), nearest.end());
      farthest = std::min(farthest, distance);
    }
    const double pause = *std::max_element(nearest.begin(), nearest.end()) * margin;
    if (pause * margin >= next.to) return;
    next.to = pause * margin;
    next.until = pause * riders_[next.motorcycle].pace;
  }

  const fleet& riders_;
  threat_list& threats_;
  obstacles obstacles_;
  std::vector<laid_track> tracks_;
  std::vector<std::pair<index, crossing>> found_;
};

}  // namespace rafter::detail
