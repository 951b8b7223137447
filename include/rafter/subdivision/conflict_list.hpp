#pragma once

#include <utility>

#include "rafter/roof/slab.hpp"

namespace rafter::detail {

/// Finds the slabs that can be lowest somewhere over a stretch of a cut line: its conflict list.
///
/// The roof rises no faster than one in one, and a slab rises exactly that fast from its edge or its tracks.
/// So up to a distance d from a point at height t, the lowest slab has one of those within t + d of the far
/// end.
class conflict_finder {
 public:
  RAFTER_COLD conflict_finder(const geometry& shapes, const boundary& edges, const track_table& graph,
                              predicates& tests, std::uint64_t budget)
      : shapes_(shapes), edges_(edges), graph_(graph), budget_(budget), seen_(edges.edge_count()) {
    const box bounds = edges.walls.bounds();
    slack_ = 4 * shapes.slack + 0x1p-36 * bounds.half_perimeter() + 4 * rounding_at(bounds.centre());
    table<segment> segments;
    segments.reserve(graph.tracks.size());
    for (const track& each : graph.tracks) segments.push_back(segment_of(each, bounds, tests));
    tracks_ = segment_index(std::move(segments));
    tracks_.tune();
  }

  /// No cut line needs to be followed further.
  [[nodiscard]] double longest_reach() const { return 4 * edges_.walls.bounds().half_perimeter(); }

  [[nodiscard]] const table<index>& found() const { return found_; }

  /// Counts steps of work, beside those of the searches. False once they are over the budget.
  [[nodiscard]] bool charge(std::size_t steps) { return (spent_ += steps + 1) <= budget_; }

  /// Lists the slabs for the stretch from a point of the roof on. False, with no list, if they are over
  /// `most`.
  bool find(const site& from, point direction, double reach, std::size_t most) {
    for (const index edge : found_) seen_[edge] = false;
    found_.clear();
    const point start = position_of(shapes_, from);
    disk_probe disk({start.x + reach * direction.x, start.y + reach * direction.y},
                    from.t + 2 * from.error + reach + slack_);
    const auto add_both = [&](index first, index second) {
      add(first);
      add(second);
      if (found_.size() > most) disk.bounds = {};
    };
    spent_ += edges_.walls.search(disk, edges_.link_of[from.anchor()], [&](index link_number) {
      add_both(edges_.edge_of_half[2 * link_number], edges_.edge_of_half[2 * link_number + 1]);
    });
    spent_ += tracks_.search(disk, 0, [&](index number) {
      const corner arms = shapes_.corners[graph_.tracks[number].corner];
      add_both(arms.left, arms.right);
    });
    return found_.size() <= most;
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
    double length = 24 * bounds.half_perimeter();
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
  std::uint64_t budget_;
  std::uint64_t spent_ = 0;
  segment_index tracks_;
  double slack_ = 0;
  table<bool> seen_;
  table<index> found_;
};

}  // namespace rafter::detail
