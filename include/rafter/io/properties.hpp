#pragma once

#include <cmath>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "rafter/detail/hide_macros.inc"

#include "rafter/detail/io/read/json_tokens.hpp"
#include "rafter/detail/io/read/number_lists.hpp"
#include "rafter/io/feature.hpp"

namespace rafter::io {

/// The property of that name, or failing that one that differs in letter case only. Null if there is none.
[[nodiscard]] inline const property* find_property(const attributes& about, std::string_view key) {
  const property* other_case = nullptr;
  for (const property& each : about.properties) {
    if (each.key == key) return &each;
    if (other_case == nullptr && detail::same_word(each.key, key)) other_case = &each;
  }
  return other_case;
}

/// A string without its quotes and escapes, and any other value as JSON. Nothing if it is missing or null.
[[nodiscard]] inline std::optional<std::string> property_text(const attributes& about, std::string_view key) {
  const property* found = find_property(about, key);
  if (found == nullptr || found->json == "null") return std::nullopt;
  if (!found->json.starts_with('"')) return found->json;
  detail::text_source source(found->json);
  return detail::read_json_string(source);
}

/// A finite number, or a string that holds only one, as the cells of a table do. Otherwise nothing.
[[nodiscard]] inline std::optional<double> property_number(const attributes& about, std::string_view key) {
  const std::string text = property_text(about, key).value_or("");
  const std::optional<double> value = detail::parse_number(detail::trimmed(text));
  return value && std::isfinite(*value) ? value : std::nullopt;
}

/// The innermost lists of a list of numbers, or of lists of them, or of a string that holds either. A null is
/// NaN. Nothing for any other value.
[[nodiscard]] inline std::optional<std::vector<std::vector<double>>> property_lists(const attributes& about,
                                                                                    std::string_view key) {
  detail::text_source source(property_text(about, key).value_or(""));
  detail::json_scanner json(source);
  std::vector<std::vector<double>> lists;
  try {
    detail::read_number_lists(json, lists);
  } catch (const read_error&) {
    return std::nullopt;
  }
  return json.peek() == detail::end_of_text ? std::optional(std::move(lists)) : std::nullopt;
}

}  // namespace rafter::io

#include "rafter/detail/restore_macros.inc"
