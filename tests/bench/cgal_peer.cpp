#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Polygon_with_holes_2.h>
#include <CGAL/create_straight_skeleton_from_polygon_with_holes_2.h>

#include <cstddef>

#include "bench/peers.hpp"

double rafter::bench::cgal_seconds(const shape& input) {
  using numbers = CGAL::Exact_predicates_inexact_constructions_kernel;
  const auto ring_of = [&](std::size_t part) {
    CGAL::Polygon_2<numbers> ring;
    for (const point each : input.part(part)) ring.push_back({each.x, each.y});
    if ((ring.area() > 0) != (part == 0)) ring.reverse_orientation();
    return ring;
  };
  CGAL::Polygon_with_holes_2<numbers> polygon(ring_of(0));
  for (std::size_t part = 1; part < input.part_count(); ++part) polygon.add_hole(ring_of(part));
  bool has_answer = false;
  const double seconds =
      seconds_of([&] { has_answer = CGAL::create_interior_straight_skeleton_2(polygon) != nullptr; });
  return has_answer ? seconds : 0;
}
