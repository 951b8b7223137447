#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "rafter/base/limits.hpp"
#include "rafter/base/shape.hpp"
#include "rafter/io/errors.hpp"
#include "rafter/io/limits.hpp"
#include "rafter/io/text/ascii.hpp"

// What WKT and GeoJSON have in common.
namespace rafter::io::detail {

enum class content : std::uint8_t { rings, lines, geometries, points, curves, surfaces };

struct geometry_type {
  std::string_view name;
  content holds;
  std::size_t levels = 0;  ///< Of lists around each position.
};

/// Null for a word that names no type.
[[nodiscard]] inline const geometry_type* find_geometry_type(std::string_view word) {
  static constexpr std::array<geometry_type, 16> types{{
      {"Polygon", content::rings, 2},
      {"MultiPolygon", content::rings, 3},
      {"Triangle", content::rings, 2},
      {"LineString", content::lines, 1},
      {"LinearRing", content::lines, 1},
      {"MultiLineString", content::lines, 2},
      {"GeometryCollection", content::geometries},
      {"Point", content::points},
      {"MultiPoint", content::points},
      {"CircularString", content::curves},
      {"CompoundCurve", content::curves},
      {"CurvePolygon", content::curves},
      {"MultiCurve", content::curves},
      {"MultiSurface", content::curves},
      {"PolyhedralSurface", content::surfaces},
      {"TIN", content::surfaces},
  }};
  for (const geometry_type& type : types) {
    if (same_word(type.name, word)) return &type;
  }
  return nullptr;
}

inline void require_straight_edges(const geometry_type& type, text_place place) {
  const auto refuse = [&](const char* why) { throw read_error(place, "a " + std::string(type.name) + why); };
  if (type.holds == content::points) refuse(" has no skeleton; give polygons or line strings");
  if (type.holds == content::curves) refuse(" may have curved edges; convert it to polygons or line strings");
  if (type.holds == content::surfaces) refuse(" is a surface in space; give polygons or line strings");
}

inline void require_nesting_within_limit(std::size_t depth, text_place place) {
  if (depth <= limits::deepest_nesting) return;
  throw read_error(place,
                   "nested deeper than the limit of " + std::to_string(limits::deepest_nesting) + " levels");
}

inline void require_room_for_point(std::size_t count, text_place place) {
  if (count < rafter::limits::most_points) return;
  throw read_error(place, "more points than the limit of " + std::to_string(rafter::limits::most_points));
}

inline void start_part(shape& geometry, const geometry_type& type, bool first_of_list, text_place place) {
  const bool is_line = type.holds == content::lines;
  if (geometry.part_count() > 0 && geometry.is_graph() != is_line) {
    throw read_error(place, "a collection mixes polygons and line strings; give them as separate geometries");
  }
  const part_kind ring = first_of_list ? part_kind::outer_ring : part_kind::hole;
  geometry.start_part(is_line ? part_kind::polyline : ring);
}

}  // namespace rafter::io::detail
