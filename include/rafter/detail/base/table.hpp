#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <new>
#include <type_traits>
#include <utility>

#include "rafter/detail/base/hints.hpp"
#include "rafter/detail/base/scratch.hpp"

namespace rafter::detail {

/// A run of bytes that can grow: all of a `table` that does not depend on its rows.
class byte_buffer {
 public:
  byte_buffer() = default;
  byte_buffer(const byte_buffer& other) {
    reserve(other.used);
    used = other.used;
    if (used != 0) std::memcpy(bytes, other.bytes, used);
  }
  byte_buffer(byte_buffer&& other) noexcept { swap(other); }
  // Not one operator that takes a value: g++ would then assume that copying a `table` never throws.
  byte_buffer& operator=(const byte_buffer& other) {
    byte_buffer(other).swap(*this);
    return *this;
  }
  byte_buffer& operator=(byte_buffer&& other) noexcept {
    byte_buffer(std::move(other)).swap(*this);
    return *this;
  }
  ~byte_buffer() {
    if (capacity != 0) release();
  }

  void swap(byte_buffer& other) noexcept {
    std::swap(bytes, other.bytes);
    std::swap(used, other.used);
    std::swap(capacity, other.capacity);
    std::swap(is_borrowed, other.is_borrowed);
  }

  void reserve(std::size_t wanted) {
    if (wanted > capacity) grow(wanted);
  }

  /// Adds bytes at the end, and returns where they start.
  void* extend(std::size_t count) {
    reserve(used + count);
    used += count;
    return static_cast<char*>(bytes) + (used - count);
  }

  /// The room that `move_out` takes.
  [[nodiscard]] std::size_t borrowed_size() const { return is_borrowed ? (used + 7) / 8 * 8 : 0; }

  /// Copies borrowed bytes to `room`, which it then does not own, and moves that on. They may only be read
  /// afterwards.
  void move_out(char*& room) {
    if (!is_borrowed) return;
    if (used != 0) std::memcpy(room, bytes, used);
    bytes = std::exchange(room, room + borrowed_size());
    capacity = 0;
    is_borrowed = false;
  }

  void* bytes = nullptr;
  std::size_t used = 0;
  std::size_t capacity = 0;  ///< Zero if the bytes are another's.
  bool is_borrowed = false;  ///< From a `scratch`.

 private:
  /// Most tables are small, and never grow again. Their first block is nearly a tenth of a small shape's
  /// work.
  RAFTER_NEVER_INLINE void grow(std::size_t wanted) {
    void* const first =
        bytes == nullptr && wanted <= scratch::smallest_block ? scratch::borrow_smallest() : nullptr;
    if (first == nullptr) return move_to_larger(wanted);
    bytes = first;
    capacity = scratch::smallest_block;
    is_borrowed = true;
  }

  RAFTER_NEVER_INLINE void move_to_larger(std::size_t wanted) {
    std::size_t larger = wanted > 2 * capacity ? wanted : 2 * capacity;
    void* const borrowed = scratch::borrow(larger);
    void* const moved = borrowed != nullptr ? borrowed : allocate_block(larger);
    if (used != 0) std::memcpy(moved, bytes, used);
    if (capacity != 0) release();
    bytes = moved;
    capacity = larger;
    is_borrowed = borrowed != nullptr;
  }

  RAFTER_NEVER_INLINE void release() noexcept {
    is_borrowed ? scratch::give_back(bytes, capacity) : free_block(bytes, capacity);
  }
};

template <class Row>
concept plain_row = std::is_trivially_copy_constructible_v<Row> && std::is_trivially_destructible_v<Row> &&
                    alignof(Row) <= alignof(double);  // Some allocators give no more.

/// A vector of plain rows. The engine has some forty kinds of them, and as `std::vector`s they would take
/// much of the time that a caller waits for the compiler.
template <plain_row Row>
class table {
 public:
  table() = default;
  explicit table(std::size_t count, Row value = {}) { resize(count, value); }

  [[nodiscard]] std::size_t size() const { return buffer_.used / sizeof(Row); }
  [[nodiscard]] bool empty() const { return buffer_.used == 0; }
  [[nodiscard]] Row* data() { return static_cast<Row*>(buffer_.bytes); }
  [[nodiscard]] const Row* data() const { return static_cast<const Row*>(buffer_.bytes); }
  [[nodiscard]] Row* begin() { return data(); }
  [[nodiscard]] const Row* begin() const { return data(); }
  [[nodiscard]] Row* end() { return data() + size(); }
  [[nodiscard]] const Row* end() const { return data() + size(); }
  [[nodiscard]] Row& operator[](std::size_t at) {
    check(at);
    return static_cast<Row*>(buffer_.bytes)[at];
  }
  [[nodiscard]] const Row& operator[](std::size_t at) const {
    check(at);
    return static_cast<const Row*>(buffer_.bytes)[at];
  }
  [[nodiscard]] const Row& front() const { return *data(); }
  [[nodiscard]] Row& back() { return end()[-1]; }
  [[nodiscard]] const Row& back() const { return end()[-1]; }

  /// By value, so that it may be one of the rows.
  Row& push_back(Row value) { return *::new (buffer_.extend(sizeof(Row))) Row(value); }
  void pop_back() { buffer_.used -= sizeof(Row); }
  void clear() { buffer_.used = 0; }
  void reserve(std::size_t count) { buffer_.reserve(count * sizeof(Row)); }

  void resize(std::size_t count, Row value = {}) {
    const std::size_t before = size();
    resize_for_overwrite(count);
    for (Row *row = data() + before, *const last = data() + count; row < last; ++row)
      ::new (static_cast<void*>(row)) Row(value);
  }
  /// Leaves new rows unwritten, so that memory is only taken where, and by the thread by which, it is used.
  void resize_for_overwrite(std::size_t count) {
    reserve(count);
    buffer_.used = count * sizeof(Row);
  }
  void assign(std::size_t count, Row value) {
    clear();
    resize(count, value);
  }

  [[nodiscard]] byte_buffer& buffer() { return buffer_; }

  void append(const table& more) {
    for (const Row& each : more) push_back(each);
  }

  template <class Predicate>
    requires std::is_invocable_r_v<bool, Predicate, const Row&>
  std::size_t erase_if(Predicate is_unwanted) {
    const std::size_t before = size();
    Row* kept = data();
    for (const Row& each : *this) {
      if (!is_unwanted(each)) *kept++ = each;
    }
    resize_for_overwrite(static_cast<std::size_t>(kept - data()));
    return before - size();
  }

  friend bool operator==(const table& a, const table& b) {
    bool same = a.size() == b.size();
    for (std::size_t k = 0; same && k < a.size(); ++k) same = a[k] == b[k];
    return same;
  }

 private:
  /// Checked when the standard library's containers are.
  void check([[maybe_unused]] std::size_t at) const {
#ifdef _GLIBCXX_ASSERTIONS
    if (at >= size()) __builtin_trap();
#endif
  }

  byte_buffer buffer_;
};

}  // namespace rafter::detail
