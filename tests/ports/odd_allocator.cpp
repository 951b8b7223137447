// Aligns every block to 8 bytes and none to 16, as the allocators of some systems may.

#include <cstddef>
#include <cstdlib>
#include <new>

constexpr std::size_t misalignment = 8;

void* operator new(std::size_t size) {
  char* const block = static_cast<char*>(std::malloc(size + misalignment));
  if (block == nullptr) throw std::bad_alloc();
  return block + misalignment;
}

void operator delete(void* block) noexcept {
  if (block != nullptr) std::free(static_cast<char*>(block) - misalignment);
}

void operator delete(void* block, std::size_t /*size*/) noexcept { operator delete(block); }
