#pragma once

#include <algorithm>
#include <cstddef>
#include <map>

#include "rafter/detail/plane/reading.hpp"
#include "rafter/detail/predicates/moving/lone_predicates.hpp"
#include "rafter/detail/predicates/node_definitions.hpp"

namespace rafter::detail::products {

/// Compares the true time of one node with a level, from the input edges of the faces round it.
class exact_time {
 public:
  /// The sign of an event's time less `level`.
  [[nodiscard]] static int compare(const skeleton& source, skeleton::node event, double level) {
    const auto& tables = skeleton_access::tables_of(source);
    if (const auto& kept = tables.definitions.nodes)
      return kept->compare_time(number_of(event) - tables.vertex_count, level);
    exact_time reader;
    const index site = reader.site_of(event);
    ensure(site != none, "the faces round a node do not fix it");
    return moving::compare_time(reader.shapes_, reader.shapes_.sites[site].planes, level);
  }

 private:
  /// `none` for a node that is still being defined.
  [[nodiscard]] index site_of(skeleton::node node) {
    if (node.is_input_vertex()) return shapes_.add_vertex(node.position());
    const auto [known, is_new] = sites_.try_emplace(node.index(), none);
    if (is_new) known->second = define(node);
    return known->second;
  }

  [[nodiscard]] index plane_of(skeleton::face face, skeleton::node through) {
    const auto [from, to] = heading_of(face);
    const index site = site_of(through);
    return site == none ? none : shapes_.add_edge(from, to, site, face.speed());
  }

  /// The plane that holds a flat arc and is square to its edges.
  [[nodiscard]] index plane_along(skeleton::arc flat) {
    const auto [from, to] = heading_of(flat.left_face());
    const index site = site_of(flat.target());
    return site == none ? none : shapes_.add_edge(quarter_turn(from), quarter_turn(to), site, 0);
  }

  /// Takes the first three planes that fix the node, starting with those that need no other node.
  [[nodiscard]] index define(skeleton::node node) {
    table<index> found;
    index across = none;  // The first plane that is not parallel to the first of all.
    const auto completes = [&](index third) {
      return third != found[0] && third != across &&
             moving::gain_sign(shapes_, {found[0], across, third}) != 0;
    };
    const auto offer = [&](index plane) {
      if (plane == none) return none;
      found.push_back(plane);
      if (across != none) return completes(plane) ? plane : none;
      if (shapes_.turn(found[0], plane) == 0) return none;
      across = plane;
      const index* const third = std::find_if(found.begin(), found.end(), completes);
      return third != found.end() ? *third : none;
    };
    enum source { edges, steps, flats_below, flats_above };
    for (const source kind : {edges, steps, flats_below, flats_above}) {
      for (const skeleton::arc arc : node.arcs()) {
        const skeleton::face face = arc.left_face();
        index third = none;
        if (kind == (face.is_step() ? steps : edges)) third = offer(plane_of(face, face.source()));
        if (kind == (arc.is_reversed() ? flats_below : flats_above) && runs_square(arc))
          third = offer(plane_along(arc));
        if (third != none) return shapes_.add_crossing({found[0], across, third});
      }
    }
    return none;
  }

  /// Whether an arc runs square to the edge of its left face, as an upright one does too.
  [[nodiscard]] static bool runs_square(skeleton::arc arc) {
    if (arc.is_ray() || arc.kind() == arc_kind::ridge) return false;
    return arc.kind() == arc_kind::flat || (arc.left_face().speed() == 0 && arc.right_face().speed() == 0);
  }

  moving::plane_set shapes_;
  std::map<std::size_t, index> sites_;
};

}  // namespace rafter::detail::products
