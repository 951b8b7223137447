#include "rafter/detail/base/free_ranges.hpp"

#include <array>

#include "support/catch.hpp"

TEST_CASE("free ranges join up, and the shortest that fits is taken") {
  constexpr std::size_t unit = rafter::detail::free_ranges::unit;
  alignas(void*) std::array<char, 8 * unit> memory{};
  const auto at = [&](std::size_t units) -> void* { return memory.data() + units * unit; };
  rafter::detail::free_ranges ranges;
  ranges.add(at(0), 3 * unit);
  ranges.add(at(6), 2 * unit);
  CHECK(ranges.take(4 * unit) == nullptr);
  CHECK(ranges.take(unit) == at(6));
  ranges.add(at(3), 4 * unit);
  CHECK(ranges.take(8 * unit) == at(0));
  CHECK(ranges.take(unit) == nullptr);
}
