#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <string_view>

#include "rafter/detail/io/read/wkt_start.hpp"

namespace rafter::io::detail {

struct file_signature {
  std::string_view start;
  std::string_view kind;
  std::string_view cure;
};

// GeoJSONSeq would turn the coordinates into degrees.
inline constexpr std::string_view ogr2ogr_pipe = "ogr2ogr -f GeoJSON /vsistdout/ FILE";

[[nodiscard]] inline read_error foreign_file(std::string_view kind, std::string_view cure = ogr2ogr_pipe) {
  return {{}, "this is " + std::string(kind) + "; read it with: " + std::string(cure) + " | rafter ..."};
}

/// Refuses a file that starts as one of a known other format does.
inline void refuse_known_formats(text_source& source, std::size_t from) {
  using namespace std::string_view_literals;
  static constexpr std::array<file_signature, 12> signatures{{
      {"SQLite format 3\0"sv, "a binary GeoPackage or SQLite file", ogr2ogr_pipe},
      {"fgb\x03", "a binary FlatGeobuf file", ogr2ogr_pipe},
      {"\0\0\x27\n"sv, "a binary shapefile", ogr2ogr_pipe},
      {"PAR1\x15", "a binary Parquet file", ogr2ogr_pipe},
      {"PK\x03\x04", "a binary ZIP archive", "ogr2ogr -f GeoJSON /vsistdout/ /vsizip/FILE"},
      {"\x1F\x8B", "a binary or compressed file", "gzip -dc FILE"},
      {"<?xml", "XML", ogr2ogr_pipe},
      {"<kml ", "XML", ogr2ogr_pipe},
      {"<gpx ", "XML", ogr2ogr_pipe},
      {"<osm ", "XML", ogr2ogr_pipe},
      {"<svg", "XML or HTML", ""},
      {"<!doctype", "XML or HTML", ""},
  }};
  for (const file_signature& each : signatures) {
    if (!source.has(each.start, from)) continue;
    if (each.cure.empty()) throw read_error({}, "this is XML or HTML; convert it to WKT or GeoJSON");
    throw foreign_file(each.kind, each.cure);
  }
}

/// Refuses a file with bytes that no text has before its first line of WKT.
inline void refuse_binary(text_source& source) {
  constexpr std::size_t sample_size = 1024;
  for (std::size_t at = 0; at < sample_size && source.peek(at) != end_of_text; ++at) {
    if ((at == 0 || source.peek(at - 1) == '\n') && find_wkt_in_line(source, at, csv_separators)) return;
    // The last is what the decoder makes of bytes that only seemed to be UTF-32.
    if (source.peek(at) < '\t' || source.has("\xFF\xFF\xFF", at))
      throw foreign_file("a binary or compressed file");
  }
}

}  // namespace rafter::io::detail
