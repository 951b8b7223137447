#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

#include "rafter/detail/io/text/ascii.hpp"
#include "rafter/io/errors.hpp"
#include "rafter/io/feature.hpp"
#include "rafter/io/limits.hpp"
#include "rafter/types/limits.hpp"
#include "rafter/types/shape.hpp"

// What WKT and GeoJSON have in common.
namespace rafter::io::detail {

enum class content : std::uint8_t { rings, lines, geometries, points, arcs, surfaces };

struct geometry_type {
  std::string_view name;
  content holds;
  std::size_t levels = 0;  ///< Of lists around each position.
  bool only_in_wkt = false;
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
      {"Point", content::points, 0},
      {"MultiPoint", content::points, 1},
      {"CircularString", content::arcs},
      {"CompoundCurve", content::lines, 1, true},
      {"CurvePolygon", content::rings, 2, true},
      {"MultiCurve", content::lines, 2, true},
      {"MultiSurface", content::rings, 3, true},
      {"PolyhedralSurface", content::surfaces},
      {"TIN", content::surfaces},
  }};
  for (const geometry_type& type : types) {
    if (same_word(type.name, word)) return &type;
  }
  return nullptr;
}

inline void require_readable(const geometry_type& type, read_options wanted, text_place place) {
  const auto refuse = [&](const char* why) { throw read_error(place, "a " + std::string(type.name) + why); };
  if (type.holds == content::points && !wanted.points)
    refuse(" has no skeleton; give polygons or line strings");
  if (type.holds == content::arcs)
    refuse(" has curved edges; make them straight, as ogr2ogr -nlt CONVERT_TO_LINEAR does");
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

/// Starts a part at its first point, so that empty rings and lines leave no trace.
class part_starter {
 public:
  void announce(const geometry_type& type, bool first_of_list, text_place place) {
    const part_kind ring = first_of_list ? part_kind::outer_ring : part_kind::hole;
    kind_ = type.holds == content::lines ? part_kind::polyline : ring;
    lacks_outer_ring_ = lacks_outer_ring_ || kind_ == part_kind::outer_ring;
    place_ = place;
    started_ = false;
  }

  [[nodiscard]] bool has_points() const { return started_; }

  void add_point(shape& geometry, point position) {
    if (!std::exchange(started_, true)) start(geometry);
    geometry.add_point(position);
  }

 private:
  void start(shape& geometry) {
    if (geometry.part_count() > 0 && geometry.is_graph() != (kind_ == part_kind::polyline)) {
      throw read_error(place_,
                       "a collection mixes polygons and line strings; give them as separate geometries");
    }
    // An empty outer ring stays if it has holes, which would else pass to the polygon before it.
    if (std::exchange(lacks_outer_ring_, false) && kind_ == part_kind::hole) {
      geometry.start_part(part_kind::outer_ring);
    }
    geometry.start_part(kind_);
  }

  part_kind kind_ = part_kind::polyline;
  text_place place_;
  bool started_ = false;
  bool lacks_outer_ring_ = false;
};

}  // namespace rafter::io::detail
