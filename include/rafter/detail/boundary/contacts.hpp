#pragma once

#include <algorithm>
#include <cmath>
#include <utility>

#include "rafter/detail/base/work.hpp"
#include "rafter/detail/boundary/planar_graph.hpp"

namespace rafter::detail {

/// Where links touch, other than as neighbours along a part.
struct contacts {
  table<std::pair<index, index>> twins;   ///< Two vertices at one place.
  table<std::pair<index, index>> splits;  ///< A link, and a vertex between its ends.
  table<index> self_touching_parts;
  bool links_overlap = false;
  std::size_t steps = 0;  ///< Boxes opened, and pairs of links compared.

  [[nodiscard]] bool are_none() const { return twins.empty() && splits.empty() && !links_overlap; }

  void add(const contacts& more) {
    twins.append(more.twins);
    splits.append(more.splits);
    self_touching_parts.append(more.self_touching_parts);
    links_overlap = links_overlap || more.links_overlap;
    steps += more.steps;
  }
};

/// Examines pairs of links, and refuses those that cross.
class contact_finder {
 public:
  contact_finder(const planar_graph& graph, contacts& found)
      : graph_(graph), tests_(graph.shapes), found_(found) {}

  /// `first` must come before `second` in one order that holds for all calls.
  void examine(index first, index second) {
    const link& p = graph_.links[first];
    const link& q = graph_.links[second];
    // Neighbours can only touch again by folding back.
    if (p.vertex[1] == q.vertex[0] && !may_fold(p.vertex[0], p.vertex[1], q.vertex[1])) return;
    if (q.vertex[1] == p.vertex[0] && !may_fold(q.vertex[0], q.vertex[1], p.vertex[1])) return;
    examine_closely(first, second);
  }

  /// Refuses two links that cross, and notes nothing.
  [[nodiscard]] bool are_collinear(index first, index second) const {
    const link& p = graph_.links[first];
    const link& q = graph_.links[second];
    const int start = side(p, q.vertex[0]);
    const int end = side(p, q.vertex[1]);
    if (start * end < 0 && side(q, p.vertex[0]) * side(q, p.vertex[1]) < 0) refuse_crossing(p, q);
    return start == 0 && end == 0;
  }

 private:
  [[nodiscard]] bool is_obtuse(index before, index at, index after) const {
    const auto& points = graph_.shapes.vertices;
    // Were the links to fold back, both products would be positive or zero, however they round.
    return graph_.shapes.slack == 0 &&
           (points[before].x - points[at].x) * (points[after].x - points[at].x) +
                   (points[before].y - points[at].y) * (points[after].y - points[at].y) <
               0;
  }

  [[nodiscard]] bool may_fold(index before, index at, index after) const {
    return !is_obtuse(before, at, after) && tests_.orientation(before, at, after) == 0;
  }

  [[nodiscard]] int side(const link& line, index vertex) const {
    if (vertex == line.vertex[0] || vertex == line.vertex[1]) return 0;
    return tests_.orientation(line.vertex[0], line.vertex[1], vertex);
  }

  void examine_closely(index first, index second) {
    const link& p = graph_.links[first];
    const link& q = graph_.links[second];
    const int q_sides[2] = {side(p, q.vertex[0]), side(p, q.vertex[1])};
    if (q_sides[0] * q_sides[1] > 0) return;
    const int p_sides[2] = {side(q, p.vertex[0]), side(q, p.vertex[1])};
    if (p_sides[0] * p_sides[1] > 0) return;
    if (q_sides[0] * q_sides[1] != 0 && p_sides[0] * p_sides[1] != 0) refuse_crossing(p, q);
    const std::size_t before = found_.twins.size() + found_.splits.size();
    int touches = 0;
    for (const index end : {0U, 1U}) {
      if (q_sides[end] == 0) touches += static_cast<int>(touch(first, q.vertex[end], true));
      if (p_sides[end] == 0) touches += static_cast<int>(touch(second, p.vertex[end], false));
    }
    found_.links_overlap = found_.links_overlap || touches > 2;
    if (p.part == q.part && found_.twins.size() + found_.splits.size() > before) {
      found_.self_touching_parts.push_back(p.part);
    }
  }

  /// The vertex is known to lie on the link's line.
  bool touch(index number, index vertex, bool is_first) {
    const link& line = graph_.links[number];
    const int from_start = tests_.order(line.vertex[0], vertex);
    const int to_end = tests_.order(vertex, line.vertex[1]);
    if (from_start * to_end < 0) return false;
    if (from_start * to_end > 0) {
      found_.splits.push_back({number, vertex});
    } else if (const index end = from_start == 0 ? 0 : 1; is_first && line.vertex[end] != vertex) {
      // One later twin for each end joins them all up, however many links meet there.
      index& twinned = twinned_[(2 * number + end) % std::size(twinned_)];
      if (std::exchange(twinned, 2 * number + end + 1) != 2 * number + end + 1)
        found_.twins.push_back({line.vertex[end], vertex});
    }
    return true;
  }

  [[noreturn]] void refuse_crossing(const link& first, const link& second) const {
    const bool in_order = first.source[0].edge() < second.source[0].edge();
    const link& p = in_order ? first : second;
    const link& q = in_order ? second : first;
    const auto& points = graph_.shapes.vertices;
    const point from = points[p.vertex[0]];
    const point to = points[p.vertex[1]];
    const segment_probe other = segment_probe::of({points[q.vertex[0]], points[q.vertex[1]]}, 0);
    const double before = std::abs(other.leftward(from));
    const double whole = before + std::abs(other.leftward(to));
    const double share = whole > 0 ? before / whole : 0.5;
    const point at = graph_.place(point{from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)});
    message text;
    graph_.describe(graph_.describe(text, p) << " crosses ", q) << " at " << at;
    refuse<crossing_edges>(text, at, {graph_.edge_of(p), graph_.edge_of(q)});
  }

  const planar_graph& graph_;
  vertex_predicates tests_;
  contacts& found_;
  index twinned_[8] = {};
};

}  // namespace rafter::detail
