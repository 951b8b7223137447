#pragma once

#include <algorithm>
#include <cstdint>
#include <ostream>
#include <span>
#include <string>
#include <string_view>
#include <utility>

#include "rafter/detail/hide_macros.inc"

#include "rafter/detail/io/text/crs.hpp"
#include "rafter/detail/io/write/coordinate_lists.hpp"
#include "rafter/detail/io/write/json_attributes.hpp"
#include "rafter/detail/io/write/surface_text.hpp"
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
    open_feature(about, detail::type_of(geometry).geojson);
    detail::coordinate_lists(sink_, marks).write(geometry);
    close_feature();
  }

  /// A Polygon with heights for each of the `surfaces_of` a mesh. It has the properties, the id as
  /// "building_id", and "surface", "slope", "direction" and "area". A key that is taken gets an underscore.
  void write_surfaces(const mesh& solid, std::span<const surface> surfaces, const attributes& about = {}) {
    for (const surface& each : surfaces) {
      detail::check_rings(each, solid);
      attributes own{.properties = detail::properties_or_name(about), .crs = about.crs};
      const auto add = [&own](property added) {
        while (std::ranges::count(own.properties, added.key, &property::key) > 0) added.key += '_';
        own.properties.push_back(std::move(added));
      };
      if (!about.id.empty()) add({"building_id", about.id});
      for (const property& measure : detail::properties_of(each)) add(measure);
      open_feature(own, "Polygon");
      for (const auto& ring : each.rings) {
        sink_ << (&ring == each.rings.data() ? "[[" : "],[");
        for (std::size_t k = 0; k <= ring.size(); ++k) {
          const mesh::vertex& at = solid.vertices[ring[k % ring.size()]];
          sink_ << (k == 0 ? "[" : ",[") << at.x << ',' << at.y << ',' << at.z << ']';
        }
      }
      sink_ << "]]";
      close_feature();
    }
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
  void open_feature(const attributes& about, std::string_view type) {
    const bool in_collection = layout_ == geojson_layout::collection;
    if (in_collection && opened_) sink_ << ",\n";
    if (in_collection && !opened_) open_collection(about.crs);
    sink_ << R"({"type":"Feature")";
    detail::write_id(sink_, about);
    if (crs_.empty()) crs_ = about.crs;
    if (!in_collection || detail::crs_name(about.crs) != detail::crs_name(crs_)) write_crs(about.crs);
    detail::write_properties(sink_, detail::properties_or_name(about));
    sink_ << R"(,"geometry":{"type":")" << type << R"(","coordinates":)";
  }

  void close_feature() {
    sink_ << (layout_ == geojson_layout::collection ? "}}" : "}}\n");
    sink_.flush();
  }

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
