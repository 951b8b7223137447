#pragma once

#include <array>
#include <cmath>
#include <compare>
#include <cstdint>
#include <string>

#include "rafter/io/colour.hpp"
#include "rafter/types/mesh.hpp"

namespace rafter::io::detail {

[[nodiscard]] inline bool is_roof(surface_kind kind) {
  return kind == surface_kind::slope || kind == surface_kind::flat_top;
}

/// The roof or the walls of a mesh, in one colour. Those without a colour of their own sort first.
struct material {
  bool has_colour = false;
  bool is_wall = false;
  std::uint32_t rgb = 0;

  friend auto operator<=>(const material&, const material&) = default;

  [[nodiscard]] static material of(bool is_wall, const mesh_colours& colours) {
    constexpr std::uint32_t tiles = 0xb8614b;
    constexpr std::uint32_t plaster = 0xe7e2d4;
    const std::optional<colour>& own = is_wall ? colours.wall : colours.roof;
    return {own.has_value(), is_wall, own ? own->rgb & 0xffffffU : is_wall ? plaster : tiles};
  }

  /// "roof", or with a colour "roof_rrggbb".
  [[nodiscard]] std::string name() const {
    std::string text = std::string(is_wall ? "wall" : "roof") + (has_colour ? "_" : "");
    for (unsigned shift = 24; has_colour && shift > 0;) text += "0123456789abcdef"[rgb >> (shift -= 4) & 15U];
    return text;
  }

  /// Red, green and blue from 0 to 1, to four places: as in sRGB, or in proportion to the light.
  [[nodiscard]] std::array<double, 3> channels(bool is_linear) const {
    const auto channel = [&](unsigned shift) {
      double value = (rgb >> shift & 255U) / 255.0;
      if (is_linear) value = value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4);
      return std::round(value * 1e4) / 1e4;
    };
    return {channel(16), channel(8), channel(0)};
  }
};

}  // namespace rafter::io::detail
