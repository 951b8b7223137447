#pragma once

#define GEOS_USE_ONLY_R_API
#include <geos_c.h>

#include <cstddef>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "rafter/types/shape.hpp"

namespace rafter::cli {

/// One context of GEOS, which serves one thread. Every failure that GEOS reports throws `error`.
class geos {
 public:
  struct destroyer {
    GEOSContextHandle_t context;
    void operator()(GEOSGeometry* made) const { GEOSGeom_destroy_r(context, made); }
    void operator()(const GEOSPreparedGeometry* made) const { GEOSPreparedGeom_destroy_r(context, made); }
    void operator()(GEOSSTRtree* made) const { GEOSSTRtree_destroy_r(context, made); }
  };
  using geometry = std::unique_ptr<GEOSGeometry, destroyer>;
  using prepared = std::unique_ptr<const GEOSPreparedGeometry, destroyer>;

  geos() {
    const auto keep = [](const char* text, void* target) { *static_cast<std::string*>(target) = text; };
    GEOSContext_setErrorMessageHandler_r(checked(context()), keep, &message_);
  }
  geos(const geos&) = delete;
  geos& operator=(const geos&) = delete;

  [[nodiscard]] GEOSContextHandle_t context() const { return context_.get(); }

  template <class Made>
  [[nodiscard]] Made* checked(Made* made) const {
    require(made != nullptr);
    return made;
  }

  template <class Made>
  [[nodiscard]] std::unique_ptr<Made, destroyer> own(Made* made) const {
    return {checked(made), {context()}};
  }

  /// A predicate gives 2 for a failure.
  [[nodiscard]] bool is_true(char answer) const {
    require(answer == 0 || answer == 1);
    return answer == 1;
  }

  [[nodiscard]] geometry copy_of(const GEOSGeometry* given) const {
    return own(GEOSGeom_clone_r(context(), given));
  }

  [[nodiscard]] double area_of(const geometry& given) const {
    double area = 0;
    require(GEOSArea_r(context(), given.get(), &area) != 0);
    return area;
  }

  /// Those that are not empty.
  [[nodiscard]] std::vector<const GEOSGeometry*> members_of(const geometry& given) const {
    std::vector<const GEOSGeometry*> members;
    for (int at = 0, count = counted(GEOSGetNumGeometries_r(context(), given.get())); at < count; ++at) {
      const GEOSGeometry* member = checked(GEOSGetGeometryN_r(context(), given.get(), at));
      if (!is_true(GEOSisEmpty_r(context(), member))) members.push_back(member);
    }
    return members;
  }

  [[nodiscard]] geometry united(std::vector<geometry> members) const {
    std::vector<GEOSGeometry*> raw;
    raw.reserve(members.size());
    for (geometry& each : members) raw.push_back(each.release());
    const geometry all = own(GEOSGeom_createCollection_r(context(), GEOS_GEOMETRYCOLLECTION, raw.data(),
                                                         static_cast<unsigned>(raw.size())));
    return own(GEOSUnaryUnion_r(context(), all.get()));
  }

  [[nodiscard]] geometry difference(const geometry& whole, const geometry& taken) const {
    return own(GEOSDifference_r(context(), whole.get(), taken.get()));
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

  /// Adds nothing of another type.
  void add_polygon(shape& target, const GEOSGeometry* area) const {
    if (counted(GEOSGeomTypeId_r(context(), area)) != GEOS_POLYGON) return;
    add_part(target, part_kind::outer_ring, checked(GEOSGetExteriorRing_r(context(), area)));
    for (int hole = 0, count = counted(GEOSGetNumInteriorRings_r(context(), area)); hole < count; ++hole) {
      add_part(target, part_kind::hole, checked(GEOSGetInteriorRingN_r(context(), area, hole)));
    }
  }

  void add_part(shape& target, part_kind kind, const GEOSGeometry* line) const {
    const GEOSCoordSequence* points = checked(GEOSGeom_getCoordSeq_r(context(), line));
    unsigned count = 0;
    require(GEOSCoordSeq_getSize_r(context(), points, &count) != 0);
    target.start_part(kind);
    for (unsigned at = 0; at < count; ++at) {
      point position;
      require(GEOSCoordSeq_getXY_r(context(), points, at, &position.x, &position.y) != 0);
      target.add_point(position);
    }
  }

  /// For the calls that return nothing.
  void require_no_failure() const { require(message_.empty()); }

 private:
  void require(bool succeeded) const {
    if (!succeeded) throw error("--repair failed: " + message_);
  }

  [[nodiscard]] int counted(int count) const {
    require(count >= 0);
    return count;
  }

  std::string message_;
  std::unique_ptr<GEOSContextHandle_HS, decltype(&GEOS_finish_r)> context_{GEOS_init_r(), GEOS_finish_r};
};

}  // namespace rafter::cli
