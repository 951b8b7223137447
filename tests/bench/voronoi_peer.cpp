#include <algorithm>
#include <boost/polygon/voronoi.hpp>
#include <cmath>
#include <cstddef>

#include "bench/peers.hpp"

double rafter::bench::voronoi_seconds(const shape& input) {
  double largest = 0;
  for (const point each : input.points()) largest = std::max({largest, std::abs(each.x), std::abs(each.y)});
  const int shift = 29 - std::ilogb(largest);
  const auto on_grid = [shift](point at) {
    return basic_point<int>{static_cast<int>(std::lround(std::ldexp(at.x, shift))),
                            static_cast<int>(std::lround(std::ldexp(at.y, shift)))};
  };
  return seconds_of([&] {
    boost::polygon::default_voronoi_builder builder;
    for (std::size_t part = 0; part < input.part_count(); ++part) {
      const auto points = input.part(part);
      for (std::size_t k = input.is_graph() ? 1 : 0; k < points.size(); ++k) {
        const auto from = on_grid(points[(k > 0 ? k : points.size()) - 1]);
        const auto to = on_grid(points[k]);
        if (from != to) builder.insert_segment(from.x, from.y, to.x, to.y);
      }
    }
    boost::polygon::voronoi_diagram<double> diagram;
    builder.construct(&diagram);
  });
}
