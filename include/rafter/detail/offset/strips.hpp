#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>

#include "rafter/detail/boundary/boundary.hpp"
#include "rafter/detail/offset/neighbour_list.hpp"
#include "rafter/detail/plane/vectors.hpp"

namespace rafter::detail::products {

/// The plan of an edge's slab, cut off at the time of an offset. Its far side is its *front*.
struct strip {
  point start;
  point normal;
  double length = 0;
  /// How fast the corner at its end moves along the edge. A motorcycle starts there if this is positive.
  double lean = 0;
  double crash = infinity;  ///< The time at which that motorcycle stops.
  index first_vertex = 0;
  index last_vertex = 0;
  index before = 0;
  index after = 0;

  [[nodiscard]] bool has_length() const { return first_vertex != last_vertex; }
  [[nodiscard]] bool has_motorcycle() const { return lean > 0; }
  [[nodiscard]] point direction() const { return {normal.y, -normal.x}; }
  /// The vector that goes so far along the edge, and so far away from it.
  [[nodiscard]] point vector(double along, double away) const {
    return {along * normal.y + away * normal.x, away * normal.y - along * normal.x};
  }
  [[nodiscard]] point velocity() const { return vector(lean, 1); }
  [[nodiscard]] double speed() const { return std::sqrt(1 + lean * lean); }
};

/// The part of the way from `from` to `to` that lies along a unit vector.
[[nodiscard]] inline double way_along(point unit, point from, point to) {
  return dot_of(unit, step_between(from, to));
}

/// A closed range of one variable, which linear conditions narrow.
struct stretch {
  double low;
  double high;

  [[nodiscard]] bool is_empty() const { return low > high; }

  /// Keeps the x for which `value + slope * x` is at most `most`.
  void keep_below(double value, double slope, double most) {
    if (slope > 0) high = std::min(high, (most - value) / slope);
    if (slope < 0) low = std::max(low, (most - value) / slope);
    if (slope == 0 && value > most) low = infinity;
  }
  void keep_between(double value, double slope, double least, double most) {
    keep_below(value, slope, most);
    keep_below(-value, -slope, -least);
  }
};

/// The strips of all edges. Once each motorcycle has its crash, their union is what the wavefront has swept.
class strip_set {
 public:
  strip_set(const geometry& shapes, const boundary& edges, double time)
      : vertices_(shapes.vertices), time_(time) {
    strips_.reserve(edges.edge_count());
    box extent;
    for (index edge = 0; edge < edges.edge_count(); ++edge) {
      const edge_frame& frame = shapes.frames[edge];
      const edge_ends& ends = shapes.ends[edge];
      strip& added = strips_.push_back({.start = {frame.x, frame.y},
                                        .normal = {frame.normal_x, frame.normal_y},
                                        .first_vertex = ends.from,
                                        .last_vertex = ends.last(),
                                        .before = edges.previous(edge),
                                        .after = edges.next(edge)});
      if (!added.has_length()) continue;
      added.length = way_along(added.direction(), added.start, end_of(added));
      extent.add(added.start);
    }
    double most_lean = 0;
    is_convex_ = edges.walks.size() == 1;
    for (index edge = 0; edge < size(); ++edge) {
      strip& own = strips_[edge];
      own.lean = lean_between(shapes, edge, own.after);
      is_convex_ = is_convex_ && own.lean >= 0;
      if (own.has_motorcycle() || is_mitred(own)) most_lean = std::max(most_lean, std::abs(own.lean));
    }
    rounding_ = relative_error * (extent.half_perimeter() + time * (1 + most_lean * most_lean)) +
                coordinate_error * std::max({-extent.low_x, -extent.low_y, extent.high_x, extent.high_y});
  }

  [[nodiscard]] index size() const { return count_of(strips_); }
  [[nodiscard]] strip& operator[](index edge) { return strips_[edge]; }
  [[nodiscard]] const strip& operator[](index edge) const { return strips_[edge]; }
  [[nodiscard]] point end_of(const strip& own) const { return vertices_[own.last_vertex]; }
  [[nodiscard]] double time() const { return time_; }
  /// A bound on the error of each point, distance and time that is reckoned from the strips.
  [[nodiscard]] double rounding() const { return rounding_; }
  /// Whether the strips fan out from one convex walk, and so cannot meet.
  [[nodiscard]] bool is_convex() const { return is_convex_; }

  /// Whether a front ends where the next one starts. At a convex corner both are cut back to there, if what
  /// each loses lies over the other's edge.
  [[nodiscard]] bool is_mitred(const strip& own) const {
    if (own.lean >= 0) return own.crash == infinity;
    const double sine = -2 * own.lean / (1 + own.lean * own.lean);
    return time_ * std::max(sine, -own.lean) < std::min(own.length, strips_[own.after].length);
  }

  /// How far a front goes on past the end of its edge, and the next one starts before its own.
  [[nodiscard]] double overhang(const strip& own) const {
    if (is_mitred(own)) return own.lean * time_;
    return own.has_motorcycle() ? own.lean * own.crash : 0;
  }

  /// Finds the strips whose boxes meet. Fails if they are so many that the whole skeleton is quicker.
  [[nodiscard]] bool find_neighbours(work& job) {
    if (is_convex_) return true;
    table<box> boxes;
    boxes.reserve(size());
    table<index> fan_starts;
    for (index edge = 0; edge < size(); ++edge) {
      boxes.push_back(box_of(strips_[edge]));
      // The caps and bevels of one corner fan out, and cannot meet.
      if (strips_[edge].has_length() || strips_[edge - 1].has_length()) fan_starts.push_back(edge);
    }
    fan_starts.push_back(size());
    return neighbours_.find(boxes, fan_starts, job);
  }

  [[nodiscard]] const neighbour_list& neighbours() const { return neighbours_; }

  /// The time by which the neighbours of `edge` have swept a point, with their motorcycles stopped at
  /// `known`. The roof is nowhere steeper than a slab, so it is no higher than this. The edge's own slab is
  /// left out. Gives nothing once such questions have cost too much, as they can about an edge with many
  /// neighbours.
  [[nodiscard]] std::optional<double> arrival(index edge, point at, double known) {
    if (is_convex_) return infinity;
    if (looks_ > looks_for_each_strip * size()) return std::nullopt;
    const strip& own = strips_[edge];
    double first = infinity;
    looks_ += neighbours_.for_each_of(edge, [&](index number) {
      const strip& other = strips_[number];
      const bool is_twin = other.first_vertex == own.last_vertex && other.last_vertex == own.first_vertex;
      if (other.has_length() && !is_twin) first = std::min(first, arrival_from_edge(other, at));
      if (other.after != edge) first = std::min(first, arrival_from_track(other, at, known));
      if (other.before != edge) first = std::min(first, arrival_from_track(strips_[other.before], at, known));
    });
    return first;
  }

 private:
  /// A normal is within 6 roundoffs, a lean within 32 times its corner's squared speed, and a distance adds
  /// under 32 of the input's size. This is 512.
  static constexpr double relative_error = 0x1p-44;
  /// 32 roundoffs, for the few sums that make a point from a vertex.
  static constexpr double coordinate_error = 0x1p-48;
  /// The neighbours that `arrival` may look at, in less time than the whole skeleton takes.
  static constexpr std::size_t looks_for_each_strip = 64;

  /// The tangent of half the turn to the right. Its sign is exact.
  [[nodiscard]] double lean_between(const geometry& shapes, index edge, index next) const {
    const point in = strips_[edge].normal;
    const point out = strips_[next].normal;
    const double cosine = in.x * out.x + in.y * out.y;
    double sine = in.y * out.x - in.x * out.y;
    if (std::abs(sine) < relative_error) {
      const int turn =
          vertex_predicates(shapes).cross(shapes.ends[edge].direction(), shapes.ends[next].direction());
      sine = -turn * std::max(std::abs(sine), roundoff<double>);
    }
    return cosine > 0 ? sine / (1 + cosine) : (1 - cosine) / sine;
  }

  [[nodiscard]] box box_of(const strip& own) const {
    box around = detail::segment{own.start, end_of(own)}.bounds();
    around.add(moved(own.start, own.vector(-std::max(strips_[own.before].lean, 0.0), 1), time_));
    around.add(moved(end_of(own), own.vector(std::max(own.lean, 0.0), 1), time_));
    return around.grown(rounding_);
  }

  [[nodiscard]] static double arrival_from_edge(const strip& own, point at) {
    const double along = way_along(own.direction(), own.start, at);
    const double beyond = std::max({0.0, -along, along - own.length});
    const double away = way_along(own.normal, own.start, at);
    return std::sqrt(beyond * beyond + away * away);
  }

  /// The quickest way rides along the track, and leaves it square to one of its arms.
  [[nodiscard]] double arrival_from_track(const strip& own, point at, double known) const {
    if (!own.has_motorcycle()) return infinity;
    const double speed = own.speed();
    const point heading = own.vector(own.lean / speed, 1 / speed);
    const double along = way_along(heading, end_of(own), at);
    const double aside = std::abs(way_along(quarter_turn(heading), end_of(own), at));
    const double ride = std::clamp(along - aside / own.lean, 0.0, speed * std::min(own.crash, known));
    return ride / speed + std::sqrt((along - ride) * (along - ride) + aside * aside);
  }

  std::span<const point> vertices_;
  double time_;
  double rounding_ = 0;
  bool is_convex_ = false;
  std::size_t looks_ = 0;
  table<strip> strips_;
  neighbour_list neighbours_;
};

}  // namespace rafter::detail::products
