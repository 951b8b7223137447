#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "rafter/detail/offset/level_curve.hpp"
#include "rafter/detail/plane/sorted_by.hpp"
#include "rafter/offset.hpp"
#include "rafter/types/shape.hpp"

namespace rafter::detail::weighted {

/// The outline of a roof that overhangs its walls, and the wall that each of its edges belongs to.
class eaves {
 public:
  shape outline;
  std::vector<skeleton::face> walls;

  /// `footprint` is an unweighted skeleton with an outside.
  eaves(const skeleton& footprint, double overhang) {
    const products::rounding_bound rounding(footprint);
    for (const skeleton::node node : footprint.nodes()) {
      if (node.is_input_vertex() && overhang < 16 * rounding.at(node.position()))
        throw invalid_argument("the overhang is too small for coordinates of this size");
    }
    const products::level_curve curve(footprint, false, overhang);
    for (const auto& from : curve.crossings())
      sides_.push_back({curve.crossings()[from.next].position, from.position, from.arc.right_face()});
    sides_ = products::sorted_by(
        sides_, [](const side& a, const side& b) { return products::precedes(a.from, b.from); });
    for (const polygon& each : offset(footprint, overhang)) {
      add_ring(part_kind::outer_ring, each.outer);
      for (const std::vector<point>& hole : each.holes) add_ring(part_kind::hole, hole);
    }
  }

 private:
  struct side {
    point from;
    point to;
    skeleton::face wall;
  };

  void add_ring(part_kind kind, const std::vector<point>& ring) {
    outline.start_part(kind);
    for (std::size_t k = 0; k < ring.size(); ++k) {
      outline.add_point(ring[k]);
      walls.push_back(wall_of(ring[k], ring[(k + 1) % ring.size()]));
    }
  }

  /// Where the offset has bent or split a side, the piece belongs to the side nearest to its middle.
  [[nodiscard]] skeleton::face wall_of(point from, point to) const {
    auto found = std::partition_point(sides_.begin(), sides_.end(),
                                      [&](const side& each) { return products::precedes(each.from, from); });
    for (; found != sides_.end() && found->from == from; ++found) {
      if (found->to == to) return found->wall;
    }
    const point middle = products::between(from, to, 0.5);
    const auto miss = [&](const side& each) {
      if (dot_sign(from, to, each.from, each.to) <= 0) return HUGE_VAL;
      return dot_sign(middle, each.from, middle, each.to) <= 0
                 ? products::distance_from_line({each.from, each.to}, middle)
                 : std::min(products::distance(middle, each.from), products::distance(middle, each.to));
    };
    return std::ranges::min(sides_, {}, miss).wall;
  }

  std::vector<side> sides_;
};

}  // namespace rafter::detail::weighted
