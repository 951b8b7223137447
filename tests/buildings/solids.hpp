#pragma once

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

#include "derived/measures.hpp"
#include "rafter/buildings.hpp"
#include "support/shapes.hpp"

namespace rafter::test {

inline shape box_of(double low_x, double low_y, double high_x, double high_y) {
  return polygon_of({{{low_x, low_y}, {high_x, low_y}, {high_x, high_y}, {low_x, high_y}}});
}

inline std::vector<roof_shape> all_roof_shapes() {
  std::vector<roof_shape> shapes;
  shapes.reserve(roof_shape_names.size());
  for (const std::string_view name : roof_shape_names) shapes.push_back(roof_shape_named(name).value());
  return shapes;
}

inline double top_of(const mesh& solid) { return std::ranges::max(solid.vertices, {}, &mesh::vertex::z).z; }
inline double bottom_of(const mesh& solid) {
  return std::ranges::min(solid.vertices, {}, &mesh::vertex::z).z;
}

inline double area_of(const shape& footprint) {
  double sum = 0;
  for (std::size_t part = 0; part < footprint.part_count(); ++part)
    sum += std::abs(ring_area(footprint.part(part))) * (footprint.kind(part) == part_kind::hole ? -1 : 1);
  return sum;
}

inline std::vector<surface> surfaces_of_kind(const mesh& solid, surface_kind kind) {
  std::vector<surface> found = surfaces_of(solid);
  std::erase_if(found, [&](const surface& each) { return each.kind != kind; });
  return found;
}

/// What is wrong with a solid that should stand on `footprint`; empty if nothing is.
inline std::string fault_of(const mesh& solid, const shape& footprint, bool has_eaves) {
  if (solid.triangles.empty() || !is_watertight(solid)) return "it is not closed";
  double reach = 0;
  double size = 0;
  for (const point at : footprint.points()) {
    reach = std::max({reach, std::abs(at.x), std::abs(at.y)});
    size = std::max(size, std::hypot(at.x - footprint.points()[0].x, at.y - footprint.points()[0].y));
  }
  const double slack = size * (1e-9 * size + 1e-13 * reach);
  double roof = 0;
  double floor = 0;
  double soffit = 0;
  for (const mesh::triangle& each : solid.triangles) {
    const auto [a, b, c] = each.corners;
    const double area = doubled_area(solid.vertices[a], solid.vertices[b], solid.vertices[c]) / 2;
    const bool is_roof = each.surface == surface_kind::slope || each.surface == surface_kind::flat_top;
    const bool is_under = each.surface == surface_kind::floor || each.surface == surface_kind::soffit;
    if (!((is_roof ? -area : is_under ? area : std::abs(area)) <= slack))
      return "a triangle faces the wrong way";
    if (is_roof) roof += area;
    if (is_under) (each.surface == surface_kind::floor ? floor : soffit) -= area;
  }
  if (std::abs(floor - area_of(footprint)) > slack) return "its floor is not its footprint";
  if (std::abs(roof - floor - soffit) > slack || (!has_eaves && soffit != 0))
    return "its roof does not cover it";
  if (bottom_of(solid) < 0) return "it reaches underground";
  return volume_of(solid) > 0 ? "" : "it has no volume";
}

}  // namespace rafter::test
