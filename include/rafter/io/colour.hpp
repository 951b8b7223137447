#pragma once

#include <charconv>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "rafter/detail/hide_macros.inc"

#include "rafter/detail/io/text/ascii.hpp"
#include "rafter/detail/io/text/colour_names.hpp"

namespace rafter::io {

/// In sRGB, as 0xRRGGBB.
struct colour {
  std::uint32_t rgb = 0;

  friend bool operator==(const colour&, const colour&) = default;
};

/// Of a mesh. Slopes and flat tops are its roof, and the rest its walls. Each has a default.
struct mesh_colours {
  std::optional<colour> roof = {};
  std::optional<colour> wall = {};
};

/// "#rrggbb", "#rgb", or a name of CSS, in any letter case and with any spaces, dashes or underscores in it.
[[nodiscard]] inline std::optional<colour> parse_colour(std::string_view text) {
  const bool is_short = text.starts_with('#') && text.size() == 4;
  std::string word;
  for (const char c : text) {
    if (c != ' ' && c != '-' && c != '_') word.append(is_short && c != '#' ? 2 : 1, c);
  }
  if (colour found; word.starts_with('#') && word.size() == 7) {
    const char* end = word.data() + word.size();
    if (std::from_chars(word.data() + 1, end, found.rgb, 16).ptr == end) return found;
  }
  for (const detail::colour_name& each : detail::colour_names) {
    if (detail::same_word(each.name, word)) return colour{each.rgb};
  }
  return std::nullopt;
}

}  // namespace rafter::io

#include "rafter/detail/restore_macros.inc"
