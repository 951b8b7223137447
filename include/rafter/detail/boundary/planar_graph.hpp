#pragma once

#include <string>
#include <utility>

#include "rafter/detail/base/describe.hpp"
#include "rafter/detail/input/input_parts.hpp"
#include "rafter/detail/predicates/vertex_predicates.hpp"
#include "rafter/detail/spatial/segment_index.hpp"

namespace rafter::detail {

/// An undirected edge of the input. Half `2 * link + i` runs from `vertex[i]` to the other vertex.
struct link {
  /// An input edge, and whether a half runs against it.
  struct origin {
    index half;

    [[nodiscard]] index edge() const { return half / 2; }
    [[nodiscard]] bool is_reversed() const { return half % 2 != 0; }
  };

  index vertex[2];
  origin source[2];
  index part;
  /// The winding number on the left of half 0, less that on its right.
  int rise;
};

/// The input as links, with a spatial index whose items are the links.
struct planar_graph {
  const input_parts& input;
  const geometry& shapes;
  table<link> links = {};
  table<index> first_edges = {};  ///< For each part, the number of its first edge.
  segment_index walls = {};
  index flat_ring = none;  ///< A ring whose signed area is zero.

  [[nodiscard]] index tail(index half) const { return links[half / 2].vertex[half % 2]; }
  [[nodiscard]] index head(index half) const { return tail(half ^ 1U); }

  [[nodiscard]] point place(point at) const { return {at.x + shapes.origin.x, at.y + shapes.origin.y}; }
  [[nodiscard]] point place(index vertex) const { return place(shapes.vertices[vertex]); }

  [[nodiscard]] edge_id edge_of(const link& each) const {
    const index edge = each.source[0].edge();
    const auto part = std::upper_bound(first_edges.begin(), first_edges.end(), edge) - 1;
    return {static_cast<std::size_t>(part - first_edges.begin()), edge - *part};
  }

  message& describe(message& text, const link& each) const {
    const index start = each.source[0].half % 2;
    const edge_id edge = edge_of(each);
    return text << "edge " << edge.index << " of " << message::part{edge.part, input.is_graph} << " from "
                << place(each.vertex[start]) << " to " << place(each.vertex[1 - start]);
  }

  void index_links() {
    table<segment> segments;
    segments.reserve(links.size());
    for (const link& each : links)
      segments.push_back({shapes.vertices[each.vertex[0]], shapes.vertices[each.vertex[1]]});
    walls = segment_index(std::move(segments));
    walls.tune();
  }
};

/// Turns parts into links, leaving out repeated points. A lone point becomes a link without length.
class link_reader {
 public:
  explicit link_reader(planar_graph& graph) : graph_(graph), tests_(graph.shapes) {}

  void read() {
    const auto& parts = graph_.input.parts;
    graph_.first_edges.reserve(parts.size());
    index edge_count = 0;
    for (const input_parts::part& each : parts) {
      graph_.first_edges.push_back(edge_count);
      edge_count += count_edges(each);
    }
    graph_.links.reserve(edge_count);
    if (parts.size() < least_to_sort) {
      for (index part = 0; part < count_of(parts); ++part) read_part(part);
    } else {
      for (const index part : parts_by_place()) read_part(part);
    }
  }

 private:
  /// Fewer parts than this are near each other in any order, and not worth sorting by place.
  static constexpr std::size_t least_to_sort = 16;

  [[nodiscard]] index count_edges(const input_parts::part& part) const {
    if (part.point_count == 0) return 0;
    const bool is_closed = tests_.coincide(part.first_point, part.first_point + part.point_count - 1);
    return part.point_count - (graph_.input.is_graph || is_closed ? 1 : 0);
  }

  /// Neighbours in the plane then have nearby numbers, which the spatial index and the caches rely on.
  [[nodiscard]] table<index> parts_by_place() const {
    table<point> places;
    places.reserve(graph_.input.parts.size());
    for (const input_parts::part& each : graph_.input.parts) {
      places.push_back(each.point_count == 0 ? point{} : graph_.shapes.vertices[each.first_point]);
    }
    table<index> sorted = hilbert_order(places);
    table<index> given = first_numbers(count_of(places));
    // The curve would shuffle parts that follow one another along a line.
    return spread_of(places, given) < spread_of(places, sorted) ? std::move(given) : std::move(sorted);
  }

  void read_part(index number) {
    const input_parts::part& part = graph_.input.parts[number];
    const index first = part.first_point;
    const index first_link = count_of(graph_.links);
    index from = first;
    for (index k = 0, count = count_edges(part); k < count; ++k) {
      const index to = k + 1 < part.point_count ? first + k + 1 : first;
      if (tests_.coincide(from, to)) continue;
      const index edge = graph_.first_edges[number] + k;
      graph_.links.push_back({{from, to}, {{2 * edge}, {2 * edge + 1}}, number, 0});
      from = to;
    }
    const bool has_length = count_of(graph_.links) > first_link;
    if (part.kind != part_kind::polyline) {
      if (!has_length) refuse_empty_ring(number);
      graph_.links.back().vertex[1] = first;
      orient_ring(number, first_link);
    } else if (!has_length && part.point_count > 0) {
      graph_.links.push_back({{first, first}, {}, number, 0});
    }
  }

  [[noreturn]] void refuse_empty_ring(index number) const {
    const input_parts::part& part = graph_.input.parts[number];
    message text;
    text << message::part{number};
    if (part.point_count == 0) refuse<degenerate_ring>(text << " has no points", {}, {});
    const point at = graph_.place(part.first_point);
    refuse<degenerate_ring>(text << " is only the point " << at, at, {{number, 0}});
  }

  void orient_ring(index number, index first_link) {
    const std::span<link> ring = std::span(graph_.links).subspan(first_link);
    ring_.resize(ring.size());
    std::transform(ring.begin(), ring.end(), ring_.begin(), [](const link& each) { return each.vertex[0]; });
    const int area = tests_.area(ring_);
    if (area == 0) graph_.flat_ring = std::min(graph_.flat_ring, number);
    const bool is_hole = graph_.input.parts[number].kind == part_kind::hole;
    for (link& each : ring) each.rise = (area < 0) == is_hole ? 1 : -1;
  }

  planar_graph& graph_;
  vertex_predicates tests_;
  table<index> ring_;
};

}  // namespace rafter::detail
