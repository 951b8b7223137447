#pragma once

#include <algorithm>
#include <queue>
#include <vector>

#include "rafter/detail/centre_line/inner_arcs.hpp"

namespace rafter::detail::products {

/// Splits a graph into its *core*, which is its loops and what joins them, and *branches*. A branch runs
/// inward from a loose end, until it meets the core or a branch of greater *reach*. In a piece without
/// loops, the two greatest meet at a *root*.
///
/// Reach is length, counted in full where the faces on the two sides oppose each other, and hardly at all
/// where time rises as fast as it does out of a corner.
class branches {
 public:
  struct root {
    index node;
    index arrivals[2];  ///< The last halves of its two branches. The first may be `none`.
  };

  explicit branches(const inner_arcs& graph)
      : graph_(graph),
        reaches_(graph.half_count(), unreached),
        heirs_(graph.node_count(), none),
        tips_(graph.node_count()),
        waiting_(graph.node_count()) {
    for (index node = 0; node < graph.node_count(); ++node) waiting_[node] = graph.degree(node);
    for (index node = 0; node < graph.node_count(); ++node) {
      tips_[node] = node;
      if (graph.degree(node) == 1) go_on(node, 0);
    }
    while (!least_first_.empty()) {
      const front next = least_first_.top();
      least_first_.pop();
      const index node = graph.target(next.half);
      if (--waiting_[node] == 0) roots_.push_back({node, {heirs_[node], next.half}});
      if (waiting_[node] != 1) continue;
      heirs_[node] = next.half;
      tips_[node] = tip(next.half);
      go_on(node, next.reach);
    }
  }

  [[nodiscard]] const std::vector<root>& roots() const { return roots_; }
  [[nodiscard]] bool is_in_core(index node) const { return waiting_[node] >= 2; }
  /// Whether a branch runs along this half, in its direction.
  [[nodiscard]] bool carries(index half) const { return reaches_[half] != unreached; }
  [[nodiscard]] double reach(index half) const { return reaches_[half]; }
  /// The loose end of the branch that a half carries.
  [[nodiscard]] index tip(index half) const { return tips_[graph_.source(half)]; }

  /// From its loose end. `last` may be `none`.
  [[nodiscard]] arc_path branch_to(index last) const {
    arc_path found;
    for (index half = last; half != none; half = heirs_[graph_.source(half)]) found.push_back(half);
    std::reverse(found.begin(), found.end());
    return found;
  }

 private:
  static constexpr double unreached = -1;
  /// Time rises by sin(a / 2) for each unit of length out of a corner of angle a. This is 74 degrees.
  static constexpr double corner_slope = 0.6;
  /// Any length counts for this share at least, so that the longer of two ways out of corners wins.
  static constexpr double least_share = 0.05;

  struct front {
    double reach;
    index half;

    bool operator<(const front& other) const {
      return reach != other.reach ? reach > other.reach : half > other.half;
    }
  };

  void go_on(index node, double reach) {
    for (const index half : graph_.halves(node)) {
      if (carries(opposite(half))) continue;
      const double length = graph_.length(half);
      const double rise = graph_.time(graph_.target(half)) - graph_.time(node);
      reaches_[half] = reach + std::max(least_share * length, length - rise / corner_slope);
      least_first_.push({reaches_[half], half});
    }
  }

  const inner_arcs& graph_;
  std::vector<double> reaches_;  ///< At the target of each half.
  std::vector<index> heirs_;     ///< For each node, the half that brings the branch which goes on.
  std::vector<index> tips_;      ///< For each node, where that branch starts.
  std::vector<index> waiting_;   ///< For each node, the arcs by which no branch has come yet.
  std::vector<root> roots_;
  std::priority_queue<front> least_first_;
};

}  // namespace rafter::detail::products
