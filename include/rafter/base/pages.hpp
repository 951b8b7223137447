#pragma once

#include <cstddef>
#include <cstdint>
#include <new>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace rafter::detail {

#ifdef MADV_HUGEPAGE
// Faulting tables in a small page at a time can take half of a call. So those of some size are mapped in huge
// pages, which also go back to the system as soon as a stage is done with them.
inline constexpr std::size_t huge_page = std::size_t{1} << 21U;
inline constexpr std::size_t least_mapped = huge_page / 4;

[[nodiscard]] inline std::size_t mapped_size(std::size_t size) { return (size / huge_page + 2) * huge_page; }

[[nodiscard]] inline void* allocate_block(std::size_t size) {
  if (size < least_mapped) return ::operator new(size);
  void* const mapped =
      ::mmap(nullptr, mapped_size(size), PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (mapped == MAP_FAILED) throw std::bad_alloc();
  const std::size_t skipped = (0 - reinterpret_cast<std::uintptr_t>(mapped)) % huge_page;
  char* const start = static_cast<char*>(mapped) + skipped;
  if (skipped != 0) ::munmap(mapped, skipped);
  ::munmap(start + mapped_size(size) - huge_page, huge_page - skipped);
  // A short tail is not worth a page of its own.
  ::madvise(start, (size + huge_page - least_mapped) / huge_page * huge_page, MADV_HUGEPAGE);
  return start;
}

inline void free_block(void* start, std::size_t size) noexcept {
  if (size < least_mapped) return ::operator delete(start);
  ::munmap(start, mapped_size(size) - huge_page);
}

/// For a block from another allocator that is about to be filled.
inline void prefer_huge_pages(void* start, std::size_t size) noexcept {
  const std::size_t skipped = (0 - reinterpret_cast<std::uintptr_t>(start)) % huge_page;
  if (size >= skipped + huge_page)
    ::madvise(static_cast<char*>(start) + skipped, (size - skipped) / huge_page * huge_page, MADV_HUGEPAGE);
}
#else
inline void prefer_huge_pages(void* /*start*/, std::size_t /*size*/) noexcept {}
[[nodiscard]] inline void* allocate_block(std::size_t size) { return ::operator new(size); }
inline void free_block(void* start, std::size_t /*size*/) noexcept { ::operator delete(start); }
#endif

}  // namespace rafter::detail
