#pragma once

#include <algorithm>
#include <array>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "rafter/io/text.hpp"
#include "request.hpp"

namespace rafter::cli {

struct format_name {
  std::string_view name;
  cli::format format;
  bool only_an_extension = false;
};

/// A name that stands twice means the first format that the command has.
inline constexpr std::array<format_name, 17> format_names{{
    {"json", format::json},
    {"wkt", format::wkt},
    {"geojson", format::geojson},
    {"geojsonl", format::geojsonl},
    {"svg", format::svg},
    {"obj", format::obj},
    {"stl", format::stl},
    {"glb", format::glb},
    {"cityjson", format::cityjson},
    {"stats", format::stats},
    {"json", format::cityjson, true},
    {"json", format::geojson, true},
    {"jsonl", format::json, true},
    {"jsonl", format::geojsonl, true},
    {"ndjson", format::json, true},
    {"ndjson", format::geojsonl, true},
    {"txt", format::wkt, true},
}};

[[nodiscard]] inline bool holds_meshes(format kind) {
  return kind == format::obj || kind == format::stl || kind == format::glb || kind == format::cityjson;
}

[[nodiscard]] inline bool holds_features(format kind) {
  return kind == format::geojson || kind == format::geojsonl;
}

[[nodiscard]] inline bool can_write(command task, format kind) {
  if (kind == format::stats) return true;
  if (kind == format::json) return task == command::skeleton;
  return holds_features(kind) || (task == command::roof) == holds_meshes(kind);
}

/// Those that a command has, the default first.
[[nodiscard]] inline std::vector<format_name> formats_of(command task) {
  std::vector<format_name> found;
  for (const format_name& each : format_names) {
    if (can_write(task, each.format)) found.push_back(each);
  }
  if (task == command::roof) std::ranges::stable_partition(found, holds_meshes, &format_name::format);
  return found;
}

/// The default comes first.
[[nodiscard]] inline std::string format_list(command task) {
  std::string list;
  for (const format_name& each : formats_of(task)) {
    if (each.only_an_extension) continue;
    list += (list.empty() ? "" : "|") + std::string(each.name);
  }
  return list;
}

/// The format that is named, or else the one that the output's extension stands for, or else the default.
[[nodiscard]] inline format choose_format(command task, const std::string& named, const std::string& output) {
  const std::string extension = std::filesystem::path(output).extension().string();
  const std::string wanted = !named.empty() || extension.empty() ? named : extension.substr(1);
  for (const format_name& each : formats_of(task)) {
    const bool matches = wanted.empty() || io::same_word(each.name, wanted);
    if (matches && (named.empty() || !each.only_an_extension)) return each.format;
  }
  const std::string fault = named.empty() ? "the ending " + extension + " names no format of this command"
                                          : "this command has no format " + named;
  throw invalid_argument(fault + "; use --format " + format_list(task));
}

}  // namespace rafter::cli
