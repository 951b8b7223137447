#include <geos_c.h>

#include <memory>
#include <stdexcept>
#include <vector>

#include "bench/peers.hpp"
#include "rafter/types/options.hpp"

namespace rafter::bench {

double geos_buffer_seconds(const shape& input, double distance, double mitre_limit) {
  const std::unique_ptr<GEOSContextHandle_HS, decltype(&GEOS_finish_r)> owner(GEOS_init_r(), GEOS_finish_r);
  GEOSContextHandle_t geos = owner.get();
  std::vector<GEOSGeometry*> parts;
  for (std::size_t part = 0; part < input.part_count(); ++part) {
    const auto points = input.part(part);
    const auto count = static_cast<unsigned>(points.size() + (input.is_graph() ? 0 : 1));
    GEOSCoordSequence* const list = GEOSCoordSeq_create_r(geos, count, 2);
    for (unsigned k = 0; k < count; ++k)
      GEOSCoordSeq_setXY_r(geos, list, k, points[k % points.size()].x, points[k % points.size()].y);
    parts.push_back(input.is_graph() ? GEOSGeom_createLineString_r(geos, list)
                                     : GEOSGeom_createLinearRing_r(geos, list));
  }
  const auto count = static_cast<unsigned>(parts.size());
  GEOSGeometry* const whole =
      input.is_graph() ? GEOSGeom_createCollection_r(geos, GEOS_MULTILINESTRING, parts.data(), count)
                       : GEOSGeom_createPolygon_r(geos, parts[0], parts.data() + 1, count - 1);
  const bool is_round = mitre_limit == round_corners;
  const int cap = is_round ? GEOSBUF_CAP_ROUND : GEOSBUF_CAP_SQUARE;
  const int join = is_round ? GEOSBUF_JOIN_ROUND : GEOSBUF_JOIN_MITRE;
  GEOSGeometry* result = nullptr;
  const double seconds =
      seconds_of([&] { result = GEOSBufferWithStyle_r(geos, whole, distance, 8, cap, join, mitre_limit); });
  GEOSGeom_destroy_r(geos, whole);
  if (result == nullptr) throw std::runtime_error("GEOS gave no buffer");
  GEOSGeom_destroy_r(geos, result);
  return seconds;
}

}  // namespace rafter::bench
