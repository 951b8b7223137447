#pragma once

#include <algorithm>
#include <cmath>
#include <concepts>
#include <cstddef>

#include "rafter/detail/spatial/box_group.hpp"
#include "rafter/detail/spatial/wedge_group.hpp"

namespace rafter::detail {

/// Two segments.
struct segment_pair {
  double_pair from_x, from_y, to_x, to_y;

  segment_pair(const segment& a, const segment& b)
      : from_x(a.from.x, b.from.x), from_y(a.from.y, b.from.y), to_x(a.to.x, b.to.x), to_y(a.to.y, b.to.y) {}

  [[nodiscard]] box_pair bounds() const {
    return {lesser(from_x, to_x), lesser(from_y, to_y), greater(from_x, to_x), greater(from_y, to_y)};
  }
};

/// A region to search. Each test gives a bit for each of two things that meet its `bounds`, and may set it
/// when in doubt. Boxes of lower rank are searched first, or wedges that it enters sooner: that test also
/// writes those two `entries`.
template <class Probe>
concept probe = requires(const Probe& region, box rectangle, box_pair boxes, wedge_group wedges,
                         segment_pair segments, double* entries) {
  { region.bounds } -> std::convertible_to<box>;
  { region.rank(rectangle) } -> std::same_as<double>;
  { region.may_meet(boxes) } -> std::same_as<unsigned>;
  { region.may_meet(boxes, wedges, std::size_t{2}, entries) } -> std::same_as<unsigned>;
  { region.may_meet(segments) } -> std::same_as<unsigned>;
};

/// The points within `margin` of a segment.
struct segment_probe {
  segment ends;
  point direction;
  double margin;
  point margins;  ///< Along each axis. Wedges are tested by these.
  box bounds;

  /// `unit_direction` is that of the line that `stretch` lies on.
  segment_probe(segment stretch, point unit_direction, double slack)
      : ends(stretch),
        direction(unit_direction),
        margin(slack + 3 * (rounding_at(stretch.from) + rounding_at(stretch.to))),
        margins{margin, margin},
        bounds(stretch.bounds().grown(margin)) {}

  /// With a slack for each axis. One coordinate may be huge, and the other still sharp.
  segment_probe(segment stretch, point slack) : segment_probe(stretch, stretch.direction(), 0) {
    // A shorter segment has no sure direction, and a margin must not be zero.
    constexpr double least = 1e-150;
    const point rounding = rounding_within(stretch.bounds());
    margin += std::abs(direction.y) * slack.x + std::abs(direction.x) * slack.y + rounding_at(slack) + least;
    margins = {slack.x * (1 + search_roundoff) + 6 * rounding.x + least,
               slack.y * (1 + search_roundoff) + 6 * rounding.y + least};
    bounds = stretch.bounds().grown(std::max(margins.x, margins.y));
  }

  [[nodiscard]] static segment_probe of(segment stretch, double slack) {
    return {stretch, stretch.direction(), slack};
  }

  [[nodiscard]] double rank(const box& other) const {
    return direction.x * (other.low_x + other.high_x) + direction.y * (other.low_y + other.high_y);
  }

  [[nodiscard]] double leftward(point at) const {
    return direction.x * (at.y - ends.from.y) - direction.y * (at.x - ends.from.x);
  }

  [[nodiscard]] RAFTER_ALWAYS_INLINE unsigned may_meet(const box_pair& other) const {
    const double_pair spread =
        (other.high_y - other.low_y) * (0.5 * std::abs(direction.x) + 2 * search_roundoff) +
        (other.high_x - other.low_x) * (0.5 * std::abs(direction.y) + 2 * search_roundoff);
    return abs(leftward((other.low_x + other.high_x) * 0.5, (other.low_y + other.high_y) * 0.5)) <=
           spread + margin;
  }

  [[nodiscard]] unsigned may_meet(const box_pair& other, const wedge_group& wedges, std::size_t k,
                                  double* entries) const {
    unsigned within_sides = 3;
    for (const strip_group& side : wedges.sides) {
      const double_pair first = side.across_from(k, ends.from);
      const double_pair second = side.across_from(k, ends.to);
      within_sides &=
          greater(double_pair(side.low + k) - greater(first, second),
                  lesser(first, second) - double_pair(side.high + k)) <= side.room_from(k, margins);
      if (within_sides == 0) return 0;
    }
    double_pair enters = 0;
    double_pair leaves = 1;
    const auto clip = [&](double_pair first, double_pair second, double_pair low, double_pair high,
                          double_pair room) {
      // Along the strip, this gives huge values of the right signs, since `room` is more than the nudge.
      const double_pair inverse = 1 / (second - first + 1e-300);
      const double_pair one = (low - room - first) * inverse;
      const double_pair two = (high + room - first) * inverse;
      enters = greater(enters, lesser(one, two));
      leaves = lesser(leaves, greater(one, two));
    };
    for (const strip_group& side : wedges.sides)
      clip(side.across_from(k, ends.from), side.across_from(k, ends.to), double_pair(side.low + k),
           double_pair(side.high + k), side.room_from(k, margins));
    clip(ends.from.x, ends.to.x, other.low_x, other.high_x, margins.x);
    clip(ends.from.y, ends.to.y, other.low_y, other.high_y, margins.y);
    entries[0] = enters.first();
    entries[1] = enters.second();
    return enters <= leaves;
  }

  [[nodiscard]] RAFTER_ALWAYS_INLINE unsigned may_meet(const segment_pair& other) const {
    const double_pair first = leftward(other.from_x, other.from_y);
    const double_pair second = leftward(other.to_x, other.to_y);
    const double_pair first_room = (abs(other.from_x) + abs(other.from_y)) * search_roundoff + margin;
    const double_pair second_room = (abs(other.to_x) + abs(other.to_y)) * search_roundoff + margin;
    return 0 <= lesser(greater(first + first_room, second + second_room),
                       greater(first_room - first, second_room - second));
  }

 private:
  [[nodiscard]] double_pair leftward(double_pair x, double_pair y) const {
    return (y - ends.from.y) * direction.x - (x - ends.from.x) * direction.y;
  }
};

struct disk_probe {
  point centre;
  double radius;
  box bounds;

  disk_probe(point middle, double reach)
      : centre(middle),
        radius(reach * (1 + 0x1p-40) + 8 * rounding_at(middle)),
        bounds(box{middle.x, middle.y, middle.x, middle.y}.grown(radius)) {}

  [[nodiscard]] static double rank(const box& /*other*/) { return 0; }

  [[nodiscard]] RAFTER_ALWAYS_INLINE unsigned may_meet(const box_pair& other) const {
    const double_pair x = greater(greater(other.low_x - centre.x, centre.x - other.high_x), 0);
    const double_pair y = greater(greater(other.low_y - centre.y, centre.y - other.high_y), 0);
    return x * x + y * y <= radius * radius;
  }

  [[nodiscard]] unsigned may_meet(const box_pair& other, const wedge_group& wedges, std::size_t k,
                                  double* /*entries*/) const {
    unsigned found = may_meet(other);
    for (const strip_group& side : wedges.sides) {
      const double_pair across = side.across_from(k, centre);
      found &= greater(double_pair(side.low + k) - across, across - double_pair(side.high + k)) <= radius;
    }
    return found;
  }

  [[nodiscard]] RAFTER_ALWAYS_INLINE unsigned may_meet(const segment_pair& other) const {
    const double_pair x = other.to_x - other.from_x;
    const double_pair y = other.to_y - other.from_y;
    const double_pair gap_x = centre.x - other.from_x;
    const double_pair gap_y = centre.y - other.from_y;
    // The nearest point need not be exact: any other is further, by no more than it is off.
    const double_pair share = lesser(greater((gap_x * x + gap_y * y) / (x * x + y * y + 1e-300), 0), 1);
    const double_pair reach = (abs(gap_x) + abs(gap_y) + abs(x) + abs(y)) * (2 * search_roundoff) + radius;
    return (gap_x - share * x) * (gap_x - share * x) + (gap_y - share * y) * (gap_y - share * y) <=
           reach * reach;
  }
};

}  // namespace rafter::detail
