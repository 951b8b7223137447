// With the switch, even a large table comes from the host's `operator new`.

#define RAFTER_USE_OPERATOR_NEW

#include <algorithm>
#include <cstdlib>
#include <new>

#include "rafter/detail/base/table.hpp"

namespace {
std::size_t largest = 0;
}  // namespace

void* operator new(std::size_t size) {
  largest = std::max(largest, size);
  if (void* const block = std::malloc(size + 1)) return block;
  throw std::bad_alloc();
}
void operator delete(void* block) noexcept { std::free(block); }
void operator delete(void* block, std::size_t /*size*/) noexcept { std::free(block); }

int main() {
  const rafter::detail::table<double> rows(1'000'000);
  return largest >= rows.size() * sizeof(double) ? EXIT_SUCCESS : EXIT_FAILURE;
}
