#pragma once

#include <concepts>
#include <cstddef>
#include <string>
#include <string_view>

#include "rafter/detail/io/text/ascii.hpp"
#include "rafter/detail/io/text/utf8.hpp"

// Users' text stays text: each function here makes it inert in one format, and gives valid UTF-8.
namespace rafter::io::detail {

/// Whether a terminal, or a reader of lines, may act on this character.
[[nodiscard]] constexpr bool is_control(char32_t code) {
  return code < 0x20 || (code >= 0x7F && code < 0xA0) || code == 0x2028 || code == 0x2029;
}

/// `escape` gives what stands for a character, or nothing to keep it.
template <std::invocable<char32_t> Escape>
[[nodiscard]] std::string escaped(std::string_view text, Escape escape) {
  std::string result;
  while (!text.empty()) {
    char32_t code = take_character(text);
    if (code == not_a_character) code = replacement_character;
    if (const std::string stand_in = escape(code); stand_in.empty()) {
      append_utf8(result, code);
    } else {
      result += stand_in;
    }
  }
  return result;
}

[[nodiscard]] inline std::string backslash_escape(char32_t code) {
  if (code == '\n') return "\\n";
  if (code == '\t') return "\\t";
  std::string result = "\\u";
  for (const unsigned shift : {12U, 8U, 4U, 0U})
    result += std::string_view("0123456789abcdef")[code >> shift & 15U];
  return result;
}

/// With its quotes.
[[nodiscard]] inline std::string json_string(std::string_view text) {
  const auto escape = [](char32_t code) -> std::string {
    if (code == '"' || code == '\\') return {'\\', static_cast<char>(code)};
    return is_control(code) ? backslash_escape(code) : "";
  };
  return '"' + escaped(text, escape) + '"';
}

/// For a message, or a field of a line.
[[nodiscard]] inline std::string one_line(std::string_view text) {
  return escaped(text, [](char32_t code) { return is_control(code) ? backslash_escape(code) : ""; });
}

[[nodiscard]] inline std::string xml_text(std::string_view text) {
  return escaped(text, [](char32_t code) -> std::string {
    if (code == '<' || code == '>' || code == '&' || code == '"') return "&#" + std::to_string(code) + ';';
    // XML has no way to write most of these.
    return is_control(code) || code == 0xFFFE || code == 0xFFFF ? backslash_escape(code) : "";
  });
}

/// For a format that has no escapes: controls and the ASCII characters in `special` become underscores.
[[nodiscard]] inline std::string defused(std::string_view text, std::string_view special) {
  return escaped(text, [special](char32_t code) -> std::string {
    return is_control(code) || (code < 0x80 && is_among(static_cast<int>(code), special)) ? "_" : "";
  });
}

/// The start of a text, in quotes, for a message.
[[nodiscard]] inline std::string excerpt(std::string_view text) {
  constexpr std::size_t longest = 40;
  return '\'' + one_line(text.substr(0, longest)) + (text.size() > longest ? "...'" : "'");
}

}  // namespace rafter::io::detail
