#pragma once

#include <concepts>
#include <cstddef>
#include <optional>
#include <rafter/weighted.hpp>
#include <span>
#include <string>
#include <variant>
#include <vector>

#include "arrays.hpp"

namespace rafter::python {

/// The speeds or pitches of one geometry: one for all edges, a flat list, or a list for each part.
using edge_numbers = std::variant<double, std::vector<double>, std::vector<std::vector<double>>>;

/// Those of each row that has any, or of all rows.
using edge_column = std::vector<std::optional<edge_numbers>>;

/// `noun` is what the numbers are, in the plural.
[[nodiscard]] inline const edge_numbers& required(const edge_column& numbers, std::size_t row,
                                                  const char* noun) {
  const std::optional<edge_numbers>& own = in_row(std::span(numbers), row);
  if (!own) throw invalid_argument(std::string("the ") + noun + " are missing");
  return *own;
}

[[nodiscard]] inline bool needs_speeds(const edge_column& speeds, std::size_t row,
                                       const weighted_options& rules) {
  return in_row(std::span(speeds), row) || rules.flat_ends || rules.sides != line_side::both;
}

/// Calls `use` with the row's speeds in the form that they have, or with 1.
template <std::invocable<double> Use>
[[nodiscard]] auto with_speeds(const edge_column& speeds, std::size_t row, Use use) {
  const std::optional<edge_numbers>& own = in_row(std::span(speeds), row);
  return own ? std::visit(use, *own) : use(1.0);
}

}  // namespace rafter::python
