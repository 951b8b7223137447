#pragma once

#include <algorithm>
#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "rafter/detail/motorcycle/claims.hpp"
#include "rafter/detail/motorcycle/quick/far_groups.hpp"
#include "rafter/detail/motorcycle/quick/obstacle_index.hpp"
#include "rafter/detail/motorcycle/track_table.hpp"

namespace rafter::detail {

/// Builds the tracks from a caller's graph, and proves them right without running any motorcycle: each ends
/// on something that was there no later, and passes nothing of the kind. By induction on time, only the
/// induced graph does so.
class supplied_graph {
 public:
  supplied_graph(table<claim> claims, const input_parts& input, geometry& shapes, boundary& edges,
                 predicates& tests, work& job)
      : input_(input),
        edges_(edges),
        tests_(tests),
        tables_(shapes, edges, tests, job),
        motorcycles_(tables_, shapes, edges, tests),
        claims_(std::move(claims), motorcycles_, tests),
        ends_(motorcycles_.size()),
        items_(motorcycles_.size()),
        obstacles_(motorcycles_, edges, group_of_all(motorcycles_, edges), items_,
                   [&](index m) { return motorcycles_.start_distance(m); }) {}

  [[nodiscard]] track_table check(work& job) {
    for (index m = 0; m < motorcycles_.size(); ++m) {
      job.tick(0.5 * m / motorcycles_.size());
      lay_track(m);
    }
    for (index m = 0; m < motorcycles_.size(); ++m) {
      job.tick(0.5 + 0.5 * m / motorcycles_.size());
      check_end(m);
      check_passage(m, obstacles_);
    }
    const auto reach_of = [&](index m) { return reach(m); };
    far_groups(motorcycles_, edges_).run_all(reach_of, [&](race_group next) {
      table<index> members = next.members;
      obstacle_index ahead(motorcycles_, edges_, std::move(next), items_, reach_of);
      for (const index m : members) check_passage(m, ahead);
      return members;
    });
    find_collisions();
    table_.segments = obstacles_.take_tracks();
    return std::move(table_);
  }

 private:
  struct track_end {
    std::optional<crossing> crash;
    bool meets_older = false;  ///< Whether an edge or an older track is at the crash site.
    table<index> ties;
  };

  [[nodiscard]] double reach(index m) const { return ends_[m].crash ? ends_[m].crash->own.most() : infinity; }

  /// Positive if a mark comes before the end of the track.
  [[nodiscard]] int room_after(index m, const mark& place) const {
    return ends_[m].crash ? motorcycles_.order(m, place, ends_[m].crash->own) : 1;
  }

  void lay_track(index m) {
    const motorcycle_crash& claimed = claims_.crash_of(m);
    track& added = table_.tracks.push_back({.corner = m});
    if (claimed.into == motorcycle_crash::obstacle::motorcycle) {
      added.rival = claims_.named_by(m, claimed.index);
      ends_[m].crash = motorcycles_.cross(m, added.rival);
      if (!ends_[m].crash || motorcycles_.lateness(m, added.rival, *ends_[m].crash) < 0) {
        claims_.refuse(
            m, "cannot crash into " + claims_.name_of(added.rival) + ", which never gets ahead of it");
      }
    }
    const std::optional<mark> wall = first_edge(m);
    if (claimed.into == motorcycle_crash::obstacle::edge) {
      if (!wall || !lies_on_input_edge(m, wall->cutter.number(), claimed.index)) {
        claims_.refuse(m, "does not meet edge " + std::to_string(claimed.index) + " first");
      }
      ends_[m].crash = crossing{*wall, *wall};
    }
    const int room = wall ? room_after(m, *wall) : -1;
    if (room > 0)
      claims_.refuse(m, "runs through edge " + std::to_string(edges_.faces[wall->cutter.number()].edge));
    ends_[m].meets_older = room == 0;
    if (ends_[m].crash) added.stop = ends_[m].crash->own.cutter;
    obstacles_.set_reach(m, reach(m));
  }

  [[nodiscard]] std::optional<mark> first_edge(index m) {
    std::optional<mark> first;
    double limit = reach(m);
    obstacles_.for_each_hit(m, motorcycles_.start_distance(m), limit, [&](const mark& place) {
      if (!first || motorcycles_.order(m, place, *first) > 0) first = place;
      limit = std::min(limit, place.most());
    });
    return first;
  }

  /// Whether the point where `m` hits a boundary edge lies on the caller's edge of that number.
  [[nodiscard]] bool lies_on_input_edge(index m, index edge, std::size_t number) const {
    const auto after = std::upper_bound(edges_.first_edges.begin(), edges_.first_edges.end(), number);
    const input_parts::part& part =
        input_.parts[static_cast<std::size_t>(after - edges_.first_edges.begin()) - 1];
    const std::size_t place = number - *(after - 1);
    if (place + (input_.is_graph ? 1 : 0) >= part.point_count) return false;
    const index from = part.first_point + static_cast<index>(place);
    const index to = place + 1 < part.point_count ? from + 1 : part.first_point;
    const vertex_predicates& vertices = tests_.vertices();
    const auto holds = [&](index each) {
      const index vertex = tests_.shapes().ends[each].from;
      return vertices.orientation(from, to, vertex) == 0 &&
             vertices.order(from, vertex) * vertices.order(vertex, to) >= 0;
    };
    const auto is_hit_at_start = [&](index each) {
      return tests_.side(tests_.start_of(each), {plane_kind::track, m}) == 0;
    };
    const index next = edges_.next(edge);
    return holds(edge) ? holds(next) || is_hit_at_start(edge) : holds(next) && is_hit_at_start(next);
  }

  void check_end(index m) const {
    const index rival = table_.tracks[m].rival;
    if (rival != none && room_after(rival, ends_[m].crash->other) < 0) {
      claims_.refuse(m, "cannot crash into " + claims_.name_of(rival) + ", which does not get that far");
    }
  }

  void check_passage(index m, obstacle_index& ahead) {
    const double to = reach(m);
    const auto meet = [&](index other) {
      const auto found = motorcycles_.cross(m, other, to);
      if (!found) return;
      const int own_room = room_after(m, found->own);
      const int other_room = own_room < 0 ? -1 : room_after(other, found->other);
      if (other_room < 0) return;
      const int lateness = motorcycles_.lateness(m, other, *found);
      if (lateness >= 0) note_crash(m, other, own_room, lateness == 0);
      if (lateness <= 0) note_crash(other, m, other_room, lateness == 0);
    };
    ahead.for_each_track(m, motorcycles_.start_distance(m), to, meet);
  }

  void note_crash(index m, index other, int room, bool is_tie) {
    if (room > 0) claims_.refuse(m, "runs through the track of " + claims_.name_of(other));
    if (is_tie) {
      ends_[m].ties.push_back(other);
    } else {
      ends_[m].meets_older = true;
    }
  }

  void find_collisions() {
    std::map<std::pair<index, index>, index> unexplained;
    for (index m = motorcycles_.size() - motorcycles_.launched_count(); m < motorcycles_.size(); ++m) {
      const auto& parents = motorcycles_.launch_of(m).parents;
      if (!unexplained.emplace(std::pair{parents[0], parents[1]}, m).second)
        claims_.refuse(m, "is launched twice");
    }
    for (index m = 0; m < motorcycles_.size(); ++m) {
      table<index>& others = ends_[m].ties;
      if (ends_[m].meets_older) continue;
      sort_uniquely(others);
      const offspring starts = offspring_of(motorcycles_, tests_, m, others);
      if (starts == offspring::flat_arc) table_.add_collision(m, others, none);
      if (starts != offspring::motorcycle) continue;
      const auto launched = unexplained.extract({m, others.back()});
      if (!launched)
        claims_.refuse(m,
                       "and " + claims_.name_of(others.back()) + " launch a motorcycle that the graph lacks");
      table_.add_collision(m, others, launched.mapped());
    }
    if (!unexplained.empty()) claims_.refuse(unexplained.begin()->second, "is launched by no collision");
    table_.link_collisions();
  }

  const input_parts& input_;
  boundary& edges_;
  predicates& tests_;
  motorcycle_tables tables_;
  motorcycle_set motorcycles_;
  matched_claims claims_;
  std::vector<track_end> ends_;
  table<index> items_;
  obstacle_index obstacles_;
  track_table table_;
};

}  // namespace rafter::detail
