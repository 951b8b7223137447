#pragma once

#include <cstddef>
#include <functional>
#include <new>

namespace rafter::detail {

/// Free ranges of memory, listed in their own first bytes in the order of their addresses. Neighbours join
/// up. Every step scans the list, so it is for a few large ones.
class free_ranges {
 public:
  /// All sizes are multiples of this.
  static constexpr std::size_t unit = 64;

  /// From the start of the shortest range that is long enough; null if there is none.
  [[nodiscard]] void* take(std::size_t size) {
    range** best = nullptr;
    for (range** link = &first_; *link != nullptr; link = &(*link)->next) {
      if ((*link)->size >= size && (best == nullptr || (*link)->size < (*best)->size)) best = link;
    }
    if (best == nullptr) return nullptr;
    range* const found = *best;
    *best =
        found->size == size ? found->next : ::new (found->after(size)) range{found->next, found->size - size};
    return found;
  }

  void add(void* start, std::size_t size) {
    range* before = nullptr;
    range** link = &first_;
    for (; *link != nullptr && std::less<void*>()(*link, start); link = &before->next) before = *link;
    *link = ::new (start) range{*link, size};
    (*link)->join_next();
    if (before != nullptr) before->join_next();
  }

 private:
  struct range {
    range* next;
    std::size_t size;

    [[nodiscard]] void* after(std::size_t bytes) { return reinterpret_cast<char*>(this) + bytes; }
    void join_next() {
      if (next != nullptr && next == after(size)) *this = {next->next, size + next->size};
    }
  };

  range* first_ = nullptr;
};

}  // namespace rafter::detail
