#pragma once

#include <algorithm>

#include "rafter/detail/base/sorting.hpp"

namespace rafter::detail {

/// Sets of numbers, each named by its smallest member.
class disjoint_sets {
 public:
  explicit disjoint_sets(index count) : parents_(first_numbers(count)) {}

  [[nodiscard]] index find(index member) {
    while (parents_[member] != member) {
      parents_[member] = parents_[parents_[member]];
      member = parents_[member];
    }
    return member;
  }

  void unite(index a, index b) {
    a = find(a);
    b = find(b);
    parents_[std::max(a, b)] = std::min(a, b);
  }

 private:
  table<index> parents_;
};

}  // namespace rafter::detail
