#include "maps/repair.hpp"

#include <algorithm>
#include <cstddef>
#include <memory>
#include <span>
#include <string>
#include <utility>
#include <vector>

#ifdef RAFTER_HAS_GEOS
#define GEOS_USE_ONLY_R_API
#include <geos_c.h>
#endif

#include "maps/windings.hpp"
#include "rafter/types/errors.hpp"

namespace rafter::cli {

bool is_repairable(const std::exception& fault) {
  return dynamic_cast<const crossing_edges*>(&fault) != nullptr ||
         dynamic_cast<const misplaced_ring*>(&fault) != nullptr ||
         dynamic_cast<const degenerate_ring*>(&fault) != nullptr ||
         dynamic_cast<const lone_point*>(&fault) != nullptr;
}

#ifdef RAFTER_HAS_GEOS

namespace {

/// One context of GEOS, which serves one thread.
class mender {
 public:
  mender() {
    const auto keep = [](const char* text, void* target) { *static_cast<std::string*>(target) = text; };
    GEOSContext_setErrorMessageHandler_r(context(), keep, &message_);
  }
  mender(const mender&) = delete;
  mender& operator=(const mender&) = delete;

  [[nodiscard]] shape mend(const shape& input) {
    const geometry mended = input.is_graph() ? mend_lines(input) : mend_polygons(input);
    shape result;
    for (int at = 0; at < GEOSGetNumGeometries_r(context(), mended.get()); ++at) {
      const GEOSGeometry* member = GEOSGetGeometryN_r(context(), mended.get(), at);
      if (GEOSisEmpty_r(context(), member) != 0) continue;
      if (input.is_graph()) {
        add_part(result, part_kind::polyline, member);
      } else if (GEOSGeomTypeId_r(context(), member) == GEOS_POLYGON) {
        add_polygon(result, member);
      }
    }
    return result;
  }

 private:
  struct destroyer {
    GEOSContextHandle_t context;
    void operator()(GEOSGeometry* made) const { GEOSGeom_destroy_r(context, made); }
    void operator()(const GEOSPreparedGeometry* made) const { GEOSPreparedGeom_destroy_r(context, made); }
  };
  using geometry = std::unique_ptr<GEOSGeometry, destroyer>;

  [[nodiscard]] GEOSContextHandle_t context() const { return context_.get(); }

  template <class Made>
  [[nodiscard]] Made* checked(Made* made) const {
    if (made == nullptr) throw error("--repair failed: " + message_);
    return made;
  }

  [[nodiscard]] geometry own(GEOSGeometry* made) const { return {checked(made), {context()}}; }

  /// GEOS takes only closed rings of four points or more.
  [[nodiscard]] GEOSCoordSequence* sequence_of(std::span<const point> points, bool is_ring) const {
    std::vector<double> numbers;
    for (const point at : points) numbers.insert(numbers.end(), {at.x, at.y});
    while (is_ring &&
           (numbers.size() < 8 || point{numbers[numbers.size() - 2], numbers.back()} != points.front())) {
      numbers.insert(numbers.end(), {points.front().x, points.front().y});
    }
    return checked(GEOSCoordSeq_copyFromBuffer_r(context(), numbers.data(),
                                                 static_cast<unsigned>(numbers.size() / 2), 0, 0));
  }

  [[nodiscard]] geometry mend_lines(const shape& input) const {
    std::vector<geometry> lines;
    for (std::size_t part = 0; part < input.part_count(); ++part) {
      const auto points = input.part(part);
      if (std::ranges::all_of(points, [&](point at) { return at == points.front(); })) continue;
      lines.push_back(own(GEOSGeom_createLineString_r(context(), sequence_of(points, false))));
    }
    return united(lines);
  }

  [[nodiscard]] geometry united(std::span<geometry> members) const {
    std::vector<GEOSGeometry*> raw;
    raw.reserve(members.size());
    for (geometry& each : members) raw.push_back(each.release());
    const geometry all = own(GEOSGeom_createCollection_r(context(), GEOS_GEOMETRYCOLLECTION, raw.data(),
                                                         static_cast<unsigned>(raw.size())));
    return own(GEOSUnaryUnion_r(context(), all.get()));
  }

  /// What the ring winds round. GEOSMakeValid takes what is covered twice for a hole under one method, and
  /// fails on some rings with spikes under the other.
  [[nodiscard]] geometry area_within(std::span<const point> ring) const {
    if (ring.empty()) return own(GEOSGeom_createEmptyPolygon_r(context()));
    GEOSGeometry* outline = checked(GEOSGeom_createLinearRing_r(context(), sequence_of(ring, true)));
    geometry drawn = own(GEOSGeom_createPolygon_r(context(), outline, nullptr, 0));
    if (GEOSisValid_r(context(), drawn.get()) == 1) return drawn;

    const geometry noded = own(GEOSUnaryUnion_r(context(), outline));
    const GEOSGeometry* lines = noded.get();
    const geometry faces = own(GEOSPolygonize_r(context(), &lines, 1));
    std::vector<probe> probes;
    for (int at = 0; at < GEOSGetNumGeometries_r(context(), faces.get()); ++at) {
      shape face;
      add_polygon(face, GEOSGetGeometryN_r(context(), faces.get(), at));
      probes.push_back({point_well_inside(face), at});
    }
    count_windings(probes, ring);
    std::vector<geometry> covered;
    for (const probe& each : probes) {
      if (each.winding == 0) continue;
      covered.push_back(
          own(GEOSGeom_clone_r(context(), GEOSGetGeometryN_r(context(), faces.get(), each.face))));
    }
    return united(covered);
  }

  /// A hole that does not meet its outer ring is an area of its own, as it is to GEOS.
  [[nodiscard]] geometry mend_polygons(const shape& input) const {
    std::vector<geometry> areas;
    for (std::size_t part = 0; part < input.part_count();) {
      geometry outer = area_within(input.part(part));
      std::unique_ptr<const GEOSPreparedGeometry, destroyer> index(
          checked(GEOSPrepare_r(context(), outer.get())), {context()});
      std::vector<geometry> holes;
      for (++part; part < input.part_count() && input.kind(part) == part_kind::hole; ++part) {
        geometry hole = area_within(input.part(part));
        (GEOSPreparedIntersects_r(context(), index.get(), hole.get()) == 1 ? holes : areas)
            .push_back(std::move(hole));
      }
      index.reset();
      areas.push_back(holes.empty() ? std::move(outer)
                                    : own(GEOSDifference_r(context(), outer.get(), united(holes).get())));
    }
    return united(areas);
  }

  void add_polygon(shape& target, const GEOSGeometry* area) const {
    add_part(target, part_kind::outer_ring, checked(GEOSGetExteriorRing_r(context(), area)));
    for (int hole = 0; hole < GEOSGetNumInteriorRings_r(context(), area); ++hole) {
      add_part(target, part_kind::hole, checked(GEOSGetInteriorRingN_r(context(), area, hole)));
    }
  }

  void add_part(shape& target, part_kind kind, const GEOSGeometry* line) const {
    const GEOSCoordSequence* points = checked(GEOSGeom_getCoordSeq_r(context(), line));
    unsigned count = 0;
    GEOSCoordSeq_getSize_r(context(), points, &count);
    target.start_part(kind);
    for (unsigned at = 0; at < count; ++at) {
      point position;
      GEOSCoordSeq_getXY_r(context(), points, at, &position.x, &position.y);
      target.add_point(position);
    }
  }

  std::string message_;
  std::unique_ptr<GEOSContextHandle_HS, decltype(&GEOS_finish_r)> context_{GEOS_init_r(), GEOS_finish_r};
};

}  // namespace

bool has_repair() { return true; }
shape repaired(const shape& input) { return mender().mend(input); }

#else

bool has_repair() { return false; }
shape repaired(const shape& /*input*/) { throw error("GEOS is missing"); }

#endif

}  // namespace rafter::cli
