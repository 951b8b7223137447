#pragma once

#include <charconv>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "rafter/detail/io/read/numbers.hpp"
#include "rafter/detail/io/text/text_source.hpp"

namespace rafter::io::detail {

inline constexpr std::string_view json_escape_letters = "\"\\/bfnrt";

/// The UTF-16 unit that the "\uXXXX" at the cursor stands for.
[[nodiscard]] inline std::optional<char32_t> peek_unit_escape(text_source& source) {
  if (source.peek() != '\\' || source.peek(1) != 'u' || source.peek(5) == end_of_text) return std::nullopt;
  const std::string_view digits = source.view(2, 6);
  std::uint16_t unit = 0;
  if (std::from_chars(digits.data(), digits.data() + 4, unit, 16).ptr != digits.data() + 4)
    return std::nullopt;
  return unit;
}

[[nodiscard]] inline char32_t read_json_escape(text_source& source) {
  constexpr std::string_view meanings = "\"\\/\b\f\n\r\t";
  if (const int letter = source.peek(1); is_among(letter, json_escape_letters)) {
    source.skip(2);
    return static_cast<char32_t>(meanings[json_escape_letters.find(static_cast<char>(letter))]);
  }
  const std::optional<char32_t> unit = peek_unit_escape(source);
  if (!unit) throw source.expected(R"(an escape such as \\, \n or \u00e9)");
  source.skip(6);
  if (is_character(*unit)) return *unit;
  const std::optional<char32_t> low = peek_unit_escape(source);
  if (!is_high_surrogate(*unit) || !low || !is_low_surrogate(*low)) return replacement_character;
  source.skip(6);
  return join_surrogates(*unit, *low);
}

[[nodiscard]] inline std::string read_json_string(text_source& source) {
  if (!source.skip_if('"')) throw source.expected("a string in double quotes");
  std::string text;
  while (!source.skip_if('"')) {
    if (ends_line(source.peek())) throw source.expected("a closing quote");
    if (source.peek() == '\\') {
      // In Shift JIS, the second byte of a character may be a backslash.
      const bool is_escape = source.peek(1) == 'u' || is_among(source.peek(1), json_escape_letters);
      if (!is_escape && !is_utf8(text)) throw not_unicode(source.place(), text);
      append_utf8(text, read_json_escape(source));
    } else {
      text += static_cast<char>(source.peek());
      source.skip();
    }
  }
  return text;
}

[[nodiscard]] inline bool is_json_number(std::string_view token) {
  const auto take = [&token](std::string_view set) {
    const bool found = !token.empty() && is_among(token.front(), set);
    if (found) token.remove_prefix(1);
    return found;
  };
  const auto take_digits = [&take] {
    bool any = false;
    while (take("0123456789")) any = true;
    return any;
  };
  take("-");
  if (!take("0") && !take_digits()) return false;
  if (take(".") && !take_digits()) return false;
  if (!take("eE")) return token.empty();
  take("+-");
  return take_digits() && token.empty();
}

/// A number, true, false or null. Python writes NaN and Infinity, which JSON lacks; they become null.
[[nodiscard]] inline std::string read_json_word(text_source& source) {
  std::string word(source.view(0, token_length(source)));
  const bool is_not_finite = word == "NaN" || word == "Infinity" || word == "-Infinity";
  if (!is_not_finite && word != "true" && word != "false" && word != "null" && !is_json_number(word)) {
    throw source.expected("a JSON value");
  }
  source.skip(word.size());
  return is_not_finite ? "null" : word;
}

}  // namespace rafter::io::detail
