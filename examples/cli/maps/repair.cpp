#include "maps/repair.hpp"

#include <algorithm>
#include <cstddef>
#include <map>
#include <span>
#include <utility>
#include <vector>

#ifdef RAFTER_HAS_GEOS
#include "maps/geos.hpp"
#include "maps/ring_roles.hpp"
#include "maps/windings.hpp"
#endif

namespace rafter::cli {

bool is_repairable(const std::exception& fault) {
  return dynamic_cast<const crossing_edges*>(&fault) != nullptr ||
         dynamic_cast<const misplaced_ring*>(&fault) != nullptr ||
         dynamic_cast<const degenerate_ring*>(&fault) != nullptr ||
         dynamic_cast<const lone_point*>(&fault) != nullptr;
}

#ifdef RAFTER_HAS_GEOS

namespace {

class mender : geos {
 public:
  [[nodiscard]] mended_shape mend_lines(const shape& input) const {
    std::vector<geometry> lines;
    for (std::size_t part = 0; part < input.part_count(); ++part) {
      const auto points = input.part(part);
      if (std::ranges::all_of(points, [&](point at) { return at == points.front(); })) continue;
      lines.push_back(own(GEOSGeom_createLineString_r(context(), sequence_of(points, false))));
    }
    const geometry noded = united(std::move(lines));
    mended_shape result;
    for (const GEOSGeometry* line : members_of(noded)) add_part(result.geometry, part_kind::polyline, line);
    return result;
  }

  [[nodiscard]] mended_shape mend_polygons(const shape& input) {
    std::vector<loose_ring> rings = rings_of(input);
    ring_roles::assign(*this, rings, input.part_count());
    const geometry kept = area_of_roles(rings);
    mended_shape result{.share_dropped = share_dropped(rings, kept)};
    for (const GEOSGeometry* area : members_of(kept)) add_polygon(result.geometry, area);
    return result;
  }

 private:
  /// What the ring winds round. GEOSMakeValid takes what is covered twice for a hole under one method, and
  /// fails on some rings with spikes under the other.
  [[nodiscard]] geometry area_within(std::span<const point> ring) {
    GEOSGeometry* outline = checked(GEOSGeom_createLinearRing_r(context(), sequence_of(ring, true)));
    geometry drawn = own(GEOSGeom_createPolygon_r(context(), outline, nullptr, 0));
    if (is_true(GEOSisValid_r(context(), drawn.get()))) return drawn;

    const geometry noded = own(GEOSUnaryUnion_r(context(), outline));
    const GEOSGeometry* lines = noded.get();
    const geometry all_faces = own(GEOSPolygonize_r(context(), &lines, 1));
    const std::vector<const GEOSGeometry*> faces = members_of(all_faces);
    std::vector<probe> probes;
    for (std::size_t at = 0; at < faces.size(); ++at) {
      shape face;
      add_polygon(face, faces[at]);
      probes.push_back({point_well_inside(face), at});
    }
    count_windings(probes, ring);
    std::vector<geometry> covered;
    for (const probe& each : probes)
      (each.winding != 0 ? covered : doubtful_).push_back(copy_of(faces[each.face]));
    return united(std::move(covered));
  }

  /// Those that have an area. A polygon goes by the number of its first ring.
  [[nodiscard]] std::vector<loose_ring> rings_of(const shape& input) {
    std::vector<loose_ring> rings;
    for (std::size_t part = 0, polygon = 0; part < input.part_count(); ++part) {
      if (input.kind(part) == part_kind::outer_ring) polygon = part;
      if (input.part(part).empty()) continue;
      geometry area = area_within(input.part(part));
      if (members_of(area).empty()) continue;
      const double size = area_of(area);
      rings.push_back({std::move(area), size, polygon, part == polygon});
    }
    return rings;
  }

  [[nodiscard]] geometry area_of_roles(const std::vector<loose_ring>& rings) const {
    std::map<const loose_ring*, std::vector<geometry>> holes;
    for (const loose_ring& ring : rings) {
      if (ring.is_hole) holes[ring.parent].push_back(copy_of(ring.area.get()));
    }
    std::vector<geometry> areas;
    for (const loose_ring& ring : rings) {
      if (ring.is_hole) continue;
      const auto own_holes = holes.find(&ring);
      areas.push_back(own_holes == holes.end() ? copy_of(ring.area.get())
                                               : difference(ring.area, united(std::move(own_holes->second))));
    }
    return united(std::move(areas));
  }

  /// A hole that lies cleanly in its place drops nothing: it was never area.
  [[nodiscard]] double share_dropped(const std::vector<loose_ring>& rings, const geometry& kept) {
    for (const loose_ring& ring : rings) {
      if (ring.is_hole && ring.overlaps) doubtful_.push_back(copy_of(ring.area.get()));
    }
    if (doubtful_.empty()) return 0;
    const double dropped = area_of(difference(united(std::move(doubtful_)), kept));
    return dropped > 0 ? dropped / (dropped + area_of(kept)) : 0;
  }

  std::vector<geometry> doubtful_;  // What is taken for a hole, though it may be meant as area.
};

}  // namespace

bool has_repair() { return true; }
mended_shape repaired(const shape& input) {
  return input.is_graph() ? mender().mend_lines(input) : mender().mend_polygons(input);
}

#else

bool has_repair() { return false; }
mended_shape repaired(const shape& /*input*/) { throw error("GEOS is missing"); }

#endif

}  // namespace rafter::cli
