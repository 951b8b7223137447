#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>
#include <utility>

#include "rafter/boundary/boundary.hpp"
#include "rafter/kernel/parallel_predicates.hpp"
#include "rafter/kernel/ray.hpp"

namespace rafter::detail {

/// The motorcycles, and exact answers on where their rays go. Motorcycle `m` has the arms `corners[m]`.
class fleet {
 public:
  struct motorcycle : ray {
    index vertex;  ///< Where it starts, or `none` if launched.
    index launch;  ///< Into `launches`, if launched.
  };
  struct launch {
    site start;
    double distance;
    index parents[2];
  };

  RAFTER_COLD fleet(geometry& shapes, const boundary& edges, predicates& tests, work& job)
      : shapes_(shapes), edges_(edges), tests_(tests) {
    shapes.corners.reserve(edges.edge_count() / 2 + 4);
    for (index edge = 0; edge < edges.edge_count(); ++edge) {
      if (tests.turn(edge, edges.next(edge)) < 0) shapes.corners.push_back({edge, edges.next(edge)});
    }
    motorcycles_.resize_for_overwrite(shapes.corners.size());
    for_each_run(job, tests, size(), [&](index begin, index end, predicates& own_tests) {
      for (index m = begin; m < end; ++m) {
        const index vertex = shapes.ends[arms(m).right].from;
        const motion moves = motion_of(own_tests, arms(m));
        motorcycles_[m] = {{shapes.vertices[vertex],
                            moves.rounded_direction(),
                            moves.pace.high,
                            2 * shapes.slack,
                            {moves.direction.x.low, moves.direction.y.low},
                            moves.is_fine ? moves.pace.low : infinity},
                           vertex,
                           none};
      }
    });
  }

  [[nodiscard]] index size() const { return count_of(motorcycles_); }
  [[nodiscard]] index launched_count() const { return count_of(launches_); }
  [[nodiscard]] const motorcycle& operator[](index m) const { return motorcycles_[m]; }
  [[nodiscard]] corner arms(index m) const { return shapes_.corners[m]; }
  [[nodiscard]] const launch& launch_of(index m) const { return launches_[motorcycles_[m].launch]; }
  [[nodiscard]] bool is_launched(index m) const { return motorcycles_[m].vertex == none; }
  [[nodiscard]] double start_distance(index m) const { return is_launched(m) ? launch_of(m).distance : 0; }
  [[nodiscard]] site start(index m) const {
    return is_launched(m) ? launch_of(m).start : tests_.start_of(arms(m).right);
  }

  /// Rounded, and off the ray by no more than the error of the start and some roundoffs of the distance.
  [[nodiscard]] point at(index m, double distance) const {
    const motorcycle& own = motorcycles_[m];
    const point from = is_launched(m) ? position_of(shapes_, launch_of(m).start) : own.origin;
    const double step = distance - start_distance(m);
    return {from.x + step * own.direction.x, from.y + step * own.direction.y};
  }

  [[nodiscard]] site site_of(index m, plane cutter) const {
    return tests_.locate({roof_of(arms(m).left), roof_of(arms(m).right), cutter});
  }

  /// Starts a motorcycle with the outer arms of two that collide where `cutter` crosses the first one.
  RAFTER_COLD index add_launched(index leftmost, index rightmost, plane cutter) {
    check_plane_count(size());
    const site from = tests_.sharpened(site_of(leftmost, cutter));
    const motion moves =
        motion_of(tests_, shapes_.corners.push_back({arms(leftmost).left, arms(rightmost).right}));
    const point place = position_of(shapes_, from);
    const point direction = moves.rounded_direction();
    const double pace = moves.pace.high;
    const double distance = from.t / pace;
    const double slack =
        from.error * (2 + 1 / pace) + 128 * rays::u * std::abs(distance) + rounding_at(place);
    const point origin{place.x - distance * direction.x, place.y - distance * direction.y};
    motorcycles_.push_back({{origin, direction, pace, slack, {}, infinity}, none, launched_count()});
    launches_.push_back({from, distance, {leftmost, rightmost}});
    return size() - 1;
  }

  /// The sign of the change in a plane's function along a motorcycle's ray.
  [[nodiscard]] int heading(index m, plane named) const {
    return tests_.heading(arms(m).left, roof_of(arms(m).right), named);
  }

  /// Positive if `other` points left of `m`.
  [[nodiscard]] RAFTER_NEVER_INLINE int turn(index m, index other) const {
    const double sine = rays::cross(motorcycles_[m].direction, motorcycles_[other].direction);
    if (std::abs(sine) > rays::sine_error) return sign_of(sine);
    const bounded<double> fine = rays::fine_sine(motorcycles_[m], motorcycles_[other]);
    return fine.has_sure_sign() ? fine.sign() : heading(m, track_of(other));
  }

  /// Positive if `second` comes after `first` along the ray of `m`.
  [[nodiscard]] RAFTER_NEVER_INLINE int order(index m, const mark& first, const mark& second) const {
    if (first.most() < second.least()) return 1;
    if (second.most() < first.least()) return -1;
    if (first.cutter == second.cutter) return 0;
    if (first.bound(1) < second.bound(-1)) return 1;
    if (second.bound(1) < first.bound(-1)) return -1;
    const int side = tests_.side(site_of(m, first.cutter), second.cutter);
    return side == 0 ? 0 : -side * heading(m, second.cutter);
  }

  /// Where `m` runs into the front of an edge or a cap, ends included.
  [[nodiscard]] RAFTER_NEVER_INLINE std::optional<mark> hit(index m, index edge) const {
    const motorcycle& own = motorcycles_[m];
    const edge_frame& wall = shapes_.frames[edge];
    const edge_ends ends = shapes_.ends[edge];
    if (own.vertex == ends.from || own.vertex == ends.last()) return {};
    const double approach = -(wall.normal_x * own.direction.x + wall.normal_y * own.direction.y);
    if (approach < -2 * rays::sine_error ||
        (approach <= 2 * rays::sine_error && heading(m, wall_of(edge)) >= 0))
      return {};
    if (side_of_start(m, edge) > 0 || side_of_start(m, edges_.next(edge)) < 0) return {};
    const point gap{own.origin.x - wall.x, own.origin.y - wall.y};
    const mark found =
        approach < rays::steep_enough
            ? measured(m, wall_of(edge))
            : rays::divided(wall.normal_x * gap.x + wall.normal_y * gap.y, approach,
                            2 * rays::gap_error(gap, own.slack + 2 * shapes_.slack), wall_of(edge));
    return is_past_start(m, found) ? std::optional(found) : std::nullopt;
  }

  /// Where two rays meet, if that is past both starts and perhaps within the reach of both.
  [[nodiscard]] RAFTER_NEVER_INLINE std::optional<crossing> cross(index m, index other, double reach,
                                                                  double other_reach = infinity) const {
    if (start_together(m, other)) return {};
    const motorcycle& p = motorcycles_[m];
    const motorcycle& q = motorcycles_[other];
    const double sine = rays::cross(p.direction, q.direction);
    crossing found{};
    if (std::abs(sine) >= rays::steep_enough) {
      const point gap{q.origin.x - p.origin.x, q.origin.y - p.origin.y};
      const double error = rays::gap_error(gap, p.slack + q.slack);
      found.own = rays::divided(rays::cross(gap, q.direction), sine, error, track_of(other));
      found.other = rays::divided(rays::cross(gap, p.direction), sine, error, track_of(m));
      if (found.own.least() > reach || found.other.least() > other_reach) return {};
      found.lateness = rays::sure_lateness(p, q, found);
      if (found.lateness == 0) sharpen(m, other, found);
    } else {
      if (rays::surely_miss(p, q, reach) || rays::surely_miss(q, p, other_reach)) return {};
      const bool is_parallel = turn(m, other) == 0;
      if (is_parallel && !are_head_on(m, other)) return {};
      found.own = measured(m, is_parallel ? roof_of(arms(other).left) : track_of(other));
      found.other = measured(other, is_parallel ? roof_of(arms(m).left) : track_of(m));
    }
    if (found.own.least() > reach || !is_past_start(m, found.own) || !is_past_start(other, found.other))
      return {};
    if (found.lateness == 0 && !found.own.cutter.is_roof()) found.lateness = lateness(m, other, found);
    return found;
  }

  void sharpen(index m, index other, crossing& found) const {
    rays::sharpen(motorcycles_[m], motorcycles_[other], found);
  }

 private:
  [[nodiscard]] static plane track_of(index m) { return {plane_kind::track, m}; }
  [[nodiscard]] RAFTER_NEVER_INLINE mark measured(index m, plane cutter) const {
    const motorcycle& own = motorcycles_[m];
    const site found = site_of(m, cutter);
    const edge_frame& anchor = shapes_.frames[found.anchor()];
    const point gap{anchor.x - own.origin.x, anchor.y - own.origin.y};
    const double distance = own.direction.x * (gap.x + found.x) + own.direction.y * (gap.y + found.y);
    const double error = 2 * found.error + rays::gap_error(gap, own.slack) +
                         8 * rays::u * (std::abs(found.x) + std::abs(found.y));
    // A crossing too far off for a double is ordered by the exact predicates alone.
    return error < infinity ? mark{distance, error, cutter} : mark{0, infinity, cutter};
  }

  /// Positive if the start of an edge lies left of the ray.
  [[nodiscard]] int side_of_start(index m, index edge) const {
    const motorcycle& own = motorcycles_[m];
    const point gap{shapes_.frames[edge].x - own.origin.x, shapes_.frames[edge].y - own.origin.y};
    const double leftward = rays::cross(own.direction, gap);
    if (std::abs(leftward) > rays::gap_error(gap, own.slack + 2 * shapes_.slack)) return sign_of(leftward);
    return -tests_.side(tests_.start_of(edge), track_of(m));
  }

  [[nodiscard]] bool is_past_start(index m, const mark& found) const {
    const double from = start_distance(m);
    if (found.least() > from + motorcycles_[m].slack) return true;
    if (found.most() < from - motorcycles_[m].slack) return false;
    return tests_.side(start(m), found.cutter) == -heading(m, found.cutter);
  }

  /// Such rays meet only at a start, which is costly to prove by arithmetic.
  [[nodiscard]] bool start_together(index m, index other) const {
    const auto is_parent = [&](index child, index parent) {
      return is_launched(child) &&
             (launch_of(child).parents[0] == parent || launch_of(child).parents[1] == parent);
    };
    if (is_launched(m) || is_launched(other)) return is_parent(m, other) || is_parent(other, m);
    return motorcycles_[m].vertex == motorcycles_[other].vertex;
  }

  /// Of parallel rays. If they run the same way, the one behind crashes where the other starts.
  [[nodiscard]] bool are_head_on(index m, index other) const {
    const point p = motorcycles_[m].direction;
    const point q = motorcycles_[other].direction;
    return p.x * q.x + p.y * q.y < 0 && tests_.side(start(other), track_of(m)) == 0;
  }

  [[nodiscard]] int lateness(index m, index other, const crossing& found) const {
    if (const int sure = rays::sure_lateness(motorcycles_[m], motorcycles_[other], found)) return sure;
    // Over the crossing, either roof of the other is as high as the time at which it passes.
    return -tests_.side(site_of(m, found.own.cutter), roof_of(arms(other).left));
  }

  geometry& shapes_;
  const boundary& edges_;
  predicates& tests_;
  table<motorcycle> motorcycles_;
  table<launch> launches_;
};

}  // namespace rafter::detail
