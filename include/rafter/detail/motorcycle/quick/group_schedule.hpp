#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <functional>

#include "rafter/detail/motorcycle/quick/race_group.hpp"
#include "rafter/detail/motorcycle/schedule.hpp"

namespace rafter::detail {

/// The turns of one group. First each member has one, in order, so that each works where the last one did.
/// Later turns go roughly by time, which wastes few legs.
class group_schedule final : public schedule {
 public:
  group_schedule(const motorcycle_set& motorcycles, const boundary& edges, const table<laid_track>& tracks,
                 const drawn_group& group)
      : motorcycles_(motorcycles),
        edges_(edges),
        tracks_(tracks),
        group_(group),
        member_count_(count_of(group.members())) {}

  /// Times within a factor of two of each other are taken at random. In a fixed order, tracks that free one
  /// another in a row would do so over and over.
  void add(index m) override {
    if (!is_wanted(m)) return;
    const auto time = std::bit_cast<std::uint64_t>(std::abs(tracks_[m].reach) * motorcycles_[m].pace);
    random_ = random_ * 1664525U + 1013904223U;
    // The exponent of the time, twenty random bits, and the motorcycle.
    queue_.push_back(time >> 52U << 52U | std::uint64_t{random_ >> 12U} << 32U | m);
    std::push_heap(queue_.begin(), queue_.end(), std::greater());
  }

  [[nodiscard]] index take() override {
    while (next_member_ < member_count_) {
      const index m = group_.member(next_member_++);
      is_first_turn_ = tracks_[m].reach == 0;
      if (is_first_turn_) return m;
      add(m);
    }
    is_first_turn_ = false;
    while (!queue_.empty()) {
      std::pop_heap(queue_.begin(), queue_.end(), std::greater());
      const auto m = static_cast<index>(queue_.back());
      queue_.pop_back();
      if (is_wanted(m)) return m;
    }
    return none;
  }

  /// Most motorcycles crash within a few lengths of their arms, so the first leg is short. Others go well
  /// past the limit: two tracks that met just where their legs end would take each other back for ever, but
  /// there neither is wanted any more.
  [[nodiscard]] double begin_leg(index m) override {
    rider_ = m;
    nearest_.clear();
    const double past_limit = group_.limit_of(m) + group_.limit() / 2;
    if (!is_first_turn_) return past_limit;
    const auto length = [&](index edge) {
      return edges_.walls[edges_.link_of[edge]].bounds().half_perimeter();
    };
    const corner arms = motorcycles_.arms(m);
    return std::min(past_limit, first_leg * std::min(length(arms.left), length(arms.right)));
  }

  /// Along an axis of symmetry, launched tracks lie end to end and cross nothing. Their starts count as
  /// crossings, or each leg there would try them all.
  [[nodiscard]] double note_track(index other) override {
    if (!motorcycles_.is_launched(other) || !motorcycles_.are_nearly_parallel(rider_, other)) return infinity;
    const double distance = rays::distance_along(motorcycles_[rider_], motorcycles_.start_position(other));
    return distance > tracks_[rider_].reach ? note_crossing(distance) : infinity;
  }

  [[nodiscard]] double note_crossing(double distance) override {
    nearest_.push_back(distance);
    std::push_heap(nearest_.begin(), nearest_.end());
    if (nearest_.size() <= most_crossings) return infinity;
    std::pop_heap(nearest_.begin(), nearest_.end());
    nearest_.pop_back();
    return nearest_.front();
  }

 private:
  /// In lengths of the shorter arm. It gains a tenth on country borders.
  static constexpr double first_leg = 16;
  /// A leg ends after so many crossings: what lies beyond, it would seldom live to meet.
  static constexpr std::size_t most_crossings = 8;

  [[nodiscard]] bool is_wanted(index m) const {
    const laid_track& own = tracks_[m];
    return own.is == laid_track::state::open
               ? own.reach < group_.limit_of(m)
               : own.is == laid_track::state::collided && !group_.runs_beside_others();
  }

  const motorcycle_set& motorcycles_;
  const boundary& edges_;
  const table<laid_track>& tracks_;
  const drawn_group& group_;
  index member_count_;
  index next_member_ = 0;
  bool is_first_turn_ = false;
  std::uint32_t random_ = 1;
  table<std::uint64_t> queue_;  ///< A heap.
  index rider_ = none;          ///< Of the leg in hand.
  table<double> nearest_;       ///< A heap of the nearest crossings of the leg in hand.
};

}  // namespace rafter::detail
