#pragma once

#include <algorithm>
#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "rafter/detail/centre_line/short_line.hpp"
#include "rafter/detail/centre_line/straight_end.hpp"
#include "rafter/detail/centre_line/true_middles.hpp"

namespace rafter::detail::products {

/// A graph that is pruned to its true middles, and the lines that have been drawn from it so far.
class tidy_sketch {
 public:
  /// `graph` has tips, and is pruned here.
  tidy_sketch(inner_arcs& graph, const shore& banks, const centre_line_options& settings)
      : graph_(graph),
        banks_(banks),
        extends_(settings.extend_to_boundary),
        pieces_(graph.pieces()),
        corners_(true_middles::keep_in(graph)),
        is_drawn_(graph.node_count()) {
    if (!settings.single) prune_spurs(graph, settings.min_spur_length);
  }

  [[nodiscard]] const inner_arcs& graph() const { return graph_; }
  [[nodiscard]] const shore& banks() const { return banks_; }
  /// Those of the graph before it was pruned.
  [[nodiscard]] disjoint_sets& pieces() { return pieces_; }
  [[nodiscard]] bool is_drawn(index node) { return is_drawn_[pieces_.find(node)]; }

  /// For each piece, its latest node of at least a given degree, or `none`.
  [[nodiscard]] std::vector<index> widest_nodes(index least_degree) {
    std::vector<index> widest(graph_.node_count(), none);
    for (index node = 0; node < graph_.node_count(); ++node) {
      if (graph_.halves(node).empty() || graph_.degree(node) < least_degree) continue;
      index& best = widest[pieces_.find(node)];
      if (best == none || graph_.time(node) > graph_.time(best)) best = node;
    }
    return widest;
  }

  /// If the only way of a piece is too short to tell a direction, leaves the piece to get a short line there.
  [[nodiscard]] bool shrinks_to_centre(const arc_path& only) {
    const measured_line line(graph_.line_of(only));
    const timed_point halfway = line.at(line.length() / 2);
    if (line.length() >= least_way * halfway.time) return false;
    centres_.emplace(pieces_.find(graph_.source(only.front())), short_line(halfway));
    return true;
  }

  /// Where a ray meets the boundary, if lines are to be extended.
  [[nodiscard]] std::optional<timed_point> end_from(timed_point start, point direction) const {
    const auto end = extends_ ? banks_.landing(start, direction) : std::nullopt;
    if (!end || *end == place_of(start)) return std::nullopt;
    return timed(*end, 0);
  }

  /// Takes `line` on to the boundary, if lines are to be extended. It ends where `inward` starts.
  void extend(centre_line& line, const arc_path& inward) const {
    const index node = graph_.source(inward.front());
    if (!extends_ || !(graph_.time(node) > 0)) return;
    const auto corner = corners_.find(node);
    const straight_end end(banks_, graph_.line_of(inward));
    if (const auto landing =
            end.landing(corner == corners_.end() ? std::nullopt : std::optional(corner->second)))
      append(line, timed(*landing, 0));
  }

  /// Adds a line of the piece that holds `node`.
  void add(index node, centre_line line) {
    if (line.size() < 2) return;  // Its ends round to one point, where its neighbours meet anyway.
    is_drawn_[pieces_.find(node)] = true;
    lines_.push_back(std::move(line));
  }

  /// The lines, with a short one for each piece that has no other. They run from left to right, as text does.
  [[nodiscard]] std::vector<centre_line> finish() {
    for (const index node : widest_nodes(0)) {
      if (node != none && !is_drawn(node)) centres_.emplace(pieces_.find(node), short_line(graph_.at(node)));
    }
    add_short_lines(graph_, pieces_, std::move(centres_), banks_, extends_, lines_);
    for (centre_line& line : lines_) {
      if (precedes(place_of(line.back()), place_of(line.front()))) std::reverse(line.begin(), line.end());
    }
    return std::move(lines_);
  }

 private:
  /// In radii. A way shorter than this owes its direction to bumps of the banks, and not to the shape.
  static constexpr double least_way = 0.5;

  const inner_arcs& graph_;
  const shore& banks_;
  bool extends_;
  disjoint_sets pieces_;
  true_middles::corner_map corners_;
  std::vector<bool> is_drawn_;           ///< For each piece.
  std::map<index, short_line> centres_;  ///< By piece.
  std::vector<centre_line> lines_;
};

}  // namespace rafter::detail::products
