#pragma once

#include <concepts>
#include <vector>

#include "rafter/detail/base/sorting.hpp"

namespace rafter::detail::products {

/// Goes through `sort_numbers`, so that no further copy of a sort is compiled into every program.
template <std::copyable Item, std::predicate<const Item&, const Item&> Less>
[[nodiscard]] std::vector<Item> sorted_by(const std::vector<Item>& items, Less less) {
  table<index> order = first_numbers(count_of(items));
  sort_numbers(order, [&](index a, index b) { return less(items[a], items[b]); });
  std::vector<Item> result;
  result.reserve(items.size());
  for (const index at : order) result.push_back(items[at]);
  return result;
}

}  // namespace rafter::detail::products
