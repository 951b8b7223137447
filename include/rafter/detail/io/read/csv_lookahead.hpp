#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "rafter/detail/io/read/wkt_start.hpp"
#include "rafter/detail/io/text/text_source.hpp"
#include "rafter/io/limits.hpp"

// Looks at the start of a text that may be a table. Nothing here moves the cursor.
namespace rafter::io::detail {

/// What GIS programs and databases call the column, the surest first.
inline constexpr std::array<std::string_view, 8> geometry_column_names{
    "wkt", "wkt_geom", "st_astext", "st_asewkt", "geometry", "geom", "the_geom", "wkb_geometry"};

/// Without the quotes, the brackets of SQL Server or the comment mark that a header may put on it.
[[nodiscard]] inline std::string_view plain_column_name(std::string_view cell) {
  while (!cell.empty() && is_among(cell.front(), "\"[#/ \t")) cell.remove_prefix(1);
  while (!cell.empty() && is_among(cell.back(), "\"] \t")) cell.remove_suffix(1);
  return cell;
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

[[nodiscard]] inline bool holds_wkt(std::string_view cell) {
  text_source source{std::string(cell.substr(0, 256))};
  return wkt_starts_at(source, source.end_of_run(0, 64, [](int c) { return c == '"' || is_space(c); }));
}

/// A row of a table, if the text is one: a line, or several where a quoted cell has line ends.
class record_ahead {
 public:
  record_ahead(text_source& source, std::size_t from) : from_(from) {
    text_ = source.view(from, end_of_record(source));
  }

  [[nodiscard]] std::size_t from() const { return from_; }
  [[nodiscard]] std::size_t next() const { return from_ + text_.size() + 1; }
  [[nodiscard]] const std::string& text() const { return text_; }
  [[nodiscard]] bool is_blank() const { return trimmed(text_).empty(); }

  /// The commonest one.
  [[nodiscard]] char separator() const {
    const auto fewer_cells = [this](char a, char b) { return cells(a).size() < cells(b).size(); };
    return *std::max_element(csv_separators.begin(), csv_separators.end(), fewer_cells);
  }

  /// Split outside quotes and the brackets of WKT, and not after an SRID.
  [[nodiscard]] std::vector<std::string_view> cells(char separator) const {
    const std::string_view text = text_;
    std::vector<std::string_view> found;
    std::size_t start = 0;
    std::size_t depth = 0;
    bool quoted = false;
    bool may_open = true;
    for (std::size_t at = 0; at < text.size(); ++at) {
      if (text[at] == '"' && (quoted || may_open)) quoted = !quoted;
      if (text[at] != ' ' && text[at] != '"') may_open = quoted || is_among(text[at], csv_separators);
      if (!quoted && text[at] == '(' && (depth > 0 || holds_wkt(text.substr(start)))) ++depth;
      if (!quoted && text[at] == ')' && depth > 0) --depth;
      if (quoted || depth > 0 || text[at] != separator || ends_srid(text.substr(0, at))) continue;
      found.push_back(trimmed(text.substr(start, at - start)));
      start = at + 1;
    }
    found.push_back(trimmed(text.substr(start)));
    return found;
  }

  [[nodiscard]] bool names_geometry_column() const {
    for (const std::string_view cell : cells(separator())) {
      const auto is_cell = [cell](std::string_view name) { return same_word(name, plain_column_name(cell)); };
      if (std::any_of(geometry_column_names.begin(), geometry_column_names.end(), is_cell)) return true;
    }
    return false;
  }

 private:
  /// A quote that is never closed joins no lines.
  [[nodiscard]] std::size_t end_of_record(text_source& source) const {
    const std::size_t limit = from_ + limits::longest_prefix;
    const std::size_t line_end = source.end_of_run(from_, limit, [](int c) { return c != '\n'; });
    if (has_coordinates(source.view(from_, line_end))) return line_end;
    bool quoted = false;
    bool may_open = true;
    for (std::size_t at = from_; at < limit; ++at) {
      const int c = source.peek(at);
      if (!quoted && ends_line(c)) return at;
      if (c == end_of_text) break;
      if (c == '"' && (quoted || may_open)) quoted = !quoted;
      if (c != ' ' && c != '"') may_open = quoted || is_among(c, csv_separators);
    }
    return quoted ? line_end : limit;
  }

  std::size_t from_;
  std::string text_;
};

}  // namespace rafter::io::detail
