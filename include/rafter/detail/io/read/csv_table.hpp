#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "rafter/detail/io/read/csv_layout.hpp"
#include "rafter/detail/io/read/csv_row.hpp"
#include "rafter/detail/io/read/wkt_parser.hpp"
#include "rafter/io/feature.hpp"

namespace rafter::io::detail {

/// Reads a table with a column of WKT. The other columns become properties.
class csv_table {
 public:
  explicit csv_table(csv_layout layout) : layout_(layout) {}

  [[nodiscard]] std::optional<feature> next(text_source& source, read_options wanted) {
    if (!std::exchange(started_, true)) {
      source.skip(layout_.title_size);
      if (layout_.has_header) read_header(source);
    }
    while (source.peek() != end_of_text) {
      std::vector<csv_cell> row = read_csv_row(source, layout_.separator);
      const bool is_code_fence = row.size() == 1 && row.front().text == "```";
      if (is_code_fence || std::all_of(row.begin(), row.end(), is_empty)) continue;
      try {
        return feature_of(row, wanted);
      } catch (const read_error& fault) {
        throw read_error(fault.place(), fault.cause(), name_of(row));
      }
    }
    return std::nullopt;
  }

 private:
  static constexpr std::size_t no_column = ~std::size_t{0};

  [[nodiscard]] static bool is_empty(const csv_cell& cell) { return cell.text.empty(); }
  [[nodiscard]] static std::string unnamed_key(std::size_t column) {
    return "field_" + std::to_string(column + 1);
  }

  void read_header(text_source& source) {
    const std::vector<csv_cell> header = read_csv_row(source, layout_.separator);
    std::set<std::string> taken;
    for (const csv_cell& cell : header) {
      std::string key(trimmed(cell.text));
      // JSON has no room for two properties of one name.
      if (!key.empty() && !taken.insert(key).second) key += '_' + std::to_string(keys_.size() + 1);
      keys_.push_back(std::move(key));
    }
    for (const std::string_view name : geometry_column_names) {
      if (const std::size_t column = column_named(name); column != no_column)
        named_for_geometry_.push_back(column);
    }
    id_column_ = column_named("id") != no_column ? column_named("id") : column_named("fid");
    name_column_ = column_named("name");
    for (const csv_cell& cell : header) {
      if (!is_utf8(cell.text)) throw not_unicode(cell.place, cell.text);
    }
  }

  [[nodiscard]] std::size_t column_named(std::string_view name) const {
    const auto found = std::find_if(keys_.begin(), keys_.end(),
                                    [&](auto& key) { return same_word(plain_column_name(key), name); });
    return found == keys_.end() ? no_column : static_cast<std::size_t>(found - keys_.begin());
  }

  [[nodiscard]] std::string name_of(const std::vector<csv_cell>& row) const {
    const bool by_first_cell =
        layout_.first_cell_is_name && name_column_ == no_column && id_column_ == no_column;
    for (const std::size_t column : {name_column_, id_column_, by_first_cell ? 0 : no_column}) {
      if (column < row.size() && !row[column].is_wkt && !is_empty(row[column])) return row[column].text;
    }
    return {};
  }

  /// Such as "Polygon", "ST_MultiPolygon" or "LINESTRING Z", with no coordinates.
  [[nodiscard]] static bool is_type_name(const csv_cell& cell) {
    if (cell.is_wkt || cell.text.find('(') != std::string::npos) return false;
    text_source text(cell.text);
    for (; text.peek() != end_of_text; text.skip()) {
      if (keyword_at(text, 0).type != nullptr || text.has("line")) return true;
    }
    return false;
  }

  /// The best-named column that holds more than the name of a type, or else the one with WKT in it. The
  /// first row with WKT settles it.
  [[nodiscard]] std::size_t geometry_column_in(const std::vector<csv_cell>& row) {
    if (geometry_column_ != no_column) return geometry_column_;
    std::erase_if(named_for_geometry_,
                  [&](std::size_t at) { return at < row.size() && is_type_name(row[at]); });
    if (!named_for_geometry_.empty()) {
      const std::size_t named = named_for_geometry_.front();
      if (named < row.size() && row[named].is_wkt) geometry_column_ = named;
      return named;
    }
    const auto is_wkt = [](const csv_cell& cell) { return cell.is_wkt; };
    const auto first = std::find_if(row.begin(), row.end(), is_wkt);
    if (first == row.end()) return no_column;
    if (const auto second = std::find_if(first + 1, row.end(), is_wkt); second != row.end()) {
      throw read_error(second->place, "two columns hold geometry; name the one to use WKT in the header");
    }
    return geometry_column_ = static_cast<std::size_t>(first - row.begin());
  }

  [[nodiscard]] feature feature_of(std::vector<csv_cell>& row, read_options wanted) {
    const std::size_t geometry_column = geometry_column_in(row);
    if (geometry_column >= row.size() || is_empty(row[geometry_column])) {
      throw read_error(row.front().place, "this row has no geometry");
    }
    feature result{{.name = name_of(row)}, {}, row.front().place.line};
    for (std::size_t column = 0; column < row.size(); ++column) {
      if (column != geometry_column) add_property(result.attributes, column, row[column]);
    }
    csv_cell& cell = row[geometry_column];
    text_source text(std::move(cell.text), cell.place);
    wkt_parser(text, result, wanted).parse();
    text.skip_while(is_space);
    if (text.peek() != end_of_text) throw text.expected("the end of the cell after the geometry");
    return result;
  }

  void add_property(attributes& target, std::size_t column, const csv_cell& cell) const {
    const bool has_key = column < keys_.size() && !keys_[column].empty();
    if (!has_key && is_empty(cell)) return;
    if (!keys_.empty() && column >= keys_.size()) {
      throw read_error(cell.place, "this row has more cells than the header's " +
                                       std::to_string(keys_.size()) +
                                       "; put quotes round a cell that holds the separator");
    }
    if (!is_utf8(cell.text)) throw not_unicode(cell.place, cell.text);
    target.properties.push_back({has_key ? keys_[column] : unnamed_key(column), json_string(cell.text)});
    if (column == id_column_ && !is_empty(cell)) target.id = target.properties.back().json;
  }

  csv_layout layout_;
  std::vector<std::string> keys_;
  std::vector<std::size_t> named_for_geometry_;
  std::size_t geometry_column_ = no_column;
  std::size_t id_column_ = no_column;
  std::size_t name_column_ = no_column;
  bool started_ = false;
};

}  // namespace rafter::io::detail
