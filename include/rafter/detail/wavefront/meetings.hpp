#pragma once

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include "rafter/detail/wavefront/foresight.hpp"

namespace rafter::detail::weighted {

/// Sorts the events of one time into the points where they happen, and makes a node of each.
class meetings {
 public:
  /// A point between the ends of a piece.
  struct stop {
    index target;
    index hitter;
  };

  explicit meetings(front& state) : front_(state) {}

  void gather(std::span<const event> batch) {
    for (const member& each : members_) member_of_[each.corner] = none;
    members_.clear();
    stops_.clear();
    if (member_of_.size() < front_.pieces.size()) member_of_.resize(front_.pieces.size(), none);
    for (const event& each : batch) {
      const index own = enrol(each.owner);
      if (each.what == event::kind::hit_middle) {
        stops_.push_back({each.target, each.owner});
      } else {
        unite(own,
              enrol(each.what == event::kind::hit_start ? each.target : front_.pieces[each.target].next));
      }
    }
    if (stops_.size() > 1) sort_stops();
    if (batch.size() > 1 && !stops_.empty()) drop_stops_behind_walls();
    add_nodes(batch);
    corners_.clear();
    for (index k = 0; k < count_of(members_); ++k) {
      members_[k].node = members_[find(k)].node;
      corners_.push_back(members_[k].corner);
    }
  }

  /// The pieces whose corners end now.
  [[nodiscard]] std::span<const index> corners() const { return corners_; }
  /// Those of one piece come together, in order along it.
  [[nodiscard]] std::span<const stop> stops() const { return stops_; }
  /// Where the corner of a piece ends, or `none` if it goes on.
  [[nodiscard]] index node_of(index corner) const {
    return corner < member_of_.size() && member_of_[corner] != none ? members_[member_of_[corner]].node
                                                                    : none;
  }

 private:
  struct member {
    index corner;
    index parent;
    index node = none;
    const moving::triple* planes = nullptr;
  };

  index enrol(index corner) {
    index& number = member_of_[corner];
    if (number == none) {
      number = count_of(members_);
      members_.push_back({corner, number});
    }
    return number;
  }

  index find(index number) {
    while (members_[number].parent != number)
      number = members_[number].parent = members_[members_[number].parent].parent;
    return number;
  }
  void unite(index a, index b) { members_[find(b)].parent = find(a); }

  /// Positive if the first stop lies beyond the second, on their piece.
  [[nodiscard]] int order(const stop& a, const stop& b) {
    if (find(member_of_[a.hitter]) == find(member_of_[b.hitter])) return 0;
    const piece& target = front_.pieces[a.target];
    const piece& first = front_.pieces[a.hitter];
    const piece& second = front_.pieces[b.hitter];
    const index across = front_.shapes.turn(second.plane, target.plane) != 0 ? second.plane : second.guide;
    return front_.tests.side({first.plane, first.guide, target.plane}, across) *
           front_.shapes.turn(across, target.plane);
  }

  void sort_stops() {
    std::sort(stops_.begin(), stops_.end(), [&](const stop& a, const stop& b) {
      return a.target != b.target ? a.target < b.target : order(a, b) < 0;
    });
    const auto end = std::unique(stops_.begin(), stops_.end(), [&](const stop& a, const stop& b) {
      if (a.target != b.target || order(a, b) != 0) return false;
      unite(member_of_[a.hitter], member_of_[b.hitter]);
      return true;
    });
    stops_.erase(end, stops_.end());
  }

  /// A corner can reach a standing line just as an edge lies down on its far side. The corner has then hit
  /// that edge's plane, but only the near side of the line, unless the far side has an event there too.
  void drop_stops_behind_walls() {
    walls_.clear();
    const auto note = [&](index corner, index which) {
      if (front_.pieces[which].line.speed == 0)
        walls_.emplace_back(find(member_of_[corner]), front_.pieces[which].plane);
    };
    for (const stop& each : stops_) note(each.hitter, each.target);
    for (const member& each : members_) {
      note(each.corner, each.corner);
      note(each.corner, front_.pieces[each.corner].previous);
    }
    std::sort(walls_.begin(), walls_.end());
    std::erase_if(stops_, [&](const stop& each) {
      const piece& target = front_.pieces[each.target];
      const index group = find(member_of_[each.hitter]);
      bool is_screened = false;
      for (auto wall = std::lower_bound(walls_.begin(), walls_.end(), std::pair{group, index{0}});
           wall != walls_.end() && wall->first == group; ++wall) {
        if (front_.shapes.turn(wall->second, target.plane) != 0) continue;
        if (!front_.shapes.face_one_way(wall->second, target.plane)) return false;
        is_screened = target.line.speed > 0;
      }
      return is_screened;
    });
  }

  /// A node takes the planes with the shortest definitions. All get one time, so that ridges are level.
  void add_nodes(std::span<const event> batch) {
    for (const event& each : batch) {
      const moving::triple*& best = members_[find(member_of_[each.owner])].planes;
      if (best == nullptr || front_.shapes.depth_of(each.when.planes) < front_.shapes.depth_of(*best))
        best = &each.when.planes;
    }
    auto& nodes = front_.traced.tables.nodes;
    const std::size_t first = nodes.size();
    for (member& each : members_) {
      if (each.planes == nullptr) continue;
      each.node = front_.tests.add_event(*each.planes);
      const moving::site& at = front_.shapes.sites[each.node];
      nodes.push_back(
          {at.anchor.x + at.at.x.value + 0.0, at.anchor.y + at.at.y.value + 0.0,
           nodes.size() > first ? nodes.back().time : std::max(nodes.back().time, at.at.time.value)});
    }
  }

  front& front_;
  table<index> member_of_;  ///< For each piece.
  std::vector<member> members_;
  std::vector<index> corners_;
  std::vector<stop> stops_;
  std::vector<std::pair<index, index>> walls_;  ///< The planes of standing pieces, each after its group.
};

}  // namespace rafter::detail::weighted
