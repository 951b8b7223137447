#pragma once

#include <array>
#include <charconv>
#include <concepts>
#include <cstddef>
#include <initializer_list>
#include <string>

#include "rafter/base/errors.hpp"
#include "rafter/base/hints.hpp"

namespace rafter::detail {

/// The text of an error, whatever the locale. Its steps are not inlined, so that a message costs little code.
class message {
 public:
  struct part {
    std::size_t number;
    bool of_graph = false;
  };

  RAFTER_COLD message() = default;
  message(const message&) = delete;
  message& operator=(const message&) = delete;
  RAFTER_COLD ~message() = default;

  [[nodiscard]] const std::string& text() const { return text_; }

  RAFTER_COLD message& operator<<(const char* words) {
    text_.append(words);
    return *this;
  }
  RAFTER_COLD message& operator<<(std::size_t count) { return write(static_cast<double>(count), true); }
  /// The shortest text that reads back to the same double.
  RAFTER_COLD message& operator<<(double value) { return write(value, false); }
  RAFTER_COLD message& operator<<(point at) { return *this << "(" << at.x << ", " << at.y << ")"; }
  RAFTER_COLD message& operator<<(part named) {
    return *this << (named.of_graph ? "line " : "ring ") << named.number;
  }

 private:
  message& write(double value, bool is_count) {
    std::array<char, 32> digits{};
    char* const end = digits.data() + digits.size() - 1;
    if (is_count) {
      std::to_chars(digits.data(), end, value, std::chars_format::fixed);
    } else {
      std::to_chars(digits.data(), end, value);
    }
    return *this << digits.data();
  }

  std::string text_;
};

template <std::derived_from<invalid_input> Fault>
[[noreturn]] RAFTER_COLD void refuse(const message& text, point place, std::initializer_list<edge_id> edges) {
  throw Fault(text.text(), place, edges);
}

[[nodiscard]] inline std::string describe(point at) { return (message() << at).text(); }

}  // namespace rafter::detail
