#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>

#include "rafter/detail/base/disjoint_sets.hpp"
#include "rafter/detail/boundary/contacts.hpp"

namespace rafter::detail {

inline void split_links(planar_graph& graph, const table<std::pair<index, index>>& splits) {
  const vertex_predicates tests(graph.shapes);
  table<index> order = first_numbers(count_of(splits));
  sort_numbers(order, [&](index a, index b) {
    if (splits[a].first != splits[b].first) return splits[a].first < splits[b].first;
    const link& line = graph.links[splits[a].first];
    return tests.order(splits[a].second, splits[b].second) == tests.order(line.vertex[0], line.vertex[1]);
  });
  table<link> pieces;
  pieces.reserve(graph.links.size() + splits.size());
  auto next = order.begin();
  for (index number = 0; number < count_of(graph.links); ++number) {
    link rest = graph.links[number];
    for (; next != order.end() && splits[*next].first == number; ++next) {
      if (splits[*next].second == rest.vertex[0]) continue;
      pieces.push_back(rest);
      pieces.back().vertex[1] = rest.vertex[0] = splits[*next].second;
    }
    pieces.push_back(rest);
  }
  graph.links = std::move(pieces);
}

/// Folds `copy` into `kept`, which joins the same two vertices.
inline void absorb_copy(link& kept, link copy) {
  if (copy.vertex[0] != kept.vertex[0]) {
    std::swap(copy.source[0], copy.source[1]);
    copy.rise = -copy.rise;
  }
  // Each bank of a slit is to name the input edge that has the inside there.
  if (copy.rise != 0 && copy.rise != kept.rise) {
    const index bank = copy.rise > 0 ? 0 : 1;
    kept.source[bank] = copy.source[bank];
    if (kept.rise == 0) kept.part = copy.part;
  }
  kept.rise += copy.rise;
}

/// Marks each further copy of a link by taking away its length.
inline void merge_copies(planar_graph& graph) {
  table<std::uint64_t> keys(graph.links.size());
  for (std::size_t k = 0; k < keys.size(); ++k) {
    const auto [low, high] = std::minmax(graph.links[k].vertex[0], graph.links[k].vertex[1]);
    keys[k] = std::uint64_t{low} << 32U | high;
  }
  const table<index> order = order_of_keys(keys);
  for (std::size_t first = 0, last = 0; first < order.size(); first = last) {
    index kept = order[first];
    for (last = first; last < order.size() && keys[order[last]] == keys[order[first]]; ++last) {
      if (graph.links[order[last]].source[0].edge() < graph.links[kept].source[0].edge()) kept = order[last];
    }
    for (std::size_t k = first; k < last; ++k) {
      if (order[k] == kept) continue;
      link& copy = graph.links[order[k]];
      absorb_copy(graph.links[kept], copy);
      copy.vertex[1] = copy.vertex[0];
    }
  }
}

[[nodiscard]] inline bool has_no_length(const link& each) { return each.vertex[0] == each.vertex[1]; }

inline void refuse_lone_points(const planar_graph& graph) {
  table<bool> has_edge(graph.shapes.vertices.size());
  for (const link& each : graph.links) {
    if (!has_no_length(each)) has_edge[each.vertex[0]] = has_edge[each.vertex[1]] = true;
  }
  for (const link& each : graph.links) {
    if (has_edge[each.vertex[0]]) continue;
    const point at = graph.place(each.vertex[0]);
    refuse<lone_point>(
        message() << "the point " << at << " of " << message::part{each.part, true} << " lies on no edge", at,
        {{each.part, 0}});
  }
}

/// Makes the links meet only at their ends, with one vertex at each place and one link between two vertices.
inline void resolve_contacts(planar_graph& graph, contacts& found) {
  if (!found.twins.empty()) {
    disjoint_sets places(count_of(graph.shapes.vertices));
    for (const auto& [a, b] : found.twins) places.unite(a, b);
    for (link& each : graph.links) {
      for (index& vertex : each.vertex) vertex = places.find(vertex);
    }
    for (auto& split : found.splits) split.second = places.find(split.second);
  }
  if (!found.splits.empty()) split_links(graph, found.splits);
  if (graph.input.is_graph) refuse_lone_points(graph);
  if (found.links_overlap || !found.splits.empty()) merge_copies(graph);
  if (graph.links.erase_if(has_no_length) > 0 || !found.splits.empty()) graph.index_links();
}

}  // namespace rafter::detail
