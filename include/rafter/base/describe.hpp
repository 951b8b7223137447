#pragma once

#include <array>
#include <charconv>
#include <cstddef>
#include <string>

#include "rafter/base/errors.hpp"
#include "rafter/base/hints.hpp"

namespace rafter::detail {

/// The shortest text that reads back to the same double, whatever the locale.
[[nodiscard]] RAFTER_COLD inline std::string describe(double value) {
  std::array<char, 32> text{};
  return {text.data(), std::to_chars(text.data(), text.data() + text.size(), value).ptr};
}

[[nodiscard]] RAFTER_COLD inline std::string describe(point at) {
  return std::string("(") + describe(at.x) + ", " + describe(at.y) + ")";
}

[[nodiscard]] RAFTER_COLD inline std::string describe_part(std::size_t part, bool of_graph) {
  return (of_graph ? "line " : "ring ") + std::to_string(part);
}

[[nodiscard]] RAFTER_COLD inline std::string describe(edge_id edge, bool of_graph) {
  return "edge " + std::to_string(edge.index) + " of " + describe_part(edge.part, of_graph);
}

}  // namespace rafter::detail
