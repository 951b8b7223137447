#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <deque>
#include <map>
#include <optional>
#include <ostream>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "rafter/detail/hide_macros.inc"

#include "rafter/detail/io/write/city_shells.hpp"
#include "rafter/detail/io/write/surface_text.hpp"
#include "rafter/io/crs.hpp"
#include "rafter/io/mesh_origin.hpp"
#include "rafter/io/properties.hpp"
#include "rafter/types/bounding_box.hpp"

namespace rafter::io {

/// Writes meshes as the buildings of one CityJSON 2.0 file: each a solid, with a polygon for each planar
/// surface. Its grid of vertices must suit them all, so all is held until `finish`.
class cityjson_writer {
 public:
  explicit cityjson_writer(std::ostream& stream) : sink_(stream) {}

  /// An `origin` without a projection is added back, so that the file is in its reference system. One with a
  /// projection is recorded in the metadata.
  cityjson_writer(std::ostream& stream, mesh_origin origin) : sink_(stream), origin_(std::move(origin)) {}

  /// The properties become the `attributes`. The key is the id, or else the name, or else the number.
  void write(const mesh& solid, const attributes& about = {}) { write(solid, surfaces_of(solid), about); }

  /// The same, with the `surfaces_of` the mesh as they were before its vertices were moved.
  void write(const mesh& solid, std::vector<surface> surfaces, const attributes& about) {
    for (const surface& each : surfaces) detail::check_rings(each, solid);
    if (const double thickness = detail::thickness_of(solid); thickness > 0)
      thinnest_ = std::min(thinnest_, thickness);
    for (const mesh::vertex& at : solid.vertices) {
      plan_.include(point{at.x, at.y});
      heights_.include(point{at.z, 0});
    }
    if (crs_.empty()) crs_ = about.crs;
    buildings_.push_back({key_for(about), attributes_of(about), solid.vertices, std::move(surfaces)});
  }

  /// Writes the file, with the `crs` if no building had one. Call it once, last. Throws `stream_error`.
  void finish(std::string_view crs = {}) {
    if (crs_.empty()) crs_ = crs;
    const double scale = choose_scale();
    const auto whole = [&](double value) { return scale < usual_scale ? value : std::floor(value); };
    const mesh::vertex zero =
        plan_.empty() ? mesh::vertex{}
                      : mesh::vertex{whole(plan_.low.x), whole(plan_.low.y), whole(heights_.low.x)};
    detail::city_vertices grid(zero, scale);
    const point shift = origin_.projection.empty() ? origin_.position : point{};
    sink_ << R"({"type":"CityJSON","version":"2.0","transform":{"scale":[)" << scale << ',' << scale << ','
          << scale << R"(],"translate":[)" << zero.x + shift.x << ',' << zero.y + shift.y << ',' << zero.z
          << "]}";
    write_metadata();
    sink_ << R"(,"CityObjects":{)";
    for (detail::separator comma; !buildings_.empty(); buildings_.pop_front()) {
      sink_ << comma();
      write_building(buildings_.front(), grid);
      sink_.flush();
    }
    sink_ << R"(},"vertices":[)";
    detail::separator comma;
    for (const auto& [x, y, z] : grid.places)
      sink_ << comma() << '[' << std::to_string(x) << ',' << std::to_string(y) << ',' << std::to_string(z)
            << ']';
    sink_ << "]}\n";
    sink_.flush();
  }

 private:
  /// Millimetres, as most files have. It is finer where a building would be less than so many steps thick.
  static constexpr double usual_scale = 0.001;
  static constexpr double least_steps = 100;
  /// Readers take the whole numbers as doubles.
  static constexpr double most_steps = 1e15;

  struct building {
    std::string key;
    std::string attributes;
    std::vector<mesh::vertex> vertices;
    std::vector<surface> surfaces;
  };

  [[nodiscard]] double choose_scale() const {
    const double size =
        std::max({plan_.width(), plan_.height(), heights_.width(), usual_scale * usual_scale});
    const double fine = std::min(std::log10(usual_scale), std::log10(thinnest_ / least_steps));
    const double power = std::max(std::floor(fine + 1e-9), std::ceil(std::log10(size / most_steps)));
    return power < 0 ? 1 / std::pow(10, -power) : std::pow(10, power);
  }

  /// Keys must differ, so one that is taken gets a number.
  [[nodiscard]] std::string unused(const std::string& wish) {
    std::string key = wish;
    while (!keys_.insert(key).second) key = wish + '-' + std::to_string(++repeats_[wish] + 1);
    return key;
  }

  [[nodiscard]] std::string key_for(const attributes& about) {
    std::string wish =
        about.id.empty() ? "" : property_text({.properties = {{"id", about.id}}}, "id").value_or("");
    if (wish.empty()) wish = about.name;
    return unused(wish.empty() ? std::to_string(buildings_.size() + 1) : wish);
  }

  [[nodiscard]] static std::string attributes_of(const attributes& about) {
    std::string members;
    for (const property& each : about.properties)
      members += ',' + detail::json_string(each.key) + ':' + each.json;
    return members.empty() ? "" : R"(,"attributes":{)" + members.substr(1) + '}';
  }

  [[nodiscard]] static const char* type_of(surface_kind kind) {
    if (kind == surface_kind::slope || kind == surface_kind::flat_top) return "RoofSurface";
    if (kind == surface_kind::floor) return "GroundSurface";
    return kind == surface_kind::soffit ? "OuterCeilingSurface" : "WallSurface";
  }

  void write_metadata() {
    if (!origin_.projection.empty()) {
      sink_ << R"(,"metadata":{"origin":[)" << origin_.position.x << ',' << origin_.position.y
            << R"(],"projection":)" << detail::json_string(origin_.projection) << '}';
    } else if (const std::optional<int> code = epsg_code(crs_)) {
      sink_ << R"(,"metadata":{"referenceSystem":"https://www.opengis.net/def/crs/EPSG/0/)"
            << std::to_string(*code) << "\"}";
    }
  }

  /// A building cannot have several solids of its own, so they become its parts.
  void write_building(building& own, detail::city_vertices& grid) {
    const auto shells = detail::shells_of(own.vertices, std::move(own.surfaces), grid);
    const std::string key = detail::json_string(own.key);
    sink_ << key << R"(:{"type":"Building")" << own.attributes;
    if (shells.size() == 1) write_solid(shells.front(), own.vertices, grid);
    std::vector<std::string> parts;
    for (std::size_t k = 0; shells.size() > 1 && k < shells.size(); ++k) {
      parts.push_back(detail::json_string(unused(own.key + "-part-" + std::to_string(k + 1))));
      sink_ << (k == 0 ? R"(,"children":[)" : ",") << parts.back();
    }
    sink_ << (parts.empty() ? "}" : "]}");
    for (std::size_t k = 0; k < parts.size(); ++k) {
      sink_ << ',' << parts[k] << R"(:{"type":"BuildingPart","parents":[)" << key << ']';
      write_solid(shells[k], own.vertices, grid);
      sink_ << '}';
    }
  }

  void write_solid(const std::vector<surface>& shell, const std::vector<mesh::vertex>& vertices,
                   detail::city_vertices& grid) {
    const auto write_list = [this](const auto& items, auto write_item) {
      sink_ << '[';
      for (std::size_t k = 0; k < items.size(); ++k) {
        if (k > 0) sink_ << ',';
        write_item(items[k]);
      }
      sink_ << ']';
    };
    sink_ << R"(,"geometry":[{"type":"Solid","lod":"2","boundaries":[)";
    write_list(shell, [&](const surface& each) {
      write_list(each.rings, [&](const auto& ring) {
        write_list(ring, [&](std::size_t corner) { sink_ << grid.number_of(vertices[corner]); });
      });
    });
    sink_ << R"(],"semantics":{"surfaces":)";
    write_list(shell, [&](const surface& each) {
      sink_ << R"({"type":")" << type_of(each.kind) << '"';
      for (const property& member : detail::properties_of(each)) {
        if (member.json != "null") sink_ << ",\"" << member.key << "\":" << member.json;
      }
      sink_ << '}';
    });
    sink_ << R"(,"values":[)";
    write_list(shell, [&](const surface& each) { sink_ << static_cast<std::size_t>(&each - shell.data()); });
    sink_ << "]}}]";
  }

  detail::text_sink sink_;
  mesh_origin origin_ = {};
  std::string crs_;
  std::deque<building> buildings_;
  std::set<std::string> keys_;
  std::map<std::string, std::size_t> repeats_;
  bounding_box plan_;
  bounding_box heights_;  // As x.
  double thinnest_ = HUGE_VAL;
};

}  // namespace rafter::io

#include "rafter/detail/restore_macros.inc"
