#pragma once

#include <algorithm>
#include <cstddef>
#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "rafter/detail/centre_line/crossings.hpp"
#include "rafter/detail/centre_line/main_way.hpp"
#include "rafter/detail/centre_line/outer_loops.hpp"
#include "rafter/detail/centre_line/polishing.hpp"
#include "rafter/detail/centre_line/tidy_sketch.hpp"

namespace rafter::detail::products {

/// Makes a line whose last half is `last` end at a turning point, which lies on that half or on the next.
inline void end_at_turn(centre_line& line, index last, const turning_point& turn) {
  if (last / 2 == turn.half / 2 && line.size() > 1) line.pop_back();
  append(line, turn.at);
}

/// Draws every true middle, cut at the junctions.
inline void draw_network(tidy_sketch& sketch, const outer_loops& loops) {
  const inner_arcs& graph = sketch.graph();
  std::map<index, const turning_point*> turn_of_arc;
  for (const turning_point& turn : loops.turning_points()) {
    if (turn.is_plain_end()) turn_of_arc[turn.half / 2] = &turn;
  }
  std::vector<arc_path> runs = runs_of(graph);
  const crossings junctions(graph, sketch.banks(), runs);
  for (const arc_path& run : runs) {
    const index first = graph.source(run.front());
    const auto turning =
        std::find_if(run.begin(), run.end(), [&](index half) { return turn_of_arc.contains(half / 2); });
    const turning_point* turn = turning == run.end() ? nullptr : turn_of_arc[*turning / 2];
    if (const auto end = turn != nullptr ? sketch.end_from(turn->at, turn->outward) : std::nullopt) {
      for (const arc_path& part :
           {arc_path(run.begin(), turning + 1), reversed(arc_path(turning, run.end()))}) {
        centre_line line = graph.line_of(part);
        end_at_turn(line, part.back(), *turn);
        junctions.lead_in(line, graph.source(part.front()));
        sketch.add(first, std::move(line));
      }
      sketch.add(first, {turn->at, *end});
    } else if (graph.degree(first) == 2) {
      sketch.add(first, reopened(graph.line_of(run)));
    } else if (graph.degree(first) > 1 || graph.degree(graph.target(run.back())) > 1 ||
               !sketch.shrinks_to_centre(run)) {
      centre_line line = graph.line_of(run);
      for (const arc_path& inward : {reversed(run), run}) {
        if (graph.degree(graph.source(inward.front())) == 1) sketch.extend(line, inward);
        std::reverse(line.begin(), line.end());
        junctions.lead_in(line, graph.source(inward.front()));
      }
      sketch.add(first, std::move(line));
    }
  }
}

/// Draws one line of each piece.
inline void draw_main_ways(tidy_sketch& sketch, const outer_loops& loops) {
  const inner_arcs& graph = sketch.graph();
  std::vector<bool> is_turn(graph.node_count());
  std::map<index, const turning_point*> turn_of_node;
  for (const turning_point& turn : loops.turning_points()) {
    is_turn[graph.source(turn.half)] = true;
    turn_of_node[graph.source(turn.half)] = &turn;
  }
  main_way search(graph, std::move(is_turn));
  const std::vector<index> widest = sketch.widest_nodes(1);
  for (const arc_path& ring : loops.rings()) {
    const index piece = sketch.pieces().find(graph.source(ring.front()));
    if (!sketch.is_drawn(piece))
      sketch.add(piece, reopened(graph.line_of(search.eased(ring, widest[piece]))));
  }
  for (const index start : widest) {
    if (start == none || sketch.is_drawn(start)) continue;
    const arc_path main = without_hairlines(graph, search.from_end_to_end(start), graph.time(start));
    if (main.empty() || sketch.shrinks_to_centre(main)) continue;
    centre_line line = graph.line_of(main);
    for (const arc_path& inward : {reversed(main), main}) {
      if (const auto found = turn_of_node.find(graph.source(inward.front())); found != turn_of_node.end()) {
        const turning_point& turn = *found->second;
        end_at_turn(line, inward.front(), turn);
        const auto end = turn.is_slim() ? sketch.end_from(turn.at, turn.outward) : std::nullopt;
        if (end) append(line, *end);
      } else {
        sketch.extend(line, inward);
      }
      std::reverse(line.begin(), line.end());
    }
    sketch.add(start, std::move(line));
  }
}

/// The lines under `tidy` or `single`, before any smoothing. `graph` has tips, and is pruned here.
[[nodiscard]] inline std::vector<centre_line> tidy_lines(inner_arcs& graph, const shore& banks,
                                                         const centre_line_options& settings) {
  tidy_sketch sketch(graph, banks, settings);
  const outer_loops loops(graph, sketch.pieces());
  if (settings.single) {
    draw_main_ways(sketch, loops);
  } else {
    draw_network(sketch, loops);
  }
  return sketch.finish();
}

}  // namespace rafter::detail::products
