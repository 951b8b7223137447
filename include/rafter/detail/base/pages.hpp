#pragma once

#include <cstddef>
#include <cstdint>
#include <new>

namespace rafter::detail {

#if defined(__linux__) && defined(__LP64__) && (defined(__x86_64__) || defined(__aarch64__)) && \
    !defined(RAFTER_USE_OPERATOR_NEW)
// With small pages, a coast of 20,000 vertices takes 1.4 times as long, for the faults. So tables of some
// size are mapped in huge pages, which also go back to the system as soon as a stage is done with them.

// The calls of <sys/mman.h>, whose macros would reach the caller. The numbers are part of these platforms'
// ABI.
void* map_pages(void*, std::size_t, int, int, int, long) noexcept __asm__("mmap");
int unmap_pages(void*, std::size_t) noexcept __asm__("munmap");
int advise_pages(void*, std::size_t, int) noexcept __asm__("madvise");
inline constexpr int read_and_write = 0x3;
inline constexpr int private_and_anonymous = 0x22;
inline constexpr int use_huge_pages = 14;

inline constexpr std::size_t huge_page = std::size_t{1} << 21U;
inline constexpr std::size_t least_mapped = huge_page / 4;

[[nodiscard]] inline std::size_t mapped_size(std::size_t size) { return (size / huge_page + 2) * huge_page; }

[[nodiscard]] inline void* allocate_block(std::size_t size) {
  if (size < least_mapped) return ::operator new(size);
  void* const mapped = map_pages(nullptr, mapped_size(size), read_and_write, private_and_anonymous, -1, 0);
  if (reinterpret_cast<std::intptr_t>(mapped) == -1) throw std::bad_alloc();
  const std::size_t skipped = (0 - reinterpret_cast<std::uintptr_t>(mapped)) % huge_page;
  char* const start = static_cast<char*>(mapped) + skipped;
  if (skipped != 0) unmap_pages(mapped, skipped);
  unmap_pages(start + mapped_size(size) - huge_page, huge_page - skipped);
  // A short tail is not worth a page of its own.
  advise_pages(start, (size + huge_page - least_mapped) / huge_page * huge_page, use_huge_pages);
  return start;
}

inline void free_block(void* start, std::size_t size) noexcept {
  if (size < least_mapped) return ::operator delete(start);
  unmap_pages(start, mapped_size(size) - huge_page);
}
#else
[[nodiscard]] inline void* allocate_block(std::size_t size) { return ::operator new(size); }
inline void free_block(void* start, std::size_t /*size*/) noexcept { ::operator delete(start); }
#endif

}  // namespace rafter::detail
