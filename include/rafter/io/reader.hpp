#pragma once

#include <cstddef>
#include <istream>
#include <optional>
#include <sstream>
#include <string>
#include <string_view>
#include <utility>
#include <variant>

#include "rafter/detail/hide_macros.inc"

#include "rafter/detail/io/read/crs_lookahead.hpp"
#include "rafter/detail/io/read/csv_table.hpp"
#include "rafter/detail/io/read/foreign_files.hpp"
#include "rafter/detail/io/read/geojson_features.hpp"
#include "rafter/detail/io/read/wkt_lines.hpp"
#include "rafter/io/errors.hpp"
#include "rafter/io/feature.hpp"
#include "rafter/io/limits.hpp"

namespace rafter::io {

/// Reads WKT, a table with a column of WKT, or GeoJSON, and tells which by the content. It holds one
/// geometry at a time, and does not check that the geometry is valid.
class reader {
 public:
  /// The stream must outlive the reader. Open a file in binary mode, since it may be UTF-16.
  explicit reader(std::istream& stream) : source_(stream), lookahead_(stream.rdbuf()) {}
  reader(std::istream& stream, read_options wanted) : reader(stream) { wanted_ = wanted; }

  /// The next geometry, or nothing at the end. After a `read_error`, the next call goes on with the
  /// geometry after the faulty one. After a `stream_error`, nothing more can be read.
  [[nodiscard]] std::optional<feature> next() {
    if (!std::exchange(started_, true)) detect_format();
    if (!format_) return std::nullopt;
    std::optional<feature> found =
        std::visit([this](auto& format) { return format.next(source_, wanted_); }, *format_);
    if (found && found->attributes.crs.empty() && geojson() != nullptr && geojson()->collection() != 0) {
      found->attributes.crs = lookahead_.crs_after(geojson()->collection());
    }
    return found;
  }

  /// Whether the text has turned out to be a table or GeoJSON, which can be whole and hold no geometry.
  [[nodiscard]] bool is_collection() const {
    return format_ && !std::holds_alternative<detail::wkt_lines>(*format_);
  }

  /// The last `crs` that a FeatureCollection has had so far. From a stream that cannot seek, one that follows
  /// the features comes too late for their attributes, and is only here.
  [[nodiscard]] std::string collection_crs() const {
    return geojson() != nullptr ? geojson()->last_crs() : "";
  }

 private:
  [[nodiscard]] const detail::geojson_features* geojson() const {
    return format_ ? std::get_if<detail::geojson_features>(&*format_) : nullptr;
  }

  void detect_format() {
    source_.skip_byte_order_mark();
    // Comments may turn out to be rows, so they stay, unless there are too many to look past.
    if (detail::end_of_filler(source_) >= limits::longest_prefix)
      detail::skip_filler(source_, detail::csv_separators);
    const std::size_t content = detail::end_of_filler(source_);
    detail::refuse_known_formats(source_, content);
    if (detail::json_starts(source_, content)) {
      format_.emplace(detail::geojson_features());
      return;
    }
    detail::refuse_binary(source_);
    if (const auto layout = detail::layout_finder(source_).find()) {
      format_.emplace(detail::csv_table(*layout));
    } else {
      format_.emplace(detail::wkt_lines());
    }
  }

  detail::text_source source_;
  detail::crs_lookahead lookahead_;
  std::optional<std::variant<detail::wkt_lines, detail::csv_table, detail::geojson_features>> format_;
  read_options wanted_;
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

#include "rafter/detail/restore_macros.inc"
