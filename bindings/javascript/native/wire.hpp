#pragma once

// Requests and replies are flat lists of doubles, which `src/wire.ts` writes and reads.

#include <concepts>
#include <cstddef>
#include <optional>
#include <ranges>
#include <span>
#include <type_traits>
#include <vector>

#include "rafter/weighted.hpp"

namespace rafter::javascript {

template <class Value>
concept enumeration = std::is_enum_v<Value>;

class request {
 public:
  explicit request(const double* first) : next_(first) {}

  double number() { return *next_++; }
  bool flag() { return number() != 0; }
  std::size_t count() { return static_cast<std::size_t>(number()); }

  template <enumeration Choice>
  Choice choice() {
    return static_cast<Choice>(count());
  }

  std::optional<double> optional_number() { return flag() ? std::optional(number()) : std::nullopt; }

  shape geometry() {
    shape found;
    found.reserve(count());
    for (std::size_t parts = count(); parts > 0; --parts) {
      found.start_part(choice<part_kind>());
      for (std::size_t points = count(); points > 0; --points) found.add_point({number(), number()});
    }
    return found;
  }

  /// A number for each edge, from one for all, a flat list, or a list for each part. Errors use the `noun`.
  std::optional<std::vector<double>> for_edges(const shape& input, const char* noun) {
    enum class form { absent, one, list, lists };
    const auto given = choice<form>();
    if (given == form::absent) return std::nullopt;
    if (given == form::one) return values_of_edges(input, number(), noun);
    if (given == form::list) return values_of_edges(input, list(), noun);
    std::vector<std::vector<double>> lists(count());
    for (std::vector<double>& each : lists) each = list();
    return values_of_edges(input, lists, noun);
  }

 private:
  std::vector<double> list() {
    const std::size_t size = count();
    next_ += size;
    return {next_ - size, next_};
  }

  const double* next_;
};

template <class Value>
concept scalar = std::is_arithmetic_v<Value> || enumeration<Value>;

class reply {
 public:
  void put(scalar auto... values) { (numbers_.push_back(static_cast<double>(values)), ...); }

  /// The size of the range, and then whatever `put_item` puts for each item.
  template <std::ranges::sized_range Range>
  void put_each(const Range& items,
                std::invocable<std::ranges::range_reference_t<const Range>> auto put_item) {
    put(std::ranges::size(items));
    for (const auto& each : items) put_item(each);
  }

  void reserve(std::size_t size) { numbers_.reserve(size); }
  [[nodiscard]] std::span<const double> numbers() const { return numbers_; }

 private:
  std::vector<double> numbers_;
};

}  // namespace rafter::javascript
