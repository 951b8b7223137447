#pragma once

#include <array>
#include <cstddef>
#include <istream>
#include <string>
#include <string_view>
#include <utility>

#include "rafter/detail/io/text/utf8.hpp"
#include "rafter/io/errors.hpp"

namespace rafter::io::detail {

/// Turns a stream of UTF-8, UTF-16 or UTF-32 into UTF-8 whose lines end in '\n'. What cannot be decoded
/// comes out as bytes that are not UTF-8, for the reader to refuse where it knows the place.
class text_decoder {
 public:
  explicit text_decoder(std::istream& stream) : stream_(&stream) {}

  /// Appends the text that the stream has ready, perhaps none. Returns false at its end.
  bool append_to(std::string& text) {
    if (unit_size_ == 0) detect_encoding();
    if (bytes_.size() < unit_size_ && !read_bytes()) {
      if (bytes_.empty()) return false;
      bytes_.clear();
      text += undecodable;
      return true;
    }
    const std::size_t old_size = text.size();
    const std::size_t whole = bytes_.size() - bytes_.size() % unit_size_;
    if (unit_size_ == 1) {
      text += bytes_;
    } else {
      for (std::size_t at = 0; at < whole; at += unit_size_) append_unit(text, unit_at(at));
    }
    bytes_.erase(0, whole);
    unify_line_ends(text, old_size);
    return true;
  }

 private:
  static constexpr char undecodable = '\xFF';

  /// Waits for one byte only, so that a line from a slow pipe is answered before the next one comes.
  bool read_bytes() {
    if (ended_) return false;
    const auto first = stream_->get();
    if (first == std::istream::traits_type::eof()) {
      ended_ = true;
      if (stream_->bad() || !stream_->eof()) throw stream_error("the input cannot be read");
      return false;
    }
    bytes_ += static_cast<char>(first);
    std::array<char, 8192> block;  // NOLINT(*-member-init): only what is read into it is used.
    bytes_.append(block.data(), static_cast<std::size_t>(stream_->readsome(block.data(), block.size())));
    return true;
  }

  /// By the byte-order mark, or else by the zero bytes of a first character that is ASCII.
  void detect_encoding() {
    unit_size_ = 1;
    while (bytes_.size() < 4 && read_bytes()) {
    }
    for (const std::size_t size : {4U, 2U}) {
      for (const bool big_endian : {false, true}) {
        if (bytes_.size() < size) continue;
        unit_size_ = size;
        big_endian_ = big_endian;
        const char32_t first = unit_at(0);
        if (first == 0xFEFF || (first >= '\t' && first < 0x7F)) return;
      }
    }
    unit_size_ = 1;
  }

  [[nodiscard]] char32_t unit_at(std::size_t at) const {
    char32_t unit = 0;
    for (std::size_t byte = 0; byte < unit_size_; ++byte) {
      unit =
          unit << 8U | static_cast<unsigned char>(bytes_[at + (big_endian_ ? byte : unit_size_ - 1 - byte)]);
    }
    return unit;
  }

  void append_unit(std::string& text, char32_t unit) {
    if (const char32_t high = std::exchange(high_surrogate_, 0); high != 0) {
      if (is_low_surrogate(unit)) {
        unit = join_surrogates(high, unit);
      } else {
        text += undecodable;
      }
    }
    if (is_high_surrogate(unit)) {
      high_surrogate_ = unit;
    } else if (is_character(unit)) {
      append_utf8(text, unit);
    } else {
      text += undecodable;
    }
  }

  void unify_line_ends(std::string& text, std::size_t from) {
    if (!after_return_ && text.find('\r', from) == std::string::npos) return;
    std::size_t kept = from;
    for (const char c : std::string_view(text).substr(from)) {
      if (c != '\n' || !after_return_) text[kept++] = c == '\r' ? '\n' : c;
      after_return_ = c == '\r';
    }
    text.resize(kept);
  }

  std::istream* stream_;
  std::string bytes_;
  std::size_t unit_size_ = 0;
  char32_t high_surrogate_ = 0;
  bool big_endian_ = false;
  bool after_return_ = false;
  bool ended_ = false;
};

}  // namespace rafter::io::detail
