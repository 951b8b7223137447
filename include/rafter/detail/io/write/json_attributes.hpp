#pragma once

#include <span>
#include <vector>

#include "rafter/detail/io/text/escape.hpp"
#include "rafter/detail/io/text/text_sink.hpp"
#include "rafter/io/feature.hpp"

namespace rafter::io::detail {

/// A name from a line of WKT has no other place in GeoJSON; any other name came from an id or a property.
[[nodiscard]] inline std::vector<property> properties_or_name(const attributes& about) {
  if (!about.properties.empty() || !about.id.empty() || about.name.empty()) return about.properties;
  return {{"name", json_string(about.name)}};
}

inline void write_properties(text_sink& sink, std::span<const property> properties) {
  sink << R"(,"properties":{)";
  separator comma;
  for (const property& each : properties) sink << comma() << json_string(each.key) << ':' << each.json;
  sink << '}';
}

inline void write_id(text_sink& sink, const attributes& about) {
  if (!about.id.empty()) sink << R"(,"id":)" << about.id;
}

/// Opens a line of `write_json`, or one that stands in its place.
inline void open_json_line(text_sink& sink, const attributes& about) {
  sink << R"({"name":)" << json_string(about.name);
  write_id(sink, about);
  if (!about.properties.empty()) write_properties(sink, about.properties);
}

}  // namespace rafter::io::detail
