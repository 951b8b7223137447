#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <string_view>

namespace rafter::io::detail {

inline constexpr char32_t replacement_character = 0xFFFD;
inline constexpr char32_t not_a_character = 0x110000;
inline constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";

[[nodiscard]] constexpr bool is_continuation_byte(char byte) {
  return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}
[[nodiscard]] constexpr bool is_high_surrogate(char32_t unit) { return unit >= 0xD800 && unit < 0xDC00; }
[[nodiscard]] constexpr bool is_low_surrogate(char32_t unit) { return unit >= 0xDC00 && unit < 0xE000; }
[[nodiscard]] constexpr bool is_character(char32_t code) {
  return code < not_a_character && !is_high_surrogate(code) && !is_low_surrogate(code);
}
[[nodiscard]] constexpr char32_t join_surrogates(char32_t high, char32_t low) {
  return 0x10000 + ((high - 0xD800) << 10U) + (low - 0xDC00);
}

/// The least character that needs each count of continuation bytes.
inline constexpr std::array<char32_t, 4> least_with_continuations{0, 0x80, 0x800, 0x10000};

inline void append_utf8(std::string& text, char32_t code) {
  constexpr std::array<char32_t, 4> lead_marks{0, 0xC0, 0xE0, 0xF0};
  std::size_t more = 3;
  while (code < least_with_continuations[more]) --more;
  text += static_cast<char>(lead_marks[more] | code >> (6 * more));
  while (more-- > 0) text += static_cast<char>(0x80U | (code >> (6 * more) & 0x3FU));
}

/// Removes the first character of a text that is not empty. A byte that starts none is removed alone,
/// and gives `not_a_character`.
[[nodiscard]] inline char32_t take_character(std::string_view& text) {
  const auto lead = static_cast<unsigned char>(text.front());
  text.remove_prefix(1);
  if (lead < 0x80) return lead;
  const std::size_t more = 1U + (lead >= 0xE0 ? 1U : 0U) + (lead >= 0xF0 ? 1U : 0U);
  if (lead < 0xC0 || lead >= 0xF8 || text.size() < more) return not_a_character;
  char32_t code = lead & (0x3FU >> more);
  for (const char byte : text.substr(0, more)) {
    if (!is_continuation_byte(byte)) return not_a_character;
    code = code << 6U | (static_cast<unsigned char>(byte) & 0x3FU);
  }
  if (code < least_with_continuations[more] || !is_character(code)) return not_a_character;
  text.remove_prefix(more);
  return code;
}

[[nodiscard]] inline bool is_utf8(std::string_view text) {
  while (!text.empty()) {
    if (take_character(text) == not_a_character) return false;
  }
  return true;
}

}  // namespace rafter::io::detail
