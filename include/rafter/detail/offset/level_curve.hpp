#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

#include "rafter/detail/offset/exact_time.hpp"
#include "rafter/detail/plane/reading.hpp"

namespace rafter::detail::products {

enum class altitude : std::uint8_t { below, on, above };

/// The boundary of what lies strictly above one time, on one side of the input: the wavefront just after
/// that time. Which arcs it crosses is exact, and the points where it does are rounded.
class level_curve {
 public:
  /// A corner of the curve. What is above lies left of the step to `next`.
  struct crossing {
    point position;
    skeleton::arc arc;  ///< Directed upward.
    index next = none;
  };

  /// Nothing lies above an infinite time.
  level_curve(const skeleton& source, bool inside, double time) : time_(time), speeds_(source) {
    if (std::isinf(time)) {
      altitudes_.assign(source.nodes().size(), altitude::below);
      is_clear_ = true;
      return;
    }
    crossing_on_arc_.assign(source.arcs().size(), none);
    const rounding_bound rounding(source);
    place_nodes(source, inside, rounding);
    for (const skeleton::arc arc : source.arcs()) {
      if (arc.left_face().is_inside() != inside || is_above(arc.source()) == is_above(arc.target())) continue;
      crossing_on_arc_[arc.index()] = count_of(crossings_);
      const skeleton::arc upward = is_above(arc.target()) ? arc : arc.reversed();
      crossings_.push_back({crossing_point(upward), upward});
    }
    for (const skeleton::face face : source.faces()) {
      if (face.is_inside() == inside) link_across(face);
    }
    // Standing edges sweep nothing that could keep them apart.
    is_clear_ = !source.is_weighted() && keeps_clear(source, inside, rounding);
  }

  [[nodiscard]] altitude altitude_of(skeleton::node node) const { return altitudes_[node.index()]; }
  [[nodiscard]] bool is_above(skeleton::node node) const { return altitude_of(node) == altitude::above; }
  [[nodiscard]] const std::vector<crossing>& crossings() const { return crossings_; }
  [[nodiscard]] const speed_range& speeds() const { return speeds_; }
  /// Its place among `crossings()`, or `none`.
  [[nodiscard]] index crossing_on(skeleton::arc arc) const {
    return crossings_.empty() ? none : crossing_on_arc_[arc.index()];
  }
  /// Whether the rounded curve is sure to be simple rings, nested as the true ones are.
  [[nodiscard]] bool is_clear() const { return is_clear_; }

 private:
  /// As a share of a node's time: four times what even a weighted skeleton may be out by.
  static constexpr double time_error = 0x1p-39;
  /// In rounding bounds. Ample for both ends of two steps to move, in both coordinates.
  static constexpr double clearance = 16;

  [[nodiscard]] static bool is_finite_on_side(skeleton::node node, bool inside) {
    return !node.is_infinite() &&
           (node.is_input_vertex() || node.arcs().front().left_face().is_inside() == inside);
  }

  /// Whether the level comes within `distance` of a node, on the fastest face there. Nodes of one time share
  /// its rounding.
  [[nodiscard]] bool is_close(skeleton::node node, double distance) const {
    const double gap = std::abs(node.time() - time_) - time_error * node.time();
    if (gap * speeds_.slowest > distance) return false;
    const auto arcs = node.arcs();
    return std::all_of(arcs.begin(), arcs.end(),
                       [&](skeleton::arc arc) { return gap * arc.left_face().speed() <= distance; });
  }

  void place_nodes(const skeleton& source, bool inside, const rounding_bound& rounding) {
    altitudes_.assign(source.nodes().size(), altitude::above);
    for (const skeleton::node node : source.nodes()) {
      if (!is_finite_on_side(node, inside)) continue;
      int sign = (node.time() > time_ ? 1 : 0) - (node.time() < time_ ? 1 : 0);
      if (!node.is_input_vertex() && is_close(node, rounding.at(node.position()))) {
        sign = exact_time::compare(source, node, time_);
      }
      altitudes_[node.index()] = static_cast<altitude>(sign + 1);
    }
  }

  /// Interpolation stays on both faces' offset lines however nearly parallel they are; intersecting the
  /// lines would not.
  [[nodiscard]] point crossing_point(skeleton::arc upward) const {
    const skeleton::node low = upward.source();
    const point top = upward.target().position();
    point at = low.position();
    if (altitude_of(low) == altitude::below) {
      const double climb = std::max(0.0, time_ - low.time());
      const double rise = upward.target().time() - low.time();
      if (upward.is_ray()) {
        at = {at.x + climb * top.x, at.y + climb * top.y};
      } else if (climb < rise) {
        at = {at.x + climb * ((top.x - at.x) / rise), at.y + climb * ((top.y - at.y) / rise)};
      } else if (climb > 0) {
        at = top;
      }
    }
    if (!std::isfinite(at.x) || !std::isfinite(at.y))
      throw limit_exceeded("a mitre is too long for a double");
    // An edge along an axis stays exactly so.
    for (const skeleton::face face : {upward.left_face(), upward.right_face()}) {
      const auto [from, to] = heading_of(face);
      if (from == to) continue;
      const point origin = face.source().position();
      const double way = face.speed() * time_;
      if (from.y == to.y) at.y = origin.y + (from.x < to.x ? way : -way);
      if (from.x == to.x) at.x = origin.x + (from.y < to.y ? -way : way);
    }
    return at;
  }

  /// No part of a face hangs down from above, so each stretch of its arcs above the level stands on one step
  /// of the curve.
  void link_across(skeleton::face face) {
    index way_up = none;
    for (const skeleton::arc arc : face.arcs()) {
      const index here = crossing_on(arc);
      if (here == none) continue;
      if (is_above(arc.target())) {
        way_up = here;
      } else {
        crossings_[here].next = way_up;
      }
    }
  }

  /// With no node near the level, each step sweeps a trapezoid of its own. Two steps can then come close
  /// only across a whole trapezoid, which takes a step that is short for the speed of its ends.
  [[nodiscard]] bool keeps_clear(const skeleton& source, bool inside, const rounding_bound& rounding) const {
    double margin = 0;
    for (const crossing& each : crossings_) {
      margin = std::max({margin, clearance * rounding.at(each.position),
                         clearance * rounding.at(each.arc.source().position())});
    }
    for (const skeleton::node node : source.nodes()) {
      if (!is_finite_on_side(node, inside)) continue;
      if (is_close(node, margin + rounding.at(node.position()))) return false;
    }
    return std::all_of(crossings_.begin(), crossings_.end(), [&](const crossing& from) {
      const crossing& to = crossings_[from.next];
      const double length =
          std::abs(to.position.x - from.position.x) + std::abs(to.position.y - from.position.y);
      return length > margin * (speed_along(from.arc) + speed_along(to.arc));
    });
  }

  /// At least the true speed.
  [[nodiscard]] static double speed_along(skeleton::arc upward) {
    const point low = upward.source().position();
    const point top = upward.target().position();
    if (upward.is_ray()) return std::abs(top.x) + std::abs(top.y);
    return (std::abs(top.x - low.x) + std::abs(top.y - low.y)) /
           (upward.target().time() - upward.source().time());
  }

  double time_;
  speed_range speeds_;
  std::vector<altitude> altitudes_;
  std::vector<index> crossing_on_arc_;
  std::vector<crossing> crossings_;
  bool is_clear_ = false;
};

}  // namespace rafter::detail::products
