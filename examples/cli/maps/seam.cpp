#include "maps/seam.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <map>
#include <span>
#include <utility>
#include <vector>

#include "rafter/detail/plane/enclosed_polygons.hpp"

namespace rafter::cli {
namespace {

namespace plane = rafter::detail::products;

bool runs_counter_clockwise(std::span<const point> ring) {
  double area = 0;
  for (std::size_t at = 2; at < ring.size(); ++at) {
    area += (ring[at - 1].x - ring[0].x) * (ring[at].y - ring[0].y) -
            (ring[at - 1].y - ring[0].y) * (ring[at].x - ring[0].x);
  }
  return area > 0;
}

/// The same in both directions.
std::array<double, 4> key_of(point a, point b) {
  if (plane::precedes(b, a)) std::swap(a, b);
  return {a.x, a.y, b.x, b.y};
}

}  // namespace

bool weld_seam(io::feature& input) {
  const shape& old = input.geometry;
  if (old.is_graph()) return false;
  std::vector<plane::border> borders;
  std::map<std::array<double, 4>, double> measure_of;
  for (std::size_t part = 0, first = 0; part < old.part_count(); first += old.part(part++).size()) {
    const auto ring = old.part(part);
    const int weight = runs_counter_clockwise(ring) == (old.kind(part) == part_kind::outer_ring) ? 1 : -1;
    for (std::size_t at = 0; at < ring.size(); ++at) {
      const point next = ring[(at + 1) % ring.size()];
      plane::add_border(borders, ring[at], next, weight);
      if (!input.measures.empty()) measure_of[key_of(ring[at], next)] = input.measures[first + at];
    }
  }
  const std::size_t edge_count = borders.size();
  plane::sort_and_merge(borders);
  const auto is_doubled = [](const plane::border& each) { return std::abs(each.weight) != 1; };
  if (borders.empty() || borders.size() == edge_count || std::ranges::any_of(borders, is_doubled) ||
      !plane::border_sweep(borders).detours.empty())
    return false;

  shape geometry;
  std::vector<double> measures;
  const auto add_ring = [&](part_kind kind, const std::vector<point>& ring) {
    geometry.start_part(kind);
    for (std::size_t at = 0; at < ring.size(); ++at) {
      geometry.add_point(ring[at]);
      if (!measure_of.empty())
        measures.push_back(measure_of.at(key_of(ring[at], ring[(at + 1) % ring.size()])));
    }
  };
  for (const polygon& each : plane::enclosed_polygons(borders)) {
    add_ring(part_kind::outer_ring, each.outer);
    for (const auto& hole : each.holes) add_ring(part_kind::hole, hole);
  }
  if (geometry.points().size() != borders.size()) return false;  // A ring was out of place.
  input.geometry = std::move(geometry);
  input.measures = std::move(measures);
  return true;
}

}  // namespace rafter::cli
