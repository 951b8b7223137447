#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <span>
#include <utility>

#include "rafter/detail/base/function_ref.hpp"
#include "rafter/detail/base/index.hpp"

namespace rafter::detail {

RAFTER_NEVER_INLINE inline void sort_numbers(std::span<index> numbers,
                                             function_ref<bool(index, index)> less) {
  std::sort(numbers.begin(), numbers.end(), less);
}

/// The numbers from zero up to `count`.
[[nodiscard]] RAFTER_NEVER_INLINE inline table<index> first_numbers(index count) {
  table<index> numbers(count);
  for (index k = 0; k < count; ++k) numbers[k] = k;
  return numbers;
}

/// The places of the keys in rising order; of equal keys, the first comes first.
[[nodiscard]] RAFTER_NEVER_INLINE inline table<index> order_of_keys(std::span<const std::uint64_t> keys) {
  table<index> order = first_numbers(count_of(keys));
  if (keys.size() < 256) {
    sort_numbers(order, [&](index a, index b) { return keys[a] != keys[b] ? keys[a] < keys[b] : a < b; });
    return order;
  }
  std::uint64_t varying = 0;
  for (const std::uint64_t key : keys) varying |= key ^ keys[0];
  table<index> sorted(order.size());
  for (unsigned shift = 0; shift < 64; shift += 11) {
    if ((varying >> shift) % 2048 == 0) continue;
    std::array<index, 2049> starts{};
    for (const std::uint64_t key : keys) ++starts[(key >> shift) % 2048 + 1];
    for (index digit = 1; digit < 2048; ++digit) starts[digit] += starts[digit - 1];
    for (const index each : order) sorted[starts[(keys[each] >> shift) % 2048]++] = each;
    std::swap(order, sorted);
  }
  return order;
}

/// Sorts by a key, which is quick, and numbers with equal keys by `less`.
inline void sort_by_keys(table<index>& numbers, function_ref<std::uint64_t(index)> key,
                         function_ref<bool(index, index)> less) {
  if (numbers.size() < 2) return;
  table<std::uint64_t> keys;
  keys.reserve(numbers.size());
  for (const index each : numbers) keys.push_back(key(each));
  table<index> order = order_of_keys(keys);
  for (std::size_t first = 0, end = 0; first < order.size(); first = end) {
    for (const std::uint64_t own = keys[order[first]]; end < order.size() && keys[order[end]] == own; ++end)
      order[end] = numbers[order[end]];
    if (end - first > 1) sort_numbers(std::span(order).subspan(first, end - first), less);
  }
  numbers = std::move(order);
}

/// A key that orders doubles as they compare.
[[nodiscard]] inline std::uint64_t key_of(double value) {
  const auto bits = std::bit_cast<std::uint64_t>(value + 0.0);
  return value < 0 ? ~bits : bits | std::uint64_t{1} << 63U;
}

inline void sort_uniquely(table<index>& numbers) {
  sort_numbers(numbers, [](index a, index b) { return a < b; });
  index last = none;
  numbers.erase_if([&](index each) { return std::exchange(last, each) == each; });
}

}  // namespace rafter::detail
