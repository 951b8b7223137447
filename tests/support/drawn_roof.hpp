#pragma once

#include <cmath>
#include <cstddef>
#include <map>
#include <utility>
#include <vector>

#include "rafter/skeleton.hpp"

namespace rafter::test {

/// A roof over one ring written out by hand, right or wrong. Face `i` stands on edge `i`, and lists its nodes
/// counter-clockwise from that edge. Input vertices come first, and the ends of rays, at infinite time, last.
struct drawn_roof {
  using index = detail::index;
  using tables = detail::skeleton_tables<double>;

  std::vector<detail::node_row<double>> nodes;
  std::vector<std::vector<index>> faces;
  bool inside = true;

  [[nodiscard]] tables assemble() const {
    tables result;
    for (const auto& node : nodes) {
      result.nodes.push_back(node);
      result.vertex_count += node.time == 0 ? 1 : 0;
      result.finite_count += std::isinf(node.time) ? 0 : 1;
    }
    result.part_starts.push_back(0);
    result.part_starts.push_back(detail::count_of(faces));
    result.face_starts.push_back(0);
    half_arcs known;
    for (const auto& corners : faces) add_face(corners, result, known);

    result.node_starts.push_back(0);
    for (index node = 0; node < nodes.size(); ++node) {
      for (const auto& [ends, half] : known) {
        if (ends.first == node) result.node_arcs.push_back(half);
      }
      result.node_starts.push_back(detail::count_of(result.node_arcs));
    }
    return result;
  }

 private:
  using half_arcs = std::map<std::pair<index, index>, index>;

  void add_face(const std::vector<index>& corners, tables& result, half_arcs& known) const {
    const index face = detail::count_of(result.faces);
    result.faces.push_back(
        {.edge = face, .reversed = !inside, .cap = false, .inside = inside, .bounded = true});
    for (index at = 1; at < corners.size(); ++at) {
      const index from = corners[at];
      const index to = corners[(at + 1) % corners.size()];
      if (from >= result.finite_count && to >= result.finite_count) {
        result.faces.back().bounded = false;
        result.outgoing_rays.push_back({face, at});
        continue;
      }
      if (!known.contains({from, to})) {
        const bool rising = nodes[from].time <= nodes[to].time;
        known[{from, to}] = 2 * detail::count_of(result.arcs) + (rising ? 0 : 1);
        known[{to, from}] = known[{from, to}] ^ 1U;
        result.arcs.push_back({{rising ? from : to, rising ? to : from}, {face, face}});
        result.arc_kinds.push_back(kind_of(corners, from, to));
      }
      const index half = known[{from, to}];
      result.arcs[half / 2].face[half % 2] = face;
      result.face_arcs.push_back(half);
    }
    result.face_starts.push_back(detail::count_of(result.face_arcs));
  }

  [[nodiscard]] arc_kind kind_of(const std::vector<index>& corners, index from, index to) const {
    const auto along = [&](index node, index other) {
      const bool hidden = std::isinf(nodes[other].time);  // A ray's direction is its far end alone.
      const auto& start = nodes[corners[0]];
      const auto& end = nodes[corners[1]];
      return hidden ? 0 : nodes[node].x * (end.x - start.x) + nodes[node].y * (end.y - start.y);
    };
    const double advance = along(to, from) - along(from, to);
    if (advance == 0) return arc_kind::flat;
    return advance > 0 ? arc_kind::valley : arc_kind::ridge;
  }
};

}  // namespace rafter::test
