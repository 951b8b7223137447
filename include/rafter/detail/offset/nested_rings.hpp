#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include "rafter/detail/base/disjoint_sets.hpp"
#include "rafter/detail/offset/level_curve.hpp"
#include "rafter/types/polygon.hpp"

namespace rafter::detail::products {

/// Joins the vertices of each input polygon, which the skeleton of its outside leaves apart. Holes follow
/// their outer ring, and are told by the sign of their area. Fails if a ring is too thin for that sum.
[[nodiscard]] inline bool join_holes_to_outer_rings(const skeleton& source, disjoint_sets& pieces) {
  struct input_ring {
    std::optional<skeleton::node> vertex;
    double area = 0;
    double magnitude = 0;
  };
  std::vector<input_ring> rings;
  for (const skeleton::face face : source.faces()) {
    if (face.is_inside()) continue;
    const std::size_t part = face.edge().part;
    rings.resize(std::max(rings.size(), part + 1));
    input_ring& ring = rings[part];
    if (!ring.vertex) ring.vertex = face.source();
    pieces.unite(number_of(*ring.vertex), number_of(face.source()));
    const point origin = ring.vertex->position();
    const point from = face.source().position();
    const point to = face.target().position();
    const double plus = (from.x - origin.x) * (to.y - origin.y);
    const double minus = (from.y - origin.y) * (to.x - origin.x);
    ring.area += plus - minus;
    ring.magnitude += std::abs(plus) + std::abs(minus);
  }
  // Eight roundoffs for each edge cover its differences and products, and its step of the sum.
  const double relative_error = 0x1p-50 * static_cast<double>(source.faces().size());
  for (std::size_t part = 1; part < rings.size(); ++part) {
    const input_ring& ring = rings[part];
    if (!rings[part - 1].vertex || std::abs(ring.area) <= relative_error * ring.magnitude) return false;
    if (ring.area > 0) pieces.unite(number_of(*ring.vertex), number_of(*rings[part - 1].vertex));
  }
  return true;
}

/// The nodes within an offset, grouped by the polygon that they lie in.
[[nodiscard]] inline std::optional<disjoint_sets> offset_pieces(const skeleton& source,
                                                                const level_curve& curve, bool inside) {
  disjoint_sets pieces(count_of(source.nodes()));
  if (inside) {
    for (const skeleton::arc arc : source.arcs()) {
      if (curve.is_above(arc.source()) && curve.is_above(arc.target())) {
        pieces.unite(number_of(arc.source()), number_of(arc.target()));
      }
    }
    return pieces;
  }
  // Low ground is joined across faces, and not only along arcs: a mitre can run into the middle of a face.
  for (const skeleton::face face : source.faces()) {
    if (face.is_inside()) continue;
    for (const skeleton::arc arc : face.arcs()) {
      if (!curve.is_above(arc.source())) pieces.unite(number_of(arc.source()), number_of(face.source()));
    }
  }
  if (!source.is_of_graph() && !join_holes_to_outer_rings(source, pieces)) return std::nullopt;
  return pieces;
}

[[nodiscard]] inline bool is_counter_clockwise(const std::vector<point>& simple_ring) {
  const auto first = std::min_element(simple_ring.begin(), simple_ring.end(), precedes);
  const point before = first == simple_ring.begin() ? simple_ring.back() : first[-1];
  const point after = first + 1 == simple_ring.end() ? simple_ring.front() : first[1];
  return turn(before, *first, after) > 0;
}

/// The polygons that a clear curve bounds. The skeleton tells which holes go with which outer ring, so no
/// sweep is needed. Gives nothing if it cannot tell.
[[nodiscard]] inline std::optional<std::vector<polygon>> nested_rings(const skeleton& source,
                                                                      const level_curve& curve, bool inside) {
  std::optional<disjoint_sets> pieces = offset_pieces(source, curve, inside);
  if (!pieces) return std::nullopt;
  const auto& crossings = curve.crossings();
  std::vector<polygon> polygons;
  std::vector<index> polygon_of_piece(source.nodes().size(), none);
  std::vector<bool> walked(crossings.size());
  for (index first = 0; first < crossings.size(); ++first) {
    if (walked[first]) continue;
    std::vector<point> ring;
    for (index at = first; !walked[at]; at = crossings[at].next) {
      walked[at] = true;
      ring.push_back(crossings[at].position);
    }
    if (!inside) std::reverse(ring.begin(), ring.end());

    const skeleton::arc arc = crossings[first].arc;
    index& number = polygon_of_piece[pieces->find(number_of(inside ? arc.target() : arc.source()))];
    if (number == none) {
      number = count_of(polygons);
      polygons.emplace_back();
    }
    if (is_counter_clockwise(ring)) {
      ensure(polygons[number].outer.empty(), "a piece of an offset has two outer rings");
      polygons[number].outer = std::move(ring);
    } else {
      polygons[number].holes.push_back(std::move(ring));
    }
  }
  for (const polygon& each : polygons) ensure(!each.outer.empty(), "a piece of an offset has no outer ring");
  return polygons;
}

}  // namespace rafter::detail::products
