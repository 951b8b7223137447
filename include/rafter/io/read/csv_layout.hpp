#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string_view>

#include "rafter/io/limits.hpp"
#include "rafter/io/read/wkt_start.hpp"
#include "rafter/io/text/text_source.hpp"

namespace rafter::io::detail {

inline constexpr std::string_view csv_separators = ",;\t|";

/// What GIS programs and databases call the column, the surest first.
inline constexpr std::array<std::string_view, 8> geometry_column_names{
    "wkt", "wkt_geom", "st_astext", "st_asewkt", "geometry", "geom", "the_geom", "wkb_geometry"};

struct csv_layout {
  std::size_t title_size = 0;  ///< The bytes before the first row.
  char separator = ',';
  bool has_header = true;
};

/// The commonest one outside quotes.
[[nodiscard]] inline char separator_of(std::string_view line) {
  std::array<std::size_t, csv_separators.size()> counts{};
  bool quoted = false;
  for (const char c : line) {
    quoted = quoted != (c == '"');
    if (!quoted && is_among(c, csv_separators)) ++counts[csv_separators.find(c)];
  }
  return csv_separators[static_cast<std::size_t>(std::max_element(counts.begin(), counts.end()) -
                                                 counts.begin())];
}

[[nodiscard]] inline bool names_geometry_column(std::string_view line) {
  const char separator = separator_of(line);
  for (std::size_t from = 0; from < line.size();) {
    const std::size_t end = std::min(line.find(separator, from), line.size());
    std::string_view cell = trimmed(line.substr(from, end - from));
    if (cell.size() >= 2 && cell.front() == '"') cell = trimmed(cell.substr(1, cell.size() - 2));
    const auto is_cell = [cell](std::string_view name) { return same_word(name, cell); };
    if (std::any_of(geometry_column_names.begin(), geometry_column_names.end(), is_cell)) return true;
    from = end + 1;
  }
  return false;
}

/// Such a line is a misspelt geometry, which must not be dropped as a title or a header.
[[nodiscard]] inline bool has_coordinates(std::string_view line) {
  for (std::size_t at = line.find('('); at != std::string_view::npos; at = line.find('(', at + 1)) {
    const std::string_view rest = trimmed(line.substr(at + 1, 64));
    if (rest.starts_with('(')) return true;
    const std::size_t end = rest.find_first_not_of("+-.0123456789");
    if (end != 0 && end != std::string_view::npos && rest[end] == ' ') return true;
  }
  return false;
}

/// A text is a table if a line above its first geometry names the geometry column, or if that geometry is
/// set off as only a table would do it.
[[nodiscard]] inline std::optional<csv_layout> find_csv_layout(text_source& source) {
  const auto line_from = [&](std::size_t from) {
    return source.view(from,
                       source.end_of_run(from, limits::longest_prefix, [](int c) { return c != '\n'; }));
  };
  const std::size_t first_row = source.has("sep=") ? line_from(0).size() + 1 : 0;
  bool after_coordinates = false;
  for (std::size_t from = first_row; from < limits::longest_prefix && source.peek(from) != end_of_text;
       from += line_from(from).size() + 1) {
    const auto after_tab = find_wkt_in_line(source, from, "\t");
    if (const auto found = after_tab ? after_tab : find_wkt_in_line(source, from, csv_separators)) {
      const bool has_header = from > first_row && !has_coordinates(line_from(first_row));
      if (after_tab && !(found->quoted && has_header)) break;
      if (has_header) return csv_layout{first_row, separator_of(line_from(first_row)), true};
      return csv_layout{first_row, separator_of(source.view(from, found->at)), false};
    }
    const std::string_view line = line_from(from);
    after_coordinates = after_coordinates || has_coordinates(line);
    if (!after_coordinates && names_geometry_column(line)) return csv_layout{from, separator_of(line), true};
  }
  return std::nullopt;
}

}  // namespace rafter::io::detail
