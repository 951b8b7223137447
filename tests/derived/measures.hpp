#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "rafter/skeleton.hpp"
#include "rafter/types/mesh.hpp"
#include "rafter/types/polygon.hpp"

namespace rafter::test {

/// Twice the signed area of a triangle, seen from above.
inline double doubled_area(const auto& a, const auto& b, const auto& c) {
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

inline double ring_area(const auto& ring) {
  double sum = 0;
  for (std::size_t k = 2; k < ring.size(); ++k) sum += doubled_area(ring[0], ring[k - 1], ring[k]);
  return sum / 2;
}

/// Each polygon's outer ring, then its holes.
inline std::vector<std::vector<point>> all_rings(const std::vector<polygon>& polygons) {
  std::vector<std::vector<point>> rings;
  for (const polygon& each : polygons) {
    rings.push_back(each.outer);
    rings.insert(rings.end(), each.holes.begin(), each.holes.end());
  }
  return rings;
}

inline double total_area(const std::vector<polygon>& polygons) {
  double sum = 0;
  for (const auto& ring : all_rings(polygons)) sum += ring_area(ring);
  return sum;
}

/// The part of a face up to a time, by plain clipping, with the time as z.
inline std::vector<mesh::vertex> face_until(skeleton::face face, double time) {
  std::vector<mesh::vertex> corners{{face.target().position().x, face.target().position().y, 0}};
  for (const skeleton::arc arc : face.arcs()) {
    const bool ends_in_time = arc.target().time() <= time;
    if ((arc.source().time() <= time) != ends_in_time) {
      const skeleton::node low = ends_in_time ? arc.target() : arc.source();
      const skeleton::node high = ends_in_time ? arc.source() : arc.target();
      const point p = low.position();
      const point q = high.position();
      const double rise = high.time() - low.time();
      const point speed = high.is_infinite() ? q : point{(q.x - p.x) / rise, (q.y - p.y) / rise};
      corners.push_back({p.x + speed.x * (time - low.time()), p.y + speed.y * (time - low.time()), time});
    }
    const skeleton::node end = arc.target();
    if (ends_in_time) corners.push_back({end.position().x, end.position().y, end.time()});
  }
  return corners;
}

/// What the area of an offset must be: that of the input, with what the wavefront sweeps added or taken away.
inline double area_within_wavefront(const skeleton& source, double distance) {
  const point origin = source.nodes().front().position();
  double sum = 0;
  for (const skeleton::face face : source.faces()) {
    if (face.is_inside() != (distance < 0)) continue;
    sum += ring_area(face_until(face, std::abs(distance))) -
           doubled_area(origin, face.source().position(), face.target().position()) / 2;
  }
  return distance < 0 ? -sum : sum;
}

/// The integral over the inside of the time, or of `limit` where that is less.
inline double integral_of_time(const skeleton& source, double limit) {
  double sum = limit * area_within_wavefront(source, -limit);
  for (const skeleton::face face : source.faces()) {
    if (!face.is_inside()) continue;
    const std::vector<mesh::vertex> p = face_until(face, limit);
    for (std::size_t k = 2; k < p.size(); ++k) {
      sum += doubled_area(p[0], p[k - 1], p[k]) * (p[0].z + p[k - 1].z + p[k].z) / 6;
    }
  }
  return sum;
}

inline double volume_of(const mesh& solid) {
  double sum = 0;
  for (const mesh::triangle& each : solid.triangles) {
    const mesh::vertex& a = solid.vertices[each.corners[0]];
    const mesh::vertex& b = solid.vertices[each.corners[1]];
    const mesh::vertex& c = solid.vertices[each.corners[2]];
    sum += doubled_area(a, b, c) * (a.z + b.z + c.z) / 6;
  }
  return sum;
}

/// Whether every side of a triangle is run once each way.
inline bool is_watertight(const mesh& solid) {
  std::vector<std::pair<std::uint32_t, std::uint32_t>> sides;
  for (const mesh::triangle& each : solid.triangles) {
    for (std::size_t k = 0; k < 3; ++k) sides.emplace_back(each.corners[k], each.corners[(k + 1) % 3]);
  }
  std::sort(sides.begin(), sides.end());
  return std::adjacent_find(sides.begin(), sides.end()) == sides.end() &&
         std::all_of(sides.begin(), sides.end(), [&](const auto& side) {
           return side.first != side.second &&
                  std::binary_search(sides.begin(), sides.end(), std::pair{side.second, side.first});
         });
}

/// The times of up to `count` events on one side, spread over all of them.
inline std::vector<double> some_event_times(const skeleton& source, bool inside, std::size_t count) {
  std::vector<double> times;
  for (const skeleton::arc arc : source.arcs()) {
    if (!arc.is_ray() && arc.left_face().is_inside() == inside) times.push_back(arc.target().time());
  }
  std::sort(times.begin(), times.end());
  if (times.size() <= count) return times;
  std::vector<double> chosen;
  for (std::size_t k = 1; k <= count; ++k) chosen.push_back(times[k * times.size() / count - 1]);
  return chosen;
}

}  // namespace rafter::test
