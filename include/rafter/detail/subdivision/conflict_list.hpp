#pragma once

#include <utility>

#include "rafter/detail/merge/slab.hpp"

namespace rafter::detail {

/// Finds the slabs that can be lowest somewhere over a stretch of a cut line: its conflict list.
///
/// The roof rises no faster than one in one, and a slab rises exactly that fast from its edge or its tracks.
/// So up to a distance d from a point at height t, the lowest slab has one of those within t + d of the far
/// end.
class conflict_finder {
 public:
  /// As a share of the input's size. It dwarfs the rounding of directions and distances along a cut line.
  static constexpr double rounding_margin = 0x1p-36;

  conflict_finder(const geometry& shapes, const boundary& edges, track_segments& tracks)
      : shapes_(shapes),
        edges_(edges),
        tracks_(tracks.by_corner),
        slack_(tracks.error + 4 * shapes.slack + rounding_margin * edges.extent.half_perimeter() +
               4 * rounding_at(edges.extent.centre())),
        seen_(edges.edge_count()) {}

  /// The steps taken so far: boxes opened, and slabs tried.
  std::uint64_t spent = 0;
  /// How many searches each one stands for in tuning the index of tracks. At zero it leaves that alone.
  index weight = 0;

  /// No cut line needs to be followed further.
  [[nodiscard]] double longest_reach() const { return most_spans * edges_.extent.half_perimeter(); }

  [[nodiscard]] const table<index>& found() const { return found_; }

  [[nodiscard]] const segment& track_of(index corner) const { return tracks_[corner]; }

  /// Lists the slabs for the stretch from a point of the roof on. False, with no list, if they are over
  /// `most`.
  bool find(const site& from, point direction, double reach, std::size_t most, index start_track) {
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
    spent += edges_.walls.search(disk, edges_.link_of[from.anchor()], [&](index link_number) {
      add_both(edges_.edge_of_half[2 * link_number], edges_.edge_of_half[2 * link_number + 1]);
    });
    const std::size_t cost = tracks_.search(disk, start_track, [&](index number) {
      const corner arms = shapes_.corners[number];
      add_both(arms.left, arms.right);
    });
    spent += cost;
    if (found_.size() > most) return false;
    if (weight == 0) return true;
    const point corner{disk.centre.x + disk.radius, disk.centre.y + disk.radius};
    tracks_.account(cost - std::min(cost, found_.size()), segment_probe::of({disk.centre, corner}, 0),
                    start_track, weight);
    return true;
  }

 private:
  /// In half perimeters of the input. A line that gets this far has left the input well behind.
  static constexpr double most_spans = 4;

  void add(index edge) {
    if (edge == none || seen_[edge]) return;
    seen_[edge] = true;
    found_.push_back(edge);
  }

  const geometry& shapes_;
  const boundary& edges_;
  segment_index& tracks_;
  double slack_;
  table<bool> seen_;
  table<index> found_;
};

}  // namespace rafter::detail
