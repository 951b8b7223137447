#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <type_traits>
#include <vector>

namespace rafter::python {

template <class Value>
concept array_element = std::is_arithmetic_v<Value>;

/// Reaches Python as a flat NumPy array that owns these values.
template <array_element Value>
struct array {
  std::vector<Value> values;

  template <class... Values>
    requires(std::is_constructible_v<Value, Values> && ...)
  void append(Values... added) {
    (values.push_back(static_cast<Value>(added)), ...);
  }
};

using doubles = array<double>;
using integers = array<std::int64_t>;

/// An argument with one value for each row of a call, or one for all of them.
template <class Value>
  requires std::is_object_v<Value>
[[nodiscard]] const Value& in_row(std::span<const Value> values, std::size_t row) {
  return values[values.size() == 1 ? 0 : row];
}

/// A number for each row, borrowed from NumPy for the length of a call.
struct column {
  std::span<const double> values;

  [[nodiscard]] double operator[](std::size_t row) const { return in_row(values, row); }
};

}  // namespace rafter::python
