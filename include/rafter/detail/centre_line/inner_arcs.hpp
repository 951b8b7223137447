#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <queue>
#include <span>
#include <vector>

#include "rafter/detail/base/disjoint_sets.hpp"
#include "rafter/detail/centre_line/measured_line.hpp"
#include "rafter/detail/plane/reading.hpp"

namespace rafter::detail::products {

/// Half-arcs, each of which starts where the one before it ends.
using arc_path = std::vector<index>;

[[nodiscard]] inline index opposite(index half) { return half ^ 1U; }

[[nodiscard]] inline arc_path reversed(arc_path halves) {
  std::reverse(halves.begin(), halves.end());
  for (index& half : halves) half = opposite(half);
  return halves;
}

/// The graph of the arcs between events, from which arcs can be taken. Nodes have the skeleton's numbers,
/// and its arc k has the halves 2 k and 2 k + 1.
class inner_arcs {
 public:
  /// A *tip* is the input vertex at the foot of a ridge. Each is a further node, with a number of its own,
  /// so that lines do not join where rings touch.
  enum class tips : std::uint8_t { left_out, included };

  inner_arcs(const skeleton& source, tips feet)
      : source_(source),
        inside_(has_side(source, true)),
        sources_(2 * source.arcs().size(), none),
        lengths_(source.arcs().size()),
        present_(source.arcs().size()) {
    std::vector<bool> is_inner(source.nodes().size());
    points_.reserve(source.nodes().size() + source.faces().size());
    for (const skeleton::node node : source.nodes()) {
      points_.push_back(timed(node.position(), node.time()));
      is_inner[node.index()] = has_node(node);
    }
    for (const skeleton::arc arc : source.arcs()) {
      index from = number_of(arc.source());
      const index to = number_of(arc.target());
      if (!is_inner[to]) continue;
      if (!is_inner[from]) {
        if (feet == tips::left_out || arc.kind() != arc_kind::ridge) continue;
        from = count_of(points_);
        points_.push_back(timed(arc.source().position(), 0));
      }
      sources_[2 * arc.index()] = from;
      sources_[2 * arc.index() + 1] = to;
      lengths_[arc.index()] = distance(place(from), place(to));
    }
    list_halves();
  }

  [[nodiscard]] const skeleton& whole() const { return source_; }
  [[nodiscard]] index node_count() const { return count_of(points_); }
  [[nodiscard]] index half_count() const { return count_of(sources_); }

  [[nodiscard]] bool has_face(skeleton::face face) const { return face.is_inside() == inside_; }
  [[nodiscard]] bool has_node(skeleton::node node) const {
    return !node.is_input_vertex() && !node.is_infinite() && has_face(node.arcs().front().left_face());
  }
  [[nodiscard]] bool is_tip(index node) const { return node >= source_.nodes().size(); }
  [[nodiscard]] timed_point at(index node) const { return points_[node]; }
  [[nodiscard]] point place(index node) const { return place_of(points_[node]); }
  [[nodiscard]] double time(index node) const { return points_[node].time; }
  [[nodiscard]] double width(index node) const { return 2 * time(node); }
  [[nodiscard]] index degree(index node) const { return degrees_[node]; }
  /// The halves that leave a node, with those that have been removed.
  [[nodiscard]] std::span<const index> halves(index node) const {
    return std::span(halves_).subspan(starts_[node], starts_[node + 1] - starts_[node]);
  }

  [[nodiscard]] bool has(index half) const { return present_[half / 2]; }
  [[nodiscard]] index source(index half) const { return sources_[half]; }
  [[nodiscard]] index target(index half) const { return sources_[opposite(half)]; }
  [[nodiscard]] double length(index half) const { return lengths_[half / 2]; }
  [[nodiscard]] skeleton::arc arc(index half) const {
    const skeleton::arc forward = source_.arcs()[half / 2];
    return half % 2 == 0 ? forward : forward.reversed();
  }

  /// A half from a node that has one.
  [[nodiscard]] index leaving(index node, index except = none) const {
    const auto all = halves(node);
    return *std::find_if(all.begin(), all.end(), [&](index half) { return has(half) && half != except; });
  }
  /// The half that goes on from a target of degree two.
  [[nodiscard]] index after(index half) const { return leaving(target(half), opposite(half)); }

  /// The points of a way that is not empty, none of them twice in a row.
  [[nodiscard]] centre_line line_of(const arc_path& run) const {
    centre_line line;
    line.reserve(run.size() + 3);  // With room to extend both ends.
    line.push_back(at(source(run.front())));
    for (const index half : run) append(line, at(target(half)));
    return line;
  }

  /// The nodes, sorted by what the arcs that are left connect.
  [[nodiscard]] disjoint_sets pieces() const {
    disjoint_sets joined(node_count());
    for (index half = 0; half < half_count(); half += 2) {
      if (has(half)) joined.unite(source(half), target(half));
    }
    return joined;
  }

  void remove(index half) {
    present_[half / 2] = false;
    --degrees_[source(half)];
    --degrees_[target(half)];
  }
  void restore(index half) {
    present_[half / 2] = true;
    ++degrees_[source(half)];
    ++degrees_[target(half)];
  }

 private:
  void list_halves() {
    degrees_.resize(points_.size());
    for (index half = 0; half < half_count(); half += 2) {
      if (source(half) != none) restore(half);
    }
    starts_.resize(degrees_.size() + 1);
    std::partial_sum(degrees_.begin(), degrees_.end(), starts_.begin() + 1);
    halves_.resize(starts_.back());
    std::vector<index> next = starts_;
    for (index half = 0; half < half_count(); ++half) {
      if (has(half)) halves_[next[source(half)]++] = half;
    }
  }

  skeleton source_;
  bool inside_;
  std::vector<timed_point> points_;
  std::vector<index> sources_;
  std::vector<double> lengths_;
  std::vector<bool> present_;
  std::vector<index> degrees_;
  std::vector<index> starts_;  ///< Into `halves_`; one more than there are nodes.
  std::vector<index> halves_;
};

/// Cuts the graph into runs at its junctions and loose ends.
[[nodiscard]] inline std::vector<arc_path> runs_of(const inner_arcs& graph) {
  const auto is_passed = [&](index node) { return graph.degree(node) == 2; };
  std::vector<arc_path> runs;
  std::vector<bool> walked(graph.half_count() / 2);
  // What is left after the runs from junctions and loose ends is loops.
  for (const bool loops : {false, true}) {
    for (index node = 0; node < graph.node_count(); ++node) {
      if (graph.degree(node) == 0 || is_passed(node) != loops) continue;
      for (const index first : graph.halves(node)) {
        if (!graph.has(first) || walked[first / 2]) continue;
        arc_path& run = runs.emplace_back(1, first);
        while (is_passed(graph.target(run.back())) && graph.target(run.back()) != node)
          run.push_back(graph.after(run.back()));
        for (const index half : run) walked[half / 2] = true;
      }
    }
  }
  return runs;
}

/// Takes away spurs, each from a loose end to a junction, shortest first. Where that leaves two branches at
/// a junction they count as one from then on, so the longest path survives, and so does every loop.
inline void prune_spurs(inner_arcs& graph, double min_length) {
  struct spur {
    double length;
    index tip;
    index last;

    bool operator<(const spur& other) const {
      return length != other.length ? length > other.length : tip > other.tip;
    }
  };
  if (min_length == 0) return;
  std::priority_queue<spur> shortest_first;
  const auto lengthen = [&](double length, index tip, index half) {
    length += graph.length(half);
    if (length < min_length) shortest_first.push({length, tip, half});
  };
  for (index node = 0; node < graph.node_count(); ++node) {
    if (graph.degree(node) == 1) lengthen(0, node, graph.leaving(node));
  }
  while (!shortest_first.empty()) {
    const spur next = shortest_first.top();
    shortest_first.pop();
    const index root = graph.target(next.last);
    if (graph.degree(root) == 2) lengthen(next.length, next.tip, graph.after(next.last));
    if (graph.degree(root) <= 2) continue;
    for (index at = next.tip; at != root;) {
      const index half = graph.leaving(at);
      graph.remove(half);
      at = graph.target(half);
    }
  }
}

}  // namespace rafter::detail::products
