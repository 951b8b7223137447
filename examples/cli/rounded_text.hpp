#pragma once

#include <array>
#include <charconv>
#include <string>

namespace rafter::cli {

/// To so many significant digits, for a message.
[[nodiscard]] inline std::string rounded_text(double value, int digits) {
  std::array<char, 32> text{};
  return {
      text.data(),
      std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::general, digits).ptr};
}

}  // namespace rafter::cli
