#pragma once

#include <algorithm>
#include <optional>

#include "rafter/detail/motorcycle/obstacles.hpp"
#include "rafter/detail/motorcycle/threats.hpp"

namespace rafter::detail {

/// Lays a track on by one leg. It ends at the first edge or earlier track, and cuts back each later track
/// that it crosses. So laid tracks never cross, and there is nothing to keep but their ends.
class scout {
 public:
  scout(const fleet& riders, threat_book& threats, obstacles& ahead)
      : riders_(riders), threats_(threats), obstacles_(ahead) {}

  /// Up to the distance `to`, or less far where many tracks cross.
  void lay_leg(index m, double to) {
    m_ = m;
    from_ = threats_[m].reach;
    look(to, true);
    // A threat counts only if all is known up to where it may lie.
    while (first_ && first_most_ > to_) look(first_most_, false);
    ++legs_;
    if (first_) {
      edge_crashes_ += first_->rival == none ? 1U : 0U;
      end_leg();
    } else {
      threats_[m].reach = to_;
    }
    obstacles_.set_reach(m, threats_[m].reach);
    if (first_ && obstacles_.is_crowded(company_)) obstacles_.tie_in(m, first_->place.own, knot_);
    for (const meeting& each : met_) {
      if (each.place.lateness >= 0 || !is_reached(each.place.own) ||
          threats_[each.rival].ends == laid_track::ending::withdrawn)
        continue;
      threats_.crash(each.rival, each.place.other, m, each.place.own.most());
      obstacles_.set_reach(each.rival, threats_[each.rival].reach);
    }
    threats_.withdraw_offspring();
  }

 private:
  /// A leg ends after so many crossings: what lies beyond, it would seldom live to meet.
  static constexpr std::size_t most_crossings = 8;

  struct meeting {
    crossing place;
    index rival;  ///< `none` for an edge.
    bool joins;   ///< Whether the rival is in a collision at that place already.
  };

  void look(double to, bool may_end_early) {
    to_ = to;
    first_.reset();
    first_most_ = infinity;
    met_collision_ = knot_ = none;
    company_ = 0;
    met_.clear();
    nearest_.clear();
    // The first search shortens the second. Past an edge, a ray may also run along a whole row of tracks.
    const bool are_edges_first = 6 * edge_crashes_ > legs_;
    if (are_edges_first) look_at_edges();
    obstacles_.for_each_track(m_, from_, to_, [&](index other) { meet(other, may_end_early); });
    if (!are_edges_first) look_at_edges();
    if (obstacles_.has_knots()) {
      obstacles_.for_each_knotted(
          m_, from_, to_, [&](index knot, const site& place) { return !ends_by(knot, place); },
          [&](index other) { meet(other, may_end_early); });
    }
    if (first_ && first_->place.own.least() > to_) first_.reset();
  }

  void look_at_edges() {
    obstacles_.for_each_hit(m_, from_, to_, [&](const mark& place) {
      offer({{place, place, 1}, none, false});
    });
  }

  /// Whether the ray runs exactly to a knot and ends no later. The tracks kept there then change nothing:
  /// whatever ends them there is in the index, as is some member of their collision.
  [[nodiscard]] bool ends_by(index knot, const site& place) {
    if (!first_ || first_->place.own.cutter.is_roof() ||
        riders_.tests().side(place, {plane_kind::track, m_}) != 0)
      return false;
    const plane cutter = first_->place.own.cutter;
    const int side = riders_.tests().side(place, cutter);
    if (side != 0) return side == riders_.heading(m_, cutter);
    knot_ = knot;
    // A later ray misses a member that it faces head-on, so a new collision here needs a look at all.
    return first_->joins || first_->place.lateness > 0;
  }

  [[nodiscard]] bool is_reached(const mark& place) const {
    return first_ ? riders_.order(m_, place, first_->place.own) >= 0 : place.least() <= to_;
  }

  /// At one place, an edge or an earlier track goes before a tie.
  void offer(const meeting& threat) {
    const int room = first_ ? riders_.order(m_, threat.place.own, first_->place.own) : 1;
    if (room < 0 || (room == 0 && first_->place.lateness >= threat.place.lateness)) return;
    if (first_ && room > 0) {
      knot_ = none;
      company_ = 0;
    }
    first_ = threat;
    first_most_ = std::min(first_most_, threat.place.own.most());
    to_ = std::min(to_, first_most_);
  }

  void meet(index other, bool may_end_early) {
    const laid_track& rival = threats_[other];
    if (rival.ends == laid_track::ending::withdrawn) return;
    if (rival.is_tie() && rival.founder == met_collision_ && !riders_.are_nearly_parallel(m_, other)) {
      ++company_;
      return;
    }
    ++riders_.tests().counts().tracks;
    if (may_end_early && riders_.is_launched(other) && riders_.are_nearly_parallel(m_, other))
      count_start(other);
    std::optional<crossing> place = riders_.cross(m_, other, to_, rival.reach);
    if (!place || place->own.most() < from_ || (place->own.error == infinity && to_ < infinity)) return;
    const bool is_close =
        (place->other.most() >= (rival.has_threat() ? rival.threat.least() : rival.reach)) ||
        (first_ && place->own.most() >= first_->place.own.least());
    // Where many tracks converge, rough marks would leave them all lying across each other.
    if (is_close || place->own.error > 0x1p-40 * place->own.distance) {
      riders_.sharpen(m_, other, *place);
      if (place->own.least() > to_ || place->own.most() < from_ || place->other.least() > rival.reach) return;
    }
    if (place->other.most() > rival.reach && !rival.has_threat())
      return threats_.lay_again_over(other, place->other);
    const int room = rival.has_threat() ? riders_.order(other, place->other, rival.threat) : 1;
    if (room < 0 || (first_ && !is_reached(place->own))) return;
    riders_.settle_lateness(m_, other, *place);
    const meeting found{*place, other, room == 0 && rival.is_tie()};
    // A ray through a collision meets its members there, unless head-on, so one of them stands for all.
    if (found.joins) met_collision_ = rival.founder;
    if (place->lateness >= 0) offer(found);
    if (room == 0) ++company_;
    if (place->lateness > 0 || (place->lateness < 0 && room == 0 && !rival.is_tie())) return;
    met_.push_back(found);
    if (may_end_early && place->own.least() > from_) count_crossing(place->own.most());
  }

  /// Along an axis of symmetry, many launched tracks lie end to end. Their starts count as crossings.
  void count_start(index other) {
    const double distance = rays::distance_along(riders_[m_], riders_.start_position(other));
    if (distance > from_) count_crossing(distance);
  }

  void count_crossing(double distance) {
    nearest_.push_back(distance);
    std::push_heap(nearest_.begin(), nearest_.end());
    if (nearest_.size() <= most_crossings) return;
    std::pop_heap(nearest_.begin(), nearest_.end());
    nearest_.pop_back();
    to_ = std::min(to_, nearest_.front());
  }

  void end_leg() {
    const crossing& place = first_->place;
    if (place.lateness > 0) return threats_.crash(m_, place.own, first_->rival, place.other.most());
    met_.erase_if(
        [&](const meeting& each) { return each.place.lateness == 0 && !is_reached(each.place.own); });
    index member = m_;
    for (const meeting& each : met_) member = each.place.lateness == 0 && each.joins ? each.rival : member;
    threats_.collide(m_, place.own, first_->rival, member);
    for (const meeting& each : met_) {
      if (each.place.lateness != 0 || each.joins) continue;
      threats_.collide(each.rival, each.place.other, m_, m_);
      obstacles_.set_reach(each.rival, threats_[each.rival].reach);
    }
  }

  const fleet& riders_;
  threat_book& threats_;
  obstacles& obstacles_;
  std::size_t legs_ = 0;
  std::size_t edge_crashes_ = 0;
  // Of the leg in hand:
  index m_ = none;
  index met_collision_ = none;
  index knot_ = none;  ///< The one at the first threat.
  index company_ = 0;  ///< About how many tracks end there too.
  double from_ = 0;
  double to_ = 0;
  std::optional<meeting> first_;
  double first_most_ = 0;  ///< The first threat is no further.
  table<meeting> met_;     ///< With tracks whose owners come no earlier.
  table<double> nearest_;  ///< A heap of the distances of the nearest of those.
};

}  // namespace rafter::detail
