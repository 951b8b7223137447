#pragma once

#include <span>
#include <utility>

#include "rafter/detail/motorcycle/collision_rule.hpp"
#include "rafter/detail/motorcycle/leg.hpp"
#include "rafter/detail/motorcycle/track_table.hpp"

namespace rafter::detail {

/// Lists the members of the collision of `member`, and says what it starts. If that is anything, they are in
/// order from left to right.
[[nodiscard]] inline offspring sort_collision(const motorcycle_set& motorcycles, const laid_tracks& tracks,
                                              index member, table<index>& members) {
  members.clear();
  tracks.for_each_member(member, [&](index each) {
    members.push_back(each);
    // This finds the leftmost, if there is one. `offspring_of` checks that.
    if (motorcycles.turn(members[0], each) < 0) std::swap(members[0], members.back());
  });
  return offspring_of(motorcycles, motorcycles.tests(), members[0], std::span(members).subspan(1));
}

/// Gives turns for as long as the schedule has any. In its turn an open track is laid on, and a collision
/// launches what it does.
///
/// Once none is due, each track ends on something that was there no later, and passes nothing of the kind. By
/// induction on time, only the induced graph does so, whatever the order of the turns was.
///
/// It ends because a change at one time of the race undoes only what happens at that time or later, and there
/// are finitely many places where anything can happen. Once all earlier ones are left alone, the ends at the
/// next one are set and never undone. A motorcycle that is launched again gets a new number; how often that
/// happens is bounded only by this argument.
inline void run_race(motorcycle_set& motorcycles, table<laid_track>& all_tracks, obstacle_search& obstacles,
                     schedule& turns, function_ref<void()> after_turn) {
  using state = laid_track::state;
  laid_tracks tracks(all_tracks, motorcycles);
  leg_layer legs(motorcycles, tracks, obstacles, turns);
  table<index> members;
  const auto is_due = [&](index m) {
    return tracks[m].is == state::collided || (tracks[m].is == state::open && tracks[m].reach < infinity);
  };
  for (index m = turns.take(); m != none; m = turns.take()) {
    if (!is_due(m)) continue;
    if (tracks[m].is == state::open) {
      legs.lay(m);
    } else if (sort_collision(motorcycles, tracks, m, members) == offspring::motorcycle) {
      const index launched =
          motorcycles.add_launched(members.front(), members.back(), tracks[members.front()].end.cutter);
      tracks.judge(members.front(), launched);
      obstacles.add_launched(launched);
    } else {
      tracks.judge(m, none);
    }
    for (const index each : tracks.changed) {
      obstacles.set_reach(each, tracks[each].reach);
      if (is_due(each)) turns.add(each);
    }
    tracks.changed.clear();
    after_turn();
  }
}

/// The whole race with no aid: each leg tries every edge and every track.
inline void run_plain_race(motorcycle_set& motorcycles, const boundary& edges, table<laid_track>& tracks) {
  obstacle_search everything(motorcycles, edges);
  schedule any_order;
  tracks.assign(motorcycles.size(), {0});
  for (index m = motorcycles.size(); m-- > 0;) any_order.add(m);
  run_race(motorcycles, tracks, everything, any_order, [] {});
}

/// The graph that a finished race has left. Tracks are numbered anew, without the withdrawn ones.
[[nodiscard]] inline track_table list_tracks(const motorcycle_set& motorcycles, table<laid_track>& tracks) {
  track_table found;
  table<index> numbers;
  numbers.resize_for_overwrite(tracks.size());
  found.tracks.reserve(tracks.size());
  table<index> collided;
  for (index m = 0; m < count_of(tracks); ++m) {
    const laid_track& own = tracks[m];
    if (own.is == laid_track::state::withdrawn) continue;
    numbers[m] = count_of(found.tracks);
    found.tracks.push_back(own.has_end() ? track{m, none, none, own.end.cutter, own.rival} : track{m});
    if (own.is_in_collision()) collided.push_back(m);
  }
  for (track& each : found.tracks) each.rival = each.rival == none ? none : numbers[each.rival];
  table<index> members;
  table<bool> is_listed(tracks.size());
  for (const index m : collided) {
    if (is_listed[m]) continue;
    const offspring starts = sort_collision(motorcycles, {tracks, motorcycles}, m, members);
    for (const index each : members) is_listed[each] = true;
    if (starts == offspring::nothing) continue;
    const index launched = tracks[members.front()].launched;
    for (index& each : members) each = numbers[each];
    found.add_collision(members.front(), std::span(members).subspan(1),
                        launched == none ? none : numbers[launched]);
  }
  found.link_collisions();
  return found;
}

}  // namespace rafter::detail
