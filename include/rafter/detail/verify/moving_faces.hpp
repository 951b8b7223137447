#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numbers>
#include <span>
#include <vector>

#include "rafter/detail/verify/slopes.hpp"

namespace rafter::detail::checking {

/// Checks each face of a skeleton whose speeds differ: it lies in the plane of its edge at the speed that it
/// reports, its edge never has a negative length in sum, and its arcs are of the right kinds. Nothing so
/// local proves that this is the wavefront's roof, and not some other.
class moving_face_check {
  using border = snapshot::border;
  using region = snapshot::region;

 public:
  moving_face_check(const shape& input, const snapshot& result)
      : result_(result), tolerance_(input.points()), frames_(frames_of(input, result)) {
    for (std::size_t at = 0; at < frames_.size(); ++at) {
      if (result.faces[at].step) frames_[at].way = way_of_step(result.faces[at]);
    }
  }

  void run(bool expect_rays) {
    for (std::size_t at = 0; at < frames_.size(); ++at) {
      const region& face = result_.faces[at];
      demand(face.speed >= 0 && std::isfinite(face.speed), "a face has an impossible speed", face.source);
      for (const border& arc : result_.borders_of(face)) {
        check_plane(face, frames_[at], node(arc.from));
        check_plane(face, frames_[at], node(arc.to));
        check_kind(frames_[at], arc);
      }
      check_sweep(face, frames_[at]);
    }
    // Both faces of a ray have counted its turn. Parts with standing sides need never meet.
    const double turns = turning_ / (4 * std::numbers::pi);
    demand(std::abs(turns - (expect_rays ? std::max(1.0, std::round(turns)) : 0)) < tolerance::of_turns,
           "the rays do not go round", {});
  }

 private:
  [[nodiscard]] const snapshot::spot& node(index at) const { return result_.nodes[at]; }

  [[nodiscard]] point way_of_step(const region& step) const {
    const index before = result_.borders_of(step).back().other_face;
    const index after = result_.borders_of(step).front().other_face;
    const double lead = result_.faces[before].speed - result_.faces[after].speed;
    demand(step.speed == 0, "a step moves", step.source);
    demand(lead != 0, "a step lies between edges of one speed", step.source);
    const point way = frames_[lead > 0 ? before : after].way;
    return lead > 0 ? point{way.y, -way.x} : point{-way.y, way.x};
  }

  /// A step's own origin is a rounded event, which may lie far out.
  [[nodiscard]] double room(const snapshot::spot& spot, const frame& from) const {
    if (spot.infinite) return tolerance::relative * size_of(spot.at);
    return tolerance_.at(size_of(step_between(from.origin, spot.at)) +
                         size_of(step_between(node(0).at, from.origin)));
  }

  void check_plane(const region& face, const frame& own, const snapshot::spot& spot) const {
    const double error =
        spot.infinite ? cross(own.way, spot.at) - face.speed : own.height(spot.at) - face.speed * spot.time;
    demand(std::abs(error) <= room(spot, own), "a node is off the plane of its face",
           spot.infinite ? own.origin : spot.at);
  }

  /// An arc that rises is the corner at the end of its face's edge, and one that falls the corner at the
  /// start.
  void check_kind(const frame& own, const border& arc) {
    const snapshot::spot& from = node(arc.from);
    const snapshot::spot& to = node(arc.to);
    const int rise = to.infinite           ? 1
                     : from.infinite       ? -1
                     : to.time > from.time ? 1
                     : to.time < from.time ? -1
                                           : 0;
    const point other = frames_[arc.other_face].way;
    const double turn = cross(own.way, other);
    const point at = from.infinite ? to.at : from.at;
    const bool is_straight = std::abs(turn) <= tolerance::relative;
    demand(arc.kind != arc_kind::flat || (is_straight && dot(own.way, other) > 0),
           "a flat arc lies in a corner", at);
    demand(is_straight || rise == 0 || (arc.kind == arc_kind::ridge) == (turn * rise > 0),
           "an arc has the wrong kind", at);
    if (from.infinite || to.infinite) {
      const double angle = std::abs(std::atan2(turn, dot(own.way, other)));
      turning_ += arc.kind == arc_kind::ridge ? -angle : angle;
    }
  }

  /// The area of a bounded face, along its edge and in time, is its edge's length summed over time.
  void check_sweep(const region& face, const frame& own) const {
    const std::span<const border> borders = result_.borders_of(face);
    double area = 0;
    double slack = 0;
    bool is_bounded = true;
    for (std::size_t at = 0; at < borders.size(); ++at) {
      const snapshot::spot& from = node(borders[at].from);
      const snapshot::spot& to = node(borders[at].to);
      is_bounded = is_bounded && !to.infinite;
      demand(is_bounded || !face.inside, "the roof is open", from.at);
      if (to.infinite) {
        const snapshot::spot& back = node(borders[at + 1].from);
        demand(dot(own.way, step_between(back.at, to.at)) >= -room(to, own) - room(back, own),
               "two rays of a face will cross", from.at);
      }
      area += (own.along(from.at) + own.along(to.at)) * (to.time - from.time);
      slack += (room(from, own) + room(to, own)) * (to.time + from.time);
    }
    demand(!is_bounded || area >= -slack, "a face has turned over", face.source);
  }

  const snapshot& result_;
  tolerance tolerance_;
  std::vector<frame> frames_;
  double turning_ = 0;
};

}  // namespace rafter::detail::checking
