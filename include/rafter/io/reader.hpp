#pragma once

#include <istream>
#include <optional>
#include <sstream>
#include <string>
#include <string_view>
#include <utility>
#include <variant>

#include "rafter/io/errors.hpp"
#include "rafter/io/feature.hpp"
#include "rafter/io/limits.hpp"
#include "rafter/io/read/csv_table.hpp"
#include "rafter/io/read/geojson_features.hpp"
#include "rafter/io/read/wkt_lines.hpp"

namespace rafter::io {

/// Reads WKT, a table with a column of WKT, or GeoJSON, and tells which by the content. It holds one
/// geometry at a time, and does not check that the geometry is valid.
class reader {
 public:
  /// The stream must outlive the reader. Open a file in binary mode, since it may be UTF-16.
  explicit reader(std::istream& stream) : source_(stream) {}

  /// The next geometry, or nothing at the end. After a `read_error`, the next call goes on with the
  /// geometry after the faulty one. After a `stream_error`, nothing more can be read.
  [[nodiscard]] std::optional<feature> next() {
    if (!std::exchange(started_, true)) detect_format();
    if (!format_) return std::nullopt;
    return std::visit([this](auto& format) { return format.next(source_); }, *format_);
  }

 private:
  void detect_format() {
    detail::skip_filler(source_);
    const std::size_t text_size = source_.end_of_run(0, 8, [](int c) { return c != 0; });
    if (text_size < 8 && source_.peek(text_size) == 0 && !detail::find_wkt_in_line(source_, 0, "\t")) {
      throw read_error(source_.place(),
                       "this is a binary or compressed file; unpack it, or convert it to WKT or GeoJSON");
    }
    if (source_.has("<?xml") || source_.has("<svg") || source_.has("<!doctype")) {
      throw read_error(source_.place(), "this is XML or HTML; convert it to WKT or GeoJSON");
    }
    if (detail::json_starts(source_)) {
      format_.emplace(detail::geojson_features());
    } else if (const auto layout = detail::find_csv_layout(source_)) {
      format_.emplace(detail::csv_table(*layout));
    } else {
      format_.emplace(detail::wkt_lines());
    }
  }

  detail::text_source source_;
  std::optional<std::variant<detail::wkt_lines, detail::csv_table, detail::geojson_features>> format_;
  bool started_ = false;
};

/// The one geometry in a text of any format that `reader` knows. Throws `read_error`.
[[nodiscard]] inline shape read_shape(std::string_view text) {
  std::istringstream stream{std::string(text)};
  reader features(stream);
  std::optional<feature> first = features.next();
  if (!first) throw read_error({}, "the text holds no geometry");
  if (const auto second = features.next())
    throw read_error({second->line, 1}, "the text holds a second geometry");
  return std::move(first->geometry);
}

}  // namespace rafter::io
