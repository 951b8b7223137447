#pragma once

#include <cstddef>
#include <cstdint>

#include "rafter/detail/base/describe.hpp"
#include "rafter/detail/base/hints.hpp"
#include "rafter/detail/base/table.hpp"

namespace rafter::detail {

/// Thirty-two bits halve the tables, and `limits::most_points` keeps every count within them.
using index = std::uint32_t;

inline constexpr index none = ~index{0};

template <class Container>
  requires requires(const Container& container) { container.size(); }
[[nodiscard]] index count_of(const Container& container) {
  return static_cast<index>(container.size());
}

[[noreturn]] RAFTER_COLD inline void broken_invariant(const char* what) {
  throw internal_error((message() << "internal error, please report it with the input: " << what).text());
}

inline void ensure(bool holds, const char* what) {
  if (!holds) broken_invariant(what);
}

}  // namespace rafter::detail
