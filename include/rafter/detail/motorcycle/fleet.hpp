#pragma once

#include <optional>

#include "rafter/detail/boundary/boundary.hpp"
#include "rafter/detail/predicates/parallel_predicates.hpp"
#include "rafter/detail/predicates/ray.hpp"
#include "rafter/detail/predicates/skew.hpp"

namespace rafter::detail {

/// Room that is not used costs little, where growing a table copies all of it.
[[nodiscard]] inline index with_room_to_launch(index count) { return count + count / 8; }

/// The motorcycles. Motorcycle `m` has the arms `corners[m]`, and those from vertices come first.
struct fleet_tables {
  struct motorcycle : ray {
    index vertex;  ///< Where it starts, or `none` if launched.
    bool has_motion = false;
  };

  struct launch {
    site start;
    double distance;
    index parents[2];
  };

  table<motorcycle> motorcycles;
  table<launch> launches;
  /// Few motorcycles need twice the precision, so a row is only written when it is first read.
  table<motion> motions;
  index vertex_count = 0;

  fleet_tables(geometry& shapes, const boundary& edges, predicates& tests, work& job) {
    // In the order of the spatial index, so that motorcycles with close numbers start close together.
    for (index half = 0; half < 2 * edges.walls.size(); ++half) {
      index edge = edges.edge_of_half[2 * edges.walls.item_at(half / 2) + half % 2];
      for (bool is_at_head = edge != none; is_at_head;) {
        const index next = edges.next(edge);
        if (tests.turn(edge, next) < 0) {
          if (shapes.corners.empty()) shapes.corners.reserve(edges.edge_count());
          shapes.corners.push_back({edge, next});
        }
        is_at_head = !shapes.ends[edge = next].has_length();
      }
    }
    if (are_scattered(shapes)) sort_by_place(shapes);
    vertex_count = count_of(shapes.corners);
    motorcycles.reserve(with_room_to_launch(vertex_count));
    motions.reserve(with_room_to_launch(vertex_count));
    motorcycles.resize_for_overwrite(vertex_count);
    motions.resize_for_overwrite(vertex_count);
    for_each_run(job, tests, vertex_count, [&](index begin, index end, predicates& own_tests) {
      for (index m = begin; m < end; ++m)
        motorcycles[m] = {rays::from_vertex(own_tests, shapes.corners[m]),
                          shapes.ends[shapes.corners[m].right].from};
    });
  }

 private:
  [[nodiscard]] static point start_of(const geometry& shapes, index m) {
    return shapes.vertices[shapes.ends[shapes.corners[m].right].from];
  }

  /// Whether corners mostly alternate between places far apart, as at the two ends of long strokes.
  [[nodiscard]] static bool are_scattered(const geometry& shapes) {
    const index stride = count_of(shapes.corners) / 32;
    int votes = 0;
    for (index m = 0; stride >= 16 && m < 32 * stride; m += stride) {
      double least = infinity;
      double most = 0;
      for (index other = m + 1; other < m + 8; ++other) {
        const double gap = segment{start_of(shapes, m), start_of(shapes, other)}.bounds().half_perimeter();
        least = gap > 0 ? std::min(least, gap) : least;
        most = std::max(most, gap);
      }
      votes += most > 128 * least ? 1 : -1;
    }
    return votes > 0;
  }

  static void sort_by_place(geometry& shapes) {
    table<point> starts;
    starts.reserve(shapes.corners.size());
    for (index m = 0; m < count_of(shapes.corners); ++m) starts.push_back(start_of(shapes, m));
    table<corner> sorted;
    sorted.reserve(starts.size());
    for (const index m : hilbert_order(starts)) sorted.push_back(shapes.corners[m]);
    shapes.corners = std::move(sorted);
  }
};

/// Exact answers on where the motorcycles' rays go. Threads that ask about different motorcycles may each
/// have one.
class fleet {
 public:
  using motorcycle = fleet_tables::motorcycle;

  fleet(fleet_tables& tables, geometry& shapes, const boundary& edges, predicates& tests)
      : tables_(tables), shapes_(shapes), edges_(edges), tests_(tests) {}

  [[nodiscard]] predicates& tests() const { return tests_; }
  [[nodiscard]] index size() const { return count_of(tables_.motorcycles); }
  [[nodiscard]] index launched_count() const { return count_of(tables_.launches); }
  [[nodiscard]] const motorcycle& operator[](index m) const { return tables_.motorcycles[m]; }
  [[nodiscard]] corner arms(index m) const { return shapes_.corners[m]; }
  [[nodiscard]] const fleet_tables::launch& launch_of(index m) const {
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
    const bounded<double> fine = rays::fine_sine(motion_of(m), motion_of(other));
    return fine.has_sure_sign() ? fine.sign() : way_of(m, other) * skew_of(tests_, arms(m), arms(other)).sign;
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
    const bounded<double> approach = rays::approach(own, wall);
    if (own.vertex == ends.from || own.vertex == ends.last()) return {};
    if (approach.has_sure_sign() ? approach.value < 0 : heading(m, wall_of(edge)) >= 0) return {};
    if (side_of_start(m, edge) > 0 || side_of_start(m, edges_.next(edge)) < 0) return {};
    const mark found = approach.value < rays::steep_enough
                           ? measured(m, wall_of(edge))
                           : rays::at_wall(own, wall, shapes_.slack, wall_of(edge));
    return is_past_start(m, found) ? std::optional(found) : std::nullopt;
  }

  /// Where two rays meet, if that is past both starts and perhaps within the reach of both.
  [[nodiscard]] std::optional<crossing> cross(index m, index other, double reach,
                                              double other_reach = infinity) const {
    const motorcycle& p = (*this)[m];
    const motorcycle& q = (*this)[other];
    if (p.vertex == q.vertex && p.vertex != none) return {};
    const double sine = rays::cross(p.direction, q.direction);
    crossing found{};
    if (std::abs(sine) >= rays::steep_enough) {
      const point gap{q.origin.x - p.origin.x, q.origin.y - p.origin.y};
      const double error = rays::gap_error(gap, p.slack + q.slack);
      found.own = rays::divided(rays::cross(gap, q.direction), sine, error, track_of(other));
      found.other = rays::divided(rays::cross(gap, p.direction), sine, error, track_of(m));
    } else if (!locate_shallow(m, other, reach, found)) {
      return {};
    }
    if (found.own.least() > reach || found.other.least() > other_reach) return {};
    if (is_parent(m, other) || is_parent(other, m) || !is_past_start(m, found.own) ||
        !is_past_start(other, found.other))
      return {};
    if (found.lateness == 0 && !found.own.cutter.is_roof()) found.lateness = rays::sure_lateness(p, q, found);
    return found;
  }

  /// Makes the lateness of a crossing exact: from `cross`, zero also stands for too close to tell.
  void settle_lateness(index m, index other, crossing& found) const {
    if (found.lateness != 0 || found.own.cutter.is_roof()) return;
    sharpen(m, other, found);
    // Over the crossing, either roof of the other is as high as the time at which it passes.
    if (found.lateness == 0)
      found.lateness = -tests_.side(site_of(m, found.own.cutter), roof_of(arms(other).left));
  }

  /// Works a crossing out again at twice the precision, where that can be done and may help.
  void sharpen(index m, index other, crossing& found) const {
    if (shapes_.on_grid || !std::isnan(found.own.excess) || found.own.cutter.is_roof()) return;
    if (const auto pair = fine_pair_of(m, other); pair && pair->is_steep_enough()) pair->locate(found);
  }

 private:
  [[nodiscard]] static plane track_of(index m) { return {plane_kind::track, m}; }
  /// Of rays that are nearly parallel: negative if they run opposite ways.
  [[nodiscard]] int way_of(index m, index other) const {
    return sign_of(rays::dot((*this)[m].direction, (*this)[other].direction));
  }

  [[nodiscard]] mark measured(index m, plane cutter) const {
    return rays::at_site((*this)[m], shapes_, site_of(m, cutter));
  }

  [[nodiscard]] std::optional<rays::fine_pair> fine_pair_of(index m, index other) const {
    if (is_launched(m) || is_launched(other) || shapes_.slack != 0 || !motion_of(m).is_fine ||
        !motion_of(other).is_fine)
      return {};
    return rays::fine_pair((*this)[m], motion_of(m), (*this)[other], motion_of(other));
  }

  [[nodiscard]] int close_order(index m, const mark& first, const mark& second) const {
    if (first.bound(1) < second.bound(-1)) return 1;
    if (second.bound(1) < first.bound(-1)) return -1;
    const int side = tests_.side(site_of(m, first.cutter), second.cutter);
    return side == 0 ? 0 : -side * heading(m, second.cutter);
  }

  /// For nearly parallel rays. False if they surely do not meet within the reach of `m`.
  [[nodiscard]] bool locate_shallow(index m, index other, double reach, crossing& found) const {
    if (auto pair = have_parallel_arms(m, other) && shapes_.on_grid ? std::nullopt : fine_pair_of(m, other)) {
      if (pair->surely_miss(reach)) return false;
      if (!pair->is_steep_enough() && pair->are_side_by_side()) {
        if (have_parallel_arms(m, other)) return false;
        const auto [sign, angle] = skew_of(tests_, arms(m), arms(other));
        if (sign == 0) return false;
        pair->set_sine({way_of(m, other) * angle.value, 2 * angle.error});
      }
      if (pair->is_steep_enough()) {
        found.own.cutter = track_of(other);
        found.other.cutter = track_of(m);
        pair->locate(found);
        return true;
      }
    }
    const bool is_parallel = turn(m, other) == 0;
    if (is_parallel && !are_head_on(m, other)) return false;
    found.own = measured(m, is_parallel ? roof_of(arms(other).left) : track_of(other));
    found.other = measured(other, is_parallel ? roof_of(arms(m).left) : track_of(m));
    return true;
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
    const bounded<double> leftward = rays::leftward((*this)[m], shapes_.frames[edge], shapes_.slack);
    return leftward.has_sure_sign() ? leftward.sign() : -tests_.side(tests_.start_of(edge), track_of(m));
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

  /// Of parallel rays. If they run the same way, the one behind crashes where the other starts.
  [[nodiscard]] bool are_head_on(index m, index other) const {
    return way_of(m, other) < 0 && tests_.side(start(other), track_of(m)) == 0;
  }

  fleet_tables& tables_;
  geometry& shapes_;
  const boundary& edges_;
  predicates& tests_;
};

}  // namespace rafter::detail
