#pragma once

#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "rafter/detail/centre_line/line_end.hpp"
#include "rafter/detail/centre_line/polishing.hpp"
#include "rafter/detail/centre_line/short_line.hpp"

namespace rafter::detail::products {

/// The runs of a graph without tips, which is pruned here. `banks` is there if they are to be smoothed.
[[nodiscard]] inline std::vector<centre_line> plain_lines(inner_arcs& graph,
                                                          const std::optional<shore>& banks,
                                                          const centre_line_options& settings) {
  disjoint_sets pieces = graph.pieces();
  prune_spurs(graph, settings.min_spur_length);
  std::vector<centre_line> lines;
  std::vector<bool> is_drawn(graph.node_count());
  for (const arc_path& run : runs_of(graph)) {
    centre_line line;
    const auto add_boundary_behind = [&](index half) {
      if (!settings.extend_to_boundary || graph.degree(graph.source(half)) != 1) return;
      std::optional<point> end = boundary_behind(graph.arc(half));
      if (end && banks) end = banks->pulled_inside(graph.place(graph.source(half)), *end);
      if (end) append(line, timed(*end, 0));
    };
    add_boundary_behind(run.front());
    for (const timed_point next : graph.line_of(run)) append(line, next);
    add_boundary_behind(opposite(run.back()));
    if (line.size() == 1) continue;  // Its ends round to one point, where its neighbours meet anyway.
    const index first = graph.source(run.front());
    is_drawn[pieces.find(first)] = true;
    lines.push_back(banks && graph.degree(first) == 2 ? reopened(std::move(line)) : std::move(line));
  }
  std::map<index, short_line> centres;
  for (const skeleton::node node : graph.whole().nodes()) {
    const index piece = pieces.find(number_of(node));
    if (!graph.has_node(node) || is_drawn[piece]) continue;
    is_drawn[piece] = true;
    if (banks) {
      centres.emplace(piece, short_line(graph.at(number_of(node))));
    } else {
      lines.push_back({graph.at(number_of(node))});
    }
  }
  if (banks) add_short_lines(graph, pieces, std::move(centres), *banks, settings.extend_to_boundary, lines);
  return lines;
}

}  // namespace rafter::detail::products
