#include "maps/osm_tags.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <cmath>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>

#include "job.hpp"
#include "rafter/buildings.hpp"
#include "rafter/io/properties.hpp"
#include "rafter/io/text.hpp"

namespace rafter::cli {
namespace {

constexpr std::pair<std::string_view, roof_shape> nearest_shapes[] = {
    {"apse-gabled", roof_shape::gabled},
    {"barrel", roof_shape::gambrel},
    {"butterfly", roof_shape::flat},
    {"cone", roof_shape::pyramidal},
    {"conical", roof_shape::pyramidal},
    {"crosspitched", roof_shape::gabled},
    {"dome", roof_shape::pyramidal},
    {"double-saltbox", roof_shape::gambrel},
    {"gable", roof_shape::gabled},
    {"gabled-row", roof_shape::gabled},
    {"half-dome", roof_shape::pyramidal},
    {"hip", roof_shape::hipped},
    {"hipped-and-gabled", roof_shape::hipped},
    {"lean-to", roof_shape::skillion},
    {"many", roof_shape::hipped},
    {"monopitch", roof_shape::skillion},
    {"onion", roof_shape::pyramidal},
    {"pitched", roof_shape::gabled},
    {"pyramid", roof_shape::pyramidal},
    {"quadruple-saltbox", roof_shape::mansard},
    {"round", roof_shape::gambrel},
    {"saltbox", roof_shape::gabled},
    {"sawtooth", roof_shape::flat},
    {"shed", roof_shape::skillion},
    {"side-half-hipped", roof_shape::half_hipped},
    {"side-hipped", roof_shape::hipped},
    {"spire", roof_shape::pyramidal}};

constexpr std::array<std::string_view, 16> compass_points{"n", "nne", "ne", "ene", "e", "ese", "se", "sse",
                                                          "s", "ssw", "sw", "wsw", "w", "wnw", "nw", "nnw"};
constexpr std::array<std::string_view, 4> compass_words{"north", "east", "south", "west"};

/// Values of `building` that mostly have one floor, and those that mostly have a flat roof.
constexpr std::string_view low_uses[] = {"bungalow", "carport", "garage", "garages",
                                         "hut",      "kiosk",   "roof",   "shed"};
constexpr std::string_view flat_uses[] = {"carport",    "commercial",  "garage",    "garages",
                                          "industrial", "kiosk",       "office",    "parking",
                                          "retail",     "supermarket", "warehouse", "roof"};

/// In metres: a building with higher walls is mostly flat.
constexpr double highest_pitched = 20;
/// A single slope at the usual 45 degrees would be a ramp.
constexpr double skillion_pitch = 12;

class tag_reader {
 public:
  tag_reader(job& task, const roof_request& wanted, const building_style& flags)
      : task_(task), wanted_(wanted), plausible_(plausible_style(task.input.geometry)), style_(flags) {}

  building_style read() {
    read_direction();
    const std::optional<double> roof_levels = count_from(task_, "roof:levels");
    read_walls();
    read_shape(roof_levels);
    read_roof_height(roof_levels);
    task_.colours = {colour_of("roof:colour"), colour_of("building:colour")};
    return style_;
  }

 private:
  [[nodiscard]] double floor_height() const { return wanted_.keys.floor_height; }

  /// In lower case, with dashes between its words.
  [[nodiscard]] std::string word(std::string_view key) const {
    std::string text(io::trimmed(io::property_text(task_.input.attributes, key).value_or("")));
    for (char& c : text)
      c = c == '_' || c == ' ' ? '-' : static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
    return text;
  }

  [[nodiscard]] bool is_one_of(std::span<const std::string_view> uses) const {
    return std::ranges::count(
               uses, word(is_building_part(task_.input.attributes) ? "building:part" : "building")) > 0;
  }

  void pass_over(const std::string& key, const char* expected) {
    const std::string subject = "the property " + io::excerpt(key);
    task_.warnings.push_back(
        {subject + " was passed over",
         subject + " is " + io::excerpt(word(key)) + ", which is not " + expected + "; it is passed over",
         true});
  }

  std::optional<io::colour> colour_of(const std::string& key) {
    if (word(key).empty()) return std::nullopt;
    const std::optional<io::colour> found = io::parse_colour(word(key));
    if (!found) pass_over(key, "a colour such as red or #a05030");
    return found;
  }

  void read_direction() {
    const std::string orientation = word("roof:orientation");
    style_.ridge_across = orientation == "across";
    if (style_.ridge_across || orientation == "along") {
      style_.direction_degrees.reset();
    } else if (!orientation.empty()) {
      pass_over("roof:orientation", "along or across");
    }
    std::string text = word("roof:direction");
    if (text.empty()) return;
    if (const std::optional<double> degrees = io::parse_number(text); degrees && std::isfinite(*degrees)) {
      style_.direction_degrees = degrees;
      return;
    }
    for (const std::string_view each : compass_words) {
      for (std::size_t at = 0; (at = text.find(each)) != std::string::npos;)
        text.erase(at + 1, each.size() - 1);
    }
    std::erase(text, '-');
    const auto* found = std::ranges::find(compass_points, text);
    if (found == compass_points.end())
      return pass_over("roof:direction", "degrees or a compass point such as NNE");
    style_.direction_degrees = 22.5 * static_cast<double>(found - compass_points.begin());
    // A compass point names the nearest wall: N stands for a quarter of the circle, and NNE for a sixteenth.
    style_.direction_slack_degrees = text.size() == 1 ? 45 : text.size() == 2 ? 22.5 : 11.25;
  }

  void read_walls() {
    if (const std::optional<double> height = length_from(task_, "min_height")) {
      style_.base_height = *height;
    } else if (const std::optional<double> level = count_from(task_, "building:min_level")) {
      style_.base_height = *level * floor_height();
    }
    style_.total_height = length_from(task_, "height");
    if (style_.total_height && *style_.total_height <= style_.base_height) {
      pass_over("height", "above the base");
      style_.total_height.reset();
    }
    // Floors count from the ground, also those below the base. Fewer than those can only be meant from it.
    if (const std::optional<double> levels = count_from(task_, "building:levels")) {
      const double top = *levels * floor_height();
      style_.wall_height = top >= style_.base_height ? top - style_.base_height : top;
    } else if (!wanted_.building.has_wall_height && style_.wall_height == 0) {
      style_.wall_height = is_one_of(low_uses) ? floor_height() : plausible_.wall_height;
    }
  }

  void read_shape(std::optional<double> roof_levels) {
    const std::string name = word("roof:shape");
    std::optional<roof_shape> shape = roof_shape_named(name);
    const auto* nearest =
        std::ranges::find(nearest_shapes, name, &std::pair<std::string_view, roof_shape>::first);
    const bool is_replaced = !shape && !name.empty();
    if (nearest != std::end(nearest_shapes)) shape = nearest->second;
    if (!shape) shape = wanted_.building.shape;
    if (!shape) {
      const bool rises = roof_levels > 0 || !word("roof:height").empty() || !word("roof:angle").empty();
      const bool is_flat = roof_levels == 0 || is_building_part(task_.input.attributes) ||
                           is_one_of(flat_uses) ||
                           style_.total_height.value_or(style_.wall_height) > highest_pitched;
      shape = rises ? roof_shape::gabled : is_flat ? roof_shape::flat : plausible_.shape;
    }
    style_.shape = *shape;
    if (!is_replaced) return;
    task_.warnings.push_back({"a roof:shape was replaced by the nearest",
                              "the roof:shape " + io::excerpt(name) + " is drawn as " +
                                  std::string(roof_shape_names[static_cast<std::size_t>(*shape)]),
                              true});
  }

  void read_roof_height(std::optional<double> roof_levels) {
    const std::optional<double> height = length_from(task_, "roof:height");
    const std::optional<double> angle = height ? std::nullopt : pitch_from(task_, "roof:angle");
    if (angle) style_.pitch_degrees = *angle;
    if (height || angle) {
      style_.roof_height = height;
    } else if (roof_levels > 0) {
      style_.roof_height = *roof_levels * floor_height();
    } else if (!style_.roof_height && !style_.max_height) {
      if (style_.shape == roof_shape::skillion && !wanted_.building.has_pitch)
        style_.pitch_degrees = skillion_pitch;
      // A roof with no floor in it is low, and none takes more than half of its building.
      style_.roof_height_limit = roof_levels == 0 ? floor_height() / 2 : *plausible_.roof_height_limit;
      if (style_.total_height)
        style_.roof_height_limit =
            std::min(*style_.roof_height_limit, (*style_.total_height - style_.base_height) / 2);
    }
    if (style_.shape == roof_shape::flat) style_.wall_height += roof_levels.value_or(0) * floor_height();
    // A flat roof with no floor below it is a slab.
    const bool is_flat =
        style_.shape == roof_shape::flat || style_.roof_height.value_or(style_.pitch_degrees) == 0;
    if (is_flat && style_.wall_height == 0) style_.wall_height = floor_height() / 10;
  }

  job& task_;
  const roof_request& wanted_;
  building_style plausible_;
  building_style style_;
};

}  // namespace

bool is_building_part(const io::attributes& about) {
  const std::string value = io::property_text(about, "building:part").value_or("");
  return !io::trimmed(value).empty() && !io::same_word(value, "no") && !io::same_word(value, "false");
}

building_style tagged_style(job& task, const roof_request& wanted, building_style flags) {
  return tag_reader(task, wanted, flags).read();
}

}  // namespace rafter::cli
