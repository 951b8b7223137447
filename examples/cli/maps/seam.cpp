#include "maps/seam.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <map>
#include <span>
#include <utility>
#include <vector>

#include "maps/plane.hpp"

namespace rafter::cli {
namespace {

bool runs_counter_clockwise(std::span<const point> ring) {
  double area = 0;
  for (std::size_t at = 2; at < ring.size(); ++at) {
    area += (ring[at - 1].x - ring[0].x) * (ring[at].y - ring[0].y) -
            (ring[at - 1].y - ring[0].y) * (ring[at].x - ring[0].x);
  }
  return area > 0;
}

double drawn_to(double rim, double degrees) {
  return std::abs(std::abs(degrees) - rim) < rim_width ? std::copysign(rim, degrees) : degrees;
}

using edge_key = std::pair<std::pair<double, double>, std::pair<double, double>>;

/// The edges of polygons, each with the area on its left, less the pairs that run against each other.
struct unpaired_edges {
  std::map<edge_key, double> measure_of;
  bool has_pairs = false;
  bool has_repeats = false;

  explicit unpaired_edges(const io::feature& input) {
    const shape& rings = input.geometry;
    for (std::size_t part = 0, first = 0; part < rings.part_count(); first += rings.part(part++).size()) {
      const auto ring = rings.part(part);
      const bool runs_forward = runs_counter_clockwise(ring) == (rings.kind(part) == part_kind::outer_ring);
      for (std::size_t at = 0; at < ring.size(); ++at) {
        const point next = ring[(at + 1) % ring.size()];
        const double measure = input.measures.empty() ? 0 : input.measures[first + at];
        runs_forward ? add(ring[at], next, measure) : add(next, ring[at], measure);
      }
    }
  }

  void add(point from, point to, double measure) {
    if (from == to) return;
    if (measure_of.erase({key_of(to), key_of(from)}) > 0) {
      has_pairs = true;
    } else if (!measure_of.try_emplace({key_of(from), key_of(to)}, measure).second) {
      has_repeats = true;
    }
  }
};

}  // namespace

shape with_true_rim(const shape& in_degrees) {
  std::vector<point> points(in_degrees.points().begin(), in_degrees.points().end());
  // A map that runs from 0 to 360 has its seam there.
  const bool ends_at_360 = std::ranges::any_of(points, [](point at) { return drawn_to(360, at.x) == 360; });
  std::vector<point*> on_seam;
  for (point& at : points) {
    at = {ends_at_360 ? drawn_to(0, drawn_to(360, at.x)) : drawn_to(180, at.x), drawn_to(90, at.y)};
    if (ends_at_360 ? at.x == 0 || at.x == 360 : std::abs(at.x) == 180) on_seam.push_back(&at);
  }
  std::ranges::sort(on_seam, {}, &point::y);
  for (std::size_t at = 1; at < on_seam.size(); ++at) {
    if (on_seam[at]->y - on_seam[at - 1]->y < rim_width) on_seam[at]->y = on_seam[at - 1]->y;
  }
  shape result;
  for (std::size_t part = 0, next = 0; part < in_degrees.part_count(); ++part) {
    result.start_part(in_degrees.kind(part));
    for (const std::size_t end = next + in_degrees.part(part).size(); next < end; ++next)
      result.add_point(points[next]);
  }
  return result;
}

bool weld_seam(io::feature& input) {
  if (input.geometry.is_graph()) return false;
  const unpaired_edges old(input);
  if (!old.has_pairs || old.has_repeats || old.measure_of.empty()) return false;
  std::vector<directed_edge> edges;
  edges.reserve(old.measure_of.size());
  for (const auto& [ends, measure] : old.measure_of)
    edges.push_back({{ends.first.first, ends.first.second}, {ends.second.first, ends.second.second}});

  shape geometry;
  std::vector<double> measures;
  const auto add_ring = [&](part_kind kind, const std::vector<point>& ring) {
    geometry.start_part(kind);
    for (std::size_t at = 0; at < ring.size(); ++at) {
      geometry.add_point(ring[at]);
      const auto found = old.measure_of.find({key_of(ring[at]), key_of(ring[(at + 1) % ring.size()])});
      if (found != old.measure_of.end()) measures.push_back(found->second);
    }
  };
  for (const polygon& each : enclosed_polygons(edges)) {
    add_ring(part_kind::outer_ring, each.outer);
    for (const auto& hole : each.holes) add_ring(part_kind::hole, hole);
  }
  // An edge is new where two cross, and is missing where a ring was out of place.
  if (measures.size() != edges.size() || geometry.points().size() != edges.size()) return false;
  input.geometry = std::move(geometry);
  if (!input.measures.empty()) input.measures = std::move(measures);
  return true;
}

}  // namespace rafter::cli
