#pragma once

#include <array>
#include <charconv>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <ostream>
#include <string>
#include <string_view>
#include <utility>

#include "rafter/detail/base/decimal.hpp"
#include "rafter/io/errors.hpp"

namespace rafter::io::detail {

template <class Number, class... Format>
  requires std::integral<Number> || std::floating_point<Number>
void append_number(std::string& text, Number value, Format... format) {
  std::array<char, 32> digits{};
  text.append(digits.data(),
              std::to_chars(digits.data(), digits.data() + digits.size(), value, format...).ptr);
}

/// The shortest text that reads back as `value`.
[[nodiscard]] inline std::string number_text(double value) {
  std::string text;
  rafter::detail::append_decimal(text, value);
  return text;
}

/// Writes in blocks, whatever the stream's locale and flags. End with `flush`.
class text_sink {
 public:
  explicit text_sink(std::ostream& stream) : stream_(&stream) {}

  text_sink& operator<<(std::string_view text) {
    block_ += text;
    return flush_if_full();
  }

  text_sink& operator<<(char c) {
    block_ += c;
    return *this;
  }

  text_sink& operator<<(std::size_t value) {
    append_number(block_, value);
    return flush_if_full();
  }

  text_sink& operator<<(double value) {
    if (!std::isfinite(value)) throw invalid_argument("cannot write the number " + number_text(value));
    rafter::detail::append_decimal(block_, value);
    return flush_if_full();
  }

  void flush() {
    stream_->write(block_.data(), static_cast<std::streamsize>(block_.size()));
    block_.clear();
    if (stream_->fail()) throw stream_error("the output cannot be written");
  }

 private:
  text_sink& flush_if_full() {
    if (block_.size() >= 16'384) flush();
    return *this;
  }

  std::ostream* stream_;
  std::string block_;
};

/// Gives nothing the first time, and its text ever after.
class separator {
 public:
  explicit separator(std::string_view text = ",") : text_(text) {}

  [[nodiscard]] std::string_view operator()() { return std::exchange(next_, text_); }

 private:
  std::string_view text_;
  std::string_view next_;
};

}  // namespace rafter::io::detail
