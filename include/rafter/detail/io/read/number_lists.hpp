#pragma once

#include <cmath>
#include <cstddef>
#include <limits>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "rafter/detail/io/read/json_scanner.hpp"

namespace rafter::io::detail {

/// Adds the innermost lists of the JSON array at the cursor, with NaN for null. Throws `read_error`.
// NOLINTNEXTLINE(misc-no-recursion): the scanner limits the depth.
inline void read_number_lists(json_scanner& json, std::vector<std::vector<double>>& lists) {
  const std::size_t lists_before = lists.size();
  std::vector<double> own;
  json.read_array([&] {
    if (json.peek() == '[') return read_number_lists(json, lists);
    const std::string word = json.read_value();
    const std::optional<double> value = parse_number(word);
    if (word != "null" && !(value && std::isfinite(*value))) throw read_error(json.next_place(), "no number");
    own.push_back(value.value_or(std::numeric_limits<double>::quiet_NaN()));
  });
  if (lists.size() == lists_before) return lists.push_back(std::move(own));
  if (!own.empty()) throw read_error(json.next_place(), "numbers beside lists");
}

}  // namespace rafter::io::detail
