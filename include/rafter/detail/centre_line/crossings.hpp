#pragma once

#include <algorithm>
#include <cstddef>
#include <map>
#include <vector>

#include "rafter/detail/centre_line/shore.hpp"

namespace rafter::detail::products {

/// Makes one junction of those that lie within one width of water, as the two halves of a crossing do.
class crossings {
 public:
  /// Takes the links between such junctions out of `runs`.
  crossings(const inner_arcs& graph, const shore& banks, std::vector<arc_path>& runs)
      : graph_(graph), banks_(banks) {
    disjoint_sets groups(graph.node_count());
    std::vector<index> linked;
    for (const arc_path& run : runs) {
      if (!is_link(run)) continue;
      groups.unite(graph.source(run.front()), graph.target(run.back()));
      linked.insert(linked.end(), {graph.source(run.front()), graph.target(run.back())});
    }
    std::map<index, std::vector<index>> members;
    for (const index node : linked) members[groups.find(node)].push_back(node);
    for (const auto& [name, nodes] : members) merge(nodes);
    std::erase_if(runs, [&](const arc_path& run) {
      return centres_.contains(graph.source(run.front())) && is_link(run);
    });
  }

  /// Leads a line that starts at `node` from the centre of its crossing, if it has one.
  void lead_in(centre_line& line, index node) const {
    const auto found = centres_.find(node);
    if (found == centres_.end() || line.size() < 2) return;
    const point centre = place_of(found->second);
    const double bent =
        std::min(bend_per_shift * distance(centre, graph_.place(node)), longest_bend * found->second.time);
    std::size_t first = 1;
    while (first + 1 < line.size() && distance(centre, place_of(line[first])) < bent) ++first;
    timed_point joint = line[first];
    const double length = distance(place_of(line[first - 1]), place_of(joint));
    // A long segment is joined part of the way along, so that the rest of it keeps its course.
    if (length > 2 * bent) joint = between(line[first - 1], joint, bent / length);
    centre_line led{found->second};
    if (banks_.is_clear(centre, place_of(joint)) && banks_.is_clear(place_of(joint), place_of(line[first]))) {
      append(led, joint);
    } else {
      first = 0;
    }
    for (; first < line.size(); ++first) append(led, line[first]);
    line = led;
  }

 private:
  // Lengths are in radii: in units of the time there, which is half the width.

  /// Junctions closer than this have discs that overlap well, and so lie in the same water.
  static constexpr double longest_link = 1.5;
  /// How far a junction may be from its crossing's centre: as far as each end of the longest link is.
  static constexpr double most_shift = longest_link / 2;
  /// Near its old junction a line bends towards it. That part goes: this many times the junction's shift.
  static constexpr double bend_per_shift = 2.5;
  /// But no more than this: by then the line is in its own arm, and its bends are the arm's.
  static constexpr double longest_bend = 1.5;

  [[nodiscard]] bool is_link(const arc_path& run) const {
    const index from = graph_.source(run.front());
    const index to = graph_.target(run.back());
    if (from == to || graph_.degree(from) < 3 || graph_.degree(to) < 3) return false;
    double length = 0;
    double least = graph_.time(from);
    for (const index half : run) {
      length += graph_.length(half);
      least = std::min(least, graph_.time(graph_.target(half)));
    }
    return length < longest_link * least;
  }

  /// A long row of junctions has no one centre, and stays as it is.
  void merge(const std::vector<index>& nodes) {
    timed_point centre = graph_.at(nodes.front());
    for (std::size_t k = 1; k < nodes.size(); ++k)
      centre = between(centre, graph_.at(nodes[k]), 1 / static_cast<double>(k + 1));
    for (const index node : nodes) {
      if (distance(place_of(centre), graph_.place(node)) > most_shift * graph_.time(node)) return;
      if (!banks_.is_clear(place_of(centre), graph_.place(node))) return;
    }
    for (const index node : nodes) centres_[node] = centre;
  }

  const inner_arcs& graph_;
  const shore& banks_;
  std::map<index, timed_point> centres_;
};

}  // namespace rafter::detail::products
