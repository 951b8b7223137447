#pragma once

#include <utility>

#include "rafter/detail/motorcycle/obstacle_search.hpp"
#include "rafter/detail/motorcycle/quick/race_group.hpp"
#include "rafter/detail/motorcycle/track_table.hpp"

namespace rafter::detail {

/// Finds the edges, and the tracks of one group, as segments in spatial indexes.
class obstacle_index : public obstacle_search {
 public:
  obstacle_index(const motorcycle_set& motorcycles, boundary& edges, race_group given, table<index>& items,
                 function_ref<double(index)> reach_of)
      : obstacle_search(motorcycles, edges),
        walls_(edges.walls),
        group_(motorcycles, edges, std::move(given), items) {
    table<segment> segments;
    const index count = count_of(group_.members());
    const index capacity = group_.runs_beside_others() ? count : with_room_to_launch(count);
    segments.reserve(capacity);
    for (const index m : group_.members()) segments.push_back(group_.segment_of(m, reach_of(m)));
    tracks_ = segment_index(std::move(segments), capacity);
    if (group_.is_far() && !group_.is_endless()) tracks_.fit_wedges();
  }

  [[nodiscard]] const drawn_group& group() const { return group_; }
  [[nodiscard]] segment_index& tracks() { return tracks_; }
  [[nodiscard]] track_segments take_tracks() { return {std::move(tracks_), group_.error()}; }

  void add_launched(index m) override {
    group_.add_launched(m);
    tracks_.push_back(group_.segment_of(m, motorcycles_.start_distance(m)));
  }

  void set_reach(index m, double reach) override {
    ensure(group_.member(group_.item_of(m)) == m, "a race changed a track of another group");
    tracks_.move_end(group_.item_of(m), group_.segment_of(m, reach).to);
  }

  void for_each_hit(index m, double from, const double& to, function_ref<void(const mark&)> visit) override {
    if (group_.is_far() || group_.is_clear(m, from)) return;
    search(walls_, edges_.link_of[motorcycles_.arms(m).left], m, from, to, [&](index link_number) {
      for (const index half : {2 * link_number, 2 * link_number + 1}) {
        const index edge = edges_.edge_of_half[half];
        if (edge == none) continue;
        try_edge(m, edge, to, visit);
        // Only a ray along a segment hits neither of its sides, and then the cap or bevel after one will do.
        // Those are numbered straight after their edge.
        if (edges_.has_caps && edge + 1 < edges_.edge_count() &&
            !motorcycles_.tests().shapes().ends[edge + 1].has_length())
          try_edge(m, edge + 1, to, visit);
      }
    });
  }

  void for_each_track(index m, double from, const double& to, function_ref<void(index)> visit) override {
    const auto visit_item = [&](index item) {
      if (group_.member(item) != m) visit(group_.member(item));
    };
    if (!group_.is_endless()) return search(tracks_, group_.item_of(m), m, from, to, visit_item);
    for (index item = 0; item < count_of(group_.members()); ++item) visit_item(item);
  }

 private:
  /// Works outward from item `start`, and shrinks the probe whenever `visit` has lowered `to`.
  void search(segment_index& within, index start, index m, double from, const double& to,
              std::invocable<index> auto visit) {
    double reach = to;
    segment_probe region = group_.probe_along(m, from, reach);
    const std::size_t cost = within.search(region, start, [&](index item) {
      visit(item);
      if (to < reach) region = group_.probe_along(m, from, reach = to);
    });
    motorcycles_.tests().counts().boxes += cost;
    if (&within == &tracks_ || !group_.runs_beside_others()) within.account(cost, region, start);
  }

  segment_index& walls_;
  drawn_group group_;
  segment_index tracks_;
};

}  // namespace rafter::detail
