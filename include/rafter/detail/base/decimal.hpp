#pragma once

// Doubles to and from text, whatever the locale. <charconv> does it where it can: libc++ reads doubles only
// from version 20, and on Apple's systems writes them only from macOS 13.3.

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>

namespace rafter::detail {
namespace by_c_library {

// The C library takes its decimal point from the locale, so none is given to it or taken from it.

[[nodiscard]] inline bool take_minus(std::string_view& text) {
  const bool found = text.starts_with('-');
  if (found) text.remove_prefix(1);
  return found;
}

[[nodiscard]] inline std::string_view take_digits(std::string_view& text) {
  const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
  text.remove_prefix(digits.size());
  return digits;
}

[[nodiscard]] inline double scaled_digits(const std::string& digits, long long exponent) {
  return std::strtod((digits + 'e' + std::to_string(exponent)).c_str(), nullptr);
}

[[nodiscard]] inline std::optional<long long> parse_exponent(std::string_view text) {
  const bool negative = take_minus(text);
  if (!negative && text.starts_with('+')) text.remove_prefix(1);
  const std::string_view digits = take_digits(text);
  if (digits.empty() || !text.empty()) return std::nullopt;
  constexpr long long beyond_any_double = 1'000'000'000;
  long long size = 0;
  for (const char digit : digits) size = std::min(10 * size + (digit - '0'), beyond_any_double);
  return negative ? -size : size;
}

[[nodiscard]] inline std::optional<double> parse_word(std::string_view text) {
  std::string lower;
  for (const char letter : text) lower += static_cast<char>(letter | 0x20);
  if (lower == "inf" || lower == "infinity") return HUGE_VAL;
  if (lower == "nan") return std::nan("");
  return std::nullopt;
}

[[nodiscard]] inline std::optional<double> parse_decimal(std::string_view text) {
  const double sign = take_minus(text) ? -1 : 1;
  if (const std::optional<double> word = parse_word(text)) return sign * *word;
  std::string digits(take_digits(text));
  const std::size_t whole_digits = digits.size();
  if (text.starts_with('.')) {
    text.remove_prefix(1);
    digits += take_digits(text);
  }
  std::optional<long long> exponent;
  if (text.empty()) exponent = 0;
  if (text.starts_with('e') || text.starts_with('E')) exponent = parse_exponent(text.substr(1));
  if (digits.empty() || !exponent) return std::nullopt;
  const double size = scaled_digits(digits, *exponent - static_cast<long long>(digits.size() - whole_digits));
  const bool vanished = size == 0 && digits.find_first_not_of('0') != std::string::npos;
  return vanished || std::isinf(size) ? std::nan("") : sign * size;
}

/// Digits, with the power of ten of the first.
struct scientific {
  std::string digits;
  int exponent = 0;
};

[[nodiscard]] inline scientific rounded_digits(double size, int count) {
  std::array<char, 48> printed{};
  std::snprintf(printed.data(), printed.size(), "%.*e", count - 1, size);
  const std::string_view text = printed.data();
  const std::size_t mark = text.rfind('e');
  const auto decimals = static_cast<std::size_t>(count - 1);
  return {text.front() + std::string(text.substr(mark - decimals, decimals)),
          static_cast<int>(parse_exponent(text.substr(mark + 1)).value_or(0))};
}

[[nodiscard]] inline scientific fewest_digits(double size) {
  // A normal double keeps any 15 digits, so fewer show as zeros at the end. 17 always suffice.
  int count = std::isnormal(size) ? 15 : 1;
  scientific found = rounded_digits(size, count);
  while (count < 17 && scaled_digits(found.digits, found.exponent - count + 1) != size)
    found = rounded_digits(size, ++count);
  while (found.digits.size() > 1 && found.digits.back() == '0') found.digits.pop_back();
  return found;
}

/// As `std::to_chars` writes it, but that a few powers of two get one digit more.
[[nodiscard]] inline std::string decimal_text(double value) {
  const std::string sign = std::signbit(value) ? "-" : "";
  if (!std::isfinite(value)) return sign + (std::isnan(value) ? "nan" : "inf");
  const auto [digits, exponent] = fewest_digits(std::abs(value));
  const auto with_point = [](std::string text, std::size_t place) {
    if (place < text.size()) text.insert(place, 1, '.');
    return text;
  };
  const auto power = static_cast<std::size_t>(std::abs(exponent));
  const std::string with_power =
      with_point(digits, 1) + (exponent < 0 ? "e-" : "e+") + (power < 10 ? "0" : "") + std::to_string(power);
  if (exponent >= 0 && power >= digits.size()) {
    return sign +
           (power < with_power.size() ? rounded_digits(std::abs(value), exponent + 1).digits : with_power);
  }
  const std::string plain =
      exponent < 0 ? with_point(std::string(power, '0') + digits, 1) : with_point(digits, power + 1);
  return sign + (plain.size() <= with_power.size() ? plain : with_power);
}

}  // namespace by_c_library

/// The nearest double, NaN for a number too large or too small to have one, or nothing for other text.
[[nodiscard]] inline std::optional<double> parse_decimal(std::string_view text) {
#ifdef __cpp_lib_to_chars
  double value = 0;
  const auto [end, fault] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (fault == std::errc::invalid_argument || end != text.data() + text.size()) return std::nullopt;
  return fault == std::errc{} ? value : std::nan("");
#else
  return by_c_library::parse_decimal(text);
#endif
}

/// Appends the shortest text that reads back as `value`.
inline void append_decimal(std::string& text, double value) {
#if defined(__cpp_lib_to_chars) || \
    (defined(_LIBCPP_VERSION) && _LIBCPP_VERSION >= 14000 && !defined(__APPLE__))
  std::array<char, 32> digits{};
  text.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr);
#else
  text += by_c_library::decimal_text(value);
#endif
}

}  // namespace rafter::detail
