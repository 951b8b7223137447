#pragma once

#include <algorithm>
#include <charconv>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "rafter/detail/io/text/ascii.hpp"

namespace rafter::io::detail {

/// The `crs` of GeoJSON for an SRID. EPSG's own 4326 has the latitude first, which WKT does not.
[[nodiscard]] inline std::string crs_of_srid(std::string_view digits) {
  const std::string name = digits == "4326" ? "OGC:1.3:CRS84" : "EPSG::" + std::string(digits);
  return R"({"type":"name","properties":{"name":"urn:ogc:def:crs:)" + name + "\"}}";
}

/// Takes the first number of `text` that is no version, as "6.12" and "0" are in "6.12:27700" and "/0/27700".
[[nodiscard]] inline std::optional<int> take_code(std::string_view& text) {
  constexpr std::string_view digits = "0123456789";
  for (std::size_t start = 0; (start = text.find_first_of(digits)) != std::string_view::npos;) {
    const std::size_t end = std::min(text.find_first_not_of(digits, start), text.size());
    const bool leads_on = end + 1 < text.size() && is_among(text[end], ".:/") && is_digit(text[end + 1]);
    int code = 0;
    const bool fits = std::from_chars(text.data() + start, text.data() + end, code).ec == std::errc{};
    text.remove_prefix(end);
    if (!leads_on) return fits ? std::optional(code) : std::nullopt;
  }
  return std::nullopt;
}

/// The horizontal system, and then any other that is compounded with it.
[[nodiscard]] inline std::vector<int> epsg_codes(std::string_view crs) {
  static constexpr std::pair<std::string_view, int> ogc_names[] = {
      {"crs84", 4326}, {"crs83", 4269}, {"crs27", 4267}};
  std::string lower;
  for (const char c : crs) lower += static_cast<char>(to_lower(c));
  // The first GeoJSON had {"type":"EPSG","properties":{"code":4326}}, in any order.
  const std::string_view mark = lower.find(R"("type":"epsg")") != std::string::npos ? "\"code\"" : "epsg";
  std::vector<int> codes;
  for (const auto& [name, code] : ogc_names) {
    if (lower.find(name) != std::string::npos) codes = {code};
  }
  std::ptrdiff_t depth = 0;
  std::string_view rest = lower;
  for (std::size_t at = 0; (at = rest.find(mark)) != std::string_view::npos;) {
    depth += std::ranges::count(rest.substr(0, at), '[') - std::ranges::count(rest.substr(0, at), ']');
    rest.remove_prefix(at + mark.size());
    if (depth > 2)
      continue;  // In well-known text, the code of a datum or a unit lies deeper than the system's.
    for (bool more = true; more; more = rest.size() > 1 && rest[0] == '+' && is_digit(rest[1])) {
      const std::optional<int> code = take_code(rest);
      if (!code) return codes;
      if (codes.empty() || codes.back() != *code) codes.push_back(*code);
    }
  }
  return codes;
}

[[nodiscard]] inline std::string crs_name(std::string_view crs) {
  std::string name;
  for (const int code : epsg_codes(crs)) name += (name.empty() ? "EPSG:" : "+") + std::to_string(code);
  return name.empty() ? std::string(crs) : name;
}

}  // namespace rafter::io::detail
