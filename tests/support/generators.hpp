#pragma once

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>

#include "support/generators/coasts.hpp"
#include "support/generators/holes.hpp"
#include "support/generators/line_drawings.hpp"
#include "support/generators/plans.hpp"
#include "support/generators/radial.hpp"
#include "support/generators/streets.hpp"

namespace rafter::test {

/// Makes valid inputs of about `size` vertices, in linear time. One seed always gives one shape.
struct family {
  std::string_view name;
  shape (*make)(std::size_t size, std::uint64_t seed);
};

inline constexpr family families[] = {
    {"coast", coast},
    {"star", star},
    {"gear", gear},
    {"floorplan", floorplan},
    {"octagonal", octagonal},
    {"lattice", lattice},
    {"pythagorean", pythagorean},
    {"surveyed", surveyed},
    {"islands", islands},
    {"comb", comb},
    {"shore", shore},
    {"lakes", lakes},
    {"streets", streets},
    {"paths", paths},
};

/// Regular drawings, which are full of exact and nearly exact coincidences.
inline constexpr family drawings[] = {
    {"row", row},
    {"plate", plate},
    {"honeycomb", honeycomb},
    {"lettering", lettering},
    {"halftone", halftone},
    {"densified", densified},
    {"raster", raster},
    {"stairs", stairs},
    {"saw", saw},
    {"wave", wave},
    {"ellipse", ellipse},
    {"washer", washer},
    {"snowflake", snowflake},
    {"needles", needles},
    {"hatch", hatch},
    {"hatched_disc", hatched_disc},
    {"hub", hub},
    {"sunburst", sunburst},
    {"dashes", dashes},
    {"dashed_circle", dashed_circle},
    {"bricks", bricks},
    {"circles", circles},
    {"zigzag", zigzag},
    {"perspective", perspective},
    {"traces", traces},
    {"contours", contours},
    {"parcels", parcels},
};

inline const family& family_named(std::string_view name) {
  for (const family& each : drawings) {
    if (each.name == name) return each;
  }
  for (const family& each : families) {
    if (each.name == name) return each;
  }
  throw std::invalid_argument("no family of inputs is named " + std::string(name));
}

}  // namespace rafter::test
