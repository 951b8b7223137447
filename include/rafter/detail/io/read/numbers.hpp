#pragma once

#include <cmath>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "rafter/detail/base/decimal.hpp"
#include "rafter/detail/io/text/text_source.hpp"
#include "rafter/io/limits.hpp"

namespace rafter::io::detail {

/// The length of the run of letters, digits, points and signs at the cursor. A number must fill it all,
/// so that "1.2.3" and "1-2" are not read as two.
[[nodiscard]] inline std::size_t token_length(text_source& source) {
  const std::size_t length = source.end_of_run(0, limits::longest_number + 1, [](int c) {
    return is_digit(c) || c == '.' || c == '-' || c == '+' || is_letter(c);
  });
  if (length > limits::longest_number) {
    throw read_error(source.place(), "a number or word is longer than the limit of " +
                                         std::to_string(limits::longest_number) + " characters");
  }
  return length;
}

/// The nearest double, NaN for a number too large or too small to have one, or nothing for other text.
[[nodiscard]] inline std::optional<double> parse_number(std::string_view token) {
  if (token.starts_with('+') && !token.starts_with("+-")) token.remove_prefix(1);
  return rafter::detail::parse_decimal(token);
}

[[nodiscard]] inline read_error not_finite(text_place place, std::string_view token) {
  return {place, "the coordinate " + excerpt(token) + " is not a finite number in the range of a double"};
}

}  // namespace rafter::io::detail
