#pragma once

#include <concepts>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "rafter/detail/io/read/geometry_type.hpp"
#include "rafter/detail/io/read/json_tokens.hpp"
#include "rafter/detail/io/read/numbers.hpp"

namespace rafter::io::detail {

/// Walks JSON without building a tree. Broken syntax throws. A fault in sound syntax is only noted, so
/// that the walk reaches the end of the feature, learns its name, and can go on to the next.
class json_scanner {
 public:
  explicit json_scanner(text_source& source) : source_(&source) {}

  [[nodiscard]] text_source& source() { return *source_; }

  /// The next byte that is not white space.
  [[nodiscard]] int peek() {
    source_->skip_while(is_space);
    return source_->peek();
  }

  [[nodiscard]] text_place next_place() {
    source_->skip_while(is_space);
    return source_->place();
  }

  void note(const read_error& fault) {
    if (!fault_) fault_ = fault;
  }
  [[nodiscard]] const std::optional<read_error>& first_fault() const { return fault_; }

  /// Passes an opening bracket, and says whether an item follows.
  [[nodiscard]] bool open(char opening, char closing) {
    require_nesting_within_limit(++depth_, next_place());
    expect(opening);
    return !close_if(closing);
  }

  /// Passes a comma or the closing bracket, and says whether an item follows.
  [[nodiscard]] bool goes_on(char closing) {
    if (close_if(closing)) return false;
    if (!source_->skip_if(',')) throw source_->expected(std::string("',' or '") + closing + '\'');
    return true;
  }

  template <std::invocable ReadItem>
  void read_array(ReadItem read_item) {  // NOLINT(misc-no-recursion): `open` limits the depth.
    for (bool more = open('[', ']'); more; more = goes_on(']')) read_item();
  }

  template <std::invocable<std::string> ReadValue>
  void read_object(ReadValue read_value) {  // NOLINT(misc-no-recursion): `open` limits the depth.
    for (bool more = open('{', '}'); more; more = goes_on('}')) read_value(read_key());
  }

  [[nodiscard]] std::string read_key() {
    std::string key = read_string();
    expect(':');
    return key;
  }

  [[nodiscard]] std::string read_string() {
    const text_place start = next_place();
    std::string text = read_json_string(*source_);
    if (!is_utf8(text)) note(not_unicode(start, text));
    return text;
  }

  /// Any value, as JSON without white space.
  [[nodiscard]] std::string read_value() {
    std::string json;
    append_value(json);
    return json;
  }

  /// The encoding of text that is not used does not matter.
  void skip_value() {
    std::optional<read_error> before = fault_;
    static_cast<void>(read_value());
    fault_ = std::move(before);
  }

 private:
  void expect(char c) {
    if (peek() != c) throw source_->expected(std::string{'\'', c, '\''});
    source_->skip();
  }

  bool close_if(char closing) {
    if (peek() != closing) return false;
    source_->skip();
    if (depth_ > 0) --depth_;  // A scanner may start inside a collection, and meet its end.
    return true;
  }

  // NOLINTBEGIN(misc-no-recursion): `open` limits the depth.
  void append_value(std::string& json) {
    const auto separate = [&json] {
      if (json.back() != '[' && json.back() != '{') json += ',';
    };
    if (peek() == '[') {
      json += '[';
      read_array([&] {
        separate();
        append_value(json);
      });
      json += ']';
    } else if (peek() == '{') {
      json += '{';
      read_object([&](const std::string& key) {
        separate();
        json += json_string(key) + ':';
        append_value(json);
      });
      json += '}';
    } else {
      json += peek() == '"' ? json_string(read_string()) : read_json_word(*source_);
    }
  }
  // NOLINTEND(misc-no-recursion)

  text_source* source_;
  std::size_t depth_ = 0;
  std::optional<read_error> fault_;
};

}  // namespace rafter::io::detail
