#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>

#include "rafter/detail/boundary/boundary.hpp"
#include "rafter/detail/offset/rounded_bevels.hpp"
#include "rafter/detail/offset/strip.hpp"

namespace rafter::detail::products {

/// The strips of all edges, caps and bevels. Once each motorcycle has its crash, their union is what the
/// wavefront has swept.
class strip_set {
 public:
  /// The boundary has no bevels yet, and will have about `count` strips.
  strip_set(const geometry& shapes, const boundary& edges, rounded_bevels& bevels, std::size_t count,
            double time)
      : vertices_(shapes.vertices), tests_(shapes), time_(time) {
    check_plane_count(static_cast<index>(std::min<std::size_t>(count - 1, none)));
    strips_.reserve(count);
    wings_.reserve(edges.edge_count());
    for (const boundary::walk& each : edges.walks) add_walk(shapes, each, bevels);
    measure_wings(edges);
  }

  [[nodiscard]] index size() const { return count_of(strips_); }
  [[nodiscard]] strip& operator[](index edge) { return strips_[edge]; }
  [[nodiscard]] const strip& operator[](index edge) const { return strips_[edge]; }
  [[nodiscard]] const table<wing>& wings() const { return wings_; }
  [[nodiscard]] double time() const { return time_; }
  /// A bound on the error of each point, distance and time that is reckoned from strips near each other.
  [[nodiscard]] double rounding() const { return rounding_; }
  /// Whether there is only one walk, and it turns only one way.
  [[nodiscard]] bool is_convex() const { return is_convex_; }

  [[nodiscard]] point start_of(const strip& own) const { return vertices_[own.first_vertex]; }
  [[nodiscard]] point end_of(const strip& own) const { return vertices_[own.last_vertex]; }
  [[nodiscard]] line_piece edge_of(const strip& own) const {
    return {start_of(own), end_of(own), own.normal};
  }

  [[nodiscard]] double last_time_of(const strip& own) const { return std::min(own.stop, time_); }
  /// How far a front goes on past the end of its edge, and the next one starts before its own.
  [[nodiscard]] double overhang(const strip& own) const { return own.lean * last_time_of(own); }
  [[nodiscard]] point front_start(const strip& own) const {
    return moved(start_of(own), own.vector(-overhang(strips_[own.before]), time_), 1);
  }
  [[nodiscard]] point front_end(const strip& own) const {
    return moved(end_of(own), own.vector(overhang(own), time_), 1);
  }
  [[nodiscard]] line_piece front_of(const strip& own) const {
    return {front_start(own), front_end(own), own.normal};
  }
  /// Negative if the mitres at its ends have passed each other.
  [[nodiscard]] double front_length(const strip& own) const {
    return overhang(strips_[own.before]) + edge_of(own).length() + overhang(own);
  }

  /// Rounding could turn a front round that is no longer than this, for the speed of its ends.
  [[nodiscard]] double length_error(const strip& own, double margin) const {
    const auto lean = [](const strip& each) { return each.is_mitred() ? std::abs(each.lean) : 0; };
    return margin * (2 + lean(strips_[own.before]) + lean(own));
  }

  /// The start of a front, as a corner of the result.
  [[nodiscard]] point corner_before(const strip& own) const {
    const strip& before = strips_[own.before];
    return before.is_mitred() ? aligned(front_start(own), before) : front_start(own);
  }

  /// The front that starts where this one ends, if any.
  [[nodiscard]] index successor(index edge) const {
    if (strips_[edge].is_mitred()) return strips_[edge].after;
    return joints_.empty() ? none : joints_[edge];
  }
  void join(index edge, index next) {
    if (joints_.empty()) joints_.resize(size(), none);
    joints_[edge] = next;
  }

  /// Whether two edges have length, and run the same way along exactly one line.
  [[nodiscard]] bool are_in_line(const strip& a, const strip& b) const {
    return a.has_length() && b.has_length() && dot_of(a.normal, b.normal) > 0 &&
           tests_.orientation(a.first_vertex, a.last_vertex, b.first_vertex) == 0 &&
           tests_.orientation(a.first_vertex, a.last_vertex, b.last_vertex) == 0;
  }

  /// Puts a point of a front exactly on it, if that runs along an axis.
  [[nodiscard]] point aligned(point at, const strip& own) const {
    if (own.normal.x == 0) at.y = start_of(own).y + own.normal.y * time_;
    if (own.normal.y == 0) at.x = start_of(own).x + own.normal.x * time_;
    return at;
  }

 private:
  /// A normal is within 100 roundoffs, a lean within twice that times its corner's squared speed, and a
  /// distance adds under 32 of its own size. This is 512.
  static constexpr double relative_error = 0x1p-44;
  /// 32 roundoffs, for the few sums that make a point from a vertex.
  static constexpr double coordinate_error = 0x1p-48;

  [[nodiscard]] static point normal_of(const geometry& shapes, index edge) {
    return {shapes.frames[edge].normal_x, shapes.frames[edge].normal_y};
  }

  /// The sine of the turn to the right. Its sign is exact.
  [[nodiscard]] double sine_at(const geometry& shapes, corner arms) const {
    const double sine = cross_of(normal_of(shapes, arms.right), normal_of(shapes, arms.left));
    if (std::abs(sine) >= relative_error) return sine;
    const int turn = tests_.cross(shapes.ends[arms.left].direction(), shapes.ends[arms.right].direction());
    return -turn * std::max(std::abs(sine), roundoff<double>);
  }

  /// The tangent of half a turn.
  [[nodiscard]] static double lean_of(double sine, double cosine) {
    return cosine > 0 ? sine / (1 + cosine) : (1 - cosine) / sine;
  }

  void add_walk(const geometry& shapes, const boundary::walk& walk, rounded_bevels& bevels) {
    const index first_strip = size();
    const index first_wing = count_of(wings_);
    for (index edge = walk.first; edge < walk.end; ++edge) {
      const edge_ends ends = shapes.ends[edge];
      const index number = count_of(wings_);
      if (ends.has_length())
        wings_.push_back({.edge = edge, .first = size(), .before = number - 1, .after = number + 1});
      const corner arms{edge, edge + 1 == walk.end ? walk.first : edge + 1};
      point normal = normal_of(shapes, edge);
      const point out = normal_of(shapes, arms.right);
      index from = ends.from;
      const auto add = [&](double sine, point next) {
        const index own = size();
        strips_.push_back(
            {normal, lean_of(sine, dot_of(normal, next)), infinity, from, ends.last(), own - 1, own + 1});
        normal = next;
        from = ends.last();
      };
      double sine = sine_at(shapes, arms);
      if (sine > 0) {
        for (const point bevel : bevels.normals(arms, normal, out)) {
          add(cross_of(bevel, normal), bevel);
          sine = cross_of(out, bevel);
        }
      }
      add(sine, out);
      wings_.back().end = size();
    }
    strips_[first_strip].before = size() - 1;
    strips_.back().after = first_strip;
    wings_[first_wing].before = count_of(wings_) - 1;
    wings_.back().after = first_wing;
  }

  /// At a convex corner, both fronts are cut back to a mitre if what each loses lies over the other's edge.
  [[nodiscard]] bool has_room_for_mitre(const strip& own) const {
    const double sine = -2 * own.lean / (1 + own.lean * own.lean);
    return time_ * std::max(sine, -own.lean) <
           std::min(edge_of(own).length(), edge_of(strips_[own.after]).length());
  }

  void measure_wings(const boundary& edges) {
    double most_lean = 0;
    double longest = 0;
    double farthest = 0;
    bool turns_left = false;
    bool turns_right = false;
    for (wing& each : wings_) {
      strip& own = strips_[each.first];
      double lean = own.lean;
      for (index k = each.first + 1; k < each.end; ++k) lean = std::max(lean, strips_[k].lean);
      if (lean > 0) each.speed = std::sqrt(1 + lean * lean);
      if (lean < 0 && !has_room_for_mitre(own)) own.stop = 0;
      if (own.is_mitred()) most_lean = std::max(most_lean, std::abs(lean));
      turns_left = turns_left || lean < 0;
      turns_right = turns_right || lean > 0;
      longest = std::max(longest, edge_of(own).length());
      farthest = std::max({farthest, std::abs(start_of(own).x), std::abs(start_of(own).y)});
    }
    is_convex_ = edges.walks.size() == 1 && turns_left != turns_right;
    rounding_ =
        relative_error * (2 * longest + time_ * (1 + most_lean * most_lean)) + coordinate_error * farthest;
  }

  std::span<const point> vertices_;
  vertex_predicates tests_;
  double time_;
  bool is_convex_ = false;
  double rounding_ = 0;
  table<strip> strips_;
  table<wing> wings_;
  table<index> joints_;  ///< For each strip, once there are any.
};

}  // namespace rafter::detail::products
