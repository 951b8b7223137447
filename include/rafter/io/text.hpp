#pragma once

// Numbers and text as the readers and writers take them, whatever the locale.

#include <optional>
#include <string>
#include <string_view>

#include "rafter/detail/hide_macros.inc"

#include "rafter/detail/base/describe.hpp"
#include "rafter/detail/io/read/numbers.hpp"
#include "rafter/detail/io/text/escape.hpp"
#include "rafter/detail/io/text/text_sink.hpp"

namespace rafter::io {

/// The nearest double, NaN for a number too large or too small to have one, or nothing for other text.
[[nodiscard]] inline std::optional<double> parse_number(std::string_view text) {
  return detail::parse_number(text);
}

/// The shortest text that reads back as `value`.
[[nodiscard]] inline std::string number_text(double value) { return detail::number_text(value); }

/// "(x, y)", as in the message of an error.
[[nodiscard]] inline std::string point_text(point at) { return rafter::detail::describe(at); }

/// In quotes, and escaped: the form of `property::json` and `attributes::id`.
[[nodiscard]] inline std::string json_string(std::string_view text) { return detail::json_string(text); }

/// Valid UTF-8 with its control characters escaped, which is safe to print.
[[nodiscard]] inline std::string one_line(std::string_view text) { return detail::one_line(text); }

/// The start of `one_line`, in quotes, for a message.
[[nodiscard]] inline std::string excerpt(std::string_view text) { return detail::excerpt(text); }

/// Without spaces, tabs and line feeds at its ends.
[[nodiscard]] constexpr std::string_view trimmed(std::string_view text) { return detail::trimmed(text); }

/// Equal but for the case of ASCII letters.
[[nodiscard]] constexpr bool same_word(std::string_view a, std::string_view b) {
  return detail::same_word(a, b);
}

}  // namespace rafter::io

#include "rafter/detail/restore_macros.inc"
