#pragma once

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>

#include "support/generators/coasts.hpp"
#include "support/generators/holes.hpp"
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

inline const family& family_named(std::string_view name) {
  for (const family& each : families) {
    if (each.name == name) return each;
  }
  throw std::invalid_argument("no family of inputs is named " + std::string(name));
}

}  // namespace rafter::test
