#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numbers>
#include <span>
#include <vector>

#include "rafter/detail/verify/input_edges.hpp"
#include "rafter/detail/verify/snapshot.hpp"

namespace rafter::detail::checking {

/// The plane of a face, by a point and the unit direction of its edge.
struct frame {
  point origin;
  point way;

  [[nodiscard]] double along(point at) const { return dot(way, step_between(origin, at)); }
  [[nodiscard]] double height(point at) const { return cross(way, step_between(origin, at)); }
};

/// The direction of a step is left to the caller.
[[nodiscard]] inline std::vector<frame> frames_of(const shape& input, const snapshot& result) {
  std::vector<frame> frames;
  frames.reserve(result.faces.size());
  for (const snapshot::region& face : result.faces) {
    const segment given = input_edge(input, face.edge);
    const segment edge = given.directed(face.cap ? face.source == given.from : face.reversed);
    const point way = heading(edge.from, edge.to);
    const point normal = face.bevel ? face.normal : way;
    frames.push_back({face.source, face.has_length() ? way : point{normal.y, -normal.x}});
  }
  return frames;
}

/// Checks that each face is a slope of the roof: in its edge's plane, monotone along that edge, and above a
/// convex chain of valleys, so that rain on it runs to its own edge. Only one roof has such faces.
class slope_check {
  using border = snapshot::border;

 public:
  slope_check(const shape& input, const snapshot& result)
      : result_(result), tolerance_(input.points()), frames_(frames_of(input, result)) {}

  /// With rays, the wavefront after the last event must go round exactly once.
  void run(bool expect_rays) {
    for (std::size_t at = 0; at < frames_.size(); ++at) {
      frame_ = frames_[at];
      borders_ = result_.borders_of(result_.faces[at]);
      if (result_.faces[at].cap) check_cap();
      if (!result_.faces[at].bevel) check_corner(static_cast<index>(at));
      check_plane();
      check_order();
      check_valleys();
    }
    const double turns = turning_ / (2 * std::numbers::pi);
    demand(std::abs(turns - (expect_rays ? 1 : 0)) < tolerance::of_turns,
           "the rays do not go round exactly once", {});
  }

 private:
  /// A node is held against the plane of a face that is not its own, so it gets this many times the room.
  static constexpr double valley_room = 4;

  struct valley {
    double start;
    index other_face;
  };

  [[nodiscard]] const snapshot::spot& node(index at) const { return result_.nodes[at]; }

  [[nodiscard]] double room(const snapshot::spot& spot, const frame& from) const {
    return spot.infinite ? tolerance::relative * size_of(spot.at)
                         : tolerance_.at(size_of(step_between(from.origin, spot.at)));
  }

  [[nodiscard]] index next_face(index face) const {
    return result_.borders_of(result_.faces[face]).front().other_face;
  }

  /// The nearest face that is no bevel, from the one across an arc of the face in hand, and on round the
  /// vertex.
  [[nodiscard]] const snapshot::region& past_bevels(bool forward) const {
    std::span<const border> borders = borders_;
    for (std::size_t steps = 0;; ++steps) {
      demand(steps < frames_.size(), "a vertex has nothing but bevels", frame_.origin);
      const snapshot::region& face = result_.faces[(forward ? borders.front() : borders.back()).other_face];
      if (!face.bevel) return face;
      borders = result_.borders_of(face);
    }
  }

  void check_cap() const {
    const snapshot::region& right = past_bevels(true);
    demand(!right.cap && right.target == past_bevels(false).source, "a cap is at no loose end",
           frame_.origin);
  }

  /// A reflex corner is halved until it keeps to the mitre limit, and no further.
  void check_corner(index face) {
    const point at = result_.faces[face].target;
    ways_.assign(1, frames_[face].way);
    do {
      demand(ways_.size() <= frames_.size(), "a vertex has nothing but bevels", at);
      face = next_face(face);
      ways_.push_back(frames_[face].way);
    } while (result_.faces[face].bevel);
    check_halves(ways_, at);
  }

  void check_halves(std::span<const point> ways, point at) const {
    const point in = ways.front();
    const point out = ways.back();
    const double room = 1 + dot(in, out) - 2 / (result_.mitre_limit * result_.mitre_limit);
    if (ways.size() == 2) {
      return demand(cross(in, out) > -tolerance::relative || room > -tolerance::relative,
                    "a corner passes the mitre limit", at);
    }
    demand(cross(in, out) < tolerance::relative && room < tolerance::relative, "a corner needs no bevel", at);
    const point halfway =
        heading({}, dot(in, out) > 0 ? point{in.x + out.x, in.y + out.y} : point{in.y - out.y, out.x - in.x});
    const auto found = std::find_if(ways.begin() + 1, ways.end() - 1, [&](point way) {
      return size_of(step_between(way, halfway)) < tolerance::relative;
    });
    demand(found != ways.end() - 1, "a bevel is not halfway round its corner", at);
    check_halves({ways.begin(), found + 1}, at);
    check_halves({found, ways.end()}, at);
  }

  void check_plane() const {
    for (const border& arc : borders_) {
      for (const snapshot::spot& spot : {node(arc.from), node(arc.to)}) {
        const double error =
            spot.infinite ? cross(frame_.way, spot.at) - 1 : frame_.height(spot.at) - spot.time;
        demand(std::abs(error) <= room(spot, frame_), "a node is off the plane of its face",
               spot.infinite ? frame_.origin : spot.at);
      }
    }
  }

  /// How an arc moves along the edge and in time, and how much of either may be rounding.
  struct movement {
    double along;
    double rise;
    double room;
  };

  [[nodiscard]] movement movement_of(const border& arc) const {
    const snapshot::spot& from = node(arc.from);
    const snapshot::spot& to = node(arc.to);
    if (to.infinite) return {dot(frame_.way, to.at), 1, room(to, frame_)};
    if (from.infinite) return {-dot(frame_.way, from.at), -1, room(from, frame_)};
    return {dot(frame_.way, step_between(from.at, to.at)), to.time - from.time,
            room(from, frame_) + room(to, frame_)};
  }

  /// Counter-clockwise, a face goes forward up valleys, back over ridges, and forward down valleys.
  void check_order() {
    enum { climbing, returning, descending } stage = climbing;
    valleys_.clear();
    std::size_t climbed = 0;
    for (std::size_t at = 0; at < borders_.size(); ++at) {
      const border& arc = borders_[at];
      const point near = node(node(arc.from).infinite ? arc.to : arc.from).at;
      const auto [along, rise, slack] = movement_of(arc);
      if (along < -slack) {
        demand(arc.kind == arc_kind::ridge, "a ridge has another kind", near);
        demand(stage != descending, "a face is not monotone", near);
        stage = returning;
      } else if (along > slack) {
        demand(arc.kind == arc_kind::valley, "a valley has another kind", near);
        if (stage == returning || rise < -slack) stage = descending;
        demand(stage == climbing || rise <= slack, "a valley does not drain to its edge", near);
        valleys_.push_back({node(arc.from).infinite ? -HUGE_VAL : frame_.along(near), arc.other_face});
        climbed += stage == climbing ? 1 : 0;
      }
      if (node(arc.to).infinite) check_opening(arc, borders_[at + 1]);
    }
    std::rotate(valleys_.begin(), valleys_.begin() + static_cast<std::ptrdiff_t>(climbed), valleys_.end());
  }

  void check_opening(const border& out, const border& in) {
    const movement right = movement_of(out);
    const movement left = movement_of(in);
    const double speed_room = right.room + left.room;
    demand(right.along + left.along >= -speed_room, "two rays of a face will cross", node(out.from).at);
    turning_ += std::atan(right.along) + std::atan(left.along);

    const snapshot::spot& a = node(out.from);
    const snapshot::spot& b = node(in.to);
    const double later = std::max(a.time, b.time);
    const double width = dot(frame_.way, step_between(b.at, a.at)) + (later - a.time) * right.along +
                         (later - b.time) * left.along;
    const double start_room =
        (room(a, frame_) + room(b, frame_)) * (1 + std::abs(right.along) + std::abs(left.along));
    demand(width >= -start_room - later * speed_room, "two rays of a face have crossed", a.at);
  }

  /// The valleys are in order along the edge, and the nodes sweep it three times, so one cursor finds for
  /// each node the valley beneath it. Testing its neighbours too makes the chain convex.
  void check_valleys() const {
    if (valleys_.empty()) return;
    std::size_t beneath = 0;
    for (const border& arc : borders_) {
      const snapshot::spot& spot = node(arc.from).infinite ? node(arc.to) : node(arc.from);
      const double along = frame_.along(spot.at);
      while (beneath + 1 < valleys_.size() && valleys_[beneath + 1].start <= along) ++beneath;
      while (beneath > 0 && valleys_[beneath].start > along) --beneath;
      for (std::size_t at = beneath > 0 ? beneath - 1 : 0; at < std::min(beneath + 2, valleys_.size());
           ++at) {
        const frame& other = frames_[valleys_[at].other_face];
        demand(other.height(spot.at) - spot.time <= valley_room * (room(spot, frame_) + room(spot, other)),
               "a node lies beyond a valley of its face", spot.at);
      }
    }
  }

  const snapshot& result_;
  tolerance tolerance_;
  std::vector<frame> frames_;
  double turning_ = 0;
  // Of the face in hand:
  frame frame_{};
  std::span<const border> borders_;
  std::vector<valley> valleys_;
  std::vector<point> ways_;  ///< Round the vertex at the end of its edge.
};

}  // namespace rafter::detail::checking
