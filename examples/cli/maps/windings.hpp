#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numbers>
#include <span>
#include <vector>

#include "rafter/polygons.hpp"
#include "rafter/types/shape.hpp"

namespace rafter::cli {

/// A point in one of the faces into which a ring cuts the plane.
struct probe {
  point inside;
  std::size_t face = 0;
  int winding = 0;
};

/// The middle of the widest of several cuts across a polygon with closed rings. One cut alone may meet only
/// a spike as thin as the rounding, which tells nothing of the rest.
[[nodiscard]] inline point point_well_inside(const shape& face) {
  bounding_box box;
  for (const point at : face.points()) box.include(at);
  point best = box.low;
  double widest = 0;
  for (int cut = 1; cut <= 16; ++cut) {
    const double y = box.low.y + box.height() * std::fmod(cut * std::numbers::phi, 1);
    std::vector<double> crossings;
    for (std::size_t part = 0; part < face.part_count(); ++part) {
      const auto ring = face.part(part);
      for (std::size_t at = 1; at < ring.size(); ++at) {
        const point a = ring[at - 1];
        const point b = ring[at];
        if ((a.y > y) != (b.y > y)) crossings.push_back(std::lerp(a.x, b.x, (y - a.y) / (b.y - a.y)));
      }
    }
    std::ranges::sort(crossings);
    for (std::size_t at = 1; at < crossings.size(); at += 2) {
      if (crossings[at] - crossings[at - 1] <= widest) continue;
      widest = crossings[at] - crossings[at - 1];
      best = {crossings[at - 1] + widest / 2, y};
    }
  }
  return best;
}

/// Reorders the probes.
inline void count_windings(std::span<probe> probes, std::span<const point> ring) {
  const auto height = [](const probe& each) { return each.inside.y; };
  std::ranges::sort(probes, {}, height);
  point from = ring.back();
  for (const point to : ring) {
    const int direction = to.y > from.y ? 1 : -1;
    for (auto each = std::ranges::lower_bound(probes, std::min(from.y, to.y), {}, height);
         each != probes.end() && each->inside.y < std::max(from.y, to.y); ++each) {
      if (orientation(from, to, each->inside) == direction) each->winding += direction;
    }
    from = to;
  }
}

}  // namespace rafter::cli
