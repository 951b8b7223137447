#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <numbers>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "rafter/detail/io/read/numbers.hpp"

// Lengths and angles as people write them in the properties of a map.
namespace rafter::cli {

struct unit {
  std::string_view name;
  double size;
};

/// Takes the number at the start of `text`, and the blanks after it. "7,5" is one, but "1,200" is doubtful.
[[nodiscard]] inline std::optional<double> take_number(std::string_view& text) {
  std::string digits(text.substr(0, text.find_first_not_of("+-.,0123456789eE")));
  text = io::detail::trimmed(text.substr(digits.size()));
  if (const std::size_t comma = digits.find(','); comma != std::string::npos && digits.size() - comma <= 3)
    digits[comma] = '.';
  const std::optional<double> value = io::detail::parse_number(digits);
  return value && std::isfinite(*value) ? value : std::nullopt;
}

/// Takes the first of `units` that `text` starts with. The size is 1 if there is none.
[[nodiscard]] inline double take_unit(std::string_view& text, std::span<const unit> units) {
  for (const unit& each : units) {
    if (!io::detail::same_word(text.substr(0, each.name.size()), each.name)) continue;
    text = io::detail::trimmed(text.substr(each.name.size()));
    return each.size;
  }
  return 1;
}

[[nodiscard]] inline std::optional<double> count_in(std::string_view text) {
  const std::optional<double> value = take_number(text);
  return text.empty() ? value : std::nullopt;
}

/// In metres, if it has a unit: "7.5", "7.5 m", "25 ft" or 7'4".
[[nodiscard]] inline std::optional<double> length_in(std::string_view text) {
  constexpr double foot = 0.3048;
  static constexpr std::array<unit, 12> units{{{"metres", 1},
                                               {"meters", 1},
                                               {"metre", 1},
                                               {"meter", 1},
                                               {"mm", 0.001},
                                               {"m", 1},
                                               {"cm", 0.01},
                                               {"feet", foot},
                                               {"foot", foot},
                                               {"ft", foot},
                                               {"'", foot},
                                               {"′", foot}}};
  static constexpr std::array<unit, 3> inches{{{"\"", foot / 12}, {"in", foot / 12}, {"″", foot / 12}}};
  const std::optional<double> value = take_number(text);
  if (!value) return std::nullopt;
  const double size = take_unit(text, units);
  if (text.empty()) return *value * size;
  const std::optional<double> rest = take_number(text);
  if (size != foot || !rest || *rest < 0 || take_unit(text, inches) == 1 || !text.empty())
    return std::nullopt;
  return (*value + *rest / 12) * foot;
}

/// In degrees: "35", "35°", "35 deg", or the rise over the run as "70%" or "6:12".
[[nodiscard]] inline std::optional<double> pitch_in(std::string_view text) {
  static constexpr std::array<unit, 3> units{{{"degrees", 1}, {"deg", 1}, {"°", 1}}};
  const std::optional<double> value = take_number(text);
  if (!value) return std::nullopt;
  if (text == "%" || text.starts_with(':')) {
    const std::optional<double> run = text == "%" ? 100 : count_in(io::detail::trimmed(text.substr(1)));
    return run ? std::optional(std::atan2(*value, *run) / std::numbers::pi * 180) : std::nullopt;
  }
  return take_unit(text, units) == 1 && text.empty() ? value : std::nullopt;
}

}  // namespace rafter::cli
