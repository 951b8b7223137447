#include "maps/repair.hpp"

#include <algorithm>
#include <cstddef>
#include <memory>
#include <span>
#include <string>
#include <vector>

#ifdef RAFTER_HAS_GEOS
#define GEOS_USE_ONLY_R_API
#include <geos_c.h>
#endif

#include "rafter/base/errors.hpp"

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
      } else if (GEOSGeomTypeId_r(context(), member) != GEOS_LINESTRING) {
        add_polygon(result, member);
      }
    }
    return result;
  }

 private:
  struct destroyer {
    GEOSContextHandle_t context;
    void operator()(GEOSGeometry* made) const { GEOSGeom_destroy_r(context, made); }
    void operator()(GEOSMakeValidParams* made) const { GEOSMakeValidParams_destroy_r(context, made); }
  };
  using geometry = std::unique_ptr<GEOSGeometry, destroyer>;

  [[nodiscard]] GEOSContextHandle_t context() const { return context_.get(); }

  template <class Made>
  [[nodiscard]] Made* checked(Made* made) const {
    if (made == nullptr) throw error("--repair failed: " + message_);
    return made;
  }

  [[nodiscard]] geometry own(GEOSGeometry* made) const { return {checked(made), {context()}}; }

  /// For a call that takes them over.
  [[nodiscard]] static std::vector<GEOSGeometry*> released(std::span<geometry> members) {
    std::vector<GEOSGeometry*> raw;
    raw.reserve(members.size());
    for (geometry& each : members) raw.push_back(each.release());
    return raw;
  }

  [[nodiscard]] geometry collected(int type, std::span<geometry> members) const {
    std::vector<GEOSGeometry*> raw = released(members);
    return own(GEOSGeom_createCollection_r(context(), type, raw.data(), static_cast<unsigned>(raw.size())));
  }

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
    return own(GEOSUnaryUnion_r(context(), collected(GEOS_MULTILINESTRING, lines).get()));
  }

  [[nodiscard]] geometry mend_polygons(const shape& input) const {
    std::vector<geometry> polygons;
    std::vector<geometry> rings;
    for (std::size_t part = 0; part < input.part_count(); ++part) {
      if (input.part(part).empty()) continue;
      rings.push_back(own(GEOSGeom_createLinearRing_r(context(), sequence_of(input.part(part), true))));
      if (part + 1 < input.part_count() && input.kind(part + 1) == part_kind::hole) continue;
      std::vector<GEOSGeometry*> raw = released(rings);
      rings.clear();
      polygons.push_back(own(GEOSGeom_createPolygon_r(context(), raw.front(), raw.data() + 1,
                                                      static_cast<unsigned>(raw.size() - 1))));
    }
    // The other method takes what is covered twice for a hole.
    const std::unique_ptr<GEOSMakeValidParams, destroyer> method(
        checked(GEOSMakeValidParams_create_r(context())), {context()});
    GEOSMakeValidParams_setMethod_r(context(), method.get(), GEOS_MAKE_VALID_STRUCTURE);
    GEOSMakeValidParams_setKeepCollapsed_r(context(), method.get(), 0);
    return own(
        GEOSMakeValidWithParams_r(context(), collected(GEOS_MULTIPOLYGON, polygons).get(), method.get()));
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
