#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "rafter/detail/io/text/text_sink.hpp"

namespace rafter::io::detail {

/// Bytes that wait to be written. They are held in blocks, since one string would need twice its size to
/// grow.
class byte_blocks {
 public:
  [[nodiscard]] std::uint64_t size() const { return size_; }

  byte_blocks& operator<<(std::string_view bytes) {
    for (size_ += bytes.size(); !bytes.empty();) {
      if (blocks_.empty() || blocks_.back().size() == block_size) blocks_.emplace_back();
      // Blocks of one size can take each other's places in the heap. A first one may stay tiny.
      if (blocks_.size() > 1 && blocks_.back().empty()) blocks_.back().reserve(block_size);
      const std::size_t count = std::min(bytes.size(), block_size - blocks_.back().size());
      blocks_.back() += bytes.substr(0, count);
      bytes.remove_prefix(count);
    }
    return *this;
  }

  byte_blocks& operator<<(byte_blocks&& other) {
    for (std::string& block : other.blocks_) *this << std::exchange(block, {});
    other = {};
    return *this;
  }

  /// After a comma, unless it is the first.
  void add_item(std::string_view item) { *this << (size_ == 0 ? "" : ",") << item; }

  /// Little-endian.
  void add_word(std::uint32_t word, std::size_t byte_count = 4) {
    const char bytes[] = {static_cast<char>(word), static_cast<char>(word >> 8U),
                          static_cast<char>(word >> 16U), static_cast<char>(word >> 24U)};
    *this << std::string_view(bytes, byte_count);
  }

  void pad_to_multiple(std::uint64_t unit, char filler) {
    while (size_ % unit != 0) *this << std::string_view(&filler, 1);
  }

  void write_to(text_sink& sink) const {
    for (const std::string& block : blocks_) sink << block;
  }

 private:
  static constexpr std::size_t block_size = 8'192;

  std::vector<std::string> blocks_;
  std::uint64_t size_ = 0;
};

}  // namespace rafter::io::detail
