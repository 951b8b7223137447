#pragma once

#include "rafter/io/feature.hpp"

// What --fill does to a geometry.
namespace rafter::cli {

[[nodiscard]] bool has_closed_line(const shape& geometry);

/// Turns closed lines into polygons, whose edges keep their M values. False if that gives edges new numbers.
/// Throws `error` if there are open lines beside them, which would be lost.
[[nodiscard]] bool fill(io::feature& input);

}  // namespace rafter::cli
