#pragma once

#include <algorithm>
#include <cstddef>
#include <string_view>

// <cctype> follows the locale, and file formats must not.
namespace rafter::io::detail {

[[nodiscard]] constexpr bool is_digit(int c) { return c >= '0' && c <= '9'; }
[[nodiscard]] constexpr bool is_letter(int c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
[[nodiscard]] constexpr bool is_blank(int c) { return c == ' ' || c == '\t'; }
[[nodiscard]] constexpr bool is_space(int c) { return is_blank(c) || c == '\n'; }
[[nodiscard]] constexpr int to_lower(int c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c; }

[[nodiscard]] constexpr bool is_among(int c, std::string_view set) {
  return c > 0 && set.find(static_cast<char>(c)) != std::string_view::npos;
}

/// Equal but for letter case.
[[nodiscard]] constexpr bool same_word(std::string_view a, std::string_view b) {
  return a.size() == b.size() &&
         std::equal(a.begin(), a.end(), b.begin(), [](char x, char y) { return to_lower(x) == to_lower(y); });
}

[[nodiscard]] constexpr std::string_view trimmed(std::string_view text) {
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

}  // namespace rafter::io::detail
