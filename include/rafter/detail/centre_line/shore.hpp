#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>
#include <utility>

#include "rafter/detail/centre_line/inner_arcs.hpp"
#include "rafter/detail/spatial/segment_index.hpp"

namespace rafter::detail::products {

/// The input edges round a graph's lines, for whatever leaves the skeleton's arcs and must stay inside.
class shore {
 public:
  explicit shore(const inner_arcs& graph) {
    table<edge> edges;
    edges.reserve(graph.whole().faces().size());
    for (const skeleton::face face : graph.whole().faces()) {
      const edge next{face.source().position(), face.target().position()};
      if (graph.has_face(face) && next.from != next.to) edges.push_back(next);
    }
    edges_ = segment_index(std::move(edges));
    edges_.tune();
  }

  /// Whether a segment neither crosses an edge nor leaves one on its outer side. This is exact.
  [[nodiscard]] bool is_clear(point from, point to) const {
    bool clear = true;
    edges_.search(segment_probe::of({from, to}, 0), 0, [&](index item) {
      const edge& bank = edges_[item];
      const int first = turn(bank.from, bank.to, from);
      const int last = turn(bank.from, bank.to, to);
      if (first != last && std::min(first, last) < 0 && straddles(bank, from, to)) clear = false;
    });
    return clear;
  }

  /// The distance to the nearest edge, or `most` if that is less.
  [[nodiscard]] double clearance(point from, double most) const {
    edges_.search(disk_probe(from, most), 0, [&](index item) {
      const edge& bank = edges_[item];
      const point along = direction_between(bank.from, bank.to);
      const point offset = step_between(bank.from, from);
      const double foot = std::clamp(dot_of(offset, along), 0.0, distance(bank.from, bank.to));
      most = std::min(most, distance(offset, moved({}, along, foot)));
    });
    return most;
  }

  /// The distance along a ray to the first edge, or `most` if that is less.
  [[nodiscard]] double sight(point from, point direction, double most) const {
    const auto hit = first_hit(from, direction, most);
    return hit ? distance(from, *hit) : most;
  }

  /// Where a ray first meets an edge, rounded so that the way there is clear.
  [[nodiscard]] std::optional<point> landing(timed_point start, point direction) const {
    if (direction == point{}) return std::nullopt;
    const point from = place_of(start);
    box all = edges_.bounds();
    all.add(from);
    const double span = all.half_perimeter();
    for (double length = std::max(first_ray * start.time, shortest_ray * span);; length *= ray_growth) {
      if (const auto hit = first_hit(from, direction, length)) return pulled_inside(from, *hit);
      if (!(length < span)) return std::nullopt;
    }
  }

  /// Moves a rounded point of the boundary towards `from` until the way between them is clear.
  [[nodiscard]] std::optional<point> pulled_inside(point from, point to) const {
    const point back = direction_between(to, from);
    point end = to;
    for (double pull = first_pull * (rounding_at(from) + rounding_at(to)); !is_clear(from, end); pull *= 2) {
      if (!(pull < distance(from, to))) return std::nullopt;
      end = moved(to, back, pull);
    }
    return end;
  }

 private:
  using edge = detail::segment;

  /// In radii. A short ray opens few boxes, and the bank is mostly within a width of a line's end.
  static constexpr double first_ray = 2;
  /// Each further ray is this many times as long, so all of them cost little more than the last.
  static constexpr double ray_growth = 4;
  /// As a share of the shore's span. It bounds the number of rays from a point whose time is next to nothing.
  static constexpr double shortest_ray = 0x1p-20;
  /// A ray grazes a vertex within this angle: far above the rounding of its direction, and too small to see.
  static constexpr double grazing = 0x1p-30;
  /// As a share of `rounding_at`. It is about the last digit of a coordinate, the least that moves a point.
  static constexpr double first_pull = 1.0 / 16;

  [[nodiscard]] static bool straddles(const edge& bank, point from, point to) {
    return turn(from, to, bank.from) * turn(from, to, bank.to) <= 0;
  }

  [[nodiscard]] std::optional<point> first_hit(point from, point direction, double length) const {
    const point to = moved(from, direction, length);
    std::optional<point> hit;
    double nearest = std::numeric_limits<double>::infinity();
    const double graze = grazing * length;
    edges_.search(segment_probe::of({from, to}, graze), 0, [&](index item) {
      const edge& bank = edges_[item];
      // A ray stops at a vertex that it grazes, rather than run on along an edge.
      const point offset = step_between(from, bank.from);
      if (const double ahead = dot_of(offset, direction); std::abs(cross_of(direction, offset)) < graze &&
                                                          ahead > graze &&
                                                          ahead < std::min(length, nearest + graze)) {
        nearest = ahead - graze;
        hit = bank.from;
      }
      if (turn(bank.from, bank.to, from) < 0 || turn(bank.from, bank.to, to) >= 0) return;
      if (!straddles(bank, from, to)) return;
      const point along = step_between(bank.from, bank.to);
      const double ahead = cross_of(step_between(from, bank.from), along) / cross_of(direction, along);
      if (!(ahead < nearest)) return;
      nearest = ahead;
      // This puts it exactly on an edge that is parallel to an axis.
      const box around = bank.bounds();
      const point met = moved(from, direction, ahead);
      hit = {std::clamp(met.x, around.low_x, around.high_x), std::clamp(met.y, around.low_y, around.high_y)};
    });
    return hit;
  }

  segment_index edges_;
};

}  // namespace rafter::detail::products
