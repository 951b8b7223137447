#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstring>
#include <utility>

#include "rafter/detail/base/free_ranges.hpp"
#include "rafter/detail/base/hints.hpp"
#include "rafter/detail/base/pages.hpp"

namespace rafter::detail {

/// Lends one call the memory for its smaller tables, which spares a small shape most of its allocations and a
/// larger one most of its page faults. What is allocated on this thread while it lives must not outlive it.
/// Without it, a town's footprints take 1.3 times as long.
class scratch {
 public:
  /// While this lives, tables get memory of their own.
  class pause {
   public:
    pause() : paused_(std::exchange(current_, nullptr)) {}
    pause(const pause&) = delete;
    pause& operator=(const pause&) = delete;
    ~pause() { current_ = paused_; }

   private:
    scratch* paused_;
  };

  explicit scratch(std::size_t point_count) : may_grow_(point_count >= least_for_chunks) { current_ = this; }
  scratch(const scratch&) = delete;
  scratch& operator=(const scratch&) = delete;
  ~scratch() {
    while (last_chunk_ != nullptr) free_block(std::exchange(last_chunk_, link_in(last_chunk_)), chunk_size);
  }

  static constexpr std::size_t smallest_block = 256;

  /// The usual case of `borrow`, in few steps. Null where that would take more.
  [[nodiscard]] static void* borrow_smallest() {
    scratch* const own = current_;
    return own != nullptr ? own->take(std::countr_zero(smallest_block)) : nullptr;
  }

  /// Null if there is nothing to lend. Otherwise it raises `size` to that of the block.
  [[nodiscard]] static void* borrow(std::size_t& size) {
    scratch* const own = current_;
    if (own == nullptr || size >= largest_block) return nullptr;
    if (size >= slice_size / 2) return own->borrow_large(size);
    const auto power = static_cast<unsigned>(std::bit_width(size | (smallest_block - 1)));
    void* found = own->take(power);
    if (found == nullptr && own->add_slice()) found = own->take(power);
    if (found != nullptr) size = std::size_t{1} << power;
    return found;
  }

  static void give_back(void* block, std::size_t size) {
    if (current_ == nullptr) return;
    if (size > slice_size / 2) return current_->large_.add(block, size);
    void*& returned = current_->returned_[static_cast<unsigned>(std::countr_zero(size))];
    std::memcpy(block, &returned, sizeof(void*));
    returned = block;
  }

 private:
  /// A smaller input would leave most of a chunk unused, and keeps to the first one, on the stack.
  static constexpr std::size_t least_for_chunks = 2048;
  static constexpr std::size_t chunk_size = std::size_t{1} << 22U;
  /// Small blocks are powers of two, cut from slices of this size.
  static constexpr std::size_t slice_size = 32768;
  static constexpr std::size_t largest_block = chunk_size / 2;
  static inline thread_local scratch* current_ = nullptr;

  /// Chunks, and blocks given back, form lists through their first bytes.
  [[nodiscard]] static void* link_in(const void* block) {
    void* next = nullptr;
    std::memcpy(&next, block, sizeof(void*));
    return next;
  }

  /// A small block by the logarithm of its size. Null if that takes a new slice.
  [[nodiscard]] void* take(unsigned power) {
    if (returned_[power] != nullptr) return std::exchange(returned_[power], link_in(returned_[power]));
    const std::size_t size = std::size_t{1} << power;
    if (room_ < size) return nullptr;
    room_ -= size;
    return std::exchange(next_, next_ + size);
  }

  RAFTER_NEVER_INLINE void* borrow_large(std::size_t& size) {
    if (!may_grow_) return nullptr;
    size += free_ranges::unit - size % free_ranges::unit;
    if (void* const found = large_.take(size)) return found;
    auto* const chunk = static_cast<char*>(allocate_block(chunk_size));
    std::memcpy(chunk, &last_chunk_, sizeof(void*));
    last_chunk_ = chunk;
    large_.add(chunk + free_ranges::unit, chunk_size - free_ranges::unit);
    return large_.take(size);
  }

  bool add_slice() {
    std::size_t size = slice_size;
    void* const slice = borrow_large(size);
    if (slice == nullptr) return false;
    next_ = static_cast<char*>(slice);
    room_ = size;
    return true;
  }

  pause outer_;
  alignas(double) char first_chunk_[16384];
  char* next_ = first_chunk_;
  std::size_t room_ = sizeof(first_chunk_);
  bool may_grow_;
  void* last_chunk_ = nullptr;
  free_ranges large_;
  std::array<void*, std::bit_width(slice_size)> returned_{};  ///< By the logarithm of their size.
};

}  // namespace rafter::detail
