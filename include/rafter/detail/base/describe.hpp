#pragma once

#include <concepts>
#include <cstddef>
#include <initializer_list>
#include <string>

#include "rafter/detail/base/decimal.hpp"
#include "rafter/detail/base/hints.hpp"
#include "rafter/types/errors.hpp"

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
  RAFTER_COLD message& operator<<(std::size_t count) { return *this << std::to_string(count).c_str(); }
  /// The shortest text that reads back to the same double.
  RAFTER_COLD message& operator<<(double value) {
    append_decimal(text_, value);
    return *this;
  }
  RAFTER_COLD message& operator<<(point at) { return *this << "(" << at.x << ", " << at.y << ")"; }
  RAFTER_COLD message& operator<<(part named) {
    return *this << (named.of_graph ? "line " : "ring ") << named.number;
  }

 private:
  std::string text_;
};

template <std::derived_from<invalid_input> Fault>
[[noreturn]] RAFTER_COLD void refuse(const message& text, point place, std::initializer_list<edge_id> edges) {
  throw Fault(text.text(), place, edges);
}

[[nodiscard]] inline std::string describe(point at) { return (message() << at).text(); }

}  // namespace rafter::detail
