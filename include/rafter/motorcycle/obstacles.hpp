#pragma once

#include <algorithm>
#include <cmath>
#include <concepts>
#include <map>
#include <numbers>

#include "rafter/motorcycle/fleet.hpp"

namespace rafter::detail {

/// What a motorcycle may run into: the edges, and the tracks laid so far.
///
/// Near the input, tracks are segments in spatial indexes. Every ray's line passes through the input's
/// bounding box, so far from it only rays of nearly one direction can cross, and there they are kept by
/// angle.
class obstacles {
 public:
  obstacles(const fleet& riders, boundary& edges, const geometry& shapes)
      : riders_(riders),
        edges_(edges),
        shapes_(shapes),
        bounds_(edges.walls.bounds()),
        far_(0x1p50 / std::max(riders.size(), index{1024})),
        vertex_count_(riders.size()) {
    table<segment> starts(vertex_count_);
    double farthest = 0;
    for (index m = 0; m < vertex_count_; ++m) {
      const point start = riders[m].origin;
      starts[m] = {start, start};
      farthest = std::max(farthest, start.x * start.x + start.y * start.y);
    }
    // Two rays, each two roundoffs astray over the way from its start.
    slack_ = 4 * shapes.slack + 5 * roundoff<double> * std::sqrt(farthest);
    from_vertices_ = segment_index(std::move(starts));
  }

  /// The distance along a ray past which it has left the input behind.
  [[nodiscard]] double clear_distance(index m) const { return distance_to_radius(m, 1); }
  /// The distance past which it counts as far away.
  [[nodiscard]] double far_distance(index m) const { return distance_to_radius(m, far_); }

  /// Makes room for the motorcycles launched since the last call.
  RAFTER_COLD void admit_launched() {
    if (launched_.size() == riders_.launched_count()) return;
    table<segment> all;
    all.reserve(riders_.launched_count());
    for (index k = 0; k < launched_.size(); ++k) all.push_back(launched_[k]);
    for (index m = vertex_count_ + launched_.size(); m < riders_.size(); ++m) {
      const point start = riders_.at(m, riders_.start_distance(m));
      all.push_back({start, start});
      launch_slack_ = std::max(launch_slack_, 2 * riders_.launch_of(m).start.error + rounding_at(start));
    }
    launched_ = segment_index(std::move(all));
    launched_.tune();
  }

  /// Calls `visit(mark)` for each edge that `m` hits between two distances, and perhaps for others. `visit`
  /// may lower `to`.
  void for_each_hit(index m, double from, const double& to, function_ref<void(const mark&)> visit) {
    const double clear = clear_distance(m);
    if (from > clear) return;
    const auto try_edge = [&](index edge) {
      if (const auto found = riders_.hit(m, edge); found && found->least() <= to) visit(*found);
    };
    search(edges_.walls, edges_.link_of[riders_.arms(m).left], {m, from, clear, 0}, to,
           [&](index link_number) {
             for (const index half : {2 * link_number, 2 * link_number + 1}) {
               const index edge = edges_.edge_of_half[half];
               if (edge == none) continue;
               try_edge(edge);
               if (edge + 1 < edges_.edge_count() && !shapes_.ends[edge + 1].has_length()) try_edge(edge + 1);
             }
           });
  }

  /// Calls `visit(other)` for each track that `m` may meet between two distances, short of far away.

  void for_each_track(index m, double from, const double& to, function_ref<void(index)> visit) {
    const double limit = distance_to_radius(m, 2 * far_);
    if (from > limit) return;
    const bool is_launched = riders_.is_launched(m);
    search(from_vertices_, is_launched ? 0 : m, {m, from, limit, 0}, to, [&](index other) {
      if (other != m) visit(other);
    });
    if (launched_.size() == 0) return;
    search(launched_, 0, {m, from, limit, launch_slack_}, to, [&](index k) {
      if (vertex_count_ + k != m) visit(vertex_count_ + k);
    });
  }

  /// Records that `m` goes far away, and calls `visit(other)` for each other such ray that it may cross
  /// there.

  RAFTER_COLD void add_far_ray(index m, function_ref<void(index)> visit) {
    const double window = 4 / far_;
    const double angle = std::atan2(riders_[m].direction.y, riders_[m].direction.x);
    if (next_parallel_.size() <= m) next_parallel_.resize(riders_.size(), not_far);
    index* parallel = nullptr;
    for (const double centre : {angle - 2 * std::numbers::pi, angle, angle + 2 * std::numbers::pi}) {
      for (auto at = far_rays_.lower_bound(centre - window);
           at != far_rays_.end() && at->first <= centre + window; ++at) {
        if (at->second == m || riders_.turn(m, at->second) == 0) {
          parallel = &at->second;
        } else {
          for (index other = at->second; other != none; other = next_parallel_[other]) visit(other);
        }
      }
    }
    if (next_parallel_[m] != not_far) return;
    next_parallel_[m] = parallel != nullptr ? std::exchange(*parallel, m) : none;
    if (parallel == nullptr) far_rays_.insert({angle, m});
  }

  void lengthen(index m, double distance) { index_of(m).lengthen(item_of(m), tip(m, distance)); }
  void shorten(index m, double distance) { index_of(m).shorten(item_of(m), tip(m, distance)); }

 private:
  static constexpr index not_far = none - 1;

  struct stretch {
    index motorcycle;
    double from;
    double limit;
    double extra_slack;
  };

  [[nodiscard]] segment_index& index_of(index m) { return m < vertex_count_ ? from_vertices_ : launched_; }
  [[nodiscard]] index item_of(index m) const { return m < vertex_count_ ? m : m - vertex_count_; }

  [[nodiscard]] double distance_to_radius(index m, double radius) const {
    const fleet::motorcycle& own = riders_[m];
    const point centre = bounds_.centre();
    return radius * bounds_.half_perimeter() + (centre.x - own.origin.x) * own.direction.x +
           (centre.y - own.origin.y) * own.direction.y + 2 * own.slack + slack_ + rounding_at(centre);
  }

  [[nodiscard]] RAFTER_NEVER_INLINE point tip(index m, double distance) const {
    const double within = std::min(distance + riders_[m].slack, distance_to_radius(m, 2 * far_));
    return riders_.at(m, std::max(within, riders_.start_distance(m)));
  }

  [[nodiscard]] RAFTER_NEVER_INLINE segment_probe probe_along(const stretch& part, double to) const {
    const index m = part.motorcycle;
    const double own_slack = riders_.is_launched(m) ? launch_slack_ : 0;
    return {{riders_.at(m, std::max(part.from - riders_[m].slack, riders_.start_distance(m))),
             riders_.at(m, std::min(to + riders_[m].slack, part.limit))},
            riders_[m].direction,
            slack_ + own_slack + part.extra_slack};
  }

  RAFTER_NEVER_INLINE void search(segment_index& within, index near, const stretch& part, const double& to,
                                  function_ref<void(index)> visit) {
    double reach = to;
    segment_probe region = probe_along(part, reach);
    const std::size_t cost = within.search(region, near, [&](index item) {
      visit(item);
      if (to < reach) region = probe_along(part, reach = to);
    });
    within.account(cost, region);
  }

  const fleet& riders_;
  boundary& edges_;
  const geometry& shapes_;
  box bounds_;
  /// In sizes of the input: as far as doubles can still tell neighbouring parallel tracks apart.
  double far_;
  index vertex_count_;
  double slack_ = 0;
  double launch_slack_ = 0;
  segment_index from_vertices_;
  segment_index launched_;
  std::multimap<double, index> far_rays_;  ///< By angle, the first of each list of exactly parallel rays.
  table<index> next_parallel_;
};

}  // namespace rafter::detail
