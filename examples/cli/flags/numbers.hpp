#pragma once

#include <CLI/CLI.hpp>
#include <cmath>
#include <functional>
#include <string>
#include <string_view>

#include "rafter/io/text.hpp"
#include "rafter/types/limits.hpp"

namespace rafter::cli {

struct number_range {
  const char* description;
  bool (*contains)(double);
};

inline constexpr number_range positive{"a number above 0", [](double value) { return value > 0; }};
inline constexpr number_range not_negative{"a number from 0 up", [](double value) { return value >= 0; }};

// CLI11 reads a long double and rounds again, which can miss the time of an event by one unit.
[[nodiscard]] inline double number_of(const std::string& option, std::string_view text,
                                      const number_range& range) {
  const auto value = io::parse_number(io::trimmed(text));
  const std::string found = ", found " + io::excerpt(text);
  if (!value || !std::isfinite(*value) || !range.contains(*value)) {
    throw CLI::ValidationError(option, std::string("expected ") + range.description + found);
  }
  const double size = std::abs(*value);
  if (size > limits::largest_coordinate || (size != 0 && size < limits::smallest_coordinate)) {
    throw CLI::ValidationError(option, "expected a number within the limits of a coordinate" + found);
  }
  return *value;
}

inline void add_number(CLI::App& app, const std::string& option, const char* unit, const number_range& range,
                       const char* help, const std::function<void(double)>& store) {
  const auto read = [=](const std::string& text) { store(number_of(option, text, range)); };
  app.add_option_function<std::string>(option, read, help)->type_name(unit);
}

}  // namespace rafter::cli
