#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "rafter/detail/io/text/ascii.hpp"

namespace rafter::io::detail {

inline constexpr std::string_view wgs84_name = "EPSG:4326";

/// The `crs` of GeoJSON for an SRID. EPSG's own 4326 has the latitude first, which WKT does not.
[[nodiscard]] inline std::string crs_of_srid(std::string_view digits) {
  const std::string name = digits == "4326" ? "OGC:1.3:CRS84" : "EPSG::" + std::string(digits);
  return R"({"type":"name","properties":{"name":"urn:ogc:def:crs:)" + name + "\"}}";
}

/// "EPSG:25832" for each of the many ways to write that, and the text itself for a `crs` with no such code.
[[nodiscard]] inline std::string crs_name(std::string_view crs) {
  std::string lower;
  for (const char c : crs) lower += static_cast<char>(to_lower(c));
  if (lower.find("crs84") != std::string::npos) return std::string(wgs84_name);
  if (lower.find("epsg") == std::string::npos) return std::string(crs);
  // The last run of digits, since a URN may have a version before the code.
  const std::size_t end = lower.find_last_of("0123456789") + 1;
  if (end == 0) return std::string(crs);
  const std::size_t start = lower.find_last_not_of("0123456789", end - 1) + 1;
  return "EPSG:" + lower.substr(start, end - start);
}

}  // namespace rafter::io::detail
