#pragma once

#include <cstdint>
#include <ostream>
#include <string>
#include <string_view>

#include "rafter/detail/hide_macros.inc"

#include "rafter/detail/io/text/crs.hpp"
#include "rafter/detail/io/write/coordinate_lists.hpp"
#include "rafter/detail/io/write/json_attributes.hpp"
#include "rafter/io/feature.hpp"

namespace rafter::io {

enum class geojson_layout : std::uint8_t {
  collection,  ///< One FeatureCollection.
  lines,       ///< One Feature a line, with nothing around them.
};

/// Writes features as they come. Every member throws `stream_error` if the stream fails.
class geojson_writer {
 public:
  explicit geojson_writer(std::ostream& stream, geojson_layout layout = geojson_layout::collection)
      : sink_(stream), layout_(layout) {}

  /// A skeleton or centre line has the time as its third ordinate. A collection takes the first `crs` among
  /// its features, and a feature with another keeps its own. Where there is a name and nothing else, it
  /// becomes the property "name".
  template <planar_geometry Geometry>
  void write(const Geometry& geometry, const attributes& about = {}) {
    static constexpr detail::punctuation marks{'[', ']', "[", ',', "]", "[]"};
    const bool in_collection = layout_ == geojson_layout::collection;
    if (in_collection && opened_) sink_ << ",\n";
    if (in_collection && !opened_) open_collection(about.crs);
    sink_ << R"({"type":"Feature")";
    detail::write_id(sink_, about);
    if (crs_.empty()) crs_ = about.crs;
    if (!in_collection || detail::crs_name(about.crs) != detail::crs_name(crs_)) write_crs(about.crs);
    detail::write_properties(sink_, detail::properties_or_name(about));
    sink_ << R"(,"geometry":{"type":")" << detail::type_of(geometry).geojson << R"(","coordinates":)";
    detail::coordinate_lists(sink_, marks).write(geometry);
    sink_ << (in_collection ? "}}" : "}}\n");
    sink_.flush();
  }

  /// Closes the collection. Call it once, last: a destructor could not report a failed write.
  void finish() { finish({}); }

  /// The same, with the `crs` that the collection takes if no feature had one.
  void finish(std::string_view crs) {
    if (layout_ != geojson_layout::collection) return;
    if (!opened_) open_collection(crs);
    sink_ << "\n]";
    if (!opened_with_crs_) write_crs(crs_.empty() ? crs : crs_);
    sink_ << "}\n";
    sink_.flush();
  }

 private:
  void open_collection(std::string_view crs) {
    opened_ = true;
    opened_with_crs_ = !crs.empty();
    sink_ << R"({"type":"FeatureCollection")";
    write_crs(crs);
    sink_ << ",\"features\":[\n";
  }

  void write_crs(std::string_view crs) {
    if (!crs.empty()) sink_ << R"(,"crs":)" << crs;
  }

  detail::text_sink sink_;
  geojson_layout layout_;
  std::string crs_;
  bool opened_ = false;
  bool opened_with_crs_ = false;
};

}  // namespace rafter::io

#include "rafter/detail/restore_macros.inc"
