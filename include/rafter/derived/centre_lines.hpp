#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "rafter/base/disjoint_sets.hpp"
#include "rafter/derived/lines/inner_arcs.hpp"
#include "rafter/derived/lines/line_end.hpp"
#include "rafter/skeleton.hpp"

namespace rafter {

struct centre_line_options {
  /// Side branches shorter than this are pruned.
  double min_spur_length = 0;
  /// Whether each loose end goes on to the input's boundary.
  bool extend_to_boundary = false;
};

struct timed_point {
  double x = 0;
  double y = 0;
  double time = 0;

  friend bool operator==(const timed_point&, const timed_point&) = default;
};

/// A run between two junctions or loose ends. A loop repeats its first point, and a shape whose centre
/// is one point, such as a square, has a line of that one point.
using centre_line = std::vector<timed_point>;

namespace detail::derived {

[[nodiscard]] inline timed_point timed(skeleton::node node) {
  return {node.position().x, node.position().y, node.time()};
}

/// Follows `first` to the next junction or loose end, or round its loop, and marks the arcs as `walked`.
[[nodiscard]] inline centre_line walk_line(const inner_arcs& graph, skeleton::arc first, bool extend,
                                           std::vector<bool>& walked) {
  centre_line line;
  const auto add = [&](timed_point next) {
    if (line.empty() || line.back().x != next.x || line.back().y != next.y) line.push_back(next);
  };
  const auto add_boundary_behind = [&](skeleton::arc arc) {
    if (!extend || graph.degree(arc.source()) != 1) return;
    if (const auto end = boundary_behind(arc)) add({end->x, end->y, 0});
  };
  add_boundary_behind(first);
  add(timed(first.source()));
  for (skeleton::arc arc = first;; arc = graph.after(arc)) {
    walked[arc.index()] = true;
    add(timed(arc.target()));
    if (graph.degree(arc.target()) != 2 || arc.target() == first.source()) {
      add_boundary_behind(arc.reversed());
      return line;
    }
  }
}

}  // namespace detail::derived

/// The arcs that reach neither an input vertex nor infinity, joined into polylines. Of a skeleton with
/// both sides of polygons, only the inside counts.
/// Throws `invalid_argument` if `min_spur_length` is negative or not a number.
[[nodiscard]] inline std::vector<centre_line> centre_lines(const skeleton& source,
                                                           const centre_line_options& settings = {}) {
  namespace derived = detail::derived;
  using derived::number_of;
  if (!(settings.min_spur_length >= 0))
    throw invalid_argument("the least length of a spur must be zero or more");
  derived::inner_arcs graph(source);
  detail::disjoint_sets pieces(detail::count_of(source.nodes()));
  for (const skeleton::arc arc : source.arcs()) {
    if (graph.has_arc(arc)) pieces.unite(number_of(arc.source()), number_of(arc.target()));
  }
  derived::prune_spurs(source, graph, settings.min_spur_length);

  std::vector<centre_line> lines;
  std::vector<bool> walked(source.arcs().size());
  std::vector<bool> piece_is_drawn(source.nodes().size());
  // What is left after the lines from junctions and loose ends is loops.
  for (const bool loops : {false, true}) {
    for (const skeleton::node node : source.nodes()) {
      if ((graph.degree(node) == 2) != loops) continue;
      for (const skeleton::arc arc : node.arcs()) {
        if (!graph.has_arc(arc) || walked[arc.index()]) continue;
        centre_line line = derived::walk_line(graph, arc, settings.extend_to_boundary, walked);
        if (line.size() == 1) continue;  // Its ends round to one point, where its neighbours meet anyway.
        piece_is_drawn[pieces.find(number_of(node))] = true;
        lines.push_back(std::move(line));
      }
    }
  }
  for (const skeleton::node node : source.nodes()) {
    if (!graph.has_node(node) || piece_is_drawn[pieces.find(number_of(node))]) continue;
    piece_is_drawn[pieces.find(number_of(node))] = true;
    lines.push_back({derived::timed(node)});
  }
  return lines;
}

}  // namespace rafter
