#pragma once

#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

#include "rafter/base/index.hpp"

namespace rafter::detail::derived {

class disjoint_sets {
 public:
  explicit disjoint_sets(std::size_t count) : parents_(count), sizes_(count, 1) {
    std::iota(parents_.begin(), parents_.end(), index{0});
  }

  [[nodiscard]] index find(std::size_t member) {
    auto at = static_cast<index>(member);
    while (parents_[at] != at) at = parents_[at] = parents_[parents_[at]];
    return at;
  }

  [[nodiscard]] bool is_alone(std::size_t member) { return sizes_[find(member)] == 1; }

  void join(std::size_t a, std::size_t b) {
    index large = find(a);
    index small = find(b);
    if (large == small) return;
    if (sizes_[large] < sizes_[small]) std::swap(large, small);
    parents_[small] = large;
    sizes_[large] += sizes_[small];
  }

 private:
  std::vector<index> parents_;
  std::vector<index> sizes_;
};

}  // namespace rafter::detail::derived
