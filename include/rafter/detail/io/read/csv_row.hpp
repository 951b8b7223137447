#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "rafter/detail/io/read/wkt_start.hpp"
#include "rafter/detail/io/text/text_source.hpp"

namespace rafter::io::detail {

struct csv_cell {
  std::string text;
  text_place place;
  bool is_wkt = false;
};

/// Reads from after the opening quote to after the closing one.
[[nodiscard]] inline std::string read_quoted_cell(text_source& source) {
  const text_place start = source.place();
  std::string text;
  while (!source.skip_if('"') || source.peek() == '"') {
    if (source.peek() == end_of_text) throw read_error(start, "a quote is opened here and never closed");
    text += static_cast<char>(source.peek());
    source.skip();
  }
  return text;
}

/// WKT that lacks its quotes keeps the commas inside its brackets.
[[nodiscard]] inline std::string read_bare_cell(text_source& source, char separator, bool is_wkt) {
  std::string text;
  std::ptrdiff_t depth = 0;
  bool in_srid = source.has("srid=");
  for (int c = source.peek(); !ends_line(c) && (c != separator || depth > 0 || in_srid); c = source.peek()) {
    if (is_wkt && (c == '(' || c == ')')) depth += c == '(' ? 1 : -1;
    in_srid = in_srid && c != ';';
    text += static_cast<char>(c);
    source.skip();
  }
  text.resize(text.find_last_not_of(' ') + 1);
  return text;
}

/// Reads a row and its line end. After an error too, the cursor is at the start of a line.
[[nodiscard]] inline std::vector<csv_cell> read_csv_row(text_source& source, char separator) {
  const auto is_padding = [separator](int c) { return is_blank(c) && c != separator; };
  std::vector<csv_cell> row;
  do {
    source.skip_while(is_padding);
    const bool quoted = source.skip_if('"');
    csv_cell& cell = row.emplace_back();
    cell.place = source.place();
    cell.is_wkt = wkt_starts_at(source, quoted ? source.end_of_run(0, 64, is_space) : 0);
    cell.text = quoted ? read_quoted_cell(source) : read_bare_cell(source, separator, cell.is_wkt);
    source.skip_while(is_padding);
  } while (source.skip_if(separator));
  const bool complete = ends_line(source.peek());
  const text_place end = source.place();
  source.skip_line();
  if (complete) return row;
  throw read_error(end, "text follows the quote that closes the cell from line " +
                            std::to_string(row.back().place.line) + "; a quote is missing or not doubled");
}

}  // namespace rafter::io::detail
