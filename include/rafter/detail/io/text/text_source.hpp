#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <istream>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "rafter/detail/io/text/ascii.hpp"
#include "rafter/detail/io/text/escape.hpp"
#include "rafter/detail/io/text/text_decoder.hpp"
#include "rafter/io/errors.hpp"

namespace rafter::io::detail {

inline constexpr int end_of_text = -1;

[[nodiscard]] constexpr bool ends_line(int c) { return c == '\n' || c == end_of_text; }

/// A cursor in a text that knows its line and column. It holds only what has been looked at and not yet
/// passed, so a line may be larger than memory.
class text_source {
 public:
  explicit text_source(std::istream& stream) : decoder_(std::in_place, stream) {}
  /// Text that was cut out of a file at `start`.
  explicit text_source(std::string text, text_place start = {}) : window_(std::move(text)), place_(start) {}

  [[nodiscard]] text_place place() const { return place_; }

  /// The byte that lies `ahead` of the cursor, or `end_of_text`.
  [[nodiscard]] int peek(std::size_t ahead = 0) {
    if (at_ + ahead >= window_.size() && !widen(ahead)) return end_of_text;
    return static_cast<unsigned char>(window_[at_ + ahead]);
  }

  /// The offset of the first byte from `from` on that fails `test`, or `limit`.
  template <std::predicate<int> Test>
  [[nodiscard]] std::size_t end_of_run(std::size_t from, std::size_t limit, Test test) {
    while (from < limit && peek(from) != end_of_text && test(peek(from))) ++from;
    return from;
  }

  /// Bytes that have been peeked at. The next peek may spoil the view.
  [[nodiscard]] std::string_view view(std::size_t from, std::size_t to) const {
    return std::string_view(window_).substr(at_ + from, to - from);
  }

  /// Whether `word` lies `ahead` of the cursor, in any letter case.
  [[nodiscard]] bool has(std::string_view word, std::size_t ahead = 0) {
    return std::all_of(word.begin(), word.end(), [&](char c) {
      return to_lower(peek(ahead++)) == to_lower(static_cast<unsigned char>(c));
    });
  }

  /// Passes bytes that have been peeked at.
  void skip(std::size_t count = 1) {
    for (const char c : view(0, count)) {
      if (!is_continuation_byte(c)) ++place_.column;
      if (c == '\n') place_ = {place_.line + 1, 1};
      ++at_;
    }
  }

  bool skip_if(int c) {
    if (peek() != c) return false;
    skip();
    return true;
  }

  template <std::predicate<int> Test>
  void skip_while(Test test) {
    while (peek() != end_of_text && test(peek())) skip();
  }

  void skip_line() {
    skip_while([](int c) { return c != '\n'; });
    skip_if('\n');
  }

  /// Files that were joined have one at the start of each.
  void skip_byte_order_mark() {
    if (has(byte_order_mark)) at_ += byte_order_mark.size();
  }

  /// The error that `wanted` is not what comes next.
  [[nodiscard]] read_error expected(std::string_view wanted) {
    return {place_, "expected " + std::string(wanted) + ", found " + describe_next()};
  }

 private:
  bool widen(std::size_t ahead) {
    if (!decoder_) return false;
    window_.erase(0, std::exchange(at_, 0));
    while (ahead >= window_.size()) {
      if (!decoder_->append_to(window_)) return false;
    }
    return true;
  }

  [[nodiscard]] std::string describe_next() {
    if (peek() == end_of_text) return "the end of the text";
    if (peek() == '\n') return "the end of the line";
    if (has("\xC2\xA0")) return "a no-break space";
    const std::size_t end = end_of_run(1, 64, [](int c) { return !is_among(c, " \t\n,()[]{}"); });
    return excerpt(view(0, end));
  }

  std::optional<text_decoder> decoder_;
  std::string window_;
  std::size_t at_ = 0;
  text_place place_;
};

/// A legacy code page cannot be told from its bytes, so it is refused and not guessed.
[[nodiscard]] inline read_error not_unicode(text_place place, std::string_view text) {
  return {place, "the text " + excerpt(text) + " is not valid Unicode; save the file as UTF-8"};
}

}  // namespace rafter::io::detail
