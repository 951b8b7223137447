// A program of its own, because it replaces the global allocation functions.

#include <atomic>
#include <cstddef>
#include <cstdlib>
#include <new>

#include "rafter/straight_skeleton.hpp"
#include "support/catch.hpp"
#include "support/generators.hpp"

namespace {

constexpr long unlimited = 1L << 30;

std::atomic<long> allowance = unlimited;
std::atomic<long> live_blocks = 0;

void* allocate(std::size_t size) noexcept {
  if (allowance.fetch_sub(1) <= 0) return nullptr;
  ++live_blocks;
  return std::malloc(size + 1);
}

// Out of line, or g++ sees `free` on what `new` returned and warns.
[[gnu::noinline]] void release(void* block) noexcept {
  if (block != nullptr) --live_blocks;
  std::free(block);
}

}  // namespace

void* operator new(std::size_t size) {
  if (void* block = allocate(size)) return block;
  throw std::bad_alloc();
}
void* operator new[](std::size_t size) { return operator new(size); }
void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept { return allocate(size); }
void* operator new[](std::size_t size, const std::nothrow_t& /*tag*/) noexcept { return allocate(size); }
void operator delete(void* block) noexcept { release(block); }
void operator delete[](void* block) noexcept { release(block); }
void operator delete(void* block, std::size_t /*size*/) noexcept { release(block); }
void operator delete[](void* block, std::size_t /*size*/) noexcept { release(block); }

namespace rafter::test {
namespace {

/// Lets memory run out at `trials` points, spread evenly over the allocations of one call.
void check_running_out(const shape& input, const options& settings, long trials) {
  allowance = unlimited;
  const skeleton expected = straight_skeleton(input, settings);
  const long needed = unlimited - allowance;

  long failures = 0;
  for (long allowed = 0; allowed < needed; allowed += 1 + needed / trials) {
    const long live_before = live_blocks;
    bool wrong = false;
    allowance = allowed;
    try {
      wrong = straight_skeleton(input, settings) != expected;
    } catch (const std::bad_alloc&) {
      ++failures;
    }
    allowance = unlimited;
    const long leaked = live_blocks - live_before;
    CAPTURE(allowed);
    REQUIRE(leaked == 0);
    REQUIRE_FALSE(wrong);
  }
  CHECK(failures > 0);
}

}  // namespace

TEST_CASE("running out of memory throws and leaks nothing") {
  for (const family& kind : families) {
    CAPTURE(kind.name);
    check_running_out(kind.make(30, 1), {.side = side::both}, 100);
  }
}

TEST_CASE("running out of memory on other threads throws and leaks nothing") {
  check_running_out(islands(30'000, 1), {.threads = 3}, 8);
}

}  // namespace rafter::test
