#pragma once

#include <algorithm>
#include <span>

#include "rafter/detail/base/disjoint_sets.hpp"
#include "rafter/detail/plane/measures.hpp"
#include "rafter/detail/plane/reading.hpp"

namespace rafter::detail::products::houses {

struct timed_corner {
  point at;
  double time = 0;
};

/// A planar piece of a roof, whose height is still a time.
struct facet {
  timed_corner origin;
  point gradient;     ///< Zero if it is flat.
  index edge = none;  ///< Of the skeleton's input, if that is the caller's.

  [[nodiscard]] bool is_flat() const { return gradient == point{}; }
  [[nodiscard]] double time_at(point at) const {
    return origin.time + dot_of(gradient, step_between(origin.at, at));
  }
};

/// A stretch of a facet's outline, with the facet on its left.
struct facet_side {
  timed_corner from;
  timed_corner to;
  index facet = 0;
  /// Whether the roof drops here. The corners on top and those at the foot then need not match.
  bool is_brink = false;
  segment line = {from.at, to.at};  ///< The whole of which this is a part.
};

/// A roof as seen from above. The sides of each facet lie together, in any order, and form closed curves.
struct roof_plan {
  table<facet> facets;
  table<facet_side> sides;
  double blur = 0;
  bool has_steps = false;

  void add_facet(const facet& plane, std::span<const timed_corner> ring) {
    for (std::size_t k = 0; k < ring.size(); ++k)
      sides.push_back({ring[k], ring[(k + 1) % ring.size()], count_of(facets)});
    facets.push_back(plane);
  }
};

/// The plan of the roof over a skeleton's inside, whose edges start at `start_time`.
[[nodiscard]] inline roof_plan plan_of(const skeleton& source, double start_time = 0) {
  roof_plan plan;
  box bounds;
  for (const skeleton::face face : source.faces()) bounds.add(face.source().position());
  plan.blur = blur_within(bounds);
  // Events that differ only in their last bits would leave sides with no direction.
  disjoint_sets welded(count_of(source.nodes()));
  for (const skeleton::arc arc : source.arcs()) {
    if (!arc.left_face().is_inside() || arc.source().is_input_vertex()) continue;
    if (length_between(arc.source().position(), arc.target().position()) <= plan.blur)
      welded.unite(number_of(arc.source()), number_of(arc.target()));
  }
  const auto corner_of = [&](skeleton::node node) {
    return timed_corner{source.nodes()[welded.find(number_of(node))].position(), start_time + node.time()};
  };
  plan.has_steps = source.is_weighted();
  plan.sides.reserve(2 * source.arcs().size() + source.faces().size());
  for (const skeleton::face face : source.faces()) {
    if (!face.is_inside() || face.speed() == 0) continue;
    const index number = count_of(plan.facets);
    const point normal = face.normal();
    plan.facets.push_back({corner_of(face.source()), moved({}, normal, 1 / face.speed()),
                           static_cast<index>(face.edge_index())});
    plan.sides.push_back({corner_of(face.source()), corner_of(face.target()), number});
    for (const skeleton::arc arc : face.arcs())
      plan.sides.push_back(
          {corner_of(arc.source()), corner_of(arc.target()), number, arc.right_face().speed() == 0});
  }
  return plan;
}

}  // namespace rafter::detail::products::houses
