#pragma once

#include <optional>
#include <string>
#include <string_view>

// Lengths and angles as people and spreadsheets write them in the properties of a map.
namespace rafter::cli {

struct quantity {
  double value = 0;
  bool is_in_metres = false;  ///< Whether it is a length that had a unit.
};

/// With one form for each kind of space, quote and dash, and without what a spreadsheet puts round a text.
/// The other functions take this form.
[[nodiscard]] std::string plain_spelling(std::string_view text);

/// Whether the text starts with a number such as "1,200", whose comma could be a decimal one or not.
[[nodiscard]] bool has_doubtful_comma(std::string_view text);

[[nodiscard]] std::optional<quantity> count_in(std::string_view text);

/// "7.5", "7,5 m", "25 ft" or 12'-6".
[[nodiscard]] std::optional<quantity> length_in(std::string_view text);

/// In degrees: "35", "35°", "flat", or the rise over the run as "70%", "6:12" or "6/12".
[[nodiscard]] std::optional<quantity> pitch_in(std::string_view text);

}  // namespace rafter::cli
