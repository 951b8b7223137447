#pragma once

#include <cmath>
#include <optional>
#include <utility>

#include "rafter/detail/motorcycle/motorcycle_tables.hpp"
#include "rafter/detail/predicates/skew.hpp"

namespace rafter::detail {

/// Exact answers on where the motorcycles' rays go, whatever they crash into. Each is tried on the rays in
/// doubles, and is then left to the `predicates` on planes. In between, two rays from vertices that doubles
/// hold are tried in double-doubles. Threads that ask about different motorcycles may each have one of these.
class motorcycle_set {
 public:
  using motorcycle = motorcycle_tables::motorcycle;

  motorcycle_set(motorcycle_tables& tables, geometry& shapes, const boundary& edges, predicates& tests)
      : tables_(tables), shapes_(shapes), edges_(edges), tests_(tests) {}

  [[nodiscard]] predicates& tests() const { return tests_; }
  [[nodiscard]] index size() const { return count_of(tables_.motorcycles); }
  [[nodiscard]] index launched_count() const { return count_of(tables_.launches); }
  [[nodiscard]] const motorcycle& operator[](index m) const { return tables_.motorcycles[m]; }
  [[nodiscard]] corner arms(index m) const { return shapes_.corners[m]; }
  [[nodiscard]] const motorcycle_tables::launch& launch_of(index m) const {
    return tables_.launches[m - tables_.vertex_count];
  }
  [[nodiscard]] bool is_launched(index m) const { return m >= tables_.vertex_count; }
  [[nodiscard]] double start_distance(index m) const { return is_launched(m) ? launch_of(m).distance : 0; }
  [[nodiscard]] site start(index m) const {
    return is_launched(m) ? launch_of(m).start : tests_.start_of(arms(m).right);
  }

  [[nodiscard]] point start_position(index m) const {
    return is_launched(m) ? position_of(shapes_, launch_of(m).start) : (*this)[m].origin;
  }

  [[nodiscard]] const motion& motion_of(index m) const {
    if (!std::exchange(tables_.motorcycles[m].has_motion, true))
      tables_.motions[m] = detail::motion_of(tests_, arms(m));
    return tables_.motions[m];
  }

  [[nodiscard]] site site_of(index m, plane cutter) const {
    return tests_.locate({roof_of(arms(m).left), roof_of(arms(m).right), cutter});
  }

  /// Starts a motorcycle with the outer arms of two that collide where `cutter` crosses the first one.
  index add_launched(index leftmost, index rightmost, plane cutter) {
    check_plane_count(size());
    const site from = tests_.sharpened(site_of(leftmost, cutter));
    const motion moves =
        detail::motion_of(tests_, shapes_.corners.push_back({arms(leftmost).left, arms(rightmost).right}));
    tables_.motions.push_back(moves);
    tables_.motorcycles.push_back({rays::through(shapes_, from, moves), none, true});
    tables_.launches.push_back({from, from.t / moves.pace.high, {leftmost, rightmost}});
    return size() - 1;
  }

  /// The sign of the change in a plane's function along a motorcycle's ray.
  [[nodiscard]] int heading(index m, plane named) const {
    return tests_.heading(arms(m).left, roof_of(arms(m).right), named);
  }

  [[nodiscard]] bool are_nearly_parallel(index m, index other) const {
    return std::abs(rays::cross((*this)[m].direction, (*this)[other].direction)) <= rays::sine_error;
  }

  /// Positive if `other` points left of `m`.
  [[nodiscard]] int turn(index m, index other) const {
    const double sine = rays::cross((*this)[m].direction, (*this)[other].direction);
    if (std::abs(sine) > rays::sine_error) return sign_of(sine);
    if (have_parallel_arms(m, other)) return 0;
    const ball<double> fine = rays::fine_sine(motion_of(m), motion_of(other));
    return fine.has_sure_sign() ? fine.rounded_sign()
                                : way_of(m, other) * skew_of(tests_, arms(m), arms(other)).sign;
  }

  /// Positive if `second` comes after `first` along the ray of `m`.
  [[nodiscard]] int order(index m, const mark& first, const mark& second) const {
    if (first.most() < second.least()) return 1;
    if (second.most() < first.least()) return -1;
    return first.cutter == second.cutter ? 0 : close_order(m, first, second);
  }

  /// Where `m` runs into the front of an edge or a cap, ends included.
  [[nodiscard]] std::optional<mark> hit(index m, index edge) const {
    const motorcycle& own = (*this)[m];
    const edge_frame& wall = shapes_.frames[edge];
    const edge_ends ends = shapes_.ends[edge];
    const ball<double> approach = rays::approach(own, wall);
    if (own.vertex == ends.from || own.vertex == ends.last()) return {};
    if (approach.has_sure_sign() ? approach.value < 0 : heading(m, wall_of(edge)) >= 0) return {};
    if (side_of_start(m, edge) > 0 || side_of_start(m, edges_.next(edge)) < 0) return {};
    const mark found = approach.value < rays::steep_enough
                           ? measured(m, wall_of(edge))
                           : rays::at_wall(own, wall, shapes_.slack, wall_of(edge));
    return is_past_start(m, found) ? std::optional(found) : std::nullopt;
  }

  /// Where two rays meet, if that is past both starts. It may leave out what lies beyond the reach of either.
  [[nodiscard]] std::optional<crossing> cross(index m, index other, double reach = infinity,
                                              double other_reach = infinity) const {
    const motorcycle& p = (*this)[m];
    const motorcycle& q = (*this)[other];
    if (p.vertex == q.vertex && p.vertex != none) return {};
    const double sine = rays::cross(p.direction, q.direction);
    const auto is_in_reach = [&](const crossing& found) {
      return found.own.least() <= reach && found.other.least() <= other_reach;
    };
    std::optional<crossing> found;
    if (std::abs(sine) >= rays::steep_enough) {
      const point gap{q.origin.x - p.origin.x, q.origin.y - p.origin.y};
      const double error = rays::gap_error(gap, p.slack + q.slack);
      found = {rays::divided(rays::cross(gap, q.direction), sine, error, track_of(other)),
               rays::divided(rays::cross(gap, p.direction), sine, error, track_of(m))};
      if (std::abs(sine) < shallow && is_in_reach(*found)) {
        if (const auto fine = steep_fine_crossing(m, other)) found = rounded(*fine, m, other);
      }
    } else {
      found = cross_nearly_parallel(m, other, reach);
    }
    if (!found || !is_in_reach(*found) || is_parent(m, other) || is_parent(other, m) ||
        !is_past_start(m, found->own) || !is_past_start(other, found->other))
      return {};
    return found;
  }

  /// Positive if `m` reaches their crossing after `other` does, and zero if they collide there.
  [[nodiscard]] int lateness(index m, index other, const crossing& found) const {
    if (found.is_head_on()) return 0;
    if (const auto sure = rays::delay((*this)[m], (*this)[other], found).sign()) return *sure;
    if (const auto fine = steep_fine_crossing(m, other)) {
      if (const auto sure = fine->delay().sign()) return *sure;
    }
    // Over the crossing, either roof of the other is as high as the time at which it passes.
    return -tests_.side(site_of(m, found.own.cutter), roof_of(arms(other).left));
  }

 private:
  /// Below this sine, a crossing is placed in double-doubles. Where many tracks converge, as in a gear, rough
  /// ends would leave them all lying across each other in the index.
  static constexpr double shallow = 0.25;

  [[nodiscard]] static plane track_of(index m) { return {plane_kind::track, m}; }
  /// Of rays that are nearly parallel: negative if they run opposite ways.
  [[nodiscard]] int way_of(index m, index other) const {
    return sign_of(rays::dot((*this)[m].direction, (*this)[other].direction));
  }

  [[nodiscard]] mark measured(index m, plane cutter) const {
    return rays::at_site((*this)[m], shapes_, site_of(m, cutter));
  }

  [[nodiscard]] std::optional<rays::fine_crossing> fine_crossing_of(index m, index other) const {
    if (is_launched(m) || is_launched(other) || shapes_.slack != 0 || !motion_of(m).is_fine ||
        !motion_of(other).is_fine)
      return {};
    return rays::fine_crossing((*this)[m], motion_of(m), (*this)[other], motion_of(other));
  }

  /// Not on a grid, where what doubles leave in doubt is nearly always a tie, which no precision shows.
  [[nodiscard]] std::optional<rays::fine_crossing> steep_fine_crossing(index m, index other) const {
    const auto fine = shapes_.on_grid ? std::nullopt : fine_crossing_of(m, other);
    return fine && fine->is_steep_enough() ? fine : std::nullopt;
  }

  [[nodiscard]] static crossing rounded(const rays::fine_crossing& fine, index m, index other) {
    return {rays::rounded_mark(fine.own_distance(), track_of(other)),
            rays::rounded_mark(fine.other_distance(), track_of(m))};
  }

  [[nodiscard]] int close_order(index m, const mark& first, const mark& second) const {
    if (first.cutter.kind() == plane_kind::track && second.cutter.kind() == plane_kind::track) {
      if (const auto p = steep_fine_crossing(m, first.cutter.number()),
          q = steep_fine_crossing(m, second.cutter.number());
          p && q) {
        if (const auto sure = (q->own_distance() - p->own_distance()).sign()) return *sure;
      }
    }
    const int side = tests_.side(site_of(m, first.cutter), second.cutter);
    return side == 0 ? 0 : -side * heading(m, second.cutter);
  }

  [[nodiscard]] std::optional<crossing> cross_nearly_parallel(index m, index other, double reach) const {
    const bool is_parallel_on_grid = shapes_.on_grid && have_parallel_arms(m, other);
    if (const auto fine = is_parallel_on_grid ? std::nullopt : fine_crossing_of(m, other)) {
      if (fine->surely_miss(reach)) return {};
      if (fine->is_steep_enough()) return rounded(*fine, m, other);
    }
    if (turn(m, other) != 0) return crossing{measured(m, track_of(other)), measured(other, track_of(m))};
    if (!are_head_on(m, other)) return {};
    // They meet where each is as high as the other's roof.
    return crossing{measured(m, roof_of(arms(other).left)), measured(other, roof_of(arms(m).left))};
  }

  /// Of rays that are nearly parallel, which they then are exactly.
  [[nodiscard]] bool have_parallel_arms(index m, index other) const {
    return tests_.turn(arms(m).left, arms(other).left) == 0 &&
           tests_.turn(arms(m).right, arms(other).right) == 0 &&
           tests_.same_direction(arms(m).left, arms(other).left) ==
               tests_.same_direction(arms(m).right, arms(other).right);
  }

  /// Positive if the start of an edge lies left of the ray.
  [[nodiscard]] int side_of_start(index m, index edge) const {
    const ball<double> leftward = rays::leftward((*this)[m], shapes_.frames[edge], shapes_.slack);
    return leftward.has_sure_sign() ? leftward.rounded_sign()
                                    : -tests_.side(tests_.start_of(edge), track_of(m));
  }

  [[nodiscard]] bool is_past_start(index m, const mark& found) const {
    const double from = start_distance(m);
    if (found.least() > from + (*this)[m].slack) return true;
    if (found.most() < from - (*this)[m].slack) return false;
    return tests_.side(start(m), found.cutter) == -heading(m, found.cutter);
  }

  /// Such rays meet only at a start, which is costly to prove by arithmetic.
  [[nodiscard]] bool is_parent(index child, index parent) const {
    return is_launched(child) &&
           (launch_of(child).parents[0] == parent || launch_of(child).parents[1] == parent);
  }

  /// Of parallel rays. Two on one line that run the same way never meet: the one behind crashes where the
  /// other starts, into an edge or into the tracks of its parents.
  [[nodiscard]] bool are_head_on(index m, index other) const {
    return way_of(m, other) < 0 && tests_.side(start(other), track_of(m)) == 0;
  }

  motorcycle_tables& tables_;
  geometry& shapes_;
  const boundary& edges_;
  predicates& tests_;
};

}  // namespace rafter::detail
