#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <functional>

#include "rafter/detail/motorcycle/collision_rule.hpp"
#include "rafter/detail/motorcycle/scout.hpp"

namespace rafter::detail {

/// Sorts the members of a collision from left to right, and says what it starts.
[[nodiscard]] inline offspring sort_collision(const fleet& riders, const threat_book& threats, index member,
                                              table<index>& members) {
  members.clear();
  threats.for_each_member(member, [&](index each) {
    members.push_back(each);
    if (riders.turn(members[0], each) < 0) std::swap(members[0], members.back());
  });
  return offspring_of(riders, riders.tests(), members[0], std::span(members).subspan(1));
}

/// Lays the tracks of one heat, leg by leg, until each has ended or reached the heat's limit.
///
/// Any order of legs gives the same tracks. Taking them roughly by time wastes few, and at random within
/// that, a track is cut back only a logarithmic number of times.
class heat_runner {
 public:
  heat_runner(fleet& riders, boundary& edges, table<laid_track>& tracks, table<index>& items, heat entered)
      : riders_(riders),
        edges_(edges),
        tracks_(tracks),
        threats_(tracks, riders),
        obstacles_(riders, edges, std::move(entered), items, [&](index m) { return tracks[m].reach; }),
        scout_(riders, threats_, obstacles_) {}

  [[nodiscard]] obstacles& ahead() { return obstacles_; }
  [[nodiscard]] threat_book& threats() { return threats_; }

  /// `tick` is called after each step.
  void run(function_ref<void()> tick) {
    threats_.changed.clear();
    const bool are_few = obstacles_.lanes().members().size() <= few;
    for (const index m : obstacles_.lanes().members()) {
      // First legs are short, and in this order each works where the last one did.
      if (tracks_[m].ends == ending::open && tracks_[m].reach == 0) lay_leg(m, are_few);
      wait(m, true);
      tick();
    }
    while (!waiting_.empty()) {
      std::pop_heap(waiting_.begin(), waiting_.end(), std::greater());
      const auto m = static_cast<index>(waiting_.back());
      waiting_.pop_back();
      tracks_[m].is_waiting = false;
      if (tracks_[m].ends == ending::open) lay_leg(m, are_few);
      if (tracks_[m].ends == ending::tie && !obstacles_.lanes().is_small() && !tracks_[m].is_waiting)
        judge(m);
      wait(m, true);
      tick();
    }
    obstacles_.untie([&](index m) { return tracks_[m].reach; });
  }

 private:
  using ending = laid_track::ending;

  /// So few motorcycles are best laid whole at once.
  static constexpr index few = 12;

  /// Most slow motorcycles crash within a few lengths of their arms. Fast ones ride in close company.
  [[nodiscard]] double first_leg(index m) const {
    const auto length = [&](index edge) {
      return edges_.walls[edges_.link_of[edge]].bounds().half_perimeter();
    };
    double room = std::min(length(riders_.arms(m).left), length(riders_.arms(m).right));
    // Long arms may still lie close to others.
    for (index other = m - std::min(m, 4U); other < std::min(m + 5, riders_.size()); ++other) {
      const double gap = rays::size_of(
          {riders_[other].origin.x - riders_[m].origin.x, riders_[other].origin.y - riders_[m].origin.y});
      room = std::min(room, gap > 0 ? gap : room);
    }
    return std::clamp(32 * riders_[m].pace, 1.0, 16.0) * room + 0x1p10 * riders_[m].slack;
  }

  void lay_leg(index m, bool is_whole) {
    const double reach = tracks_[m].reach;
    const double way = reach - riders_.start_distance(m);
    // Legs grow the faster, the longer nothing has come near.
    const auto growth = static_cast<double>(7 << std::min(4 * tracks_[m].quiet_legs, 24));
    const double step = is_whole || obstacles_.lanes().is_far() ? infinity
                        : way > 0                               ? growth * std::max(way, reach / 1024)
                                                                : first_leg(m) + reach / 1024;
    const std::uint64_t tried = riders_.tests().counts().tracks;
    const double limit = obstacles_.lanes().limit_of(m);
    scout_.lay_leg(m, std::max(std::min(reach + step, limit), std::min(tracks_[m].noted, 1.5 * limit)));
    tracks_[m].quiet_legs =
        way > 0 && riders_.tests().counts().tracks == tried ? tracks_[m].quiet_legs + 1 : 0;
    obstacles_.account(riders_.tests().counts().tracks - tried, m,
                       [&](index each) { return tracks_[each].reach; });
    for (const index each : threats_.changed) {
      if (tracks_[each].ends == ending::withdrawn) obstacles_.set_reach(each, -infinity);
      wait(each);
    }
    threats_.changed.clear();
  }

  /// Queues `m` if there is anything to do for it: by the exponent of its time, and then at random. Undoing a
  /// collision and judging it take a step for each member, so those who may still spoil or join it go first.
  void wait(index m, bool rides_on = false) {
    laid_track& own = tracks_[m];
    const bool is_due = own.ends == ending::open ? own.reach < obstacles_.lanes().limit_of(m)
                                                 : own.ends == ending::tie && !obstacles_.lanes().is_small();
    if (!is_due || std::exchange(own.is_waiting, true)) return;
    const auto time = std::bit_cast<std::uint64_t>(std::abs(own.reach) * riders_[m].pace);
    const std::uint64_t stage = own.is_tie() ? 2 : (own.founder != none ? 1 : 0);
    waiting_.push_back(time >> 52U << 52U | stage << 50U | std::uint64_t{draw_lot(m, rides_on)} << 32U | m);
    std::push_heap(waiting_.begin(), waiting_.end(), std::greater());
  }

  /// Eighteen random bits. Neighbours that simply ride on share the upper ones, and so work in one part of
  /// the index. Others must not: in a fixed order, tracks that free one another in a row would do so over and
  /// over.
  [[nodiscard]] std::uint32_t draw_lot(index m, bool rides_on) {
    random_ = random_ * 1664525U + 1013904223U;
    if (!rides_on) return random_ >> 14U;
    const std::uint32_t mixed = (m / 32 + 1) * 0x9e3779b1U;
    return (mixed ^ mixed >> 15U) * 0x85ebca6bU >> 19U << 5U | random_ >> 27U;
  }

  void judge(index m) {
    const offspring starts = sort_collision(riders_, threats_, m, members_);
    riders_.tests().counts().boxes += members_.size();
    for (const index each : members_) tracks_[each].ends = ending::judged;
    if (starts != offspring::motorcycle) return;
    const index launched =
        riders_.add_launched(members_.front(), members_.back(), tracks_[members_.front()].threat.cutter);
    tracks_[members_.front()].previous = launched;
    tracks_.push_back({{}, riders_.start_distance(launched)});
    obstacles_.add_launched(launched);
    wait(launched);
  }

  fleet& riders_;
  const boundary& edges_;
  table<laid_track>& tracks_;
  threat_book threats_;
  obstacles obstacles_;
  scout scout_;

  std::uint32_t random_ = 1;
  table<std::uint64_t> waiting_;  ///< A heap.
  table<index> members_;
};

}  // namespace rafter::detail
