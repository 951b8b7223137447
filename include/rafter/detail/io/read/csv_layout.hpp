#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "rafter/detail/io/read/csv_lookahead.hpp"

namespace rafter::io::detail {

struct csv_layout {
  std::size_t title_size = 0;  ///< The bytes before the first row.
  char separator = ',';
  bool has_header = true;
  bool first_cell_is_name = false;  ///< Where no column is called name or id.
};

/// Tells a table from lines of WKT by the first geometry and what stands above it.
class layout_finder {
 public:
  explicit layout_finder(text_source& source) : source_(&source) {}

  /// Nothing for lines of WKT.
  [[nodiscard]] std::optional<csv_layout> find() {
    for (std::size_t from = 0; from < limits::longest_prefix && source_->peek(from) != end_of_text;) {
      record_ahead record(*source_, from);
      from = record.next();
      if (record.is_blank() ||
          (above_.empty() && (source_->has("sep=", record.from()) || source_->has("```", record.from()))))
        continue;
      if (above_.empty() && is_marked_as_comment(*source_, record.from()) &&
          !find_wkt_in_line(*source_, record.from(), "\t")) {
        marked_.push_back(std::move(record));
      } else if (const auto found = find_wkt(record)) {
        return layout_from_row(record, *found);
      } else if (record.names_geometry_column() && !has_coordinates(record.text()) && !has_misspelt_row()) {
        return csv_layout{record.from(), record.separator()};
      } else {
        above_.push_back(std::move(record));
      }
    }
    return above_.empty() ? layout_of_marked_rows() : std::nullopt;
  }

 private:
  [[nodiscard]] std::optional<wkt_in_line> find_wkt(const record_ahead& record) const {
    for (const std::string_view separators : {std::string_view("\t"), csv_separators}) {
      for (std::size_t line = 0; line <= record.text().size();
           line = std::min(record.text().find('\n', line), record.text().size()) + 1) {
        if (auto found = find_wkt_in_line(*source_, record.from() + line, separators)) return found;
      }
    }
    return std::nullopt;
  }

  [[nodiscard]] bool has_misspelt_row() const {
    return std::any_of(above_.begin(), above_.end(),
                       [](const auto& each) { return has_coordinates(each.text()); });
  }

  /// The one before the geometry, or else the one after it.
  [[nodiscard]] static char separator_beside(const record_ahead& row, const wkt_in_line& wkt) {
    const std::size_t before =
        std::string_view(row.text()).substr(0, wkt.at - row.from()).find_last_of(csv_separators);
    return before == std::string_view::npos ? row.separator() : row.text()[before];
  }

  /// Whether the row is also what a file of WKT lines has: a geometry, perhaps after a name and a tab.
  [[nodiscard]] bool is_wkt_line(const record_ahead& row, char separator) const {
    if (!find_wkt_in_line(*source_, row.from(), "\t")) return false;
    const auto cells = row.cells(separator);
    const auto geometry = std::find_if(cells.begin(), cells.end(), holds_wkt);
    const auto is_property = [](std::string_view cell) { return !cell.empty() && !holds_wkt(cell); };
    return geometry == cells.end() || std::none_of(geometry + 1, cells.end(), is_property);
  }

  [[nodiscard]] std::optional<csv_layout> layout_from_row(const record_ahead& row,
                                                          const wkt_in_line& wkt) const {
    const char separator = separator_beside(row, wkt);
    const bool is_line = is_wkt_line(row, separator);
    if (const record_ahead* header = header_above(row, separator)) {
      const bool is_plain = is_line && !wkt.quoted;
      if (is_plain && !is_header_of_wkt_lines(*header, row, separator)) return std::nullopt;
      return csv_layout{header->from(), header->separator(), true, is_plain};
    }
    // Only in lines of WKT may a geometry without quotes go on below.
    if (is_line && is_among(trimmed(row.text()).back(), ",(")) return std::nullopt;
    const auto marked_row = is_line ? marked_.end() : first_marked_row();
    const record_ahead& first = marked_row != marked_.end() ? *marked_row
                                : above_.empty()            ? row
                                                            : above_.front();
    if (marked_row != marked_.begin() && is_marked_header(*(marked_row - 1), row, separator)) {
      return csv_layout{(marked_row - 1)->from(), separator, true, true};
    }
    if (is_line) return std::nullopt;
    return csv_layout{first.from(), separator, false, true};
  }

  /// Records with fewer cells than the row, or with an empty one above its geometry, are titles.
  [[nodiscard]] const record_ahead* header_above(const record_ahead& row, char separator) const {
    if (above_.empty() || has_coordinates(above_.front().text())) return nullptr;
    const auto cells = row.cells(separator);
    const auto column =
        static_cast<std::size_t>(std::find_if(cells.begin(), cells.end(), holds_wkt) - cells.begin());
    for (const record_ahead& each : above_) {
      if (has_coordinates(each.text())) break;
      const auto titles = each.cells(separator);
      if (titles.size() >= cells.size() && (column == cells.size() || !titles[column].empty())) return &each;
    }
    return &above_.front();
  }

  /// Above a line of WKT stands either a header, or another such line whose geometry is lost.
  [[nodiscard]] static bool is_header_of_wkt_lines(const record_ahead& header, const record_ahead& row,
                                                   char separator) {
    const auto titles = header.cells(separator);
    const auto cells = row.cells(separator);
    if (titles.size() < 2 || titles.size() < cells.size()) return false;
    if (titles.size() > 2) return true;
    const bool is_faulty_geometry =
        titles[1].find_first_of("0123456789") == 0 || titles[1].find("((") != std::string_view::npos;
    if (is_faulty_geometry) return false;
    const auto is_title = [&](std::string_view word) { return same_word(word, titles[1]); };
    const auto no_values = {"", "null", "none", "nan", "na", "n/a", "\\N"};
    return !are_of_one_series(titles[0], cells[0]) &&
           std::none_of(no_values.begin(), no_values.end(), is_title);
  }

  /// As "w17" and "w203" are, or "plot A" and "plot B".
  [[nodiscard]] static bool are_of_one_series(std::string_view a, std::string_view b) {
    const auto stem = [](std::string_view name) {
      const std::size_t digit = name.find_first_of("0123456789");
      return name.substr(0, digit == std::string_view::npos ? name.size() - 1 : digit);
    };
    return !a.empty() && !b.empty() && is_digit(a.back()) == is_digit(b.back()) && stem(a) == stem(b);
  }

  /// Prose has a space after each comma, and a header seldom has.
  [[nodiscard]] static bool is_marked_header(const record_ahead& header, const record_ahead& row,
                                             char separator) {
    const std::size_t count = header.cells(separator).size();
    if (count < 2 || count != row.cells(separator).size() || has_coordinates(header.text())) return false;
    return header.names_geometry_column() ||
           header.text().find(std::string{separator, ' '}) == std::string::npos;
  }

  /// "#1,POLYGON(...)" is a row, and "# for example, POLYGON(...)" a comment.
  [[nodiscard]] std::vector<record_ahead>::const_iterator first_marked_row() const {
    return std::find_if(marked_.begin(), marked_.end(), [this](const record_ahead& each) {
      const auto wkt = find_wkt(each);
      if (!wkt) return false;
      const std::string_view text = trimmed(each.text());
      const bool mark_stands_alone = text.starts_with("# ") || text.starts_with("// ");
      return wkt->quoted || !mark_stands_alone || !is_blank(source_->peek(wkt->at - 1));
    });
  }

  [[nodiscard]] std::optional<csv_layout> layout_of_marked_rows() const {
    const auto row = first_marked_row();
    return row == marked_.end() ? std::nullopt : layout_from_row(*row, *find_wkt(*row));
  }

  text_source* source_;
  std::vector<record_ahead> marked_;  ///< Those at the top that start as comments do.
  std::vector<record_ahead> above_;   ///< The rest, down to the first geometry.
};

}  // namespace rafter::io::detail
