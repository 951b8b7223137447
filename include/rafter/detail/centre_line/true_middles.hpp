#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <unordered_map>
#include <utility>
#include <vector>

#include "rafter/detail/centre_line/hooks.hpp"

namespace rafter::detail::products {

/// Takes from a graph with tips all that a person would not draw: branches that are slight for the width
/// where they join, and the hook by which each line turns into a corner at its end.
class true_middles {
 public:
  /// For a loose end that was cut back from a sharp corner, that corner.
  using corner_map = std::unordered_map<index, point>;

  [[nodiscard]] static corner_map keep_in(inner_arcs& graph) {
    true_middles pruning(graph);
    return std::move(pruning.corners_);
  }

 private:
  // Lengths are in radii: in units of the time at the junction, which is half the width there.

  /// The reach that a side branch needs: a little more than to get out of its junction's disc.
  static constexpr double least_reach = 1.1;
  /// The slope out of a corner of 80 degrees. A hook that is less steep, end to end, is from a sharp one.
  static constexpr double sharp_slope = 0.64;

  /// Where the two hooks of a trunk end closer than this, the shape has no middle to speak of.
  static constexpr double least_middle = 0.5;
  /// The protrusion of 54 degrees, so that no corner of an equilateral triangle, which has 1, stands out.
  static constexpr double least_lone_corner = 1.2;
  /// It must also protrude this many times as far as the other end, or neither has the better claim.
  static constexpr double lone_corner_lead = 1.5;

  // The end of a channel is kept although it is short, because it is wide and the kept lines turn from it.
  /// Most branches have less reach than this, and are dropped before their hooks are looked for.
  static constexpr double least_end_reach = least_reach / 6;
  /// An end that is shorter than this would not show beside the junction.
  static constexpr double least_end_length = 0.25;
  /// An end with a smaller radius is a bay in the channel's bank.
  static constexpr double least_end_radius = 0.6;
  /// Kept lines are followed for a width, by when they have left the junction's disc well behind.
  static constexpr double outlet_length = 2;
  /// The cosine of 60 degrees. A kept line that runs closer to the end's direction stands for it already.
  static constexpr double same_way = 0.5;
  /// As a share of the end's radius. An island leaves at most half on one side, and a plain bend all of it.
  static constexpr double most_narrows = 0.65;

  explicit true_middles(inner_arcs& graph) : graph_(graph), parts_(graph), hooks_(graph, parts_) {
    for (index half = 0; half < graph.half_count(); ++half) {
      if (parts_.carries(half)) graph.remove(half);
    }
    for (index node = 0; node < graph.node_count(); ++node) {
      if (parts_.is_in_core(node)) junctions_.push_back(node);
    }
    for (const branches::root& root : parts_.roots()) keep_trunk(root);
    while (!junctions_.empty()) {
      const index node = junctions_.back();
      junctions_.pop_back();
      for (const index half : graph.halves(node)) {
        if (!graph.has(half) && parts_.carries(opposite(half))) judge_branch(opposite(half));
      }
    }
  }

  /// Takes the protrusions of a trunk's two tips.
  [[nodiscard]] static bool stands_out(double own, double other) {
    return own > std::max(least_lone_corner, lone_corner_lead * other);
  }

  void keep_trunk(const branches::root& root) {
    const arc_path second = reversed(parts_.branch_to(root.arrivals[1]));
    arc_path trunk = parts_.branch_to(root.arrivals[0]);
    trunk.insert(trunk.end(), second.begin(), second.end());
    const arc_path backward = reversed(trunk);
    std::size_t head = hooks_.hook_of(trunk);
    std::size_t tail = hooks_.hook_of(backward);
    // In a shape with no middle to speak of, a corner that stands out alone shows the way.
    const index top = hooks_.node_after(trunk, head);
    if (distance(graph_.place(top), graph_.place(hooks_.node_after(backward, tail))) <
        least_middle * graph_.time(top)) {
      const double first = hooks_.protrusion(graph_.source(trunk.front()), top);
      const double last = hooks_.protrusion(graph_.source(backward.front()), top);
      if (stands_out(first, last) && hooks_.is_wet(trunk.front())) head = 0;
      if (stands_out(last, first) && hooks_.is_wet(backward.front())) tail = 0;
    }
    if (head + tail >= trunk.size()) return;
    note_corner(trunk, head);
    note_corner(backward, tail);
    keep(std::span(trunk).subspan(head, trunk.size() - head - tail));
  }

  void judge_branch(index last) {
    const index junction = graph_.target(last);
    const double radius = graph_.time(junction);
    if (parts_.reach(last) < least_end_reach * radius) return;
    const arc_path branch = parts_.branch_to(last);
    const bool is_long = parts_.reach(last) >= least_reach * radius;
    const std::size_t hook = hooks_.hook_of(branch, is_long ? radius : 0);
    if (hook == branch.size() || !(is_long || is_end_of_channel(graph_.source(branch[hook]), junction)))
      return;
    note_corner(branch, hook);
    keep(std::span(branch).subspan(hook));
  }

  /// Whether a short branch is what is left of a wide channel, beyond an island or a narrow outlet.
  [[nodiscard]] bool is_end_of_channel(index end, index junction) const {
    const double radius = graph_.time(junction);
    if (graph_.time(end) < least_end_radius * radius ||
        distance(graph_.place(end), graph_.place(junction)) < least_end_length * radius)
      return false;
    const point onward = direction_between(graph_.place(junction), graph_.place(end));
    bool has_narrows = false;
    for (const index first : graph_.halves(junction)) {
      if (!graph_.has(first)) continue;
      const timed_point sample = follow(first, outlet_length * radius);
      if (dot_of(onward, direction_between(graph_.place(junction), place_of(sample))) > same_way)
        return false;
      has_narrows = has_narrows || sample.time < most_narrows * graph_.time(end);
    }
    return has_narrows;
  }

  /// The place `length` along the kept line that starts with `half`, or its next junction, with the least
  /// time on the way there.
  [[nodiscard]] timed_point follow(index half, double length) const {
    const index start = graph_.source(half);
    double least = graph_.time(start);
    for (; graph_.length(half) < length; half = graph_.after(half)) {
      const index node = graph_.target(half);
      least = std::min(least, graph_.time(node));
      if (graph_.degree(node) != 2 || node == start) return timed(graph_.place(node), least);
      length -= graph_.length(half);
    }
    const timed_point last =
        between(graph_.at(graph_.source(half)), graph_.at(graph_.target(half)), length / graph_.length(half));
    return timed(place_of(last), std::min(least, last.time));
  }

  void note_corner(const arc_path& inward, std::size_t hook) {
    const index tip = graph_.source(inward.front());
    const index end = graph_.source(inward[hook]);
    if (graph_.is_tip(tip) && graph_.time(end) < sharp_slope * distance(graph_.place(tip), graph_.place(end)))
      corners_[end] = graph_.place(tip);
  }

  void keep(std::span<const index> halves) {
    for (const index half : halves) graph_.restore(half);
    for (const index half : halves.subspan(1)) junctions_.push_back(graph_.source(half));
  }

  inner_arcs& graph_;
  branches parts_;
  hooks hooks_;
  std::vector<index> junctions_;  ///< Nodes of kept lines, whose side branches are still to be judged.
  corner_map corners_;
};

}  // namespace rafter::detail::products
