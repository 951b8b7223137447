#pragma once

#include <algorithm>
#include <concepts>
#include <cstdint>
#include <numeric>

#include "rafter/detail/base/skeleton_tables.hpp"

namespace rafter::detail {

/// Directs each arc from its earlier node to its later one, and lists the half-arcs that leave each node.
template <std::predicate<const arc_row&> Falls>
void link_nodes(skeleton_links& links, index node_count, Falls&& falls) {
  table<std::uint8_t> is_turned(links.arcs.size());
  links.node_starts.assign(node_count + 1, 0);
  for (std::size_t k = 0; k < links.arcs.size(); ++k) {
    arc_row& arc = links.arcs[k];
    const bool is_ray = std::max(arc.node[0], arc.node[1]) >= links.finite_count;
    const index first = (is_ray ? arc.node[1] < arc.node[0] : falls(arc)) ? 1 : 0;
    arc = {{arc.node[first], arc.node[1 - first]}, {arc.face[first], arc.face[1 - first]}};
    is_turned[k] = static_cast<std::uint8_t>(first);
    ++links.node_starts[arc.node[0]];
    ++links.node_starts[arc.node[1]];
  }
  for (index& half : links.face_arcs) half ^= is_turned[half / 2];
  std::partial_sum(links.node_starts.begin(), links.node_starts.end(), links.node_starts.begin());
  links.node_arcs.resize(links.face_arcs.size());
  for (index half = count_of(links.node_arcs); half-- > 0;) {
    links.node_arcs[--links.node_starts[links.arcs[half / 2].node[half % 2]]] = half;
  }
}

}  // namespace rafter::detail
