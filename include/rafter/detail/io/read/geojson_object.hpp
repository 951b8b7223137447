#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "rafter/detail/io/read/geojson_coordinates.hpp"
#include "rafter/detail/io/read/json_scanner.hpp"
#include "rafter/detail/io/text/crs.hpp"
#include "rafter/io/feature.hpp"

namespace rafter::io::detail {

/// Gathers the members of a feature or a geometry, which come in any order.
class geojson_object {
 public:
  /// The cursor is at the object. Its parts go to `target`, and the rest to `about`.
  geojson_object(json_scanner& json, feature& target, attributes& about, read_options wanted)
      : json_(&json), target_(&target), about_(&about), wanted_(wanted), place_(json.next_place()) {}

  // NOLINTBEGIN(misc-no-recursion): the scanner limits the depth.
  void read_member(std::string_view key) {
    if (same_word(key, "type") && json_->peek() == '"') {
      if (!type_.empty()) json_->note({json_->next_place(), "an object has two types"});
      type_ = json_->read_string();
    } else if (same_word(key, "coordinates")) {
      start_content("coordinates");
      coordinates_.emplace(*json_);
    } else if (same_word(key, "geometry")) {
      start_content("geometry");
      if (json_->peek() == 'n' && json_->source().has("null")) {
        json_->note({json_->next_place(), "this feature has no geometry: it is null"});
      }
      read_inner_geometry();
    } else if (same_word(key, "geometries") && json_->peek() == '[') {
      start_content("geometries");
      json_->read_array([this] { read_inner_geometry(); });
    } else {
      read_attribute(key);
    }
  }

  /// Call after the last member.
  void finish() {
    try {
      add_parts();
    } catch (const read_error& fault) {
      json_->note(fault);
    }
  }

 private:
  void read_inner_geometry() {
    if (json_->peek() != '{') {
      json_->note(json_->source().expected("a geometry object"));
      json_->skip_value();
      return;
    }
    attributes inner_about;
    geojson_object inner(*json_, *target_, inner_about, wanted_);
    json_->read_object([&inner](const std::string& key) { inner.read_member(key); });
    inner.finish();
    adopt_crs(std::move(inner_about.crs));
  }
  // NOLINTEND(misc-no-recursion)

  /// A geometry's own `crs` overrides that of its feature, but the members of one geometry must agree.
  void adopt_crs(std::string crs) {
    if (crs.empty()) return;
    if (std::exchange(has_inner_crs_, true) && crs_name(crs) != crs_name(about_->crs)) {
      json_->note({place_, "the members of this collection differ in their \"crs\""});
    }
    about_->crs = std::move(crs);
  }

  void start_content(std::string_view key) {
    if (!std::exchange(content_key_, key).empty())
      json_->note({json_->next_place(), "an object has two geometries"});
  }

  void read_attribute(std::string_view key) {
    if (same_word(key, "id")) {
      auto [json, text] = read_label();
      if (json != "null") about_->id = std::move(json);
      if (about_->name.empty()) about_->name = std::move(text);
    } else if (same_word(key, "properties") && json_->peek() == '{') {
      json_->read_object([this](std::string name) { read_property(std::move(name)); });
    } else if (same_word(key, "crs") && json_->peek() == '{') {
      if (std::string crs = json_->read_value(); about_->crs.empty()) about_->crs = std::move(crs);
    } else {
      json_->skip_value();
    }
  }

  void read_property(std::string key) {
    auto [json, text] = read_label();
    if (same_word(key, "name") && !text.empty()) about_->name = std::move(text);
    about_->properties.push_back({std::move(key), std::move(json)});
  }

  /// A value as JSON, and as plain text if it is a string or a number.
  [[nodiscard]] std::pair<std::string, std::string> read_label() {
    if (json_->peek() == '"') {
      const std::string text = json_->read_string();
      return {json_string(text), text};
    }
    const std::string json = json_->read_value();
    return {json, is_json_number(json) ? json : ""};
  }

  void require_content(std::string_view key) const {
    if (content_key_ != key) throw read_error(place_, "a " + type_ + " needs the member " + json_string(key));
  }

  void add_parts() {
    if (type_.empty()) throw read_error(place_, "this object has no \"type\", so it is not GeoJSON");
    if (same_word(type_, "FeatureCollection")) {
      throw read_error(place_,
                       "a FeatureCollection needs an array of \"features\", and cannot be inside a feature");
    }
    if (same_word(type_, "Feature")) {
      require_content("geometry");
      return;
    }
    const geometry_type* type = find_geometry_type(type_);
    if (type == nullptr || type->only_in_wkt)
      throw read_error(place_, excerpt(type_) + " is not a type of GeoJSON");
    require_readable(*type, wanted_, place_);
    require_content(type->holds == content::geometries ? "geometries" : "coordinates");
    if (coordinates_ && type->holds != content::geometries) coordinates_->add_to(*target_, *type);
  }

  json_scanner* json_;
  feature* target_;
  attributes* about_;
  read_options wanted_;
  text_place place_;
  std::string type_;
  std::string_view content_key_;
  std::optional<geojson_coordinates> coordinates_;
  bool has_inner_crs_ = false;
};

}  // namespace rafter::io::detail
