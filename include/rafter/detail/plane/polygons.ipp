#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "rafter/detail/base/describe.hpp"
#include "rafter/detail/base/quiet_floats.hpp"
#include "rafter/detail/plane/line_loops.hpp"
#include "rafter/detail/plane/ring_nesting.hpp"
#include "rafter/detail/plane/union.hpp"
#include "rafter/polygons.hpp"

namespace rafter {
namespace detail::products {

inline void check_finite(std::span<const point> points) {
  for (const point at : points) {
    if (!std::isfinite(at.x) || !std::isfinite(at.y))
      refuse<invalid_coordinate>(message() << "the point " << at << " is not finite", at, {});
  }
}

inline void check_balanced(std::span<const directed_edge> edges) {
  std::vector<point> starts;
  std::vector<point> ends;
  for (const directed_edge& each : edges) {
    starts.push_back(each.from);
    ends.push_back(each.to);
  }
  check_finite(starts);
  check_finite(ends);
  starts = sorted_by(starts, precedes);
  ends = sorted_by(ends, precedes);
  const auto [start, end] = std::mismatch(starts.begin(), starts.end(), ends.begin());
  if (start == starts.end()) return;
  throw invalid_argument("the edges do not close at " + describe(precedes(*start, *end) ? *start : *end));
}

inline void orient(std::vector<point>& ring, int sign) {
  check_finite(ring);
  if (area_sign(ring) == -sign) std::reverse(ring.begin(), ring.end());
}

}  // namespace detail::products

RAFTER_DECL int orientation(point a, point b, point c) {
  const detail::quiet_floats quiet;
  const point all[] = {a, b, c};
  detail::products::check_finite(all);
  return detail::products::turn(a, b, c);
}

RAFTER_DECL filling fill_lines(const shape& lines) {
  const detail::quiet_floats quiet;
  namespace products = detail::products;
  if (lines.part_count() > 0 && !lines.is_graph()) throw invalid_argument("only lines can be filled");
  products::check_finite(lines.points());
  products::line_loops loops(lines);
  products::ring_nesting nesting;
  for (const auto& ring : loops.rings) nesting.add(ring.points);
  const auto places = std::move(nesting).places();
  std::vector<std::vector<std::size_t>> holes(places.size());
  for (std::size_t ring = 0; ring < places.size(); ++ring) {
    if (places[ring].is_hole) holes[places[ring].parent].push_back(ring);
  }

  filling result{{}, {}, std::move(loops.open_lines)};
  const auto add = [&](part_kind kind, const products::line_loops::ring& ring) {
    result.polygons.start_part(kind);
    for (const point at : ring.points) result.polygons.add_point(at);
    result.sources.insert(result.sources.end(), ring.sources.begin(), ring.sources.end());
  };
  for (std::size_t ring = 0; ring < places.size(); ++ring) {
    if (!places[ring].is_hole) add(part_kind::outer_ring, loops.rings[ring]);
    for (const std::size_t hole : holes[ring]) add(part_kind::hole, loops.rings[hole]);
  }
  return result;
}

RAFTER_DECL std::vector<polygon> enclosed_polygons(std::span<const directed_edge> edges) {
  const detail::quiet_floats quiet;
  namespace products = detail::products;
  products::check_balanced(edges);
  std::vector<products::border> borders;
  for (const directed_edge& each : edges) products::add_border(borders, each.from, each.to);
  return products::overlay(std::move(borders));
}

RAFTER_DECL std::vector<polygon> united(std::vector<polygon> polygons) {
  const detail::quiet_floats quiet;
  std::erase_if(polygons, [](const polygon& each) { return each.outer.empty(); });
  for (polygon& each : polygons) {
    detail::products::orient(each.outer, 1);
    for (std::vector<point>& hole : each.holes) detail::products::orient(hole, -1);
  }
  return detail::products::union_of(std::move(polygons));
}

}  // namespace rafter
