#pragma once

#include <string>

#include "reading.hpp"
#include "support/catch.hpp"

namespace rafter::test {

inline const std::string triangle_wkt = "POLYGON((0 0,4 0,0 3,0 0))";
inline const std::string triangle_json = R"({"type":"Polygon","coordinates":[[[0,0],[4,0],[0,3],[0,0]]]})";
inline const std::string triangle_read = "MULTIPOLYGON (((0 0,4 0,0 3,0 0)))";

inline std::string named_triangle(const std::string& name) { return name + '\t' + triangle_read; }

inline std::string triangle_feature(const std::string& name) {
  return R"({"type":"Feature","properties":{"name":")" + name + R"("},"geometry":)" + triangle_json + "}";
}

/// Each outcome must start with the text expected of it.
inline void check_outcomes(const std::string& text, const text_list& expected) {
  INFO(text.substr(0, 500));
  text_list found = outcomes(text);
  for (std::size_t at = 0; at < found.size() && at < expected.size(); ++at) {
    if (found[at].starts_with('!') && found[at].starts_with(expected[at])) found[at] = expected[at];
  }
  CHECK(found == expected);
}

inline std::string repeated(const std::string& text, std::size_t count) {
  std::string result;
  while (count-- > 0) result += text;
  return result;
}

}  // namespace rafter::test
