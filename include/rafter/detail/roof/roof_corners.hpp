#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>

#include "rafter/detail/base/disjoint_sets.hpp"
#include "rafter/detail/offset/level_curve.hpp"
#include "rafter/detail/roof/patch.hpp"

namespace rafter::detail::products {

/// Numbers the corners of a roof that is cut at a level: one at the start of each face's edge, so that the
/// solid stays a manifold where rings touch; one for each event; and one for each cut across an arc.
class roof_corners {
 public:
  roof_corners(const skeleton& source, const level_curve& cut, double level)
      : cut_(cut),
        is_weighted_(source.is_weighted()),
        first_node_(count_of(source.faces()) - skeleton_access::tables_of(source).vertex_count),
        first_cut_(first_node_ + count_of(source.nodes())),
        welded_(first_cut_ + count_of(cut.crossings())),
        is_welded_(first_cut_ + cut.crossings().size()) {
    positions.reserve(is_welded_.size());
    times.reserve(is_welded_.size());
    for (const skeleton::face face : source.faces()) add(face.source().position(), 0);
    for (const skeleton::node node : source.nodes()) {
      if (node.is_input_vertex()) continue;
      add(node.position(), cut.altitude_of(node) == altitude::below ? std::min(node.time(), level) : level);
    }
    for (const auto& crossing : cut.crossings()) add(crossing.position, level);
    for (const skeleton::arc arc : source.arcs()) {
      if (arc.left_face().is_inside()) weld_if_indistinct(arc);
    }
    for (index number = 0; number < cut.crossings().size(); ++number) {
      // This closes the cut across a hair. Lone corners only, or a small top could be tied off at one point.
      const index from = crossing(number);
      const index to = crossing(cut.crossings()[number].next);
      if (!is_welded_[from] && !is_welded_[to]) weld_if_indistinct(from, to);
    }
  }

  [[nodiscard]] static index start_of(skeleton::face face) {
    return static_cast<index>(next_with_length(face).index());
  }
  [[nodiscard]] static index end_of(skeleton::face face) { return start_of(next_face(face)); }
  [[nodiscard]] index event(skeleton::node node) { return welded_.find(first_node_ + number_of(node)); }
  [[nodiscard]] index crossing(index number) {
    const skeleton::node low = cut_.crossings()[number].arc.source();
    return cut_.altitude_of(low) == altitude::on ? event(low) : welded_.find(first_cut_ + number);
  }

  table<point> positions;
  table<double> times;  ///< None is above the level.

 private:
  void add(point position, double time) {
    positions.push_back(position);
    times.push_back(time);
  }

  void weld_if_indistinct(skeleton::arc arc) {
    const index number = cut_.crossing_on(arc);
    for (const skeleton::node end : {arc.source(), arc.target()}) {
      if (end.is_input_vertex()) continue;
      if (number != none) {
        weld_if_indistinct(event(end), crossing(number));
      } else if (end != arc.source() && !arc.source().is_input_vertex()) {
        weld_if_indistinct(event(end), event(arc.source()));
      }
    }
  }

  /// Neighbours that differ only in their last bits would make triangles with no area or no direction.
  void weld_if_indistinct(index a, index b) {
    const point p = positions[a];
    const point q = positions[b];
    const double blur = blur_at(p, times[a] * cut_.speeds().slowest);
    if (std::abs(q.x - p.x) > blur || std::abs(q.y - p.y) > blur) return;
    // The ends of an upright arc differ only in height.
    if (is_weighted_ && std::abs(times[a] - times[b]) > 4 * blur / cut_.speeds().fastest + 0x1p-42 * times[a])
      return;
    const index higher = times[a] < times[b] ? b : a;
    welded_.unite(a, b);
    is_welded_[a] = is_welded_[b] = true;
    positions[welded_.find(a)] = positions[higher];
    times[welded_.find(a)] = times[higher];
  }

  const level_curve& cut_;
  bool is_weighted_;
  index first_node_;  ///< Less the input vertices, which come first among the nodes and get no corner.
  index first_cut_;
  disjoint_sets welded_;
  table<bool> is_welded_;
};

}  // namespace rafter::detail::products
