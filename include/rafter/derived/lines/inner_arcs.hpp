#pragma once

#include <algorithm>
#include <cstddef>
#include <queue>
#include <vector>

#include "rafter/derived/reading.hpp"

namespace rafter::detail::derived {

/// The graph of the arcs between events, from which arcs can be taken.
class inner_arcs {
 public:
  explicit inner_arcs(const skeleton& source)
      : inside_(has_side(source, true)), present_(source.arcs().size()), degrees_(source.nodes().size()) {
    for (const skeleton::arc arc : source.arcs()) {
      if (!has_node(arc.source()) || !has_node(arc.target())) continue;
      present_[arc.index()] = true;
      ++degrees_[arc.source().index()];
      ++degrees_[arc.target().index()];
    }
  }

  [[nodiscard]] bool has_node(skeleton::node node) const {
    return !node.is_input_vertex() && !node.is_infinite() &&
           node.arcs().front().left_face().is_inside() == inside_;
  }
  [[nodiscard]] bool has_arc(skeleton::arc arc) const { return present_[arc.index()]; }
  [[nodiscard]] index degree(skeleton::node node) const { return degrees_[node.index()]; }

  /// An arc from a node that has one.
  [[nodiscard]] skeleton::arc leaving(skeleton::node node) const { return leaving(node, none); }
  /// The arc that goes on from a target of degree two.
  [[nodiscard]] skeleton::arc after(skeleton::arc arc) const { return leaving(arc.target(), arc.index()); }

  void remove(skeleton::arc arc) {
    present_[arc.index()] = false;
    --degrees_[arc.source().index()];
    --degrees_[arc.target().index()];
  }

 private:
  [[nodiscard]] skeleton::arc leaving(skeleton::node node, std::size_t except) const {
    const auto arcs = node.arcs();
    return *std::find_if(arcs.begin(), arcs.end(),
                         [&](skeleton::arc arc) { return has_arc(arc) && arc.index() != except; });
  }

  bool inside_;
  std::vector<bool> present_;
  std::vector<index> degrees_;
};

/// Takes away spurs, each from a loose end to a junction, shortest first. Where that leaves two branches at
/// a junction they count as one from then on, so the longest path survives, and so does every loop.
inline void prune_spurs(const skeleton& source, inner_arcs& graph, double min_length) {
  struct spur {
    double length;
    skeleton::node tip;
    skeleton::arc last;

    bool operator<(const spur& other) const {
      return length != other.length ? length > other.length : tip.index() > other.tip.index();
    }
  };
  std::priority_queue<spur> shortest_first;
  const auto lengthen = [&](double length, skeleton::node tip, skeleton::arc arc) {
    length += distance(arc.source().position(), arc.target().position());
    if (length < min_length) shortest_first.push({length, tip, arc});
  };
  for (const skeleton::node node : source.nodes()) {
    if (graph.degree(node) == 1) lengthen(0, node, graph.leaving(node));
  }
  while (!shortest_first.empty()) {
    const spur next = shortest_first.top();
    shortest_first.pop();
    const skeleton::node root = next.last.target();
    if (graph.degree(root) == 2) lengthen(next.length, next.tip, graph.after(next.last));
    if (graph.degree(root) <= 2) continue;
    for (skeleton::node at = next.tip; at != root;) {
      const skeleton::arc arc = graph.leaving(at);
      graph.remove(arc);
      at = arc.target();
    }
  }
}

}  // namespace rafter::detail::derived
