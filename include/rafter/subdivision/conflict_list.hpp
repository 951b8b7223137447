#pragma once

#include <utility>
#include <vector>

#include "rafter/roof/slab.hpp"

namespace rafter::detail {

/// Finds the slabs that can be lowest somewhere over the start of a cut line: its conflict list.
///
/// The roof rises no faster than one in one, and a slab rises exactly that fast from its edge or its tracks.
/// So up to a distance d from an input vertex, the lowest slab has one of those within d of the point at d.
class conflict_finder {
 public:
  conflict_finder(const geometry& shapes, const boundary& edges, const track_table& graph, predicates& tests)
      : shapes_(shapes), edges_(edges), graph_(graph), seen_(edges.edge_count()) {
    const box bounds = edges.walls.bounds();
    slack_ = 4 * shapes.slack + 0x1p-36 * bounds.half_perimeter() + 4 * rounding_at(bounds.centre());
    std::vector<segment> segments;
    segments.reserve(graph.tracks.size());
    for (const track& each : graph.tracks) segments.push_back(segment_of(each, bounds, tests));
    tracks_ = segment_index(std::move(segments));
    tracks_.tune();
  }

  /// No cut line needs to be followed further.
  [[nodiscard]] double longest_reach() const { return 4 * edges_.walls.bounds().half_perimeter(); }

  const std::vector<index>& find(const cut_line& line, index near_edge, double reach) {
    for (const index edge : found_) seen_[edge] = false;
    found_.clear();
    const point from = shapes_.vertices[line.from];
    const disk_probe disk({from.x + reach * line.direction.x, from.y + reach * line.direction.y},
                          reach + slack_);
    edges_.walls.search(disk, edges_.link_of[near_edge], [&](index link_number) {
      add(edges_.edge_of_half[2 * link_number]);
      add(edges_.edge_of_half[2 * link_number + 1]);
    });
    tracks_.search(disk, 0, [&](index number) {
      add(shapes_.corners[graph_.tracks[number].corner].left);
      add(shapes_.corners[graph_.tracks[number].corner].right);
    });
    return found_;
  }

 private:
  void add(index edge) {
    if (edge == none || seen_[edge]) return;
    seen_[edge] = true;
    found_.push_back(edge);
  }

  /// The part of a track that a disk can reach, or a little more.
  [[nodiscard]] segment segment_of(const track& each, const box& bounds, predicates& tests) const {
    const corner arms = shapes_.corners[each.corner];
    const auto end_of = [&](const track& ended) { return tests.locate(end_planes(shapes_, ended)); };
    const point start =
        each.origin == none
            ? shapes_.vertices[shapes_.ends[arms.right].from]
            : position_of(shapes_, tests.sharpened(end_of(graph_.tracks[graph_.members_of(each.origin)[0]])));
    const point direction = motion_of(tests, arms).rounded_direction();
    double length = 12 * bounds.half_perimeter();
    if (!each.escapes()) {
      const site end = end_of(each);
      const point place = position_of(shapes_, end);
      const double reached =
          direction.x * (place.x - start.x) + direction.y * (place.y - start.y) + 2 * end.error;
      if (reached < length) length = reached;
    }
    return {start, {start.x + length * direction.x, start.y + length * direction.y}};
  }

  const geometry& shapes_;
  const boundary& edges_;
  const track_table& graph_;
  segment_index tracks_;
  double slack_ = 0;
  std::vector<bool> seen_;
  std::vector<index> found_;
};

}  // namespace rafter::detail
