#pragma once

#include <cstddef>

#include "rafter/detail/hide_macros.inc"

namespace rafter::io::limits {

/// The most levels of JSON arrays and objects, or of WKT collections, inside one another.
inline constexpr std::size_t deepest_nesting = 100;

/// The most bytes before the geometry on a line of WKT, and before the first geometry of a table.
inline constexpr std::size_t longest_prefix = 65'536;

/// The most characters in one number. The exact decimal form of any double is shorter.
inline constexpr std::size_t longest_number = 2'000;

/// The most meshes that get a node each in glTF. A node costs about a kilobyte of JSON, and a viewer a draw
/// call.
inline constexpr std::size_t most_gltf_nodes = 20'000;

}  // namespace rafter::io::limits

#include "rafter/detail/restore_macros.inc"
