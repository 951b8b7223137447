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
  /// The reach that a side branch needs, over the time at its junction, which is half the width there.
  static constexpr double least_reach = 1.1;

  /// A hook that is less steep than this, from end to end, comes out of a sharp corner.
  static constexpr double sharp_slope = 0.64;

  explicit true_middles(inner_arcs& graph) : graph_(graph), parts_(graph), ends_(graph, parts_) {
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

  void keep_trunk(const branches::root& root) {
    const arc_path second = reversed(parts_.branch_to(root.arrivals[1]));
    arc_path trunk = parts_.branch_to(root.arrivals[0]);
    trunk.insert(trunk.end(), second.begin(), second.end());
    const arc_path backward = reversed(trunk);
    std::size_t head = ends_.hook_of(trunk);
    std::size_t tail = ends_.hook_of(backward);
    // In a shape with no middle to speak of, a corner that stands out alone shows the way.
    const index top = ends_.node_after(trunk, head);
    if (distance(graph_.place(top), graph_.place(ends_.node_after(backward, tail))) < graph_.time(top) / 2) {
      const double first = ends_.protrusion(graph_.source(trunk.front()), top);
      const double last = ends_.protrusion(graph_.source(backward.front()), top);
      if (first > std::max(1.2, 1.5 * last) && ends_.is_wet(trunk.front())) head = 0;
      if (last > std::max(1.2, 1.5 * first) && ends_.is_wet(backward.front())) tail = 0;
    }
    if (head + tail >= trunk.size()) return;
    note_corner(trunk, head);
    note_corner(backward, tail);
    keep(std::span(trunk).subspan(head, trunk.size() - head - tail));
  }

  void judge_branch(index last) {
    const index junction = graph_.target(last);
    const double radius = graph_.time(junction);
    if (parts_.reach(last) < least_reach / 6 * radius) return;
    const arc_path branch = parts_.branch_to(last);
    const bool is_long = parts_.reach(last) >= least_reach * radius;
    const std::size_t hook = ends_.hook_of(branch, is_long ? radius : 0);
    if (hook == branch.size() || !(is_long || is_end_of_channel(graph_.source(branch[hook]), junction)))
      return;
    note_corner(branch, hook);
    keep(std::span(branch).subspan(hook));
  }

  /// Whether a short branch is what is left of a wide channel, beyond an island or a narrow outlet.
  [[nodiscard]] bool is_end_of_channel(index end, index junction) const {
    const double radius = graph_.time(junction);
    if (graph_.time(end) < 0.6 * radius || distance(graph_.place(end), graph_.place(junction)) < radius / 4)
      return false;
    const point onward = direction_between(graph_.place(junction), graph_.place(end));
    bool has_narrows = false;
    for (const index first : graph_.halves(junction)) {
      if (!graph_.has(first)) continue;
      const timed_point sample = follow(first, 2 * radius);
      if (dot_of(onward, direction_between(graph_.place(junction), place_of(sample))) > 0.5) return false;
      has_narrows = has_narrows || sample.time < 0.65 * graph_.time(end);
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
  hooks ends_;
  std::vector<index> junctions_;  ///< Nodes of kept lines, whose side branches are still to be judged.
  corner_map corners_;
};

}  // namespace rafter::detail::products
