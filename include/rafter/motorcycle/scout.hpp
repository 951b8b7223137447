#pragma once

#include <algorithm>
#include <cmath>
#include <utility>

#include "rafter/motorcycle/obstacles.hpp"
#include "rafter/motorcycle/threats.hpp"

namespace rafter::detail {

/// Lays tracks ahead of the motorcycles, a leg at a time, and lists the threats that each leg brings.
class scout {
 public:
  scout(const fleet& riders, boundary& edges, const geometry& shapes, threat_list& threats)
      : riders_(riders), threats_(threats), obstacles_(riders, edges, shapes), tracks_(riders.size()) {}

  /// The time up to which all threats to `m`, and from it, are known.
  [[nodiscard]] double known_until(index m) const { return tracks_[m].until; }
  /// The distance up to which its track is laid.
  [[nodiscard]] double reach(index m) const { return tracks_[m].reach.first; }
  [[nodiscard]] bool is_laid_to(index m, const mark& place) const {
    return place.bound(1) <= tracks_[m].reach;
  }
  [[nodiscard]] bool has_left_input(index m) const { return reach(m) > obstacles_.clear_distance(m); }

  RAFTER_COLD void admit_launched() {
    obstacles_.admit_launched();
    for (index m = count_of(tracks_); m < riders_.size(); ++m)
      tracks_.push_back({{riders_.start_distance(m), 0}});
  }

  /// Lays the track of `m` up to `time`. It stops short at a certain crash, and unless `crowd` is zero it
  /// pauses after so many crossings: what lies beyond, either it or its rivals would seldom live to meet.
  RAFTER_NEVER_INLINE void extend(index m, double time, std::size_t crowd) {
    leg next{m, tracks_[m].reach, {time / riders_[m].pace * time_margin, 0}, time, crowd};
    if (!(next.to.first < obstacles_.far_distance(m))) next.to.first = next.until = infinity;
    obstacles_.for_each_hit(m, next.from.first, next.to.first, [&](const mark& place) {
      threats_.add_edge(m, place);
      stop_at(next, place);
    });
    next.is_crowded = found_.size() >= throng;
    found_.clear();
    nearest_.clear();
    const auto try_track = [&](index other) { meet(next, other); };
    obstacles_.for_each_track(m, next.from.first, next.to.first, try_track);
    // Rays that are neighbours nearby may cross far away, so a leg can pause out there too.
    if (next.to.first >= obstacles_.far_distance(m)) obstacles_.add_far_ray(m, try_track);
    for (const auto& [other, place] : found_) {
      if (place.own.bound(-1) > next.to) continue;
      threats_.add_crossing(m, other, place);
      if (place.lateness < 0 && ++tracks_[other].cut_count == many_cuts) much_cut_.push_back(other);
    }
    tracks_[m].until = next.until;
    if (next.to <= next.from) return;
    tracks_[m].reach = next.to;
    obstacles_.lengthen(m, next.to.first);
  }

  /// Takes up again, beyond `time`, the tracks that many others have cut across: they are unlikely to be
  /// ridden
  /// that far, and every further rival would have to meet them. Calls `visit` for each.
  void take_up_much_cut(double time, function_ref<void(index)> visit) {
    for (const index m : much_cut_) {
      laid_track& own = tracks_[m];
      own.cut_count = 0;
      const fine_distance kept{time / riders_[m].pace * time_margin, 0};
      if (own.is_final || own.until <= time || !(kept < own.reach)) continue;
      own.reach = kept;
      own.until = time;
      obstacles_.shorten(m, kept.first);
      visit(m);
    }
    much_cut_.clear();
  }

  /// Cuts a track back to a crash that is final.
  void finish(index m, const mark& crash) {
    tracks_[m].is_final = true;
    if (!is_laid_to(m, crash)) return;
    tracks_[m].reach = crash.bound(1);
    obstacles_.shorten(m, reach(m));
  }

 private:
  /// So many crossings in one leg are a sign that they lie too close together for doubles to order them.
  static constexpr std::size_t throng = 8;

  static constexpr int many_cuts = 8;

  struct laid_track {
    fine_distance reach{};
    double until = 0;
    bool is_final = false;
    std::uint8_t cut_count = 0;
  };

  struct leg {
    index motorcycle;
    fine_distance from;
    fine_distance to;
    double until;
    std::size_t crowd;
    bool is_crowded = false;
  };

  static void stop_at(leg& next, const mark& place) {
    if (place.bound(1) > next.to) return;
    next.to = place.bound(1);
    next.until = infinity;
  }

  RAFTER_NEVER_INLINE void meet(leg& next, index other) {
    auto place = riders_.cross(next.motorcycle, other, next.to.first, reach(other));
    if (!place) return;
    if (next.is_crowded || found_.size() >= throng) riders_.sharpen(next.motorcycle, other, *place);
    const fine_distance least = place->own.bound(-1);
    if (least > next.to || place->own.bound(1) < next.from || place->other.bound(-1) > tracks_[other].reach)
      return;
    found_.push_back({other, *place});
    if (place->lateness >= 0 && tracks_[other].is_final &&
        place->other.bound(1) < threats_[threats_.crash_of(other)].place.bound(-1)) {
      stop_at(next, place->own);
    } else if (next.crowd > 0 && least > next.from) {
      count_crossing(next, place->own.bound(1));
    }
  }

  void count_crossing(leg& next, fine_distance distance) {
    nearest_.push_back(distance);
    std::push_heap(nearest_.begin(), nearest_.end());
    if (nearest_.size() < next.crowd) return;
    if (nearest_.size() > next.crowd) {
      std::pop_heap(nearest_.begin(), nearest_.end());
      nearest_.pop_back();
    }
    if (nearest_.front() >= next.to) return;
    next.to = nearest_.front();
    next.until = next.to.first * riders_[next.motorcycle].pace / time_margin;
  }

  const fleet& riders_;
  threat_list& threats_;
  obstacles obstacles_;
  table<laid_track> tracks_;
  table<index> much_cut_;
  table<fine_distance> nearest_;  ///< A heap of the nearest crossings in the current leg.
  table<std::pair<index, crossing>> found_;
};

}  // namespace rafter::detail
